package org.namemap.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;
import static org.namemap.loader.JarBuilder.plugin;
import static org.namemap.testkit.MapperAssert.assertMentions;

import example.Events;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.After;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.registry.LiveMapper;

/**
 * An upgrade happens whole or not at all, and a failed one never changes an answer. In {@code
 * plugin("a", "1")}, "a" names the mapper and "1" is its answer. Without a plugin, that mapper
 * answers "fallback".
 */
public class UpgradeTest extends WithFolders {
  private static final byte[] GARBAGE = "no zip file".getBytes(UTF_8);

  private PluginFolder plugins;
  private LiveMapper live;

  private void start(String file, JarBuilder jar) throws IOException {
    start(file, jar, A);
  }

  private void start(String file, JarBuilder jar, Definition definition) throws IOException {
    put(file, jar);
    plugins = open();
    live = live(plugins, definition);
  }

  @After
  public void close() {
    // A test that skips itself has opened nothing.
    if (live != null) {
      live.close();
      plugins.close();
    }
  }

  private void assertReloadKeeps(String answer, String... words) throws IOException {
    assertTrue(plugins.reload());
    assertEquals(answer, answer(live));
    assertEquals(answer, answer(plugins, A));
    assertMentions(live.failure().orElseThrow().getMessage(), words);
    assertMentions(plugins.problems().toString(), words);
    assertMentions(plugins.problems().toString(), "stays in service");
    assertFalse(plugins.reload());
  }

  private void assertReloadGives(String answer) throws IOException {
    plugins.reload();
    assertEquals(answer, answer(live));
    assertEquals(Optional.empty(), live.failure());
  }

  @Test
  public void aBrokenJarUnderAnyNewNameKeepsTheLastGoodVersion() throws IOException {
    start("a-1.0.jar", plugin("a", "1"));
    put("download.jar", GARBAGE);
    delete("a-1.0.jar");
    assertReloadKeeps("1", "download.jar", "corrupt", "a-1.0.jar");
    put("download.jar", plugin("a", "2"));
    assertReloadGives("2");
    assertEquals(List.of(), plugins.problems());
  }

  @Test
  public void aBrokenNewVersionBesideTheOldOneIsAFailure() throws IOException {
    start("a-1.0.jar", plugin("a", "1"));
    put("a-1.1.jar", GARBAGE);
    assertReloadKeeps("1", "a-1.1.jar");
    delete("a-1.1.jar");
    assertReloadGives("1");
  }

  @Test
  public void aBrokenOlderVersionIsNoFailure() throws IOException {
    start("a-1.1.jar", plugin("a", "1"));
    put("a-1.0.jar", GARBAGE);
    assertReloadGives("1");
  }

  @Test
  public void aDamagedEntryKeepsTheLastGoodVersion() throws IOException {
    start("a.jar", plugin("a", "public"));
    put("a.jar", plugin("a", "public").damaged("public", "pubmic"));
    assertReloadKeeps("public", "answer", "checksum");
  }

  @Test
  public void aProviderThatFailsKeepsTheLastGoodVersionAndItsStackTrace() throws IOException {
    start("a.jar", plugin("a", "1"));
    put("a.jar", plugin("a", "2").failingIn("descriptor"));
    assertReloadKeeps("1", "failure in the descriptor", "Answering.java");
    put("a.jar", plugin("a", "2").failingIn("constructor"));
    assertReloadKeeps("1", "failure in the constructor", "Answering.java");
    assertEquals(
        "example.Answering",
        live.failure().orElseThrow().getCause().getStackTrace()[0].getClassName());
  }

  @Test
  public void anUpgradeOfWhichOnlyAPartLoadsIsRefusedWhole() throws IOException {
    start("a.jar", plugin("a", "1"));
    put("a.jar", plugin("a", "2").text(JarBuilder.PROVIDERS, "example.Answering\nexample.Absent"));
    assertReloadKeeps("1", "example.Absent");
    assertTrue(Events.LOG.contains("close 2"));
  }

