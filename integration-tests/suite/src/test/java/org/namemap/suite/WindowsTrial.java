package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;

/** The packaged command line in cmd.exe, on a Windows JDK under Wine. */
public class WindowsTrial {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  private Path root;

  @Before
  public void findRoot() {
    root = temporary.getRoot().toPath();
  }

  private static String onDriveZ(Object path) {
    return "Z:" + path.toString().replace('/', '\\');
  }

  /** Runs a line as if it were typed at cmd.exe. */
  private Outcome cmd(String line) throws Exception {
    return cmd(System.getProperty("windows.jdk"), line);
  }

  private Outcome cmd(String javaHome, String line) throws Exception {
    Files.writeString(root.resolve("typed.cmd"), "@echo off\r\n" + line + "\r\n");
    return wine(javaHome, "typed.cmd");
  }

  private Outcome wine(String javaHome, String... words) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "env",
                "WINEDEBUG=-all",
                "WINEDLLOVERRIDES=mscoree=;mshtml=",
                "LC_ALL=C.UTF-8",
                "WINEPATH=" + onDriveZ(Build.launcher().getParent()),
                "JAVA_HOME=" + onDriveZ(javaHome),
                "XDG_STATE_HOME=" + onDriveZ(root.resolve("state")),
                "wine",
                "cmd",
                "/c"));
    command.addAll(List.of(words));
    Outcome outcome = Outcome.of(root, command.toArray());
    return new Outcome(
        outcome.status(), outcome.out(), outcome.err().replaceAll("(?m)^wine: .*\\R", ""));
  }

  private void write(String name, String content) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), content);
  }

  private void makeReadOnly(String name) throws IOException {
    Files.setPosixFilePermissions(root.resolve(name), PosixFilePermissions.fromString("r--r--r--"));
  }

  private List<String> filesIn(String folder) throws IOException {
    Path top = root.resolve(folder);
    try (Stream<Path> all = Files.walk(top)) {
      return all.filter(Files::isRegularFile)
          .map(file -> top.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  @Test
  public void aWildcardReachesTheProgramAsTyped() throws Exception {
    write("here.log", "");
    write("src/a.txt", "");
    write("src/b.log", "");
    cmd("namemap move -t identity --exclude *.log src out").success();
    assertEquals(List.of("b.log"), filesIn("src"));
    assertEquals(List.of("a.txt"), filesIn("out"));
  }

  @Test
  public void aCharacterOutsideTheCodePageIsKept() throws Exception {
    assertEquals(
        "\u65e5\u672c.txt\n",
        wine(
                System.getProperty("windows.jdk"),
                onDriveZ(Build.launcher() + ".cmd"),
                "map",
                "-t",
                "identity",
                "\u65e5\u672c.txt")
            .success());
  }

  @Test
  public void quotedXmlAndAnExclamationMarkAreKept() throws Exception {
    assertEquals(
        "a b!\n", cmd("namemap map -x \"<globmapper from='*' to='*!'/>\" \"a b\"").success());
  }

  @Test
  public void singleQuotesGetAWarningAndTheExamplesHaveNone() throws Exception {
    assertMentions(cmd("namemap map -t glob --from '*.a' --to *.b x.a").err(), "use double quotes");
    assertMentions(cmd("namemap --help").success(), "--from \"*.java\"");
  }

  @Test
  public void aMissingJavaGivesOneLineAndStatusTwo() throws Exception {
    Outcome outcome = cmd(root.resolve("none").toString(), "namemap --version");
    assertEquals(2, outcome.status());
    assertEquals(outcome.err(), 1, outcome.err().lines().count());
    assertMentions(outcome.err(), "Install Java 17");
  }

  @Test
  public void aReadOnlyFileIsOverwrittenAndComesBackOnUndo() throws Exception {
    write("src/a", "new");
    write("out/a", "old");
    makeReadOnly("src/a");
    makeReadOnly("out/a");
    cmd("namemap move -t identity --overwrite src out").success();
    assertEquals("new", Files.readString(root.resolve("out/a")));
    assertEquals(List.of("a"), filesIn("out"));
    cmd("namemap undo out").success();
    assertEquals("new", Files.readString(root.resolve("src/a")));
  }

  @Test
  public void aReservedNameIsRefused() throws Exception {
    write("src/a", "");
    for (String name : List.of("nul.txt", "COM1", "conin$")) {
      assertEquals(name, 1, cmd("namemap move -t merge --to " + name + " src out").status());
    }
    assertEquals(List.of("a"), filesIn("src"));
  }
}
