package org.namemap.loader;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.namemap.loader.JarBuilder.plugin;
import static org.namemap.testkit.MapperAssert.assertMentions;

import example.Answering;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.Test;
import org.namemap.loader.plugin.Plugin;
import org.namemap.registry.MapperRegistry;
import org.namemap.spi.Provider;

/** The forms that a plugin comes in, and the message for each that cannot work. */
public class LayoutTest extends WithFolders {
  private void assertLoads() throws IOException {
    try (PluginFolder plugins = open()) {
      assertEquals(List.of(), plugins.problems());
      assertEquals("1", answer(plugins, A));
    }
  }

  private void assertProblem(String... words) throws IOException {
    try (PluginFolder plugins = open()) {
      assertMentions(plugins.problems().toString(), words);
    }
    empty(folder);
  }

  @Test
  public void aFolderHasItsLibrariesInLib() throws IOException {
    put("a/a.jar", plugin("a", "1").without("answer"));
    put("a/lib/answer.JAR", new JarBuilder().text("answer", "1"));
    put("a/README.md", new byte[1]);
    put(".hidden.jar", new byte[1]);
    assertLoads();
  }

  @Test
  public void aZipMayHaveATopFolderAndNamesInALegacyCodePage() throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("a.zip")), ISO_8859_1)) {
      zip.putNextEntry(new ZipEntry("top/"));
      zip.putNextEntry(new ZipEntry("top/r\u0082sum\u0082.txt"));
      zip.putNextEntry(new ZipEntry("top/a.jar"));
      zip.write(plugin("a", "1").bytes());
    }
    assertLoads();
  }

  @Test
  public void aBundleBringsTheJarsAndFoldersOnItsClassPath() throws IOException {
    put(
        "a.jar",
        new JarBuilder()
            .header("Bundle-ClassPath", ".,in/a.jar;x=y,absent.jar,more/")
            .entry(
                "in/a.jar",
                plugin("a", "1").without("answer").without(JarBuilder.PROVIDERS).bytes())
            .text("more/" + JarBuilder.PROVIDERS, Answering.class.getName())
            .text("more/answer", "1"));
    assertLoads();
  }

  @Test
  public void aProviderOfTheHostInAMergedServicesFileIsNotLoadedAgain() throws IOException {
    put(
        "a.jar",
        plugin("a", "1")
            .text(JarBuilder.PROVIDERS, "example.Probe\nexample.Answering\nexample.Answering"));
    try (PluginFolder plugins =
        settings().application(MapperRegistry.builder().add(FALLBACK)).open()) {
      assertEquals(List.of(), plugins.problems());
      assertEquals(2, plugins.installed().size());
    }
  }

  @Test
  public void withoutABundleNameTheHigherVersionInTheFileNameWins() throws IOException {
    put("lower-case-1.10.jar", plugin("a", "1"));
    put("lower-case-1.9.jar", plugin("a", "older"));
    assertLoads();
  }

  @Test
  public void aJdbcDriverThatFailsToLoadDoesNotStopItsPlugin() throws IOException {
    put(
        "a.jar",
        plugin("a", "1")
            .text("META-INF/services/java.sql.Driver", "lib.Damaged")
            .text("lib/Damaged.class", "no class"));
    assertLoads();
  }

  @Test
  public void whatIsNotLoadedIsReported() throws IOException {
    for (String name : List.of("a.tar.gz", "b/1/1.jar", "b/2/2.jar", "b/3/3.jar", "b/4/4.jar")) {
      put(name, new byte[1]);
    }
    assertProblem("a.tar.gz: it is not loaded", "1.jar", "3.jar and more.");
  }

  @Test
  public void aJarWithoutProvidersIsToldWhatItLacks() throws IOException {
    put("a.jar", plugin("a", "1").without(JarBuilder.PROVIDERS));
    assertProblem("no services file", JarBuilder.PROVIDERS);
    put("a.jar", new JarBuilder().text("a.class", "too short"));
    assertProblem("A library belongs in a subfolder");
    put("a.zip", new JarBuilder());
    assertProblem("it holds no jar");
    put("a.jar", JarBuilder.provider(example.host.row.Row.class));
    assertProblem("Row cannot be created", "does not implement org.namemap.spi.MapperProvider");
  }

  @Test
  public void aJarForAnotherApiIsRefused() throws IOException {
    put("a.jar", plugin("a", "1").classes(Provider.class));
    assertProblem("its own copy of the namemap API");
    put(
        "a.jar",
        plugin("a", "1").header("Import-Package", "org.namemap.spi;version=\"[99.1,100)\""));
    assertProblem("built for namemap 99.1");
    put("a.jar", plugin("a", "1").header("Import-Package", "org.namemap.spi;version=\"[0.2,1)\""));
    assertLoads();
  }

  @Test
  public void aDamagedJarIsFoundAtAnyDepth() throws IOException {
    byte[] damaged = plugin("a", "public").damaged("public", "pubmic");
    put("a.zip", new JarBuilder().entry("a.jar", damaged));
    assertProblem("a.jar is not a whole archive", "checksum");
    put("a.jar", new JarBuilder().header("Bundle-ClassPath", "in.jar").entry("in.jar", damaged));
    assertProblem("in.jar is not a whole archive", "checksum");
  }

  @Test
  public void aZipEntryCannotLeaveItsFolder() throws IOException {
    put("a.zip", new JarBuilder().text("..\\out.jar", ""));
    assertProblem("out.jar", "leaves the plugin's folder");
  }

  @Test
  public void aWorkFolderIsCreatedAndMayHaveDotsInItsName() throws IOException {
    put("a.zip", new JarBuilder().entry("a.jar", plugin("a", "1").bytes()));
    Path chosen = folder.resolve("../made/here");
    try (PluginFolder plugins = settings().workFolder(chosen).open()) {
      assertEquals("1", answer(plugins, A));
      assertFalse(filesBelow(chosen).isEmpty());
    }
  }

  @Test
  public void aJarForThisVeryApiIsLoaded() throws IOException {
    String running;
    try (InputStream in = Plugin.class.getResourceAsStream("version.txt")) {
      running = new String(in.readAllBytes(), UTF_8).strip();
    }
    put("a.jar", plugin("a", "1").header("Import-Package", "org.namemap.spi;version=" + running));
    assertLoads();
  }

  @Test
  public void aFileThatIsNotLoadedFromAZipFileIsReported() throws IOException {
    put("a.zip", new JarBuilder().entry("a.jar", plugin("a", "1").bytes()).text("more.tgz", ""));
    try (PluginFolder plugins = open()) {
      assertMentions(plugins.problems().toString(), "not loaded: more.tgz");
    }
  }
}