  @Test
  public void aLibraryForANewerJavaKeepsTheLastGoodVersion() throws IOException {
    start("a/a.jar", plugin("a", "1"));
    put("a/lib/new.jar", new JarBuilder().entry("lib/New.class", JarBuilder.classForJava(99)));
    assertReloadKeeps("1", "new.jar", "lib.New needs Java 99");
  }

  @Test
  public void withoutALastGoodVersionAClassForANewerJavaIsOnlyReported() throws IOException {
    byte[] tooNew = JarBuilder.classForJava(Runtime.version().feature() + 1);
    start("a.jar", plugin("a", "1").entry("lib/New.class", tooNew));
    assertMentions(plugins.problems().toString(), "newer Java");
    put("a.jar", plugin("a", "2").entry("lib/New.class", tooNew));
    assertReloadGives("2");
  }

  @Test
  public void aMultiReleaseJarIsFine() throws IOException {
    start("a.jar", plugin("a", "1"));
    put(
        "a.jar",
        plugin("a", "2")
            .header("Multi-Release", "true")
            .entry("lib/Current.class", JarBuilder.classForJava(Runtime.version().feature()))
            .entry("META-INF/versions/99/lib/New.class", JarBuilder.classForJava(99)));
    assertReloadGives("2");
    assertEquals(List.of(), plugins.problems());
  }

  @Test
  public void aRemovalTakesEffectDespiteAnOlderBrokenFile() throws IOException {
    put("junk.jar", GARBAGE);
    start("a.jar", plugin("a", "1"));
    delete("a.jar");
    assertReloadGives("fallback");
  }

  @Test
  public void aRemovalTakesEffectDespiteAnotherPluginsBrokenUpgrade() throws IOException {
    put("b.jar", plugin("b", "b"));
    start("a.jar", plugin("a", "1").bundle("a", 1));
    put("b.jar", GARBAGE);
    put("c.jar", plugin("c", "c").bundle("c", 1).firstHalf());
    delete("a.jar");
    assertReloadGives("fallback");
  }

  @Test
  public void renamingAJarToDisableItRemovesIt() throws IOException {
    start("a.jar", plugin("a", "1"));
    Files.move(folder.resolve("a.jar"), folder.resolve("a.jar.disabled"));
    assertReloadGives("fallback");
  }

  @Test
  public void anUnfinishedDownloadKeepsTheRemovedVersion() throws IOException {
    start("a-1.jar", plugin("a", "1"));
    put("a-2.jar.part", plugin("a", "2").firstHalf());
    assertReloadGives("1");
    delete("a-1.jar");
    assertReloadKeeps("1", "a-2.jar.part");
  }

  @Test
  public void aJarOfTheSameSizeAndTimeIsNoticed() throws IOException {
    start("a.jar", plugin("a", "1"));
    FileTime time = Files.getLastModifiedTime(folder.resolve("a.jar"));
    put("a.jar", plugin("a", "2"));
    Files.setLastModifiedTime(folder.resolve("a.jar"), time);
    assertReloadGives("2");
  }

  @Test
  public void aCopyThatFailedIsTriedAgain() throws IOException {
    start("a.jar", plugin("a", "1"));
    put("a.jar", plugin("a", "2"));
    Path away = Files.move(work, work.resolveSibling("away"));
    Files.createFile(work);
    assertReloadKeeps("1", "cannot be copied");
    assertMentions(plugins.problems().toString(), "cannot restore");
    Files.move(away, work, StandardCopyOption.REPLACE_EXISTING);
    assertReloadGives("2");
    assertEquals(List.of(), plugins.problems());
  }

