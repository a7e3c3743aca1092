package org.namemap.loader;

import static org.junit.Assert.assertEquals;
import static org.namemap.loader.JarBuilder.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.registry.Installed;
import org.namemap.registry.Problem;

/** Enough plugins to be verified on several threads. */
public class ManyPluginsTest extends WithFolders {
  private static final int COUNT = 24;

  private void putAll() throws IOException {
    for (int i = 0; i < COUNT; i++) {
      put("p" + i + ".jar", plugin("p" + i, "answer" + i).bundle("p" + i, 1));
    }
  }

  @Test
  public void aDamagedJarIsReportedWhicheverThreadReadsIt() throws IOException {
    putAll();
    put("a-first.jar", plugin("x", "public").damaged("public", "pubmic"));
    put("z-last.jar", plugin("y", "public").damaged("public", "pubmic"));
    try (PluginFolder plugins = open()) {
      assertEquals(
          List.of("a-first.jar", "z-last.jar"),
          plugins.problems().stream().map(Problem::origin).toList());
      for (int i = 0; i < COUNT; i++) {
        assertEquals("answer" + i, answer(plugins, Definition.of("p" + i)));
      }
    }
    assertEquals(List.of(), filesBelow(work));
  }

  @Test
  public void anUpgradeCopiesAndLoadsOnlyTheJarThatChanged() throws IOException {
    putAll();
    try (PluginFolder plugins = open()) {
      List<Installed> before = plugins.installed();
      List<Path> copies = filesBelow(work);
      put("p7.jar", plugin("p7", "new").bundle("p7", 2));
      plugins.reload();
      assertEquals(1, plugins.installed().stream().filter(each -> !before.contains(each)).count());
      assertEquals(
          1,
          filesBelow(work).stream()
              .filter(each -> !copies.contains(each) && Files.isRegularFile(each))
              .count());
    }
  }
}
