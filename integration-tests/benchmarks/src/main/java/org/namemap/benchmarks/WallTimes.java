package org.namemap.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;

/** Whole programs, timed from outside: in turns with their peers. */
final class WallTimes {
  private static final String ANT =
      "'"
          + Build.jdkTool("java")
          + "' -cp '"
          + Build.path("ant|ant-launcher")
          + "' org.apache.tools.ant.Main -q";

  private static final String ONE_NAME = "namemap map -t glob --from '*.java' --to '*.bak' A.java";

  /** A short run is noisier, and costs little. */
  private static final int SHORT_TURNS = 3 * Comparison.TURNS;

  private final Path folder;

  WallTimes() throws IOException {
    folder = Files.createDirectories(Path.of("wall-times").toAbsolutePath());
  }

  void programs() throws Exception {
    Comparison.header("Task; peer", "namemap, ms", "namemap / peer");
    commands();
    files();
    Comparison.control("one name", 2, SHORT_TURNS, () -> millis(ONE_NAME));
  }

  private void commands() throws Exception {
    Files.writeString(
        folder.resolve("build.xml"),
        "<project><pathconvert property='x'><string value='A.java'/><globmapper from='*.java' to='*.bak'/></pathconvert><echo>${x}</echo></project>");
    // The first run asks for the class-data archive.
    Outcome.ofShell(folder, "namemap --version && sleep 10").success();
    compare("one name by `-t`; Ant's `<pathconvert>`", SHORT_TURNS, ONE_NAME, ANT, ":");
    compare(
        "one name by `-x`; Ant's `<pathconvert>`",
        SHORT_TURNS,
        "namemap map -x '<globmapper from=\"*.java\" to=\"*.bak\"/>' A.java",
        ANT,
        ":");
    Files.write(
        folder.resolve("names"),
        IntStream.range(0, 5_000_000).mapToObj(i -> Names.ALL.get(i % Names.ALL.size())).toList());
    if (isInstalled("mawk")) {
      compare(
          "5 million lines; `mawk`",
          Comparison.TURNS,
          "namemap map -t glob --from '*.class' --to '*.java' < names > ours",
          "mawk 'sub(/\\.class$/,\".java\")' names > theirs",
          ":");
      Outcome.ofShell(folder, "cmp ours theirs").success();
    }
    Outcome.ofShell(folder, "rm -f names ours theirs").success();
  }

  private void files() throws Exception {
    Outcome.ofShell(folder, "rm -rf src out tree; namemap --version && sleep 10").success();
    for (int i = 0; i < 100_000; i++) {
      Path parent = folder.resolve("src/folder" + i / 500);
      Files.write(
          (i % 500 == 0 ? Files.createDirectories(parent) : parent).resolve("file" + i + ".txt"),
          new byte[500]);
    }
    compare(
        "copy 100,000 files of 500 bytes; `cp -a`",
        Comparison.TURNS,
        "namemap copy -t glob --from '*.txt' --to '*.md' src out",
        "cp -a src out",
        "rm -rf out; sync");
    if (isInstalled("rsync")) {
      Outcome.ofShell(folder, "rsync -a src/ out/ && sync").success();
      compare(
          "`copy --update` of them, none outdated; `rsync -a`",
          Comparison.TURNS,
          "namemap copy --update -t identity src out",
          "rsync -a src/ out/",
          ":");
    }
    Outcome.ofShell(folder, "rm -rf out; mkdir tree; mv src tree; sync").success();
    String rename = "namemap move -t glob --from 'src/*' --to 'new/*' tree tree";
    String find = "find tree -type f -printf '%s\\n' > /dev/null";
    compare(
        "rename the folder that holds them; `find`",
        Comparison.TURNS,
        rename,
        find,
        "[ -d tree/src ] || namemap undo tree");
    compare(
        "undo that; `find`",
        Comparison.TURNS,
        "namemap undo tree",
        find,
        "[ -d tree/new ] || " + rename);
    Outcome.ofShell(folder, "mv tree/* src; rmdir tree").success();
    if (isInstalled("mmv")) {
      compare(
          "rename them in their 200 folders; `mmv`",
          Comparison.TURNS,
          "namemap move -t glob --from '*.txt' --to '*.md' src src",
          "cd src && mmv ';*.txt' '#1#2.md'",
          "(cd src; [ -e folder0/file0.txt ] || mmv ';*.md' '#1#2.txt'); sync");
    }

    Outcome.ofShell(folder, "rm -rf src out").success();
  }

  void millionFiles() throws IOException, InterruptedException {
    for (int i = 0; i < 1_000_000; i++) {
      Path parent = folder.resolve("src/org/example/project/package" + i / 1000);
      Files.createFile(
          (i % 1000 == 0 ? Files.createDirectories(parent) : parent)
              .resolve("GeneratedType" + i + ".class"));
    }
    Comparison.header("Task", "namemap, ms");
    Comparison.row(
        "plan a move of 1 million files in a 512 MB heap",
        millis(
            "JAVA_OPTS=-Xmx512m namemap move -n -t glob --from '*.class' --to '*.java' src src > /dev/null"));
    Outcome.ofShell(folder, "rm -rf src").success();
  }

  /**
   * Compares with an earlier release, whose command the property {@code namemap.baseline} names.
   */
  void container() throws Exception {
    String baseline = System.getProperty("namemap.baseline", "");
    if (baseline.isEmpty()) {
      return;
    }
    Path deploy = Files.createDirectories(folder.resolve("deploy"));
    for (int i = 0; i < 1000; i++) {
      Files.writeString(
          deploy.resolve("org.namemap.mapper-m" + i + ".cfg"),
          "name = m%d%nxml = <globmapper from='*' to='*.%d'/>%n".formatted(i, i));
    }
    String release = Outcome.ofShell(folder, "'" + baseline + "' --version").success().strip();
    // The first run of each command asks for its class-data archive.
    Outcome.ofShell(folder, "namemap --version && sleep 20").success();
    String run =
        " felix --deploy deploy -c namemap:status | grep -c '^m[0-9]*: published' | grep -x 1000";
    Comparison.header("Task; peer", "namemap, ms", "namemap / peer");
    compare(
        "1,000 configured mappers in Felix, start to stop; " + release,
        SHORT_TURNS,
        "namemap" + run,
        "'" + baseline + "'" + run,
        ":");
    Comparison.control("the container", 2, Comparison.TURNS, () -> millis("namemap" + run));
    Outcome.ofShell(folder, "rm -rf deploy").success();
  }

  private void compare(String title, int turns, String ours, String theirs, String before)
      throws Exception {
    double[][] times =
        Comparison.inTurns(
            turns, List.of(() -> millisAfter(before, ours), () -> millisAfter(before, theirs)));
    Comparison.row(title, Comparison.median(times[0]), Comparison.ratio(times[0], times[1]));
  }

  private double millisAfter(String preparation, String script)
      throws IOException, InterruptedException {
    Outcome.ofShell(folder, preparation).success();
    return millis(script);
  }

  private double millis(String script) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Outcome.ofShell(folder, script).success();
    return (System.nanoTime() - start) / 1e6;
  }

  private boolean isInstalled(String program) throws IOException, InterruptedException {
    return !Outcome.ofShell(folder, "command -v " + program + " || :").success().isEmpty();
  }
}