  @Test
  public void aProviderThatFailedOnInputOrOutputIsTriedAgain() throws IOException {
    start("a.jar", plugin("a", "1"));
    put("a.jar", plugin("a", "2"));
    Events.whileLoading =
        () -> {
          throw new IOException("No space left on device");
        };
    assertReloadKeeps("1", "No space left");
    Events.whileLoading = () -> null;
    assertReloadGives("2");
  }

  @Test
  public void aProviderWithABugIsNotRunAgainUntilItChanges() throws IOException {
    start("a.jar", plugin("a", "1"));
    put("a.jar", plugin("a", "2"));
    Events.whileLoading = () -> List.of().get(0);
    assertReloadKeeps("1", "IndexOutOfBounds");
    Events.whileLoading = () -> null;
    assertFalse(plugins.reload());
  }

  @Test
  public void aCreationThatFailedIsTriedAgainByTheNextReload() throws IOException {
    start("a.jar", plugin("a", "1"));
    put("a.jar", plugin("a", "2"));
    Events.whileCreating = () -> List.of().get(0);
    plugins.reload();
    assertEquals("1", answer(live));
    Events.whileCreating = () -> null;
    assertReloadGives("2");
  }

  @Test
  public void aChangeToAnotherPluginDoesNotRecreateTheMapper() throws IOException {
    start("a.jar", plugin("a", "1"));
    put("b.jar", plugin("b", "b"));
    assertReloadGives("1");
    put("b.jar", GARBAGE);
    assertReloadGives("1");
    assertEquals(List.of("create 1"), Events.LOG);
  }

  @Test
  public void aBrokenPluginDoesNotHoldUpADefinitionThatLeavesIt() throws IOException {
    put("b.jar", plugin("b", "b"));
    start("a.jar", plugin("a", "1"));
    put("a.jar", GARBAGE);
    plugins.reload();
    live.redefine(B, Environment.defaults());
    assertReloadGives("b");
  }

  @Test
  public void deletedCopiesAreRestoredEvenWithoutTheOriginal() throws IOException {
    assumeFalse("Windows lets no cleaner delete an open jar", IS_WINDOWS);
    start("a.zip", new JarBuilder().entry("a.jar", plugin("a", "1").bytes()));
    put("a.zip", GARBAGE);
    plugins.reload();
    List<Path> copies = filesBelow(work);
    empty(work);
    assertFalse(plugins.reload());
    assertEquals(copies, filesBelow(work));
    assertEquals("1", answer(live));
  }

  @Test
  public void aLibraryThatIsStillBeingDownloadedKeepsTheLastGoodVersion() throws IOException {
    start("a/a.jar", plugin("a", "1"));
    Files.move(folder.resolve("a/a.jar"), folder.resolve("a/a.jar.bak"));
    put("a/a.jar", plugin("a", "2"));
    put("a/lib/library.jar.part", plugin("a", "2").firstHalf());
    assertReloadKeeps("1", "library.jar.part");
    delete("a/lib/library.jar.part");
    assertReloadGives("2");
  }

  @Test
  public void twoVersionsInOneSubfolderAreAFailure() throws IOException {
    start("a/a-1.jar", plugin("a", "1"));
    put("a/a-2.jar", plugin("a", "2"));
    assertReloadKeeps("1", "both a-1.jar and a-2.jar");
    delete("a/a-1.jar");
    assertReloadGives("2");
  }

  @Test
  public void aLinkWhoseTargetIsMissingIsNoRemoval() throws IOException {
    assumeFalse("a link needs a privilege on Windows", IS_WINDOWS);
    Path release = temporary.newFolder().toPath();
    plugin("a", "1").writeTo(release.resolve("a.jar"));
    Files.createSymbolicLink(folder.resolve("a"), release);
    start("b.jar", plugin("b", "b"));
    Files.move(release, release.resolveSibling("away"));
    assertReloadKeeps("1", "target is missing");
  }

