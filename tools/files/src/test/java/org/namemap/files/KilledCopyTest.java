package org.namemap.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.Test;

/** A copy finishes what a killed one has left. */
public class KilledCopyTest extends OnDisk {
  private void killWithATemporaryFile() throws IOException {
    Tree.create(root, "s/www/film");
    chmod("s/www", 0755);
    killWhen(
        () ->
            Tree.read(root).keySet().stream().anyMatch(name -> name.startsWith("d/www/.namemap-")),
        between("s", "d", List::of).planCopy());
  }

  @Test
  public void itDeletesTheTemporaryFilesAndOpensTheFolders() throws IOException {
    killWithATemporaryFile();
    assertEquals("700", modeOf("d/www"));
    Plan next = between("s", "d", List::of).updating().planCopy();
    next.execute();

    assertEquals(List.of(), next.warnings());
    assertEquals(Map.of("www/film", "s/www/film"), Tree.read(root.resolve("d")));
    assertEquals("755", modeOf("d/www"));
  }

  @Test
  public void aTemporaryFileThatMayBeTheOnlyCopyIsKeptAndNamedEachTime() throws IOException {
    killWithATemporaryFile();
    Files.writeString(root.resolve("s/www/film"), "another film");
    for (int run = 0; run < 2; run++) {
      Plan next = between("s", "d", List::of).updating().planCopy();
      next.execute();
      assertMentions(next.warnings().toString(), "may be the only copy");
    }
    assertTrue(Tree.read(root.resolve("d")).containsValue("s/www/film"));
  }

  @Test
  public void whatItLeftIsNoSourceOfALaterRun() throws IOException {
    killWithATemporaryFile();
    Plan later = between("d", "e", List::of).planMove();
    assertEquals(List.of(), later.mappings());
    assertMentions(later.warnings().toString(), "temporary file of an unfinished run");
  }
}
