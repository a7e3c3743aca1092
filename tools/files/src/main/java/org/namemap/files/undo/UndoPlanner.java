package org.namemap.files.undo;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.namemap.files.Conflict.Cause;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.FileIdentity;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.FolderAttributes;
import org.namemap.files.disk.Messages;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.journal.FolderTemplates;
import org.namemap.files.journal.Journal;
import org.namemap.files.journal.StagingFolder;
import org.namemap.files.journal.Step;
import org.namemap.files.journal.Step.Action;
import org.namemap.files.undo.SimulatedDisk.Entry;

/**
 * Plans to take back the steps of a journal, the last first, and finds every conflict. It only
 * reads, and assumes nothing about what the user has done to the files since the move.
 *
 * <p>A step is <em>uncertain</em> if it belongs to the phase in which a run was killed. It may then
 * be done, not done, or half done between two devices.
 */
final class UndoPlanner {
  private final Journal journal;
  private final Findings findings;
  private final boolean isRemainder;
  private final SimulatedDisk disk;
  private final UndoChanges changes;
  private final Set<String> missing = new HashSet<>();
  private final Set<Path> unreadable = new HashSet<>();
  private boolean uncertain;

  /**
   * Prepares to plan.
   *
   * @param isRemainder whether the journal is a {@link Remainder}
   */
  UndoPlanner(Journal journal, FolderTemplates templates, boolean isRemainder, Findings findings) {
    this.journal = journal;
    this.findings = findings;
    this.isRemainder = isRemainder;
    this.disk = new SimulatedDisk(journal.trees());
    this.changes = new UndoChanges(journal, templates, disk, findings);
  }

  /**
   * Plans the changes.
   *
   * @param started tells the numbers of the steps that may have been done
   * @param uncertainPhase the phase that was running when the move was killed
   */
  UndoChanges plan(IntPredicate started, int uncertainPhase) {
    for (int number = journal.steps().size() - 1; number >= 0; number--) {
      Step step = journal.steps().get(number);
      if (started.test(number)) {
        uncertain = step.action().phase() == uncertainPhase;
        changes.startStep(number);
        try {
          takeBack(number, step);
        } catch (IOException e) {
          refuseUnreadable(journal.to(step), e);
        }
      }
    }
    Path source = journal.trees().source();
    if (!changes.list().isEmpty() && Files.notExists(source)) {
      findings.warnWithoutLimit(
          source
              + " is missing, and is created again. If it is on another disk, connect that first.");
    }
    for (Path link : findings.conflicts().isEmpty() ? disk.linksFollowed() : Set.<Path>of()) {
      findings.warnWithoutLimit(link + " was a folder, and is now a link. The undo follows it.");
    }
    return changes;
  }

  /** Returns the source names of the files and folders that were not found. */
  Set<String> missing() {
    return missing;
  }

  /** Returns those of the folders created for the destination that the changes leave empty. */
  List<Path> emptiedNewFolders() {
    List<Path> emptied = new ArrayList<>();
    try {
      for (Path inner = journal.stagingFolder();
          emptied.size() < journal.newFolders();
          inner = inner.getParent()) {
        Path path = requireNonNull(requireNonNull(inner).getParent());
        Entry folder = disk.findFolder(path);
        if (folder == null || folder.children().size() > (disk.find(inner) == null ? 0 : 1)) {
          break;
        }
        emptied.add(path);
      }
    } catch (IOException unlistable) {
      // A folder that cannot be listed is not announced, and is removed only if it is empty.
    }
    return emptied;
  }

  /** Refuses each file that the planned changes would leave in the staging folder. */
  void requireEmptyStagingFolder() throws IOException {
    Entry staging = disk.find(journal.stagingFolder());
    if (staging != null && staging.isFolder() && findings.conflicts().isEmpty()) {
      for (Entry left : staging.children()) {
        if (!StagingFolder.isBookkeeping(left.name())) {
          findings.refuse(
              Cause.UNFINISHED_MOVE, left.path().toString(), StagingFolder.UNKNOWN_FILE);
        }
      }
    }
  }

