package org.namemap.cli;

import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The commands that show things: explain, check, list, completion and help. */
public class InspectionTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path buildFile(String content) throws IOException {
    return Files.writeString(
        temporary.newFile("build.xml").toPath(), "<project>\n" + content + "</project>");
  }

  @Test
  public void explainShowsWhereANameIsDropped() throws IOException {
    Path file =
        buildFile(
            "<identitymapper/>\n<chainedmapper>\n<flattenmapper/>\n<globmapper from='a/*' to='*'/>\n</chainedmapper>\n");
    Run.of("explain", "-f", file, "--line", 3, "a/b")
        .printed(
            """
        <chainedmapper> (line 3)  "a/b" -> ignored
          <flattenmapper> (line 4)  "a/b" -> "b"
          <globmapper from="a/*" to="*"> (line 5)  "b" -> ignored
        """);
  }

  @Test
  public void checkReportsEveryFaultAndExcusesWhatOnlyABuildKnows() throws IOException {
    Path file =
        buildFile(
            """
        <mapper><globmapper form='*' to='*'/><cutdirsmapper dirs='0'/></mapper>
        <macrodef name='m'><attribute name='n'/><sequential><cutdirsmapper dirs='@{n}'/></sequential></macrodef>
        <regexpmapper from='${dir}/(.*)' to='\\1'/>
        <regexpmapper from='${pattern}' to='\\1'/>
        <globmapper from='${dir}/*' too='*'/>
        """);
    Run run = Run.of("check", file, "absent.xml");
    assertMentions(
        run.out(),
        file + ":2:9: <globmapper>",
        file + ":2:38: <cutdirsmapper>",
        ":3:53: not checked",
        ":4:1: warning: the property \"dir\"",
        ":4:1: not checked",
        ":5:1: not checked",
        ":6:1: <globmapper> has no attribute",
        "absent.xml: cannot read");
    run.exitedWith(2).printed(run.out()).reported("5 mappers in 2 files: 4 faults, 3 not checked.");
  }

  @Test
  public void checkPassesASoundFile() throws IOException {
    Run.of("check", "-Ddir=src", buildFile("<regexpmapper from='${dir}/(.*)' to='\\1'/>"))
        .exitedWith(0)
        .printedNothing()
        .reported("1 mapper in 1 file: 0 faults");
  }

  @Test
  public void requirementsNameEachUsedPluginOnceAndWarningsGoToStandardError() throws IOException {
    Run.of(
            "check",
            "--requirements",
            buildFile(
                "<regexpmapper from='a' to='b' engine='oro'/><regexpmapper from='c' to='${d}' engine='oro'/>"))
        .exitedWith(0)
        .printed(
            "Require-Capability: "
                + "org.namemap.plugin;filter:=\"(&(kind=mapper)(name=regexpmapper))\";effective:=active,"
                + "org.namemap.plugin;filter:=\"(&(kind=regexp)(name=oro))\";effective:=active\n")
        .reported("the property \"d\" is not defined");
  }

  @Test
  public void requirementsAreNotPrintedAfterAFault() throws IOException {
    Run.of("check", "--requirements", buildFile("<flattenmapper/><globmapper/>"))
        .exitedWith(2)
        .printedNothing()
        .reported("<globmapper>");
  }

  @Test
  public void requirementsAreNotPrintedIfAMapperIsNotChecked() throws IOException {
    Run.of("check", "--requirements", buildFile("<flattenmapper/><cutdirsmapper dirs='${n}'/>"))
        .exitedWith(2)
        .printedNothing()
        .reported("depends on the value of n", "No header is printed");
  }

  @Test
  public void aFileWithoutMappersHasNoRequirements() throws IOException {
    Run.of("check", "--requirements", buildFile(""))
        .exitedWith(0)
        .printedNothing()
        .reported("0 mappers");
  }

  @Test
  public void listShowsOriginsAttributesAndProblems() throws IOException {
    temporary.newFile("empty.jar");
    assertMentions(
        Run.of("list", "--plugins", temporary.getRoot()).out(),
        "globmapper (-t glob)",
        "regexp engines:",
        "Failed to load empty.jar");
    assertMentions(
        Run.of("list", "glob").out(),
        "from (text; required)",
        "handledirsep or ignoredirchar",
        "GlobPatternMapper");
    Run.of("list", "nothing").exitedWith(2).printedNothing().reported("globmapper");
  }

  @Test
  public void everyCommandHasHelpWithAnExampleAndIsCompleted() {
    String completion = Run.of("completion").out();
    for (String command :
        List.of(
            "map", "explain", "check", "list", "copy", "move", "outdated", "felix", "completion")) {
      assertMentions(Run.of("--help").out(), "  " + command + " ");
      assertMentions(Run.of(command, "--help").out(), "Usage: namemap " + command, "Example");
      assertMentions(completion, "_picocli_namemap_" + command);
    }
  }
}
