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
    Run.of("map", "-f", build, "a").ended(0, "d/a\n", "warning", "\"v\"", "build.xml:2:1", "-Dv=");
  }

  @Test
  public void explainShowsWhereTheValueCameFrom() {
    assertMentions(Run.of("explain", "-f", build, "a").out(), "v = \"d\"  (" + build + ":3:1)");
  }

  @Test
  public void checkCallsTheMapperNotChecked() {
    Run run = Run.of("check", build);
    run.ended(0, run.out(), "0 faults, 1 not checked");
  }

  @Test
  public void copyRefusesUntilItIsSettled() {
    Run.of("copy", "-n", "-f", build, build.getParent(), build.getParent())
        .ended(2, "", "in doubt");
    Run.of("copy", "-n", "-Dv=x", "-f", build, build.getParent(), build.getParent())
        .withSlashes()
        .printed("build.xml -> x/build.xml\n");
  }
}