  private void takeBack(int number, Step step) throws IOException {
    if (uncertain) {
      deleteTemporaryFiles(number, step);
    }
    switch (step.action()) {
      case REPLACE, WAIT, MOVE -> takeBackFile(step);
      case WAIT_FOLDER, RENAME_FOLDER -> takeBackFolder(number, step);
      case COPY -> deleteCopy(step);
      case CREATE -> removeFolder(journal.to(step));
      case CLEAR, PRUNE -> restoreFolder(step);
      case NOTE, CARRIED -> {}
    }
  }

  private void takeBackFile(Step step) throws IOException {
    Entry file = findFile(step);
    Entry atHome = disk.find(journal.from(step));
    if (file == null) {
      reportAbsence(step, atHome);
    } else if (uncertain && isOriginal(step, atHome) && !file.equals(atHome)) {
      // The file never left. What has the target's name is its copy, or else not our business.
      changes.deleteIfSpare(file, atHome);
    } else {
      warnIfChanged(step, file);
      moveFile(file, journal.from(step));
    }
  }

  /** Returns the file that has a step's target name, or null. */
  private @Nullable Entry findFile(Step step) throws IOException {
    Entry found = disk.find(journal.to(step));
    if (found == null || found.isFolder()) {
      return null;
    }
    return (isRemainder && !Remainder.isBack(step, found.identity())) ? null : found;
  }

  private static boolean isOriginal(Step step, @Nullable Entry entry) {
    FileIdentity recorded = step.identity();
    return recorded != null
        && entry != null
        && !entry.isFolder()
        && recorded.matches(entry.identity());
  }

  private void warnIfChanged(Step step, Entry file) {
    if (step.identity() != null && !isOriginal(step, file)) {
      findings.warnWithoutLimit(
          step.target()
              + " was changed or replaced after the move. It gets the name "
              + step.source()
              + " all the same.");
    }
  }

  private void reportAbsence(Step step, @Nullable Entry atHome) {
    if (step.action() == Action.REPLACE) {
      if (!uncertain || atHome == null) {
        findings.warn(step.target() + " was overwritten by the move, and cannot come back.");
      }
      return;
    }
    boolean isBack = (uncertain && atHome != null) || isOriginal(step, atHome);
    if (!isBack && missing.add(step.source())) {
      findings.warn(
          nameOf(journal.to(step))
              + " is gone, and cannot go back to "
              + journal.trees().source().resolve(step.source())
              + ".");
    }
  }

  private void moveFile(Entry file, Path home) throws IOException {
    Entry atHome = disk.find(home);
    if (atHome == null) {
      changes.move(file, home);
    } else if (!(uncertain && changes.deleteIfSpare(file, atHome))) {
      // In an uncertain step, a spare copy is what a kill between copying and deleting leaves.
      findings.refuse(
          Cause.TARGET_EXISTS,
          nameOf(file.actual()),
          home.toString(),
          atHome.equals(file)
              ? "both names lead to the same file, through a link. Remove that link."
              : "something else has taken the old name. Move that away.");
    }
  }

  private void takeBackFolder(int number, Step step) throws IOException {
    Entry folder = disk.findFolder(journal.to(step));
    Path home = journal.from(step);
    if (step.action() == Action.RENAME_FOLDER && !checkCarriedFiles(number, folder)) {
      // A folder that holds none of the moved files may be somebody else's. It is removed only if
      // it is what a killed undo had emptied.
      if (uncertain && disk.find(home) != null) {
        removeEmptyFolders(disk.find(journal.to(step)));
      }
      missing.add(step.source());
    } else if (folder != null && !folder.equals(disk.find(journal.to(step)))) {
      // The link may lead to a folder that holds much more than the moved files.
      findings.refuse(
          Cause.FILE_AND_FOLDER,
          step.target(),
          "this folder was replaced by a link. Put the folder back in its place.");
    } else if (folder != null) {
      warnIfMoreOpen(step);
      moveFolder(folder, home);
    }
  }

  /** Warns of what differs in a renamed folder, and returns whether any of its files is there. */
  private boolean checkCarriedFiles(int renameStep, @Nullable Entry folder) throws IOException {
    List<Step> steps = journal.steps();
    Set<Entry> carried = new HashSet<>();
    for (int i = renameStep + 1; i < steps.size() && steps.get(i).action() == Action.CARRIED; i++) {
      Entry file = findFile(steps.get(i));
      if (file == null) {
        reportAbsence(steps.get(i), disk.find(journal.from(steps.get(i))));
      } else {
        warnIfChanged(steps.get(i), file);
        carried.add(file);
      }
    }
    if (folder == null || carried.isEmpty()) {
      return false;
    }
    for (Entry file : folder.andBelow()) {
      if (!file.isFolder() && !carried.contains(file)) {
        findings.warnWithoutLimit(
            nameOf(file.actual())
                + " was added after the move, and goes along with its folder to "
                + steps.get(renameStep).source()
                + ".");
      }
    }
    return true;
  }