  @Test
  public void aReturnToAnOlderVersionIsAlsoRefusedIfAPartFails() throws IOException {
    start("a-2.jar", plugin("a", "2"));
    put(
        "a-1.jar",
        plugin("a", "1").text(JarBuilder.PROVIDERS, "example.Answering\nexample.Absent"));
    delete("a-2.jar");
    assertReloadKeeps("2", "example.Absent");
  }

  @Test
  public void anUpgradeInWhichOnlyANewProviderWorksIsRefused() throws IOException {
    start("a-1.jar", plugin("a", "1"));
    put(
        "a-2.jar",
        plugin("new", "2").text(JarBuilder.PROVIDERS, "example.Answering\nexample.Absent"));
    assertReloadKeeps("1", "example.Absent");
    Files.move(folder.resolve("a-2.jar"), folder.resolve("renamed.jar"));
    delete("a-1.jar");
    assertReloadKeeps("1", "example.Absent");
  }

  @Test
  public void aDownloadOfTheSizeOfAnOldJarIsNoBackup() throws IOException {
    put("a/lib/library.jar", new JarBuilder().text("version", "1"));
    start("a/a.jar", plugin("a", "1"));
    delete("a/lib/library.jar");
    put("a/lib/library.jar.part", new JarBuilder().text("version", "2"));
    assertReloadKeeps("1", "library.jar.part");
  }

  @Test
  public void aPluginMissesNoResourceBetweenACleanerAndTheNextReload() throws IOException {
    assumeFalse("Windows lets no cleaner delete an open jar", IS_WINDOWS);
    start("a.jar", plugin("a", "1"));
    empty(work);
    assertEquals("1", answer(live));
  }

  @Test
  public void aPluginMissesNoClassOfAFolderOnItsClassPathAfterACleaner() throws IOException {
    assumeFalse("Windows lets no cleaner delete an open jar", IS_WINDOWS);
    put(
        "b.jar",
        JarBuilder.provider(example.Probe.class)
            .header("Bundle-ClassPath", ".,classes")
            .entry(
                "classes/example/host/row/Row.class",
                JarBuilder.codeOf(example.host.row.Row.class)));
    start("a.jar", plugin("a", "1"));
    empty(work);
    assertEquals(
        List.of("b.jar"), plugins.create(Definition.of("probe")).map("example.host.row.Row"));
  }

  @Test
  public void aChecksumFileIsNoUnfinishedDownload() throws IOException {
    put("a/a.jar.sha256", "1111".getBytes(UTF_8));
    start("a/a.jar", plugin("a", "1"));
    put("a/a.jar.sha256", "2222".getBytes(UTF_8));
    put("a/a.jar", plugin("a", "2"));
    assertReloadGives("2");
    put("b.jar.asc", "-----BEGIN".getBytes(UTF_8));
    delete("a/a.jar");
    assertReloadGives("fallback");
  }

  @Test
  public void anOldLibraryBesideItsNewVersionIsAFailure() throws IOException {
    put("a/lib/part-1.0.jar", new JarBuilder().classes(example.library.Part.class));
    start("a/a.jar", plugin("a", "1"));
    put("a/lib/part-2.0.jar", new JarBuilder().classes(example.library.Part.class));
    put("a/a.jar", plugin("a", "2"));
    assertReloadKeeps("1", "both part-1.0.jar and part-2.0.jar");
    delete("a/lib/part-1.0.jar");
    assertReloadGives("2");
  }

  @Test
  public void aModuleNameShowsThatABrokenJarIsAnUpgrade() throws IOException {
    start("a-1.0.jar", plugin("a", "1").header("Automatic-Module-Name", "acme.a"));
    put(
        "acme-a-1.1.jar",
        plugin("a", "2").header("Automatic-Module-Name", "acme.a").failingIn("constructor"));
    assertReloadKeeps("1", "acme-a-1.1.jar");
  }

