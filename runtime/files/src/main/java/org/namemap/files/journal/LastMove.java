package org.namemap.files.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.namemap.files.Conflict;
import org.namemap.files.execute.Disk;
import org.namemap.files.execute.Stopped;
import org.namemap.files.plan.Findings;
import org.namemap.files.plan.Trees;
import org.namemap.files.plan.Words;

/** The last move into a folder, killed or finished, and the plan to take it back. */
public final class LastMove {
  private final Findings findings = new Findings();
  private final Journal journal;
  private final Reversal reversal;
  private final OptionalInt killedIn;
  private final @Nullable Path record;

  private LastMove(Path destination, String id, @Nullable Path record) throws IOException {
    Path room = destination.resolve(Trees.WAITING_ROOM + id);
    this.record = record;
    this.killedIn = Room.phaseIn(room);
    if (killedIn.isPresent()) {
      try (Room killed = new Room(room, killedIn.getAsInt(), new Disk(() -> {}))) {
        journal = Journal.read(killed.journal(), id, destination);
        refuseIfRunning(killed);
      }
    } else if (record != null) {
      journal = Journal.read(record, id, destination);
    } else {
      journal = FirstFormat.read(room, id, destination, findings);
    }
    int phase = killedIn.orElse(Step.FINISHED);
    reversal =
        new Reversal(
            journal, step -> journal.steps().get(step).action().phase() <= phase, phase, findings);
  }

  /** Finds a killed move, else the newest in {@code records}. */
  public static Optional<LastMove> into(Path destination, @Nullable Records records)
      throws IOException {
    List<Path> finished = records == null ? List.of() : records.into(destination);
    Path newest = null;
    for (Path room : Trees.waitingRoomsIn(destination)) {
      if (newest == null
          || Files.getLastModifiedTime(room).compareTo(Files.getLastModifiedTime(newest)) > 0) {
        newest = room;
      }
    }
    if (newest == null && finished.isEmpty()) {
      return Optional.empty();
    }
    String id =
        newest == null
            ? Records.idOf(finished.get(finished.size() - 1))
            : String.valueOf(newest.getFileName()).substring(Trees.WAITING_ROOM.length());
    return Optional.of(
        new LastMove(
            destination,
            id,
            finished.stream()
                .filter(each -> Records.idOf(each).equals(id))
                .findFirst()
                .orElse(null)));
  }

  private void refuseIfRunning(Room room) {
    try {
      room.lock();
    } catch (IOException e) {
      findings.refuse(
          Conflict.Cause.UNFINISHED_MOVE, journal.room().toString(), Words.describe(e) + ".");
    }
  }

  /** Returns the two folders of the move. */
  public Trees trees() {
    return journal.trees();
  }

  /** Returns where each file that goes back is now, and where it goes. */
  public Map<Path, Path> homes() {
    return reversal.homes();
  }

  /** Returns the conflicts and warnings. */
  public Findings findings() {
    return findings;
  }

  /** Takes the move back, and forgets it. */
  public void undo(Disk disk) throws Stopped {
    IntConsumer undone =
        step -> {
          if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
          }
        };
    try {
      if (killedIn.isEmpty() && record == null) {
        new Rewind(reversal, disk).run(null, true, undone);
        FirstFormat.remove(journal.room(), disk);
        return;
      }
      try (Room room =
          killedIn.isPresent()
              ? new Room(journal.room(), killedIn.getAsInt(), disk)
              : Room.create(journal, Step.FINISHED, disk)) {
        if (killedIn.isPresent()) {
          room.lock();
        }
        new Rewind(reversal, disk).run(room, killedIn.isPresent(), undone);
        if (record != null) {
          disk.delete(record);
        }
        room.remove();
      }
      Rewind.removeNewFolders(journal, disk);
    } catch (IOException | RuntimeException e) {
      throw new Stopped(
          Stopped.opening("The undo", e, Thread.currentThread().isInterrupted())
              + "No file is lost. To go on, run: "
              + Words.undoCommand(journal.trees().destination()),
          Map.of(),
          e);
    }
  }
}
