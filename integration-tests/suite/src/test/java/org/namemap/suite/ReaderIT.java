package org.namemap.suite;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;

/**
 * Follows the README and the pages of the three uses as a reader would, twice in a row. It saves
 * each block whose first line names a file, and runs each {@code sh} and {@code console} block. A
 * comment after a namemap command, or a {@code text} block after an {@code sh} block, is what that
 * prints.
 */
public class ReaderIT {
  static final List<Path> PAGES =
      Stream.of("README.md", "docs/embedding.md", "docs/plugins.md", "docs/osgi.md")
          .map(Build::file)
          .toList();

  private static final Pattern BLOCK =
      Pattern.compile("(?s)```(\\w*)\n(.*?)```(?:\n\n```text\n(.*?)```)?");
  private static final Pattern FILE_NAME = Pattern.compile("(?:<!--|//) (\\S+/\\S+)");
  private static final Pattern PRINTED = Pattern.compile("(?m)^namemap .* # (.*)");

  /**
   * Maven gets this build's artifacts. The commands that test and install namemap itself are the
   * running build.
   */
  private static final String PREAMBLE =
      """
     set -e
     export XDG_STATE_HOME=$PWD/.state LC_ALL=C.UTF-8 PATH=$JAVA_HOME/bin:$PATH MAVEN_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'
     mvn() { case "$*" in verify | '-Dquick install') ;; *) command mvn -B -Dmaven.repo.local='%s' "$@" ;; esac; }
     """;

  @ClassRule public static final TemporaryFolder REPOSITORY = new TemporaryFolder();
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  private Path work;

  @BeforeClass
  public static void fillTheRepository() throws IOException {
    ReactorRepository.create(REPOSITORY.getRoot().toPath());
  }

  @Before
  public void imitateACheckout() throws IOException {
    work = temporary.getRoot().toPath().toRealPath();
    Files.createSymbolicLink(work.resolve("namemap"), Build.launcher());
    Files.createSymbolicLink(work.resolve("integration-tests"), Build.file("integration-tests"));
  }

  private void followTwice(String page) throws Exception {
    for (int round = 0; round < 2; round++) {
      for (Matcher block = BLOCK.matcher(Files.readString(Build.file(page))); block.find(); ) {
        String text = block.group(2);
        switch (block.group(1)) {
          case "sh" -> runScript(text, block.group(3));
          case "console" -> runSession(text);
          default -> save(text);
        }
      }
    }
  }

  private void save(String text) throws IOException {
    Matcher name = FILE_NAME.matcher(text);
    Path tutorialsPom = work.resolve("lower/pom.xml");
    if (name.lookingAt()) {
      Path file = work.resolve(name.group(1));
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } else if (text.startsWith("<dependency>")
        && text.contains("commons-csv")
        && !Files.readString(tutorialsPom).contains(text)) {
      Files.writeString(
          tutorialsPom,
          Files.readString(tutorialsPom).replace("<dependencies>", "<dependencies>" + text));
    }
  }

  private String shell(String script) throws Exception {
    return Outcome.ofShell(work, PREAMBLE.formatted(REPOSITORY.getRoot()) + script)
        .success()
        .replace(work.toString(), "/home/you");
  }

  private void runScript(String script, String output) throws Exception {
    String printed = shell(script);
    if (output != null) {
      assertEquals(script, output, printed);
    }
    String results =
        PRINTED
            .matcher(script)
            .results()
            .map(comment -> comment.group(1) + "\n")
            .collect(joining());
    assertTrue(script + printed, printed.endsWith(results));
  }

  private void runSession(String session) throws Exception {
    StringBuilder script = new StringBuilder("exec 2>&1\n");
    StringBuilder expected = new StringBuilder();
    for (String line : session.lines().toList()) {
      (line.startsWith("$ ") ? script : expected)
          .append(line.replaceFirst("^\\$ ", ""))
          .append('\n');
    }
    assertEquals(
        session,
        DocsIT.withoutTimes(expected.toString()),
        DocsIT.withoutTimes(shell(script.toString())));
  }

  @Test
  public void theReadmeLeadsToAPluginInFelixAndAComponentThatUsesIt() throws Exception {
    followTwice("README.md");
    DocumentedBundle.write("README.md", "Pantry", work.resolve("sandbox/deploy"));
    assertMentions(
        shell("namemap felix --deploy sandbox/deploy -c namemap:status 2>&1"),
        "The lime is at [l/lime.png]");
  }

  @Test
  public void theTutorialLeadsToAPluginWithAllOfItsClasses() throws Exception {
    followTwice("docs/plugins.md");
    assertMentions(
        shell("namemap list --plugins plugins"), "undermapper", "tablemapper", "unlessmapper");
    assertMentions(
        shell("cat lower/target/surefire-reports/*UnderTest.txt"),
        "Failures: 0, Errors: 0, Skipped: 0");
  }

  @Test
  public void thePageOnEmbeddingLeadsToALinkedImage() throws Exception {
    followTwice("docs/embedding.md");
    assertTrue(Files.exists(work.resolve("sandbox/image/bin/java")));
  }

  @Test
  public void thePageOnOsgiLeadsToAConfiguredMapper() throws Exception {
    followTwice("docs/osgi.md");
    assertTrue(Files.exists(work.resolve("sandbox/deploy/org.namemap.mapper-backup.cfg")));
  }
}
