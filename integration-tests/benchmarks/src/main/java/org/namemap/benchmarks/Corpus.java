package org.namemap.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.FileNameMapper;
import org.namemap.registry.MapperRegistry;

/**
 * Many definitions beside Ant, too many for a JVM each. A folder holds each as {@code NAME.xml},
 * with names for it in {@code NAME.names}, separated by NUL.
 */
final class Corpus {
  private static final int PASSES = 4;
  private static final int ROUNDS = 6;
  private static final long NANOS_A_ROUND = 4_000_000;

  /** Keeps the JIT from dropping the work. */
  static volatile int sink;

  private Corpus() {}

  private record Result(Workload workload, double ours, double ant) {
    double timesAnt() {
      return ant / ours;
    }

    Result best(Result other) {
      return new Result(workload, Math.min(ours, other.ours), Math.min(ant, other.ant));
    }
  }

  static void report(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files = all.filter(file -> file.toString().endsWith(".xml")).sorted().toList();
    }
    MapperRegistry registry = MapperRegistry.load();
    Map<Path, Result> best = new HashMap<>();
    // A new kind of mapper sends the JIT back to work, so each is measured in several passes.
    for (int pass = 0; pass < PASSES; pass++) {
      for (Path file : files) {
        best.merge(file, measure(file, registry), Result::best);
      }
    }
    List<Result> results =
        best.values().stream().sorted(Comparator.comparingDouble(Result::timesAnt)).toList();
    Comparison.header("Of " + files.size() + " definitions", "namemap, ns", "Ant, ns", "Times Ant");
    for (String kind : List.of("", "glob", "regex", "filter")) {
      results.stream()
          .filter(each -> each.workload().xml().contains(kind))
          .findFirst()
          .ifPresent(each -> row(kind.isEmpty() ? "slowest" : "slowest with a " + kind, each));
    }
    row("median", results.get(results.size() / 2));
  }

  private static void row(String rank, Result result) {
    Comparison.row(
        rank + ", " + result.workload().name(), result.ours(), result.ant(), result.timesAnt());
  }

  private static Result measure(Path file, MapperRegistry registry) throws IOException {
    String name = String.valueOf(file.getFileName()).replace(".xml", "");
    String[] names = Files.readString(file.resolveSibling(name + ".names")).split("\0", -1);
    Workload workload = new Workload(name, Files.readString(file), List::of, null);
    FileNameMapper ours = workload.in(registry);
    var ant = workload.inAnt();
    double[] best = {Double.MAX_VALUE, Double.MAX_VALUE};
    for (int round = 0; round < ROUNDS; round++) {
      best[0] = Math.min(best[0], nanos(ours::map, names));
      best[1] = Math.min(best[1], nanos(ant::mapFileName, names));
    }
    return new Result(workload, best[0], best[1]);
  }

  private static double nanos(Function<String, @Nullable Object> mapper, String[] names) {
    long start = System.nanoTime();
    long count = 0;
    int mapped = 0;
    while (System.nanoTime() - start < NANOS_A_ROUND) {
      for (int i = 0; i < 64; i++, count++) {
        mapped += mapper.apply(names[i % names.length]) == null ? 0 : 1;
      }
    }
    sink = mapped;
    return (double) (System.nanoTime() - start) / (double) count;
  }
}
