package org.namemap.files.execute;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Location;
import org.namemap.api.Warning;
import org.namemap.files.Mapping;
import org.namemap.files.disk.Batch;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.FileIdentity;
import org.namemap.files.disk.FolderAttributes;
import org.namemap.files.disk.Links;
import org.namemap.files.disk.Messages;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.disk.StoppedException;
import org.namemap.files.journal.FolderTemplates;
import org.namemap.files.journal.Journal;
import org.namemap.files.journal.Records;
import org.namemap.files.journal.StagingFolder;
import org.namemap.files.journal.Step;
import org.namemap.files.journal.Step.Action;
import org.namemap.files.plan.Schedule;
import org.namemap.files.undo.Rollback;

/** Executes a move. Every step is in the journal, and on the disk, before the first is made. */
public final class MoveExecutor {
  private final Schedule schedule;
  private final SourceAndDestination trees;
  private final Disk disk;
  private final MoveSteps plan;
  private final List<Step> steps;
  private final boolean[] done;
  private final Map<String, Integer> templatesBySource = new HashMap<>();
  private final String id = Disk.newId();
  private final @Nullable Records records;
  private final FolderTemplates templates;
  private final CopiedSources copied;
  private boolean renameFailed;

  /** Prepares to move, and to leave a record in {@code records} unless that is null. */
  public MoveExecutor(Schedule schedule, @Nullable Records records, Disk disk) {
    this(schedule, schedule.folders().renamed(), records, disk);
  }

  private MoveExecutor(
      Schedule schedule,
      List<Schedule.FolderRename> renames,
      @Nullable Records records,
      Disk disk) {
    this.records = records;
    this.schedule = schedule;
    this.trees = schedule.trees();
    this.disk = disk;
    this.copied = new CopiedSources(disk);
    this.plan = new MoveSteps(schedule, renames);
    this.steps = plan.list();
    this.templates = FolderTemplates.placeFor(new Journal(id, trees, 0, steps), records);
    this.done = new boolean[steps.size()];
    for (int number = 0; number < steps.size(); number++) {
      if (steps.get(number).describesSourceFolder() && !steps.get(number).source().isEmpty()) {
        templatesBySource.put(steps.get(number).source(), number);
      }
    }
  }

  /** Moves, and tells {@code progress} of each file that is done. */
  public void run(Consumer<Mapping> progress, Consumer<Warning> warnings) throws StoppedException {
    Journal journal = new Journal(id, trees, 0, steps);
    StagingFolder staging = null;
    try {
      try {
        int newFolders =
            disk.createFolders(
                trees.destination(),
                FolderAttributes.hasMode(FolderAttributes.of(trees.source())),
                trees.source());
        journal = new Journal(id, trees, newFolders, steps);
        int first = (int) steps.stream().takeWhile(step -> step.action() == Action.NOTE).count();
        staging = StagingFolder.create(journal, steps.get(first).action().phase(), disk);
        saveTemplates(journal, warnings);
        makeAll(journal, staging, first, progress);
      } catch (IOException | RuntimeException e) {
        copied.keepOutdatedCopies(done, e);
        Rollback rollback = new Rollback(journal, templates, done, disk);
        StoppedException stopped = rollback.after(e, staging);
        if (rollback.isComplete()) {
          copied.restorePermissions(e);
        }
        if (!renameFailed || !rollback.isComplete() || Thread.currentThread().isInterrupted()) {
          throw stopped;
        }
        // A folder may refuse a rename that its files allow, as it does across a bind mount.
        new MoveExecutor(schedule, List.of(), records, disk).run(progress, warnings);
        return;
      }
      finish(journal, staging, warnings);
    } finally {
      if (staging != null) {
        staging.close();
      }
    }
  }

  /** The disk that is to be emptied may be full, and may hold the records too. */
  private void saveTemplates(Journal journal, Consumer<Warning> warnings) {
    try {
      templates.saveFromSource(journal, disk);
    } catch (IOException e) {
      warnings.accept(
          new Warning(
              Location.UNKNOWN,
              "an undo may not restore the ACLs and extended attributes of the source folders: %s."
                  .formatted(Messages.describe(e))));
    }
  }

  private void makeAll(
      Journal journal, StagingFolder staging, int first, Consumer<Mapping> progress)
      throws IOException {
    for (int start = first, end = first; start < steps.size(); start = end) {
      Action action = groupOf(steps.get(start));
      while (end < steps.size() && groupOf(steps.get(end)) == action) {
        end++;
      }
      staging.enter(action.phase());
      makeGroup(journal, action, start, end, progress);
    }
    StoppedException.ifInterrupted();
    staging.enter(Step.FINISHED);
  }

  private static Action groupOf(Step step) {
    return step.action() == Action.CARRIED ? Action.RENAME_FOLDER : step.action();
  }

