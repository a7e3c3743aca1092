package org.namemap.files;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assume.assumeFalse;
import static org.namemap.files.Tree.rules;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.Test;
import org.namemap.files.disk.NameFolding;
import org.namemap.files.disk.SourceAndDestination;

/** What an undo does when the user has changed the tree since the move. */
public class UndoAfterChangesTest extends OnDisk {
  @Test
  public void aFileThatALinkShowsTwiceIsNotASpareCopyOfItself() throws IOException {
    Tree.create(root, "s/a", "s/b");
    killWhen(() -> Files.exists(root.resolve("d/a")), between("s", "d", List::of).planMove());
    Files.move(root.resolve("s/b"), root.resolve("d/b"));
    Files.delete(root.resolve("s"));
    link("s", "d");

    assertMentions(undo("d").conflicts().toString(), "both names lead to the same file");
    assertEquals(List.of(), undo("d").deletedFiles());
  }

  @Test
  public void aCopyIsCheckedAgainJustBeforeItIsDeleted() throws IOException {
    Tree.create(root, "a");
    inPlace(rules("a>x", "a>y")).planMove().execute();
    Undo undo = undo();
    Files.writeString(root.resolve("y"), "edited after the plan");

    assertMentions(
        assertThrows(TransferException.class, undo::execute).getMessage(), "is not a copy of it");
    undo().execute();
    assertEquals(Map.of("a", "a", "y", "edited after the plan"), Tree.read(root));
  }

  @Test
  public void filesThatHaveSwappedNamesAreNamedInAWarning() throws IOException {
    assumeUnix();
    Tree.create(root, "a", "b");
    Files.setLastModifiedTime(root.resolve("a"), Files.getLastModifiedTime(root.resolve("b")));
    inPlace(rules("a>1", "b>2")).planMove().execute();
    TreeMapping.of(rules("1>2", "2>1"), root, root).planMove().execute();

    assertMentions(
        undo().warnings().toString(), "1 was changed or replaced", "2 was changed or replaced");
  }

  @Test
  public void everyChangedFileIsNamedHoweverManyThereAre() throws IOException {
    String[] names = IntStream.range(0, 150).mapToObj(i -> "f" + i).toArray(String[]::new);
    Tree.create(root, names);
    inPlace(replacing("f", "moved")).planMove().execute();
    for (String name : names) {
      Files.writeString(root.resolve(name.replace("f", "moved")), "edited");
    }
    assertEquals(150, undo().warnings().size());
  }

  @Test
  public void aMoveBetweenFileSystemsIsUndoneWithoutAWarning() throws IOException {
    Tree.create(root, "a", "in/b");
    Path other = Tree.unix();
    TreeMapping.of(List::of, root, other).recordingIn(records).planMove().execute();

    assertEquals(List.of(), Undo.lastMoveInto(other, records).orElseThrow().warnings());
  }

  @Test
  public void thePlanListsEveryChange() throws IOException {
    Tree.create(root, "old/a");
    inPlace(rules("old/a>one/a", "old/a>two/a")).planMove().execute();

    assertEquals(List.of(Path.of("two/a").toString()), undo().deletedFiles());
    assertEquals(List.of("one", "two"), undo().removedFolders());
    assertEquals(List.of("old"), undo().createdFolders());
  }

  @Test
  public void aMissingOrEmptyDestinationIsAConflictAndKeepsTheRecord() throws IOException {
    Map<String, String> before = Tree.read(Tree.create(root, "s/a"));
    between("s", "d", List::of).planMove().execute();
    Undo plannedBefore = undo("d");
    Files.move(root.resolve("d"), root.resolve("away"));
    assertEquals(Conflict.Cause.MISSING_DESTINATION, undo("d").conflicts().get(0).cause());
    assertThrows(TransferException.class, plannedBefore::execute);
    Files.createDirectory(root.resolve("d"));
    assertEquals(Conflict.Cause.MISSING_DESTINATION, undo("d").conflicts().get(0).cause());
    Files.move(root.resolve("away"), root.resolve("d"), StandardCopyOption.REPLACE_EXISTING);

    undo("d").execute();
    assertEquals(before, Tree.read(root));
  }

  @Test
  public void aFileThatWasGoneCanBeUndoneOnceItIsBack() throws IOException {
    Map<String, String> before =
        Tree.read(Tree.create(root, "a", "b", "old/c", "old/d", "whole/e"));
    inPlace(rules("a>b", "b>a", "old/c>new/c", "old/d>new/d", "whole/e>all/e"))
        .planMove()
        .execute();
    Path away = temporary.newFolder().toPath();
    Files.move(root.resolve("new/c"), away.resolve("c"));
    Files.move(root.resolve("all"), away.resolve("all"));
    assertMentions(undo().warnings().toString(), "c is gone", "e is gone");
    undo().execute();
    assertEquals(Optional.empty(), Undo.lastMoveInto(root, records));
    assertEquals(List.of(), Undo.history(records, warning -> {}));

    Files.move(away.resolve("c"), Files.createDirectory(root.resolve("new")).resolve("c"));
    Files.move(away.resolve("all"), root.resolve("all"));
    undo().execute();
    Files.delete(root.resolve("new"));
    assertEquals(before, Tree.read(root));
  }

