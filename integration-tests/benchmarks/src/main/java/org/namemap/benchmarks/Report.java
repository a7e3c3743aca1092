package org.namemap.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.namemap.registry.MapperRegistry;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, and prints Markdown tables. */
public final class Report {
  private Report() {}

  /**
   * Runs the sections that are named. A workload's name stands for its row alone, and a folder's
   * path for the {@link Corpus} in it.
   */
  public static void main(String[] sections) throws Exception {
    for (Workload workload : Workload.ALL) {
      workload.checkAgreement(MapperRegistry.load(), Names.ALL.size());
    }
    System.out.println(
        "All contenders agree on " + Names.ALL.size() + " names. Java " + Runtime.version() + ".");
    for (String section : sections) {
      switch (section) {
        case "mappers" -> mappers(Workload.ALL);
        case "threads" -> threads();
        case "hosts" -> hosts();
        case "scripts" -> scripts();
        case "growth" -> growth();
        case "osgi" -> osgi();
        case "commands" -> new WallTimes().commands();
        case "container" -> new WallTimes().container();
        case "files" -> new WallTimes().files();
        default -> {
          if (Path.of(section).isAbsolute()) {
            Corpus.report(Path.of(section));
          } else {
            mappers(List.of(Workload.named(section)));
          }
        }
      }
    }
  }

  private static void mappers(List<Workload> workloads) throws RunnerException {
    table(
        "Workload",
        "namemap, ns",
        "Ant, ns",
        "plexus-io, ns",
        "By hand, ns",
        "Times Ant",
        "namemap / by hand");
    for (Workload each : workloads) {
      double ours = nanos(each.name(), "namemap", 1);
      double ant = nanos(each.name(), "ant", 1);
      double hand = nanos(each.name(), "hand", 1);
      row(
          each.name(),
          ours,
          ant,
          each.plexus() == null ? "" : nanos(each.name(), "plexus", 1),
          hand,
          ant / ours,
          ours / hand);
    }
  }

  private static void threads() throws RunnerException {
    table("Workload", "namemap, two threads / one", "By hand, two threads / one");
    for (String name : List.of("glob", "regexp-folder", "chained", "filter", "javascript")) {
      row(
          name,
          2 * nanos(name, "namemap", 1) / nanos(name, "namemap", 2),
          2 * nanos(name, "hand", 1) / nanos(name, "hand", 2));
    }
  }

  private static void hosts() throws RunnerException {
    table("A glob", "One thread, ns", "Times a trusted one", "Two threads / one");
    List<String> contenders = List.of("namemap", "live", "untrusted");
    Map<List<Object>, Double> best = new HashMap<>();
    // A ratio near two is lost in the noise of one JVM, so each figure is the best of three, in
    // turns.
    for (int round = 0; round < 3; round++) {
      for (String contender : contenders) {
        for (int threads = 1; threads <= 2; threads++) {
          best.merge(List.of(contender, threads), nanos("glob", contender, threads), Math::min);
        }
      }
    }
    double trusted = requireNonNull(best.get(List.of("namemap", 1)));
    for (String contender : contenders) {
      double alone = requireNonNull(best.get(List.of(contender, 1)));
      row(
          contender,
          alone,
          alone / trusted,
          2 * alone / requireNonNull(best.get(List.of(contender, 2))));
    }
  }

  private static void scripts() throws RunnerException {
    table("JavaScript that writes to its own", "With that, ns", "Without, ns", "With / without");
    for (String kind : List.of("array", "object")) {
      double writing = nanos("javascript-writes-" + kind, "namemap", 1);
      double reading = nanos("javascript-reads-" + kind, "namemap", 1);
      row(kind, writing, reading, writing / reading);
    }
  }

  private static void growth() throws RunnerException {
    table("Ten times the", "Times the time");
    for (String growing :
        List.of(
            "names",
            "children",
            "glob",
            "regexp-infix",
            "regexp-folder",
            "regexp-inner-class",
            "filter")) {
      double small =
          nanos(options(GrowthBenchmark.class).param("growing", growing).param("factor", "1"));
      double large =
          nanos(options(GrowthBenchmark.class).param("growing", growing).param("factor", "10"));
      row(growing.matches("names|children") ? growing : "name length, " + growing, large / small);
    }
  }

  private static void osgi() throws RunnerException {
    table("Workload", "In Felix, ns", "On the class path, ns", "Felix / class path");
    for (String name : List.of("glob", "regexp-folder", "chained")) {
      double inFelix = nanos(name, "osgi", 1);
      double plain = nanos(name, "namemap", 1);
      row(name, inFelix, plain, inFelix / plain);
    }
  }

  private static double nanos(String workload, String contender, int threads)
      throws RunnerException {
    // An interpreter takes the JIT longer.
    return nanos(
        options(MapperBenchmark.class)
            .param("workload", workload)
            .param("contender", contender)
            .threads(threads)
            .warmupIterations(workload.startsWith("javascript") ? 16 : 4));
  }

  private static double nanos(ChainedOptionsBuilder options) throws RunnerException {
    // Other work on a shared machine only ever adds time, so the best iteration is the steadiest.
    return new Runner(options.build()).runSingle().getPrimaryResult().getStatistics().getMin();
  }

  private static ChainedOptionsBuilder options(Class<?> benchmark) {
    return new OptionsBuilder()
        .include(benchmark.getName())
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .jvmArgsAppend("-Xms256m", "-Xmx256m", "-Xmn64m", "-XX:+AlwaysPreTouch")
        .warmupIterations(4)
        .warmupTime(TimeValue.milliseconds(300))
        .measurementIterations(5)
        .measurementTime(TimeValue.milliseconds(200))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  static void table(String... headings) {
    System.out.println(
        "\n| "
            + String.join(" | ", headings)
            + " |\n|---"
            + "|--:".repeat(headings.length - 1)
            + "|");
  }

  static void row(Object... cells) {
    System.out.println(Stream.of(cells).map(Report::format).collect(joining(" | ", "| ", " |")));
  }

  private static String format(Object cell) {
    if (!(cell instanceof Double number)) {
      return cell.toString();
    }
    String small = number < 3 ? "%.2f" : "%.1f";
    return String.format(Locale.ROOT, number < 15 ? small : "%,.0f", number);
  }
}
