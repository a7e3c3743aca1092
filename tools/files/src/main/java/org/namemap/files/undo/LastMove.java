package org.namemap.files.undo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.files.Conflict;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.Links;
import org.namemap.files.disk.Messages;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.disk.StoppedException;
import org.namemap.files.journal.FolderTemplates;
import org.namemap.files.journal.Journal;
import org.namemap.files.journal.JournalFormat;
import org.namemap.files.journal.RecordFile;
import org.namemap.files.journal.Records;
import org.namemap.files.journal.RunLock;
import org.namemap.files.journal.StagingFolder;
import org.namemap.files.journal.Step;

/** The last move into a folder, killed or finished, and the plan to take it back. */
public final class LastMove {
  private final Findings findings = new Findings();
  private final Journal journal;
  private final FolderTemplates templates;
  private final UndoChanges changes;
  private final Set<String> missing;
  private final List<Path> emptiedNewFolders;
  private final OptionalInt killedIn;
  private final Instant time;
  private final @Nullable RecordFile record;
  private final @Nullable Records records;

  private LastMove(
      Path destination, String id, @Nullable RecordFile record, @Nullable Records records)
      throws IOException {
    Path staging = destination.resolve(SourceAndDestination.STAGING_PREFIX + id);
    this.record = record;
    this.records = records;
    if (Links.isFolder(staging) && StagingFolder.isInUse(staging)) {
      findings.refuse(
          Conflict.Cause.UNFINISHED_MOVE, staging.toString(), RunLock.STILL_RUNNING + ".");
    } else if (isMissingOrEmpty(destination)) {
      findings.refuse(
          Conflict.Cause.MISSING_DESTINATION,
          destination.toString(),
          "the destination is missing or empty. If it is on another disk, connect that first.");
    }
    killedIn = StagingFolder.phaseIn(staging);
    if (killedIn.isPresent()) {
      journal =
          JournalFormat.read(
              StagingFolder.journalIn(staging, killedIn.getAsInt()), id, destination);
    } else if (record != null) {
      journal = JournalFormat.read(record.file(), id, destination);
    } else {
      journal = FirstFormat.read(staging, id, destination, findings);
    }
    time = record != null ? record.time() : Files.getLastModifiedTime(staging).toInstant();
    templates = FolderTemplates.placeFor(journal, records);
    UndoPlanner planner =
        new UndoPlanner(journal, templates, record != null && record.isRemainder(), findings);
    int phase = killedIn.orElse(Step.FINISHED);
    boolean canPlan = findings.conflicts().isEmpty();
    changes =
        planner.plan(step -> canPlan && journal.steps().get(step).action().phase() <= phase, phase);
    missing = planner.missing();
    emptiedNewFolders = canPlan ? planner.emptiedNewFolders() : List.of();
    if (hasJournal()) {
      planner.requireEmptyStagingFolder();
    }
  }

  /** Finds a killed move, or else the newest in {@code records} that has something to undo. */
  public static Optional<LastMove> into(Path destination, @Nullable Records records)
      throws IOException {
    List<RecordFile> finished = new ArrayList<>(records == null ? List.of() : records.list());
    finished.removeIf(record -> !record.isOfMoveInto(destination));
    Collections.reverse(finished);
    Path staging = newestStagingFolder(destination);
    if (staging != null) {
      String id =
          String.valueOf(staging.getFileName())
              .substring(SourceAndDestination.STAGING_PREFIX.length());
      RecordFile record =
          finished.stream().filter(each -> each.id().equals(id)).findFirst().orElse(null);
      return Optional.of(new LastMove(destination, id, record, records));
    }
    for (RecordFile record : finished) {
      if (!record.isRemainder()
          || canBeUndone(record, JournalFormat.read(record.file(), record.id(), destination))) {
        return Optional.of(new LastMove(destination, record.id(), record, records));
      }
    }
    return Optional.empty();
  }

  /** Returns whether an undo would take up a record, which holds this journal. */
  public static boolean canBeUndone(RecordFile record, Journal journal) {
    return !record.isRemainder() || Remainder.hasFileToUndo(journal);
  }

  private static @Nullable Path newestStagingFolder(Path destination) throws IOException {
    Path newest = null;
    for (Path each :
        SourceAndDestination.foldersIn(destination, SourceAndDestination.STAGING_PREFIX)) {
      if (newest == null
          || Files.getLastModifiedTime(each).compareTo(Files.getLastModifiedTime(newest)) > 0) {
        newest = each;
      }
    }
    return newest;
  }

  /** An empty destination is what a mount point looks like without its disk. */
  private static boolean isMissingOrEmpty(Path destination) {
    try (Stream<Path> entries = Files.list(destination)) {
      return entries.findAny().isEmpty();
    } catch (IOException e) {
      return e instanceof NoSuchFileException;
    }
  }

  private boolean hasJournal() {
    return killedIn.isPresent() || record != null;
  }

  /** Returns when the move finished, or was last at work. */
  public Instant time() {
    return time;
  }

  /** Returns the two folders of the move. */
  public SourceAndDestination trees() {
    return journal.trees();
  }

  /** Returns what the undo would change. */
  public UndoChanges changes() {
    return changes;
  }

  /** Returns the destination and the folders above it, as far as the undo removes them. */
  public List<Path> emptiedNewFolders() {
    return emptiedNewFolders;
  }

  /** Returns the conflicts and warnings. */
  public Findings findings() {
    return findings;
  }

  /** Takes the move back, and deletes its record. */
  public void undo(Disk disk) throws StoppedException {
    try {
      if (hasJournal()) {
        undoByJournal(disk);
      } else {
        undoWithoutJournal(disk);
      }
    } catch (IOException | RuntimeException e) {
      throw new StoppedException(
          "%sNo file is lost. To go on, run: %s"
              .formatted(
                  StoppedException.opening("The undo", e, Thread.currentThread().isInterrupted()),
                  Messages.undoCommand(journal.trees().destination())),
          Map.of(),
          e);
    }
  }

  private void undoByJournal(Disk disk) throws IOException {
    changes.requireUnchangedFolders();
    if (record != null && killedIn.isEmpty()) {
      if (!Files.exists(record.file()) || isMissingOrEmpty(journal.trees().destination())) {
        throw new IOException("the record or the destination has gone since the undo was planned");
      }
    }
    try (StagingFolder staging =
        killedIn.isPresent()
            ? StagingFolder.takeOver(journal.stagingFolder(), killedIn, disk)
            : StagingFolder.create(journal, Step.FINISHED, disk)) {
      Optional<Journal> remainder = Remainder.of(journal, missing);
      if (records != null && remainder.isPresent() && records.obstacle().isEmpty()) {
        records.addRemainder(remainder.get(), disk);
      }
      new UndoExecutor(changes, disk)
          .run(staging, killedIn.isPresent(), step -> stopIfInterrupted());
      templates.delete(disk);
      if (record != null) {
        disk.delete(record.file());
      }
      staging.remove();
    }
    UndoExecutor.removeNewFolders(journal, disk);
  }

  private void undoWithoutJournal(Disk disk) throws IOException {
    try (StagingFolder staging = StagingFolder.takeOver(journal.stagingFolder(), killedIn, disk)) {
      new UndoExecutor(changes, disk).run(null, true, step -> stopIfInterrupted());
      FirstFormat.removeEmptyFolders(journal.stagingFolder(), disk);
      staging.remove();
    }
  }

  private static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
