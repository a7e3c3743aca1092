package org.namemap.cli;

import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** What each command makes of a property in doubt. */
public class DoubtsTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path build;

  @Before
  public void writeBuild() throws IOException {
    build =
        Files.writeString(
            temporary.newFile("build.xml").toPath(),
            "<project>\n<exec outputproperty='v'/>\n<property name='v' value='d'/><globmapper from='*' to='${v}/*'/></project>");
  }

  @Test
  public void mapGivesItsBestAnswerWithAWarning() {
    Run.of("map", "-f", build, "a")
        .exitedWith(0)
        .printed("d/a\n")
        .reported("warning", "\"v\"", "build.xml:2:1", "-Dv=");
  }

  @Test
  public void explainShowsWhereTheValueCameFrom() {
    assertMentions(Run.of("explain", "-f", build, "a").out(), "v = \"d\"  (" + build + ":3:1)");
  }

  @Test
  public void checkCallsTheMapperNotChecked() {
    Run run = Run.of("check", build);
    run.exitedWith(0).printed(run.out()).reported("0 faults, 1 not checked");
  }

  @Test
  public void copyRefusesUntilItIsSettled() {
    Run.of("copy", "-n", "-f", build, build.getParent(), build.getParent())
        .exitedWith(2)
        .printedNothing()
        .reported("in doubt");
    Run.of("copy", "-n", "-Dv=x", "-f", build, build.getParent(), build.getParent())
        .withSlashes()
        .printed("build.xml -> x/build.xml\n");
  }

  private void writeTwoPaths() throws IOException {
    Files.writeString(
        build,
        """
        <project>
          <target name="pack"><property name="v" value="debug"/><globmapper from="*" to="${v}/*"/></target>
          <target name="-as-release"><property name="v" value="release"/></target>
          <target name="release" depends="-as-release,pack"/>
        </project>""");
  }

  @Test
  public void aDoubtBetweenTargetsSuggestsTheOptionThatSettlesIt() throws IOException {
    writeTwoPaths();
    Run.of("map", "-f", build, "a")
        .exitedWith(0)
        .printed("debug/a\n")
        .reported("\"release\"", "--target NAME");
    Run.of("map", "--strict", "--target", "release", "-f", build, "a").printed("release/a\n");
    Run.of("map", "--target", "relase", "-f", build, "a")
        .exitedWith(2)
        .printedNothing()
        .reported("Did you mean \"release\"");
  }

  @Test
  public void aMerePossibilityStopsACopyOnlyWithStrict() throws IOException {
    writeTwoPaths();
    Run.of("copy", "-n", "-f", build, build.getParent(), build.getParent())
        .withSlashes()
        .exitedWith(0)
        .printed("build.xml -> debug/build.xml\n")
        .reported("in doubt");
    Run.of("copy", "--strict", "-f", build, build.getParent(), build.getParent())
        .exitedWith(2)
        .printedNothing()
        .reported("--strict");
  }

  @Test
  public void checkCoversAnImportedMapperOnce() throws IOException {
    Files.writeString(
        build.resolveSibling("steps.xml"),
        "<project><target name='t'><regexpmapper from='(' to='x'/></target></project>");
    Files.writeString(build, "<project><import file='steps.xml'/></project>");
    Path other = Files.copy(build, build.resolveSibling("other.xml"));
    Run run = Run.of("check", build, other);
    run.exitedWith(2).printed(run.out()).reported("1 mapper in 2 files: 1 fault");
    assertMentions(run.out(), "steps.xml:1:");
  }
}
