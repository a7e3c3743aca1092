package org.namemap.benchmarks;

import static org.namemap.benchmarks.Comparison.TURNS;
import static org.namemap.benchmarks.Comparison.control;
import static org.namemap.benchmarks.Comparison.header;
import static org.namemap.benchmarks.Comparison.median;
import static org.namemap.benchmarks.Comparison.ratio;
import static org.namemap.benchmarks.Comparison.row;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.namemap.benchmarks.Comparison.Contender;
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
        case "hosts" -> threadsAndHosts();
        case "plugins" -> new PluginFolders().report();
        case "programs" -> new WallTimes().programs();
        case "scripts" -> scripts();
        case "growth" -> growth();
        case "million" -> new WallTimes().millionFiles();
        case "container" -> new WallTimes().container();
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

  private static void mappers(List<Workload> workloads) throws Exception {
    header("Workload", "namemap, ns", "namemap / Ant", "namemap / by hand", "namemap / plexus-io");
    for (Workload each : workloads) {
      List<String> names =
          each.plexus() == null
              ? List.of("namemap", "ant", "hand")
              : List.of("namemap", "ant", "hand", "plexus");
      double[][] nanos =
          Comparison.inTurns(
              TURNS, names.stream().map(name -> nanos(each.name(), name, 1)).toList());
      row(
          each.name(),
          median(nanos[0]),
          ratio(nanos[0], nanos[1]),
          ratio(nanos[0], nanos[2]),
          each.plexus() == null ? "" : ratio(nanos[0], nanos[3]));
    }
    control("glob", 2, TURNS, nanos("glob", "namemap", 1));
  }

  private static void threadsAndHosts() throws Exception {
    header("Time for a name", "Ratio");
    Contender glob = nanos("glob", "namemap", 1);
    row(
        "A glob that two threads share / on one thread",
        ratio(TURNS, nanos("glob", "namemap", 2), glob));
    row(
        "A live glob that two threads share / on one thread",
        ratio(TURNS, nanos("glob", "live", 2), nanos("glob", "live", 1)));
    row(
        "A live glob from a plugin folder / a plain one",
        ratio(TURNS, nanos("glob", "live", 1), glob));
    row("An untrusted glob / a trusted one", ratio(TURNS, nanos("glob", "untrusted", 1), glob));
    row("A glob in Felix / on the class path", ratio(TURNS, nanos("glob", "osgi", 1), glob));
    control("glob", 1, TURNS, glob);
  }

  private static void scripts() throws Exception {
    header("JavaScript that assigns to a member of its own", "With that / without");
    for (String kind : List.of("array", "object")) {
      row(
          kind,
          ratio(
              TURNS,
              nanos("javascript-writes-" + kind, "namemap", 1),
              nanos("javascript-reads-" + kind, "namemap", 1)));
    }
    control("a script", 1, TURNS, nanos("javascript-reads-array", "namemap", 1));
  }

  private static void growth() throws Exception {
    header("What grows tenfold", "Time after / before");
    for (String growing :
        List.of(
            "names",
            "children",
            "glob",
            "regexp-infix",
            "regexp-folder",
            "regexp-inner-class",
            "filter")) {
      row(
          growing.matches("names|children") ? growing : "name length, " + growing,
          ratio(TURNS, grown(growing, 10), grown(growing, 1)));
    }
    control("names", 1, TURNS, grown("names", 1));
  }

  private static Contender grown(String growing, int factor) {
    return () ->
        nanos(
            options(GrowthBenchmark.class)
                .param("growing", growing)
                .param("factor", String.valueOf(factor)));
  }

  private static Contender nanos(String workload, String contender, int threads) {
    // An interpreter takes the JIT longer.
    return () ->
        nanos(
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
        .warmupTime(TimeValue.milliseconds(200))
        .measurementIterations(5)
        .measurementTime(TimeValue.milliseconds(100))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }
}
