package org.namemap.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.namemap.files.Tree.rules;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.Test;
import org.namemap.api.Warning;
import org.namemap.files.disk.FolderAttributes;

public class UndoTest extends OnDisk {
  private Plan plan(String... rules) throws IOException {
    return TreeMapping.of(rules(rules), root, root).overwriting().recordingIn(records).planMove();
  }

  @Test
  public void takesBackOneMoveAfterAnother() throws IOException {
    String odd = FolderAttributes.isUnix(root) ? "d/odd\t\n\\name" : "d/odd name";
    Map<String, String> before = Tree.read(Tree.create(root, "a", "b", odd));
    plan("a>b", "b>a").execute();
    TreeMapping.of(name -> List.of(name.replaceFirst("^d", "e")), root, root)
        .recordingIn(records)
        .planMove()
        .execute();
    undo().execute();
    assertEquals(
        List.of(new Mapping("a", List.of("b")), new Mapping("b", List.of("a"))), undo().mappings());
    undo().execute();
    assertEquals(before, Tree.read(root));
    assertEquals(Optional.empty(), Undo.lastMoveInto(root, records));
  }

  @Test
  public void removesADestinationThatTheMoveCreated() throws IOException {
    Map<String, String> before = Tree.read(Tree.create(root, "s/a"));
    TreeMapping.of(List::of, root.resolve("s"), root.resolve("new/d"))
        .recordingIn(records)
        .planMove()
        .execute();
    Undo.lastMoveInto(root.resolve("new/d"), records).orElseThrow().execute();
    assertEquals(before, Tree.read(root));
  }

  @Test
  public void anOldNameThatIsTakenIsAConflictEvenWithTheSameContent() throws IOException {
    Tree.create(root, "a", "b");
    plan("a>x", "b>y").execute();
    Map<String, String> taken = Tree.read(Tree.create(root, "a"));
    assertMentions(
        assertThrows(TransferException.class, undo()::execute).getMessage(),
        "Nothing was touched",
        "taken the old name");
    assertEquals(taken, Tree.read(root));
  }

  @Test
  public void anOldFolderWhoseNameIsTakenIsAConflict() throws IOException {
    Tree.create(root, "d/a");
    plan("d/a>a").execute();
    Tree.create(root, "d");
    assertEquals(Conflict.Cause.FILE_AND_FOLDER, undo().conflicts().get(0).cause());
  }

  @Test
  public void saysWhatCannotComeBack() throws IOException {
    Tree.create(root, "a", "loser", "b");
    plan("a>loser", "b>deleted").execute();
    Files.delete(root.resolve("deleted"));
    assertMentions(undo().warnings().toString(), "loser was overwritten", "deleted is gone");
    undo().execute();
    assertEquals(Map.of("a", "a"), Tree.read(root));
  }

  @Test
  public void aFurtherTargetThatWasEditedStays() throws IOException {
    Tree.create(root, "a");
    plan("a>x", "a>spare", "a>d/edited").execute();
    Files.writeString(root.resolve("d/edited"), "work");
    assertMentions(Tree.asOnUnix(undo().warnings()), "d/edited stays");
    undo().execute();
    assertEquals(Map.of("a", "a", "d/edited", "work"), Tree.read(root));
  }

  @Test
  public void withoutAPlaceNoRecordIsWritten() throws IOException {
    TreeMapping.of(rules("a>b"), Tree.create(root, "a"), root).planMove().execute();
    assertEquals(Map.of("b", "a"), Tree.read(root));
    assertEquals(Optional.empty(), Undo.killedMoveInto(root));
  }

  @Test
  public void aRecordThatCannotBeWrittenIsAWarning() throws IOException {
    records = temporary.newFile().toPath();
    Tree.create(root, "a");
    List<Warning> warnings = new ArrayList<>();
    plan("a>b").execute(mapping -> {}, warnings::add);
    assertMentions(warnings.toString(), "cannot be undone");
    assertEquals(Map.of("b", "a"), Tree.read(root));
  }

  @Test
  public void onlyTheNewestHundredRecordsAreKept() throws IOException {
    root = Tree.create(Tree.unix(), "0");
    records = root.resolveSibling("records");
    for (int i = 0; i < 102; i++) {
      plan(i + ">" + (i + 1)).execute();
    }
    assertEquals(100, Tree.read(records).size());
    assertEquals("102", undo().mappings().get(0).source());
  }

  @Test
  public void aRecordOfLongAgoIsPruned() throws IOException {
    Tree.create(records, "000000000000001-" + "0".repeat(32) + "-1.move", "not ours");
    Tree.create(root, "a");
    plan("a>b").execute();
    assertEquals(2, Tree.read(records).size());
    assertTrue(Files.exists(records.resolve("not ours")));
  }

  @Test
  public void aRunningMoveIsNotTakenBack() throws IOException {
    Tree.create(root, "a");
    List<Conflict> conflicts = new ArrayList<>();
    plan("a>b")
        .execute(
            mapping -> {
              try {
                conflicts.addAll(undo().conflicts());
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    assertMentions(conflicts.toString(), "still running");
  }

  private void writeJournal(String version, String steps) throws IOException {
    Files.writeString(
        Files.createDirectories(root.resolve(".namemap-move-1f")).resolve("journal-5"),
        "namemap move, format " + version + "\nfile:///was/here\nfile:///was/here\n0\n" + steps);
  }

  @Test
  public void readsFormat2AlsoAfterItsFolderWasRenamed() throws IOException {
    Tree.create(root, "d/b", ".namemap-move-1f/0");
    writeJournal(
        "2",
        "REPLACE\t\tc\t0\nCREATE\t\td\t\t755\t0\t0\t2030-01-01T00:00:00Z\nMOVE\ta\td/b\t\nend\n");
    undo().execute();
    assertEquals(Map.of("a", "d/b", "c", ".namemap-move-1f/0"), Tree.read(root));
  }

  @Test
  public void aJournalThatIsNewerOrDamagedIsRefused() throws IOException {
    writeJournal("4", "");
    assertMentions(assertThrows(IOException.class, this::undo).getMessage(), "newer namemap");
    writeJournal("2", "MOVE\ta\tb\t\n");
    assertMentions(
        assertThrows(IOException.class, this::undo).getMessage(), "journal-5", "cut short");
    writeJournal("2", "MOVE\t../a\tb\t\nend\n");
    assertMentions(assertThrows(IOException.class, this::undo).getMessage(), "leaves its folder");
  }

  @Test
  public void restoresWhatAKilledFirstVersionLeft() throws IOException {
    String room = ".namemap-move-1f/";
    Tree.create(root, room + "d/a/-to-/e/b", room + "kept/-replaced-");
    undo().execute();
    assertEquals(
        Map.of("d/a", room + "d/a/-to-/e/b", "kept", room + "kept/-replaced-"), Tree.read(root));
  }

  @Test
  public void finishesASwapThatAKilledFirstVersionHalfMade() throws IOException {
    Tree.create(root, "b", ".namemap-move-1f/b/-to-/a");
    assertMentions(undo().warnings().toString(), "those that wait get theirs");
    undo().execute();
    assertEquals(Set.of("a", "b"), Tree.read(root).keySet());
  }

  @Test
  public void aFileThatNoJournalExplainsIsAConflict() throws IOException {
    Tree.create(root, ".namemap-move-1f/0");
    assertMentions(undo().conflicts().toString(), "no journal tells");
  }
}