  @Test
  public void aFolderThatBecameALinkIsNamed() throws IOException {
    Tree.create(root, "a", "in/stays");
    inPlace(rules("a>in/a")).planMove().execute();
    Files.move(root.resolve("in"), root.resolve("elsewhere"));
    link("in", "elsewhere");

    assertMentions(undo().warnings().toString(), "in was a folder, and is now a link");
    undo().execute();
    assertEquals("a", Files.readString(root.resolve("a")));
  }

  @Test
  public void namesThatDifferInCaseGoBackFromAFileSystemThatFoldsIt() throws IOException {
    assumeFalse(NameFolding.at(root).ofCase());
    Map<String, String> before = Tree.read(Tree.create(root, "Readme", "README"));
    Path windows = Tree.windows();
    TreeMapping.of(rules("Readme>one", "README>two"), root, windows)
        .recordingIn(records)
        .planMove()
        .execute();

    Undo.lastMoveInto(windows, records).orElseThrow().execute();
    assertEquals(before, Tree.read(root));
  }

  @Test
  public void aFileThatSomeonePutIntoTheStagingFolderIsAConflict() throws IOException {
    Tree.create(root, "a", "b");
    killWhen(() -> Files.exists(root.resolve("x")), inPlace(rules("a>x", "b>y")).planMove());
    Tree.create(SourceAndDestination.foldersIn(root, ".namemap-move-").get(0), "mine");

    assertMentions(undo().conflicts().toString(), "mine: no journal tells");
  }

  @Test
  public void aKilledMoveIsFoundWhateverThePatterns() throws IOException {
    Tree.create(root, "a", "b");
    killWhen(() -> Files.exists(root.resolve("x")), inPlace(rules("a>x", "b>y")).planMove());
    Plan next = inPlace(rules("b>y")).selecting(Selection.all().excluding("**/.*/")).planMove();

    assertEquals(
        List.of(Conflict.Cause.UNFINISHED_MOVE),
        next.conflicts().stream().map(Conflict::cause).toList());
  }

  @Test
  public void anUndoThatAnotherHasOvertakenFails() throws IOException {
    Tree.create(root, "a");
    inPlace(rules("a>b")).planMove().execute();
    Undo stale = undo();
    undo().execute();
    assertMentions(
        assertThrows(TransferException.class, stale::execute).getMessage(),
        "since the undo was planned");
  }

  @Test
  public void aFileThatComesBackAsACopyIsUndoneToo() throws IOException {
    Tree.create(root, "a", "b");
    inPlace(rules("a>x", "b>y")).planMove().execute();
    Path backup = Files.move(root.resolve("x"), temporary.getRoot().toPath().resolve("backup"));
    undo().execute();
    Files.copy(backup, root.resolve("x"), StandardCopyOption.COPY_ATTRIBUTES);

    undo().execute();
    assertEquals(Map.of("a", "a", "b", "b"), Tree.read(root));
  }

  @Test
  public void aFileThatTheUndoPutsUnderAMissingFilesNameIsNotThatFile() throws IOException {
    assumeUnix();
    Tree.create(root, "a", "b");
    Files.setLastModifiedTime(root.resolve("a"), Files.getLastModifiedTime(root.resolve("b")));
    inPlace(rules("a>b", "b>a")).planMove().execute();
    Files.delete(root.resolve("b"));
    undo().execute();
    assertEquals(Optional.empty(), Undo.lastMoveInto(root, records));
  }

  @Test
  public void aSourceWhoseDiskSeemsToBeAwayIsWarnedOf() throws IOException {
    Tree.create(root, "disk/s/a");
    between("disk/s", "d", List::of).planMove().execute();
    Files.move(root.resolve("disk"), root.resolve("away"));
    assertMentions(undo("d").warnings().toString(), "s is missing");
  }

  @Test
  public void aSecondMoveIntoTheDestinationIsRefusedWhileOneRuns() throws IOException {
    Tree.create(root, "one/a", "two/b", "d/there");
    Plan second = between("two", "d", List::of).planMove();
    List<TransferException> refusals = new ArrayList<>();
    between("one", "d", List::of)
        .planMove()
        .execute(done -> refusals.add(assertThrows(TransferException.class, second::execute)));

    assertMentions(refusals.toString(), "another move or undo is running");
    assertEquals(Set.of("d/a", "d/there", "one", "two/b"), Tree.read(root).keySet());
  }

  @Test
  public void aFolderThatGotAFileAfterThePlanIsNotRenamedBack() throws IOException {
    Tree.create(root, "old/in/a");
    inPlace(replacing("old", "new")).planMove().execute();
    Files.setLastModifiedTime(root.resolve("new/in"), FileTime.fromMillis(0));
    Undo planned = undo();
    Tree.create(root, "new/in/added");
    assertMentions(
        assertThrows(TransferException.class, planned::execute).getMessage(), "has changed since");
  }

  @Test
  public void thePlanListsTheFoldersThatWereCreatedForTheDestination() throws IOException {
    Tree.create(root, "s/a");
    between("s", "x/y/d", List::of).planMove().execute();
    Tree.create(root, "x/mine");
    assertEquals(
        List.of(root.resolve("x/y/d").toString(), root.resolve("x/y").toString()),
        undo("x/y/d").removedFolders());
  }
}
