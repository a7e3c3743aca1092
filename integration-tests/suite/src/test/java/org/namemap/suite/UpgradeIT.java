package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.namemap.testkit.MapperAssert.assertMapper;
import static org.namemap.testkit.MapperAssert.assertMentions;
import static org.namemap.testkit.MapperAssert.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.Test;
import org.namemap.fixtures.Outcome;
import org.namemap.loader.PluginFolder;
import org.namemap.registry.Installed;
import org.namemap.registry.LiveMapper;
import org.namemap.registry.MapperRegistry;

/** Versions, ties and broken upgrades in a plugin folder. */
public class UpgradeIT extends WithPluginFolder {
  @Test
  public void theHigherBundleVersionWinsAndIsListedFirst() throws IOException {
    stamp("1.9").writeTo(folder.resolve("a.jar"));
    stamp("1.10").writeTo(folder.resolve("b.jar"));
    try (PluginFolder plugins = PluginFolder.open(folder, MapperRegistry.builder())) {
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
}
