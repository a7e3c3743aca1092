package org.namemap.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;

/** Compares a plugin folder with PF4J. Each run is a {@link PluginHost} in a new JVM. */
final class PluginFolders {
  private static final List<String> FIGURES =
      List.of("start, ms", "upgrade of one, ms", "heap, MB");
  private static final int FEW = 200;
  private static final int MANY = 2000;

  private final Path root = Path.of("plugin-folders").toAbsolutePath();

  void report() throws Exception {
    Outcome.ofShell(Path.of("."), "rm -rf plugin-folders").success();
    for (int count : List.of(FEW, MANY)) {
      for (String host : List.of("namemap", "pf4j")) {
        Path folder = folderOf(host, count);
        PluginJars.write(
            host.equals("pf4j"), count, folder.resolve("plugins"), folder.resolve("upgrade.jar"));
      }
    }
    // A plugin folder reads a file again at each reload until it is two seconds old.
    Outcome.ofShell(root, "sync; sleep 3").success();

    Comparison.header("Plugins", "namemap", "namemap / PF4J");
    compare(FEW, 3 * Comparison.TURNS);
    compare(MANY, Comparison.TURNS);
    Comparison.control(
        "the start of " + FEW, 2, 3 * Comparison.TURNS, () -> run("namemap", FEW)[0]);
  }

  private void compare(int count, int turns) throws Exception {
    List<double[]> ours = new ArrayList<>();
    List<double[]> theirs = new ArrayList<>();
    Comparison.inTurns(
        turns,
        List.of(
            keepingAllFigures("namemap", count, ours), keepingAllFigures("pf4j", count, theirs)));
    for (int figure = 0; figure < FIGURES.size(); figure++) {
      Comparison.row(
          String.format(Locale.ROOT, "%,d: %s", count, FIGURES.get(figure)),
          Comparison.median(column(ours, figure)),
          Comparison.ratio(column(ours, figure), column(theirs, figure)));
    }
  }

  private Comparison.Contender keepingAllFigures(String host, int count, List<double[]> runs) {
    return () -> {
      double[] figures = run(host, count);
      runs.add(figures);
      return figures[0];
    };
  }

  private static double[] column(List<double[]> runs, int figure) {
    return runs.stream().mapToDouble(run -> run[figure]).toArray();
  }

  private Path folderOf(String host, int count) {
    return root.resolve(host + "-" + count);
  }

  private double[] run(String host, int count) throws IOException, InterruptedException {
    String libraries =
        host.equals("pf4j") ? "pf4j|java-semver|slf4j-api|slf4j-nop" : "namemap-(api|loader)";
    String classPath =
        Build.path(libraries, Build.file("integration-tests/benchmarks/target/classes"));
    String printed =
        Outcome.of(
                folderOf(host, count),
                Build.jdkTool("java"),
                "-cp",
                classPath,
                PluginHost.class.getName(),
                host,
                "plugins",
                count,
                "upgrade.jar")
            .success();
    return Stream.of(printed.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
