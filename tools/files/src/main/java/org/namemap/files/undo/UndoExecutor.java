package org.namemap.files.undo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.FolderAttributes;
import org.namemap.files.disk.Links;
import org.namemap.files.journal.Journal;
import org.namemap.files.journal.StagingFolder;
import org.namemap.files.journal.Step;

/**
 * Makes the {@link UndoChanges}. The journal's phase goes down as it went up, so an undo that is
 * killed leaves what a killed move does, and the next undo goes on from there.
 */
final class UndoExecutor {
  private final Journal journal;
  private final UndoChanges changes;
  private final Disk disk;

  UndoExecutor(UndoChanges changes, Disk disk) {
    this.journal = changes.journal();
    this.changes = changes;
    this.disk = disk;
  }

  /**
   * Makes the changes, and tells {@code undone} the number of each step whose file or folder has
   * gone back, or whose copy is deleted.
   *
   * @param staging null for the files that version 0.1.0 left, which wrote no journal
   * @param killed whether an earlier undo may have created folders without their attributes
   */
  void run(@Nullable StagingFolder staging, boolean killed, IntConsumer undone) throws IOException {
    for (UndoChanges.Change change : changes.list()) {
      if (staging != null) {
        staging.enter(journal.steps().get(change.step()).action().phase());
      }
      make(change, undone);
    }
    if (staging != null) {
      staging.enter(0);
    }
    Map<Path, FolderAttributes> folders = changes.finalAttributes();
    if (killed) {
      for (Step step : journal.steps()) {
        if (step.describesSourceFolder() && FolderAttributes.isUnfinished(journal.from(step))) {
          folders.computeIfAbsent(journal.from(step), unused -> step.attributes());
        }
      }
    }
    folders.keySet().stream()
        .filter(Links::isFolder)
        .sorted(Comparator.comparingInt(Path::getNameCount).reversed())
        .forEach(folder -> disk.applyAttributes(folder, folders.get(folder)));
  }

  private void make(UndoChanges.Change change, IntConsumer undone) throws IOException {
    Path path = change.path();
    switch (change.kind()) {
      case MOVE_FILE -> {
        Path home = requireNonNull(change.other());
        disk.move(path, () -> Disk.temporaryFor(home, journal.id(), change.step()), home);
        undone.accept(change.step());
      }
      case RENAME_FOLDER -> {
        disk.rename(path, requireNonNull(change.other()));
        undone.accept(change.step());
      }
      case DELETE_FILE -> {
        boolean isTemporary = Disk.isTemporary(String.valueOf(path.getFileName()));
        disk.deleteSpare(path, requireNonNull(change.other()), isTemporary);
        if (!isTemporary) {
          undone.accept(change.step());
        }
      }
      case REMOVE_FOLDER -> disk.deleteFolder(path);
      case CREATE_FOLDER -> disk.createFolders(path, change.other() != null, change.other());
      case MAKE_WRITABLE -> disk.makeWritable(path);
    }
  }

  /** Removes the destination and the folders above it, if the move made them and they are empty. */
  static void removeNewFolders(Journal journal, Disk disk) {
    Path folder = journal.trees().destination();
    for (int left = journal.newFolders();
        left > 0 && folder != null && disk.prune(folder);
        left--) {
      folder = folder.getParent();
    }
  }
}
