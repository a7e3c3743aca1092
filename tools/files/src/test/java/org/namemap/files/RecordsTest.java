package org.namemap.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.junit.Assert.assertEquals;
import static org.namemap.files.Tree.rules;
import static org.namemap.testkit.MapperAssert.assertMentions;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.Test;
import org.namemap.api.Warning;

/** The records of finished moves, and the stored formats of earlier versions. */
public class RecordsTest extends OnDisk {
  private static final Set<String> BEFORE_THE_SAMPLE = Set.of("a", "b", "old/c", "two", "x/x");

  /** Returns a journal that version 0.2.0 wrote, for a move within the test's folder. */
  private String sampleOfFormat2() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("format-2.journal")) {
      return new String(in.readAllBytes(), UTF_8).replace("file:///was/here", uriOfRoot());
    }
  }

  private String uriOfRoot() {
    return root.toUri().toString().replaceFirst("/$", "");
  }

  private void write(Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(root.resolve(file.getKey()).getParent());
      Files.writeString(root.resolve(file.getKey()), file.getValue());
    }
  }

  private void assertIsAsBeforeTheSample() throws IOException {
    assertEquals(
        BEFORE_THE_SAMPLE.stream().collect(toMap(name -> name, name -> name)), Tree.read(root));
  }

  @Test
  public void aRecordOfFormat2IsListedAndUndone() throws IOException {
    write(Map.of("a", "b", "b", "a", "new/c", "old/c", "t1", "two", "t2", "two", "x", "x/x"));
    String key = UUID.nameUUIDFromBytes(uriOfRoot().getBytes(UTF_8)).toString().replace("-", "");
    Files.writeString(
        Files.createDirectories(records).resolve("001700000000000-" + key + "-1f.move"),
        sampleOfFormat2());

    assertEquals(
        List.of(new RecordedMove(Instant.ofEpochSecond(1_700_000_000), root, root, 5)),
        Undo.history(records, warning -> {}));
    assertEquals(List.of(), undo().warnings());
    undo().execute();
    assertIsAsBeforeTheSample();
  }

  @Test
  public void aKilledMoveOfFormat2IsUndone() throws IOException {
    String staging = ".namemap-move-1f/";
    write(
        Map.of(
            "b",
            "a",
            staging + "1",
            "b",
            staging + "2",
            "x/x",
            "old/c",
            "old/c",
            "two",
            "two",
            "t2",
            "two",
            staging + "journal-5",
            sampleOfFormat2()));

    assertEquals(List.of(), undo().warnings());
    undo().execute();
    assertIsAsBeforeTheSample();
  }

  @Test
  public void anUnfinishedCopyOfFormat1IsKept() throws IOException {
    write(Map.of(".namemap-move-1f/a/-to-/.namemap-1f-0.tmp", "half"));
    undo().execute();
    assertEquals(List.of("half"), List.copyOf(Tree.read(root).values()));
  }

  @Test
  public void theHistoryHasTheNewestFirstAndWarnsOfADamagedRecord() throws IOException {
    Tree.create(root, "s/a", "s/b");
    between("s", "d", List::of).planMove().execute();
    between("d", "e", rules("a>a", "a>again")).planMove().execute();
    Tree.create(records, "000000000000001-" + "0".repeat(32) + "-1.move");
    List<Warning> warnings = new ArrayList<>();

    assertEquals(
        List.of(1, 2),
        Undo.history(records, warnings::add).stream().map(RecordedMove::files).toList());
    assertMentions(warnings.toString(), "is not the journal of a move");
    assertEquals(
        List.of(root.resolve("s")),
        Undo.history(root.resolve("d"), records, warnings::add).stream()
            .map(RecordedMove::source)
            .toList());
  }

  @Test
  public void thePlanWarnsIfTheRecordHasNoPlace() throws IOException {
    Tree.create(root, "a");
    records = temporary.newFile().toPath().resolve("namemap");
    assertMentions(
        inPlace(rules("a>b")).planMove().warnings().toString(),
        "cannot be undone",
        "is not a folder");
    assertEquals(List.of(), inPlace(rules("a>b")).planCopy().warnings());
  }

  @Test
  public void aMoveIntoAZipFileIsWarnedOf() throws IOException {
    Tree.create(root, "s/a");
    try (FileSystem zip =
        FileSystems.newFileSystem(root.resolve("out.zip"), Map.of("create", "true"))) {
      TreeMapping files = TreeMapping.of(List::of, root.resolve("s"), zip.getPath("/"));
      assertEquals(List.of(), files.planCopy().warnings());
      assertMentions(files.planMove().warnings().toString(), "written only when it is closed");
    }
  }

  @Test
  public void aFileThatAnUndoOfFormat2MissedCanBeUndoneLater() throws IOException {
    write(
        Map.of(
            "a",
            "b",
            "b",
            "a",
            "t1",
            "two",
            "t2",
            "two",
            "x",
            "x/x",
            ".namemap-move-1f/journal-7",
            sampleOfFormat2()));
    undo().execute();
    write(Map.of("new/c", "old/c"));
    undo().execute();
    assertIsAsBeforeTheSample();
  }

  @Test
  public void aZipFileInTheSourceIsNotMovedIntoItselfAndTheMoveCanBeUndone() throws IOException {
    Path file = Tree.create(root, "a").resolve("all files.zip");
    FileSystems.newFileSystem(file, Map.of("create", "true")).close();
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Plan plan =
          TreeMapping.of(List::of, root, zip.getPath("/in here")).recordingIn(records).planMove();
      assertEquals(List.of(new Mapping("a", List.of("a"))), plan.mappings());
      plan.execute();
    }
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Undo.lastMoveInto(zip.getPath("/in here"), records).orElseThrow().execute();
    }
    assertEquals("a", Files.readString(root.resolve("a")));
  }

  @Test
  public void aMoveLeavesTheFolderOfRecordsWhereItIs() throws IOException {
    records = Tree.create(root, "s/a", "s/state/earlier").resolve("s/state");
    assertEquals(
        List.of(new Mapping("a", List.of("a"))), between("s", "d", List::of).planMove().mappings());
  }
}