  @Test
  public void aNameThatEndsInADigitAndALetterHasNoVersion() throws IOException {
    start("acme-2d.jar", plugin("a", "1"));
    put(
        "acme-3d.jar",
        plugin("b", "2").text(JarBuilder.PROVIDERS, "example.Answering\nexample.Absent"));
    assertReloadGives("1");
    assertEquals("2", answer(plugins, B));
  }

  @Test
  public void twoJarsOfAnyNameWithOneProviderAreAFailure() throws IOException {
    start("a/first.jar", plugin("a", "1"));
    put("a/second.jar", plugin("a", "2"));
    assertReloadKeeps("1", "both first.jar and second.jar hold example.Answering");
  }

  @Test
  public void twoPartsOfOneLibraryAreNoFailure() throws IOException {
    start("a/a.jar", plugin("a", "1"));
    put("a/lib/part-1.0.jar", new JarBuilder().classes(example.library.Part.class));
    put("a/lib/part-1.0-linux.jar", new JarBuilder().text("native", ""));
    put("a/a.jar", plugin("a", "2"));
    assertReloadGives("2");
  }

  @Test
  public void onlyTheProblemOfTheFailedUpgradeNamesTheVersionInService() throws IOException {
    put("other.jar", GARBAGE);
    start("a-1.jar", plugin("a", "1"));
    put("a-2.jar", plugin("a", "2").failingIn("constructor"));
    plugins.reload();
    List<String> problems = plugins.problems().stream().map(Object::toString).sorted().toList();
    assertTrue(
        problems.get(0),
        problems.get(0).matches("(?s).*[^.]\\. Until it is repaired.*: a-1.jar\\."));
    assertFalse(problems.get(1), problems.get(1).contains("Until"));
  }

  @Test
  public void aBrokenJarOfTheSameVersionIsAnUpgradeOnlyIfItCameNoEarlier() throws IOException {
    put("a_1.jar", GARBAGE);
    put("b-1.jar", plugin("b", "1"));
    start("b_1.jar", new JarBuilder().text("no", "provider").header("Bundle-Version", "1"), B);
    assertTrue(live.failure().isPresent());
    put("a-1.jar", plugin("a", "1"));
    plugins.reload();
    try (LiveMapper later = live(plugins, A)) {
      assertEquals(Optional.empty(), later.failure());
    }
  }

  @Test
  public void aListenerThatWasRemovedIsNotCalled() throws IOException {
    start("a.jar", plugin("a", "1"));
    AtomicInteger calls = new AtomicInteger();
    Runnable listener = calls::incrementAndGet;
    plugins.addChangeListener(listener);
    put("a.jar", plugin("a", "2"));
    plugins.reload();
    plugins.removeChangeListener(listener);
    put("a.jar", plugin("a", "3"));
    plugins.reload();
    assertEquals(1, calls.get());
  }

  @Test
  public void aClosedFolderHasNothingToReload() throws IOException {
    start("a.jar", plugin("a", "1"));
    live.close();
    plugins.close();
    put("a.jar", plugin("a", "2"));
    assertFalse(plugins.reload());
  }

  @Test
  public void aMultiReleaseClassForThisJavaIsChecked() throws IOException {
    start("a.jar", plugin("a", "1"));
    String versioned = "META-INF/versions/" + Runtime.version().feature() + "/New.class";
    put("a.jar", plugin("a", "2").entry(versioned, JarBuilder.classForJava(99)));
    assertReloadKeeps("1", "needs Java 99");
  }

  @Test
  public void aProblemDoesNotSayThatAVersionServesWhichALaterOneHasReplaced() throws IOException {
    start("a-1.jar", plugin("a", "1"));
    put("a-2.jar", GARBAGE);
    assertReloadKeeps("1", "a-2.jar");
    put("a-3.jar", plugin("a", "3"));
    assertReloadGives("3");
    assertFalse(plugins.problems().toString(), plugins.problems().toString().contains("a-1.jar"));
  }
}