  /** Renames a folder back. If its old name is a folder again, the two are merged. */
  private void moveFolder(Entry folder, Path home) throws IOException {
    Entry atHome = disk.findFolder(home);
    if (atHome != null && atHome.path().startsWith(folder.path())) {
      findings.refuse(
          Cause.TARGET_EXISTS,
          nameOf(folder.path()),
          home.toString(),
          "the old name leads into the folder itself, through a link. Remove that link.");
      return;
    }
    if (atHome == null) {
      Entry parent = changes.makeFolder(requireNonNull(home.getParent()), folder.path());
      if (parent == null) {
        return;
      }
      if (disk.find(home) == null && canRename(folder, parent)) {
        changes.move(folder, home);
        return;
      }
      if (changes.makeFolderLike(folder, home) == null) {
        return;
      }
    }
    for (Entry child : folder.children()) {
      if (child.isFolder()) {
        moveFolder(child, child.pathIn(home));
      } else {
        moveFile(child, child.pathIn(home));
      }
    }
    changes.removeIfEmpty(folder);
  }

  private static boolean canRename(Entry folder, Entry newParent) throws IOException {
    if (newParent.path().startsWith(folder.path())) {
      throw new FileSystemException(
          folder.path().toString(), null, "a link leads from its old place into it");
    }
    return SourceAndDestination.areOnOneDevice(folder.nearestActual(), newParent.nearestActual());
  }

  private void removeEmptyFolders(@Nullable Entry top) throws IOException {
    if (top != null && top.isFolder()) {
      for (Entry child : top.children()) {
        removeEmptyFolders(child);
      }
      changes.removeIfEmpty(top);
    }
  }

  private void deleteCopy(Step step) throws IOException {
    Entry copy = findFile(step);
    if (copy != null && !changes.deleteIfSpare(copy, disk.find(journal.from(step)))) {
      findings.warn(
          step.target() + " stays, because it is no longer a spare copy of " + step.source() + ".");
    }
  }

  private void removeFolder(Path path) throws IOException {
    Entry folder = disk.find(path);
    if (folder != null) {
      changes.removeIfEmpty(folder);
    }
  }

  private void restoreFolder(Step step) throws IOException {
    warnIfMoreOpen(step);
    changes.makeFolder(journal.from(step), journal.from(step));
  }

  private void warnIfMoreOpen(Step step) throws IOException {
    Entry folder = disk.findFolder(journal.from(step));
    FolderAttributes before = step.attributes();
    if (before != null
        && folder != null
        && folder.exists()
        && FolderAttributes.of(folder.actual()).isMoreOpenThan(before)) {
      findings.warn(
          "the folder "
              + step.source()
              + " exists already, and is more open than before the move.");
    }
  }

  /** Deletes what a killed copy between devices has left, in either direction. */
  private void deleteTemporaryFiles(int number, Step step) throws IOException {
    if (!step.action().transfersFile()) {
      return;
    }
    for (Path end : List.of(journal.to(step), journal.from(step))) {
      Entry temporary = disk.find(Disk.temporaryFor(end, journal.id(), number));
      if (temporary != null
          && !changes.deleteIfSpare(temporary, disk.find(journal.from(step)))
          && !changes.deleteIfSpare(temporary, disk.find(journal.to(step)))) {
        findings.warn(
            nameOf(temporary.path())
                + " stays, because no other file is known to hold its content.");
      }
    }
  }

  private void refuseUnreadable(Path path, IOException failure) {
    if (unreadable.add(requireNonNullElse(path.getParent(), path))) {
      findings.refuse(
          Cause.DENIED, nameOf(path), "it cannot be checked: " + Messages.describe(failure) + ".");
    }
  }

  private String nameOf(Path path) {
    return journal.trees().nameInDestination(path);
  }
}
