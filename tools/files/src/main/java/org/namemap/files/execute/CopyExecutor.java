package org.namemap.files.execute;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.namemap.files.Mapping;
import org.namemap.files.disk.Batch;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.FolderAttributes;
import org.namemap.files.disk.StoppedException;
import org.namemap.files.journal.Journal;
import org.namemap.files.journal.RunLock;
import org.namemap.files.journal.Step;
import org.namemap.files.plan.Schedule;

/** Executes a copy. Each target is written under a temporary name, and then renamed. */
public final class CopyExecutor {
  private final Schedule schedule;
  private final Disk disk;
  private final List<CopyJournal> killedCopies;
  private final CopyJournal journal;

  /** For each mapping, the number of the step for its first target. */
  private final int[] firstSteps;

  private final Deque<Schedule.NewFolder> created = new ArrayDeque<>();
  private final AtomicInteger written = new AtomicInteger();

  /** By target. A target that is also a source stays temporary until every source has been read. */
  private final Map<String, Path> temporaries = new ConcurrentHashMap<>();

  private @Nullable RunLock lock;

  /** Prepares to copy, and to clean up after {@code killedCopies}. */
  public CopyExecutor(Schedule schedule, List<CopyJournal> killedCopies, Disk disk) {
    this.schedule = schedule;
    this.killedCopies = killedCopies;
    this.disk = disk;
    this.firstSteps = new int[schedule.mappings().size()];
    List<Step> steps = new ArrayList<>();
    for (Schedule.NewFolder folder : schedule.folders().created()) {
      steps.add(Step.onFolder(Step.Action.CREATE, "", folder.name(), folder.attributes()));
    }
    for (int i = 0; i < firstSteps.length; i++) {
      firstSteps[i] = steps.size();
      Mapping mapping = schedule.mappings().get(i);
      mapping
          .targets()
          .forEach(
              target -> steps.add(Step.onFile(Step.Action.COPY, mapping.source(), target, "")));
    }
    this.journal = new CopyJournal(new Journal(Disk.newId(), schedule.trees(), 0, steps));
  }

  /** Copies, and tells {@code progress} of each file that is done. */
  public void run(Consumer<Mapping> progress) throws StoppedException {
    try {
      writeAll(progress);
      publishWaitingFiles();
      killedCopies.forEach(killed -> killed.finishKilledCopy(disk));
    } catch (StoppedException e) {
      // The next copy must be able to write in a folder that is read-only once it is complete.
      finish(FolderAttributes::openToOwner);
      throw e;
    } catch (Error e) {
      Optional.ofNullable(lock).ifPresent(RunLock::close);
      throw e;
    }
    finish(UnaryOperator.identity());
  }

  private void writeAll(Consumer<Mapping> progress) throws StoppedException {
    try {
      for (CopyJournal killed : killedCopies) {
        killed.deleteTemporaryFiles(disk);
      }
      createFolders(String::isEmpty);
      // No journal can tell of a new destination yet, so it gets its permissions at once.
      created.forEach(root -> disk.applyAttributes(target(""), root.attributes()));
      if (schedule.trees().areOnDisk() && !schedule.mappings().isEmpty()) {
        lock = journal.tryToWrite(disk);
      }
      createFolders(name -> !name.isEmpty());
      Batch.run(
          schedule.mappings().size(),
          schedule.trees().areOnDisk(),
          this::write,
          index -> progress.accept(schedule.mappings().get(index)));
    } catch (IOException | RuntimeException e) {
      temporaries.values().forEach(temporary -> disk.discard(temporary, e));
      removeJournal();
      created.removeIf(folder -> disk.prune(target(folder.name())));
      throw failure(e, e.getSuppressed().length == 0 ? " Its temporary files are deleted." : "");
    }
  }

  private void createFolders(Predicate<String> named) throws IOException {
    for (Schedule.NewFolder folder : schedule.folders().created()) {
      StoppedException.ifInterrupted();
      Path model =
          folder.origin() == null ? null : schedule.trees().source().resolve(folder.origin());
      if (named.test(folder.name())
          && disk.createFolders(
                  target(folder.name()), FolderAttributes.hasMode(folder.attributes()), model)
              > 0) {
        created.push(folder);
      }
    }
  }

  private void finish(UnaryOperator<FolderAttributes> adjustment) {
    for (Schedule.NewFolder folder : created) {
      FolderAttributes attributes = folder.attributes();
      if (attributes != null) {
        disk.applyAttributes(target(folder.name()), adjustment.apply(attributes));
      }
    }
    removeJournal();
    // Removing the journal has changed the destination's time again.
    Schedule.NewFolder outermost = created.peekLast();
    if (outermost != null && outermost.name().isEmpty()) {
      disk.applyAttributes(target(""), outermost.attributes());
    }
  }

  private void removeJournal() {
    if (lock != null) {
      journal.remove(lock, disk);
      lock = null;
    }
  }

  private void write(int index) throws IOException {
    Mapping mapping = schedule.mappings().get(index);
    int step = firstSteps[index];
    for (String name : mapping.targets()) {
      Path temporary = journal.temporary(step++);
      disk.copyToTemporary(
          schedule.trees().source().resolve(mapping.source()),
          schedule.identities().get(index),
          temporary);
      temporaries.put(name, temporary);
      if (!schedule.occupied().contains(name)) {
        publish(name);
      }
    }
  }

  /**
   * From here on a temporary file may be the last copy of a replaced source, so a failure keeps it.
   */
  private void publishWaitingFiles() throws StoppedException {
    try {
      for (String name : new TreeSet<>(temporaries.keySet())) {
        publish(name);
      }
    } catch (IOException | RuntimeException e) {
      StringBuilder waiting = new StringBuilder();
      temporaries.forEach(
          (name, temporary) ->
              waiting.append("\n  The content for " + name + " is in " + temporary));
      throw failure(e, waiting.toString());
    }
  }

  private void publish(String name) throws IOException {
    Path temporary = requireNonNull(temporaries.get(name));
    if (schedule.replaced().contains(name)) {
      disk.replace(temporary, target(name));
    } else {
      disk.renameOnOneDevice(temporary, target(name));
    }
    temporaries.remove(name);
    written.incrementAndGet();
  }

  private Path target(String name) {
    return schedule.trees().destination().resolve(name);
  }

  private StoppedException failure(Exception cause, String details) {
    return new StoppedException(
        "%sTargets written, each whole: %s.%s"
            .formatted(
                StoppedException.opening("The copy", cause, Thread.currentThread().isInterrupted()),
                written,
                details),
        Map.of(),
        cause);
  }
}
