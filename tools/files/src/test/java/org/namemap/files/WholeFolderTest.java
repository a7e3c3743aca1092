package org.namemap.files;

import static org.junit.Assert.assertEquals;
import static org.namemap.files.Tree.rules;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.Test;

/** A folder that moves whole is renamed, and so stays the same folder. */
public class WholeFolderTest extends OnDisk {
  private Object keyOf(String name) throws IOException {
    assumeUnix();
    return Files.readAttributes(root.resolve(name), BasicFileAttributes.class).fileKey();
  }

  @Test
  public void itIsRenamedThereAndBackAndEachFileIsReported() throws IOException {
    Tree.create(root, "old/a", "old/deep/b");
    Object key = keyOf("old");
    Plan plan = inPlace(replacing("old", "archive/new")).planMove();
    List<Mapping> reported = new ArrayList<>();
    plan.execute(reported::add);
    assertEquals(key, keyOf("archive/new"));
    assertEquals(2, reported.size());
    assertEquals(plan.mappings(), reported);

    assertEquals(2, undo().mappings().size());
    undo().execute();
    assertEquals(key, keyOf("old"));
    assertEquals(Set.of("old/a", "old/deep/b"), Tree.read(root).keySet());
  }

  @Test
  public void twoFoldersSwapTheirNames() throws IOException {
    Tree.create(root, "a/x", "b/y");
    List<Object> keys = List.of(keyOf("a"), keyOf("b"));
    inPlace(rules("a/x>b/x", "b/y>a/y")).planMove().execute();
    assertEquals(keys, List.of(keyOf("b"), keyOf("a")));
    undo().execute();
    assertEquals(keys, List.of(keyOf("a"), keyOf("b")));
  }

  @Test
  public void aFolderWithAFileThatStaysIsNotRenamed() throws IOException {
    Tree.create(root, "old/a", "old/stays");
    inPlace(rules("old/a>new/a")).planMove().execute();
    assertEquals(Set.of("new/a", "old/stays"), Tree.read(root).keySet());
  }

  @Test
  public void aFolderIsNotRenamedIntoItself() throws IOException {
    Tree.create(root, "old/a");
    between("", "old/out", List::of).planMove().execute();
    assertEquals(Set.of("old/out/old/a"), Tree.read(root).keySet());
  }

  @Test
  public void aFileThatWasAddedGoesBackWithItsFolderAndIsNamed() throws IOException {
    Tree.create(root, "old/a");
    inPlace(replacing("old", "new")).planMove().execute();
    Tree.create(root, "new/added");

    assertMentions(undo().warnings().toString(), "added was added after the move");
    undo().execute();
    assertEquals(Set.of("old/a", "old/added"), Tree.read(root).keySet());
  }

  @Test
  public void itIsMergedIntoAFolderThatHasTakenItsOldName() throws IOException {
    Tree.create(root, "old/a", "old/in/b");
    chmod("old", 0700);
    inPlace(replacing("old", "new")).planMove().execute();
    Tree.create(root, "old/mine");
    chmod("old", 0755);

    assertMentions(undo().warnings().toString(), "old exists already, and is more open");
    undo().execute();
    assertEquals(Set.of("old/a", "old/in/b", "old/mine"), Tree.read(root).keySet());
  }

  @Test
  public void anotherFolderOfTheNewNameIsLeftAlone() throws IOException {
    Tree.create(root, "old/a");
    inPlace(replacing("old", "new")).planMove().execute();
    Files.move(root.resolve("new"), root.resolve("newer"));
    Tree.create(root, "new/mine");

    undo().execute();
    assertEquals(Set.of("newer/a", "new/mine"), Tree.read(root).keySet());
  }

  @Test
  public void aLinkInItsPlaceIsAConflict() throws IOException {
    Tree.create(root, "old/a");
    inPlace(replacing("old", "new")).planMove().execute();
    Files.move(root.resolve("new"), root.resolve("everything"));
    link("new", "everything");

    assertMentions(undo().conflicts().toString(), "replaced by a link");
  }

  @Test
  public void theFilesMoveOneByOneIfTheRenameFails() throws IOException {
    Tree.create(root, "old/a");
    Plan plan = inPlace(replacing("old", "new")).planMove();
    Tree.create(root, "new/appeared");
    plan.execute();
    assertEquals(Set.of("new/a", "new/appeared"), Tree.read(root).keySet());
  }
}
