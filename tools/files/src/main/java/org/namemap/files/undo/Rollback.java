package org.namemap.files.undo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.Messages;
import org.namemap.files.disk.StoppedException;
import org.namemap.files.journal.FolderTemplates;
import org.namemap.files.journal.Journal;
import org.namemap.files.journal.StagingFolder;
import org.namemap.files.journal.Step;

/** Takes back the steps of a move that has failed, or else says where each file is. */
public final class Rollback {
  private final Journal journal;
  private final FolderTemplates templates;
  private final boolean[] done;
  private final Disk disk;
  private boolean complete;

  /** Prepares to take back the steps whose element of {@code done} is true. */
  public Rollback(Journal journal, FolderTemplates templates, boolean[] done, Disk disk) {
    this.templates = templates;
    this.journal = journal;
    this.done = done.clone();
    this.disk = disk;
  }

  /**
   * Rolls back, and returns the exception that tells the outcome.
   *
   * @param staging null if the move failed before it had one
   */
  public StoppedException after(Exception cause, @Nullable StagingFolder staging) {
    // An interrupted thread cannot force anything to the disk.
    boolean interrupted = Thread.interrupted();
    String opening = StoppedException.opening("The move", cause, interrupted);
    try {
      if (staging != null) {
        takeBackSteps(staging);
      }
      UndoExecutor.removeNewFolders(journal, disk);
      complete = true;
      return new StoppedException(opening + "Every file is back where it was.", Map.of(), cause);
    } catch (IOException | RuntimeException e) {
      Stream.of(e.getSuppressed()).forEach(cause::addSuppressed);
      Map<Path, Path> displaced = displaced();
      StringBuilder message =
          new StringBuilder(
              "%sPutting everything back failed too: %s. To go on, run: %s"
                  .formatted(
                      opening,
                      Messages.describe(e),
                      Messages.undoCommand(journal.trees().destination())));
      displaced.forEach((was, is) -> message.append("\n  " + was + " is now " + is));
      return new StoppedException(message.toString(), displaced, cause);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Returns whether {@link #after} has put every file back. */
  public boolean isComplete() {
    return complete;
  }

  private void takeBackSteps(StagingFolder staging) throws IOException {
    Findings findings = new Findings();
    UndoPlanner planner = new UndoPlanner(journal, templates, false, findings);
    // A move between devices may have copied a file and not yet deleted its source.
    UndoChanges changes = planner.plan(step -> done[step], Step.Action.MOVE.phase());
    if (!findings.conflicts().isEmpty()) {
      throw new IOException(findings.conflicts().get(0).message());
    }
    new UndoExecutor(changes, disk).run(staging, false, step -> done[step] = false);
    if (!planner.missing().isEmpty()) {
      throw new IOException(planner.missing().iterator().next() + " has gone from its target");
    }
    templates.delete(disk);
    staging.remove();
  }

  private Map<Path, Path> displaced() {
    Map<Path, Path> places = new LinkedHashMap<>();
    Set<String> waitingFolders = new HashSet<>();
    int rename = 0;
    for (int number = 0; number < done.length; number++) {
      Step step = journal.steps().get(number);
      if (step.action() == Step.Action.RENAME_FOLDER) {
        rename = number;
      } else if (step.action() == Step.Action.CARRIED) {
        if (done[rename] || waitingFolders.contains(journal.steps().get(rename).source())) {
          places.put(origin(step), done[rename] ? journal.to(step) : journal.from(step));
        }
      } else if (done[number] && step.action() == Step.Action.WAIT_FOLDER) {
        waitingFolders.add(step.source());
      } else if (done[number] && (step.action().phase() == 1 || step.deliversFile())) {
        places.put(origin(step), journal.to(step));
      }
    }
    return places;
  }

  private Path origin(Step step) {
    return step.deliversFile()
        ? journal.trees().source().resolve(step.source())
        : journal.from(step);
  }
}
