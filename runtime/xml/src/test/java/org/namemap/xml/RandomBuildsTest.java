package org.namemap.xml;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.tools.ant.BuildEvent;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.DefaultLogger;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.api.Environment;

/** Compares the reading of random builds with the Ant jar, which runs them from every target. */
public class RandomBuildsTest {
  private static final int BUILDS = Integer.getInteger("builds", 60);
  private static final long SEED = Long.getLong("seed", 1);

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  /** How many answers were compared, and how many of them had no doubt. */
  private static final class Share {
    int all;
    int sure;

    @Override
    public String toString() {
      return sure + " of " + all;
    }
  }

  private final Share forAnyTarget = new Share();
  private final Share forOneTarget = new Share();

  /** Returns each target that the probe gave. It is null if the build fails. */
  private static Set<String> ant(Path file, String target, Map<String, String> given) {
    Set<String> answers = new HashSet<>();
    Project project = new Project();
    project.init();
    project.addBuildListener(
        new DefaultLogger() {
          @Override
          public void messageLogged(BuildEvent event) {
            if (event.getTask() != null
                && event.getTask().getTaskName().equals("pathconvert")
                && event.getMessage().startsWith("[")) {
              answers.add(event.getMessage());
            }
          }

          @Override
          public void targetStarted(BuildEvent event) {}
        });
    project.setUserProperty("ant.file", file.toString());
    project.setUserProperty("basedir", file.getParent().toString());
    given.forEach(project::setUserProperty);
    try {
      ProjectHelper.configureProject(project, file.toFile());
      project.executeTarget(target);
      return answers;
    } catch (BuildException e) {
      return null;
    }
  }

  private void compare(RandomBuild.Kind kind) throws IOException {
    Path folder = temporary.getRoot().toPath().toRealPath();
    for (long seed = SEED * 1_000_000; forAnyTarget.all < BUILDS; seed++) {
      RandomBuild build = new RandomBuild(new Random(seed), kind, folder);
      Path file = build.write();
      Map<String, String> given = seed % 4 == 0 ? Map.of("c", "given") : Map.of();
      String text =
          "seed "
              + seed
              + "\n"
              + Files.readString(file)
              + Files.readString(folder.resolve("sub/lib.xml"))
              + Files.readString(folder.resolve("more.xml"));
      Set<String> fromAnyTarget = new HashSet<>();
      for (String target : build.targetsThatMayReachTheProbe()) {
        build.restoreFiles();
        Set<String> answers = ant(file, target, given);
        build.restoreFiles();
        if (answers != null && !answers.isEmpty()) {
          fromAnyTarget.addAll(answers);
          check(
              target + ", " + text,
              answers,
              read(file, given).forTarget(target).only(),
              forOneTarget);
        }
      }
      if (!fromAnyTarget.isEmpty()) {
        check(text, fromAnyTarget, read(file, given).only(), forAnyTarget);
      }
    }
    System.out.println(
        kind + ": sure for any target " + forAnyTarget + ", for one target " + forOneTarget);
  }

  private static MapperDocument read(Path file, Map<String, String> given) {
    return MapperXml.read(file, Environment.defaults().withProperties(given));
  }

  private static void check(
      String build, Set<String> expected, DeclaredMapper mapper, Share share) {
    share.all++;
    if (mapper.doubts().isEmpty()) {
      share.sure++;
      assertEquals(build, expected, Set.of(mapper.definition().attribute("to").orElseThrow()));
    }
  }

  @Test
  public void withKnownTasksAndOneTargetEveryAnswerIsSureAndAnts() throws IOException {
    compare(RandomBuild.Kind.KNOWN_TASKS);
    assertEquals(forOneTarget.all, forOneTarget.sure);
    assertTrue("too few without a doubt: " + forAnyTarget, forAnyTarget.sure > BUILDS / 4);
  }

  @Test
  public void withUnknownTasksTheAnswerIsAntsOrInDoubt() throws IOException {
    compare(RandomBuild.Kind.UNKNOWN_TASKS);
    assertTrue("too few without a doubt: " + forAnyTarget, forAnyTarget.sure > BUILDS / 10);
  }

  @Test
  public void withCallsAndChangedFilesTheAnswerIsAntsOrInDoubt() throws IOException {
    compare(RandomBuild.Kind.CALLS_AND_FILES);
    assertTrue("too few without a doubt: " + forOneTarget, forOneTarget.sure > BUILDS / 4);
  }
}
