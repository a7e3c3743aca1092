package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertMentions;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Outcome;
import org.namemap.fixtures.TestJar;
import org.namemap.loader.PluginFolder;
import org.namemap.registry.Installed;
import org.namemap.registry.LiveMapper;
import org.namemap.registry.MapperRegistry;
import org.namemap.xml.MapperXml;

/** Versions, ties and broken upgrades in a plugin folder. */
public class UpgradeIT extends WithPluginFolder {
  @Test
  public void theHigherBundleVersionWinsAndIsListedFirst() throws IOException {
    stamp("1.9").writeTo(folder.resolve("a.jar"));
    stamp("1.10").writeTo(folder.resolve("b.jar"));
    try (PluginFolder plugins =
        PluginFolder.builder(List.of(folder)).application(MapperRegistry.builder()).open()) {
      assertMapper(plugins.create(STAMP)).maps("a", "a@1.10");
      assertEquals(
          List.of("b.jar", "a.jar"), plugins.installed().stream().map(Installed::origin).toList());
    }
  }

  @Test
  public void withoutABundleNameTheModuleNameCounts() throws IOException {
    for (String version : List.of("1.0", "1.1")) {
      stamp(version)
          .header("Bundle-SymbolicName", "")
          .writeTo(folder.resolve("stamp-" + version + ".jar"));
    }
    try (PluginFolder plugins = PluginFolder.open(folder)) {
      assertMapper(plugins.create(STAMP)).maps("a", "a@1.1");
    }
  }

  @Test
  public void listShowsBothVersionsFromSeveralFolders() throws Exception {
    stamp("1.0").writeTo(folder.resolve("old/a.jar"));
    stamp("1.1").writeTo(folder.resolve("new/a.jar"));
    assertMentions(
        Outcome.ofShell(folder, "namemap list --plugins old --plugins new --plugins ./new")
            .success(),
        "new/a.jar, version 1.1\n",
        "old/a.jar, version 1.0, outranked by new/a.jar");
  }

  @Test
  public void aTieRefusesANewMapperAndLeavesALiveOneInService() throws IOException {
    deploy(build(stamp("1")), "a.jar");
    try (PluginFolder plugins = PluginFolder.open(folder);
        LiveMapper live = plugins.live(STAMP, Xml.UNIX)) {
      deploy(build(stamp("2").header("Bundle-SymbolicName", "another")), "b.jar");
      plugins.reload();
      assertRefused(() -> plugins.create(STAMP), "same priority");
      assertMapper(live).maps("a", "a@1");
      assertMentions(live.failure().orElseThrow().getMessage(), "a.jar", "b.jar");
    }
  }

  @Test
  public void aCorruptUpgradeDoesNotFallBackToAnOlderVersion() throws IOException {
    deploy(build(stamp("1")), "old.jar");
    deploy(build(stamp("2")), "new.jar");
    try (PluginFolder plugins = PluginFolder.open(folder);
        LiveMapper live = plugins.live(STAMP, Xml.UNIX)) {
      deploy(Files.writeString(temporary.newFile().toPath(), "no zip"), "new.jar");
      plugins.reload();
      assertMapper(live).maps("a", "a@2");
      assertMentions(live.failure().orElseThrow().getMessage(), "new.jar", "corrupt");
    }
  }

  @Test
  public void theCommandLineLogsNoChangeAndReportsAProblemOnce() throws Exception {
    stamp("1.0").writeTo(folder.resolve("a.jar"));
    Files.writeString(folder.resolve("b.jar"), "no zip");
    List<String> lines =
        Outcome.ofShell(folder, "namemap map --plugins . -t stamp x 2>&1")
            .success()
            .lines()
            .toList();
    assertEquals(lines.toString(), 2, lines.size());
    assertMentions(lines.get(0), "failed to load b.jar");
  }

  @Test
  public void aLiveMapperWithAWarningIsTriedAgainByEachReload() throws IOException {
    deploy(build(stamp("1")), "old.jar");
    String failsAtFirst =
        logs("\"create\"")
            + "if (((java.util.List<?>) System.getProperties().get(\"test.log\")).size() < 2) throw new IllegalStateException();"
            + "return source -> java.util.List.of(\"new\");";
    String xml =
        "<chainedmapper><globmapper from='*' to='${unknown}*'/><stampmapper/></chainedmapper>";
    try (PluginFolder plugins = PluginFolder.open(folder);
        LiveMapper live = MapperXml.parseDocument(xml, "text", Xml.UNIX).only().live(plugins)) {
      deploy(
          build(TestJar.plugin("stamp", failsAtFirst, "").header("Bundle-Version", "2")),
          "new.jar");
      plugins.reload();
      assertTrue(live.failure().isPresent());
      plugins.reload();
      assertMapper(live).maps("a", "new");
      assertMentions(live.warnings().toString(), "unknown");
    }
  }

  @Test
  public void aProviderInAModuleHasThatModulesVersion() throws Exception {
    Path program =
        Files.writeString(
            folder.resolve("Show.java"),
            """
        class Show {
          public static void main(String[] unused) {
            System.out.print(org.namemap.registry.MapperRegistry.load().installed().get(0).version().get());
          }
        }
        """);
    assertEquals(
        System.getProperty("project.version"),
        Outcome.of(
                folder,
                Build.jdkTool("java"),
                "-p",
                Build.path("namemap-(api|mapper-glob)"),
                "--add-modules",
                "ALL-MODULE-PATH",
                program.toString())
            .success());
  }
}
