package org.namemap.xml;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.Environment;

/** Holds the reading of builds to the Ant jar, which runs them. */
public class RandomBuildsTest {
  private static final int BUILDS = Integer.getInteger("builds", 500);
  private static final long SEED = Long.getLong("seed", 1);

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  /** Returns null if the build fails, as it does for a property that is defined by itself. */
  private static String ant(Path file, Map<String, String> given) {
    Project project = new Project();
    project.init();
    project.setUserProperty("ant.file", file.toString());
    project.setUserProperty("basedir", file.getParent().toString());
    given.forEach(project::setUserProperty);
    try {
      ProjectHelper.configureProject(project, file.toFile());
      project.executeTarget("go");
      return project.getProperty("r");
    } catch (BuildException e) {
      return null;
    }
  }

  /** Returns how many of the builds had no doubt. */
  private int compare(boolean foreign) throws IOException {
    int sure = 0;
    int compared = 0;
    for (long seed = SEED * 1_000_000; compared < BUILDS; seed++) {
      Path file =
          new RandomBuild(new Random(seed), foreign, temporary.getRoot().toPath().toRealPath())
              .write();
      Map<String, String> given = seed % 4 == 0 ? Map.of("c", "given") : Map.of();
      String expected = ant(file, given);
      if (expected != null) {
        compared++;
        DeclaredMapper mapper =
            MapperXml.read(file, Environment.defaults().withProperties(given)).only();
        boolean doubts = !mapper.doubts().isEmpty();
        sure += doubts ? 0 : 1;
        // Where a target that does not run sets a property, the guess is that target's value.
        if (!doubts
            || (!foreign
                && mapper.doubts().stream()
                    .allMatch(doubt -> doubt.cause().startsWith("it is used before")))) {
          assertEquals(
              "seed "
                  + seed
                  + "\n"
                  + Files.readString(file)
                  + Files.readString(file.resolveSibling("sub/lib.xml"))
                  + Files.readString(file.resolveSibling("more.xml")),
              expected,
              mapper.definition().attribute("to").orElseThrow());
        } else if (!foreign) {
          assertTrue(
              "seed " + seed + mapper.doubts(),
              mapper.doubts().stream()
                  .allMatch(
                      doubt ->
                          doubt
                              .cause()
                              .matches("it is used before.*|.*in the target \"(lib.)?l0\".*")));
        }
      }
    }
    return sure;
  }

  @Test
  public void withKnownTasksTheAnswerIsAnts() throws IOException {
    int sure = compare(false);
    assertTrue("too few without a doubt: " + sure, sure > BUILDS / 2);
  }

  @Test
  public void withForeignTasksTheAnswerIsAntsOrInDoubt() throws IOException {
    int sure = compare(true);
    assertTrue("too few without a doubt: " + sure, sure > BUILDS / 10);
  }
}
