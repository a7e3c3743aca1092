package org.namemap.loader;

import static org.junit.Assert.assertEquals;
import static org.namemap.loader.JarBuilder.plugin;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.After;
import org.junit.Test;
import org.namemap.registry.LiveMapper;

/** An upgrade that is whole, but cannot run, stays out. */
public class UpgradeCheckTest extends WithFolders {
  private static final JarBuilder LIBRARY = new JarBuilder().text("content", "");
  private PluginFolder plugins;

  @After
  public void close() {
    plugins.close();
  }

  private void start(String file, JarBuilder jar) throws IOException {
    put(file, jar);
    plugins = open();
  }

  private String answerAfterPutting(String file, JarBuilder jar) throws IOException {
    put(file, jar);
    plugins.reload();
    return answer(plugins, A);
  }

  @Test
  public void anUpgradeWhoseExampleLacksAClassStaysOut() throws IOException {
    start("a-1.jar", plugin("a", "1"));
    assertEquals("1", answerAfterPutting("a-2.jar", plugin("a", "2").thin("words.Words")));
    assertMentions(
        plugins.problems().toString(), "a-2.jar", "example", "words.Words", "stays in service");
  }

  @Test
  public void aFirstVersionIsNotChecked() throws IOException {
    start("a.jar", plugin("a", "1").thin("words.Words").header("Class-Path", "words.jar"));
    assertEquals(List.of(), plugins.problems());
    assertEquals(List.of(), example.Events.LOG);
  }

  @Test
  public void aClassThatTheVersionInServiceAlsoLacksIsNoReason() throws IOException {
    start("a.jar", plugin("a", "1").thin("words.Words"));
    put("a.jar", plugin("a", "2").thin("words.Words"));
    plugins.reload();
    assertEquals(List.of(), plugins.problems());
  }

  @Test
  public void anExampleThatNeedsAnotherPluginIsSkipped() throws IOException {
    start("a.jar", plugin("a", "1"));
    assertEquals(
        "2", answerAfterPutting("a.jar", plugin("a", "2").text("example", "absentmapper")));
  }

  @Test
  public void anExampleWithAWrongAnswerDoesNotStopAnUpgrade() throws IOException {
    start("a.jar", plugin("a", "1"));
    assertEquals("2", answerAfterPutting("a.jar", plugin("a", "2").text("example", "a")));
  }

  @Test
  public void anUpgradeWithAJarInAnUnreadFolderStaysOutUntilThatIsMoved() throws IOException {
    start("a-1.jar", plugin("a", "1"));
    put("a/libs/words.jar", LIBRARY);
    assertEquals("1", answerAfterPutting("a/a-2.jar", plugin("a", "2")));
    assertMentions(plugins.problems().toString(), "words.jar would not be loaded");
    delete("a/libs/words.jar");
    assertEquals("2", answerAfterPutting("a/lib/words.jar", LIBRARY));
  }

  @Test
  public void aZipFileWithAJarInAnUnreadFolderStaysOut() throws IOException {
    start("a-1.jar", plugin("a", "1"));
    JarBuilder zip =
        new JarBuilder()
            .entry("a-2.jar", plugin("a", "2").bytes())
            .entry("libs/words.jar", LIBRARY.bytes());
    assertEquals("1", answerAfterPutting("a-2.zip", zip));
  }

  @Test
  public void aBackupOfThePluginsOwnJarIsNoLibrary() throws IOException {
    start("a/a.jar", plugin("a", "1"));
    put("a/old/a-1.jar", plugin("a", "1"));
    assertEquals("2", answerAfterPutting("a/a.jar", plugin("a", "2")));
  }

  @Test
  public void anUpgradeWhoseLibraryIsOnlyInItsClassPathHeaderStaysOut() throws IOException {
    start("a.jar", plugin("a", "1"));
    assertEquals(
        "1", answerAfterPutting("a.jar", plugin("a", "2").header("Class-Path", "lib/words.jar")));
    assertMentions(plugins.problems().toString(), "lib/words.jar in Class-Path");
  }

  @Test
  public void aClassPathHeaderMayNameWhatIsLoadedAnyway() throws IOException {
    start("a/a.jar", plugin("a", "1"));
    put("a/lib/words.jar", LIBRARY);
    assertEquals(
        "2",
        answerAfterPutting(
            "a/a.jar",
            plugin("a", "2").header("Class-Path", ". lib/words.jar namemap-api-0.4.0.jar")));
  }

  @Test
  public void aLibraryThatTheVersionInServiceAlsoLacksIsNoReason() throws IOException {
    start("a.jar", plugin("a", "1").header("Class-Path", "words-1.0.jar"));
    assertEquals(
        "2", answerAfterPutting("a.jar", plugin("a", "2").header("Class-Path", "words-1.1.jar")));
  }

  @Test
  public void aCheckedMapperSkipsAVersionThatChangesAnAnswerAndTellsWhichOneServes()
      throws IOException {
    start("a-1.jar", plugin("a", "1"));
    try (LiveMapper live = live(plugins, checked(A))) {
      assertEquals("2", answerAfterPutting("a-2.jar", plugin("a", "2").text("changesKept", "")));
      assertEquals("1", answer(live));
      assertEquals(Optional.of("1"), live.providers().get(0).version());

      assertEquals("3", answerAfterPutting("a-3.jar", plugin("a", "3")));
      assertEquals("3", answer(live));
      assertEquals(Optional.of("3"), live.providers().get(0).version());
    }
  }

  @Test
  public void aRefusedUpgradeAlsoStaysOutAfterARestart() throws IOException {
    put("a-1.jar", plugin("a", "1"));
    start("a-2.jar", plugin("a", "2").thin("words.Words"));
    assertEquals("1", answer(plugins, A));
    assertMentions(plugins.problems().toString(), "a-2.jar", "words.Words");
  }

  @Test
  public void anOldBrokenVersionThatNoLongerAnswersExcusesNothing() throws IOException {
    start("a-1.jar", plugin("a", "1").thin("words.Words"));
    assertEquals("2", answerAfterPutting("a-2.jar", plugin("a", "2")));
    assertEquals("2", answerAfterPutting("a-3.jar", plugin("a", "3").thin("words.Words")));
  }
}
