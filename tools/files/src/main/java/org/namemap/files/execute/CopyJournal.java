package org.namemap.files.execute;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.FolderAttributes;
import org.namemap.files.disk.Messages;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.disk.SpareCopies;
import org.namemap.files.journal.Journal;
import org.namemap.files.journal.JournalFormat;
import org.namemap.files.journal.RunLock;
import org.namemap.files.journal.Step;

/**
 * The folder that marks a running copy in its destination. It lists the copy's new folders and
 * files, so that if the copy is killed, the next one can delete its temporary files and give its
 * folders their permissions.
 */
public final class CopyJournal {
  private static final String FILE = "journal";

  private final Journal journal;
  private final Path folder;
  private final List<Integer> spare = new ArrayList<>();
  private boolean leavesFiles;

  CopyJournal(Journal journal) {
    this.journal = journal;
    this.folder =
        journal.trees().destination().resolve(SourceAndDestination.COPY_PREFIX + journal.id());
  }

  /** Finds the killed copies into a folder, and warns of what cannot be cleaned up. Only reads. */
  public static List<CopyJournal> killedIn(SourceAndDestination trees, Findings findings) {
    List<CopyJournal> killed = new ArrayList<>();
    for (Path folder :
        SourceAndDestination.foldersIn(trees.destination(), SourceAndDestination.COPY_PREFIX)) {
      String id =
          String.valueOf(folder.getFileName()).substring(SourceAndDestination.COPY_PREFIX.length());
      try {
        if (!RunLock.isHeld(folder)) {
          CopyJournal found =
              new CopyJournal(
                  Files.exists(folder.resolve(FILE))
                      ? JournalFormat.read(folder.resolve(FILE), id, trees.destination())
                      : new Journal(id, trees, 0, List.of()));
          found.findTemporaryFiles(findings);
          killed.add(found);
        }
      } catch (IOException e) {
        findings.warn(
            "what the killed copy %s left cannot be cleaned up: %s"
                .formatted(folder, Messages.describe(e)));
      }
    }
    return killed;
  }

  private void findTemporaryFiles(Findings findings) {
    for (int number = 0; number < journal.steps().size(); number++) {
      Step step = journal.steps().get(number);
      if (step.action() == Step.Action.COPY && Files.exists(temporary(number), NOFOLLOW_LINKS)) {
        if (SpareCopies.isSpare(temporary(number), journal.from(step), true)) {
          spare.add(number);
        } else {
          leavesFiles = true;
          findings.warn(
              "a killed copy left "
                  + temporary(number)
                  + ", which was to become "
                  + step.target()
                  + ". Its source has changed, so it may be the only copy. Rename or delete it.");
        }
      }
    }
  }

  /** Returns the name under which the file of a step is written. */
  Path temporary(int step) {
    return Disk.temporaryFor(journal.to(journal.steps().get(step)), journal.id(), step);
  }

  /** Writes the journal, and returns its lock. A copy that cannot do so goes on without both. */
  @Nullable RunLock tryToWrite(Disk disk) {
    RunLock lock = null;
    try {
      disk.createFolders(folder, true, null);
      lock = RunLock.acquire(folder);
      disk.write(folder.resolve(FILE + ".tmp"), out -> JournalFormat.write(journal, out));
      disk.rename(folder.resolve(FILE + ".tmp"), folder.resolve(FILE));
      return lock;
    } catch (IOException notWritable) {
      remove(lock, disk);
      return null;
    }
  }

  /** Deletes the spare temporary files of a killed copy. */
  void deleteTemporaryFiles(Disk disk) throws IOException {
    for (int number : spare) {
      if (Files.exists(temporary(number), NOFOLLOW_LINKS)) {
        disk.deleteSpare(temporary(number), journal.from(journal.steps().get(number)), true);
      }
    }
  }

  /**
   * Gives a killed copy's folders their permissions, and removes its journal if nothing is left.
   */
  void finishKilledCopy(Disk disk) {
    try (RunLock lock = RunLock.acquire(folder)) {
      for (int i = journal.steps().size() - 1; i >= 0; i--) {
        Step step = journal.steps().get(i);
        if (step.action() == Step.Action.CREATE
            && FolderAttributes.isUnfinished(journal.to(step))) {
          disk.applyAttributes(journal.to(step), step.attributes());
        }
      }
      if (!leavesFiles) {
        remove(lock, disk);
      }
    } catch (IOException anotherCopyIsAtIt) {
      // That copy finishes the work, or else the next one does.
    }
  }

  /** Removes the journal and its folder, as far as that is possible. */
  void remove(@Nullable RunLock lock, Disk disk) {
    try (lock) {
      disk.delete(folder.resolve(FILE + ".tmp"));
      disk.delete(folder.resolve(FILE));
    } catch (IOException leftForTheNextCopy) {
      return;
    }
    disk.prune(folder);
  }
}