  private void makeGroup(
      Journal journal, Action action, int start, int end, Consumer<Mapping> progress)
      throws IOException {
    IntConsumer report =
        index -> {
          Mapping completed = plan.completedBy(start + index);
          if (completed != null) {
            progress.accept(completed);
          }
        };
    // Steps on folders have an order. Renames are reported last, since they may be taken back.
    Batch.run(
        end - start,
        action.transfersFile() && trees.areOnDisk(),
        index -> make(journal, start + index),
        action.transfersFile() ? report : index -> {});
    if (action == Action.MOVE) {
      deleteCopiedSources(journal);
    }
    if (!action.transfersFile()) {
      IntStream.range(0, end - start).forEach(report);
    }
  }

  private void deleteCopiedSources(Journal journal) throws IOException {
    List<Integer> numbers = copied.steps();
    Batch.run(
        numbers.size(),
        trees.areOnDisk(),
        index -> {
          copied.deleteSource(numbers.get(index));
          noteIdentityOfCopy(journal, numbers.get(index));
        },
        index -> {});
  }

  private void make(Journal journal, int number) throws IOException {
    Step step = steps.get(number);
    switch (step.action()) {
      case REPLACE, WAIT ->
          disk.move(
              journal.from(step),
              () -> Disk.temporaryFor(journal.to(step), journal.id(), number),
              journal.to(step));
      case MOVE -> deliverFile(journal, number);
      case WAIT_FOLDER, RENAME_FOLDER -> {
        renameFailed = true;
        disk.rename(journal.from(step), journal.to(step));
        renameFailed = false;
      }
      case COPY ->
          disk.copy(
              journal.from(step),
              Disk.temporaryFor(journal.to(step), journal.id(), number),
              journal.to(step));
      case CLEAR -> disk.deleteFolder(journal.from(step));
      case CREATE ->
          disk.createFolders(
              journal.to(step),
              FolderAttributes.hasMode(step.attributes()),
              modelFor(step, journal));
      // A folder that cannot be removed does no harm.
      case PRUNE -> disk.prune(journal.from(step));
      case NOTE, CARRIED -> {}
    }
    done[number] = true;
  }

  /** Returns the folder whose ACL a new folder gets: its origin's template, or else its origin. */
  private @Nullable Path modelFor(Step create, Journal journal) {
    Integer number = templatesBySource.get(create.source());
    if (number == null) {
      return null;
    }
    Path template = templates.of(number);
    return Links.isFolder(template) ? template : journal.from(create);
  }

  private void deliverFile(Journal journal, int number) throws IOException {
    Step step = steps.get(number);
    Path to = journal.to(step);
    if (!disk.renameIfOnOneDevice(journal.from(step), to)) {
      copied.copy(number, journal.from(step), Disk.temporaryFor(to, journal.id(), number), to);
    } else if (!step.waiting().isEmpty()) {
      // A copy may have been made on the way into the staging folder.
      done[number] = true;
      noteIdentityOfCopy(journal, number);
    }
  }

  private void noteIdentityOfCopy(Journal journal, int number) throws IOException {
    Step step = steps.get(number);
    steps.set(number, step.with(FileIdentity.of(journal.to(step))));
  }

  /** The record is written before overwritten files are given up, and the journal goes last. */
  private void finish(Journal journal, StagingFolder staging, Consumer<Warning> warnings)
      throws StoppedException {
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (steps.get(i).action() == Action.CREATE) {
        disk.applyAttributes(journal.to(steps.get(i)), steps.get(i).attributes());
      }
    }
    if (records != null) {
      record(journal, records, warnings);
    }
    try {
      for (Step step : steps) {
        if (step.action() == Action.REPLACE) {
          disk.delete(journal.to(step));
        }
      }
      staging.remove();
    } catch (IOException | RuntimeException e) {
      throw new StoppedException(
          "Every file was moved, but %s could not be deleted: %s. It holds only the journal and overwritten files."
              .formatted(journal.stagingFolder(), Messages.describe(e)),
          Map.of(),
          e);
    }
    if (journal.newFolders() > 0) {
      schedule.folders().created().stream()
          .filter(folder -> folder.name().isEmpty())
          .forEach(root -> disk.applyAttributes(trees.destination(), root.attributes()));
    }
  }

  /** The move is done, so an interrupt comes too late, and must not cost the record. */
  private void record(Journal journal, Records records, Consumer<Warning> warnings) {
    boolean interrupted = Thread.interrupted();
    try {
      records.add(journal, disk);
    } catch (ClosedByInterruptException again) {
      record(journal, records, warnings);
    } catch (IOException | RuntimeException e) {
      warnings.accept(new Warning(Location.UNKNOWN, Records.cannotBeUndone(Messages.describe(e))));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
