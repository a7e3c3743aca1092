package org.namemap.files.journal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.SourceAndDestination;

/**
 * The folder of a running move or undo. It holds the journal, which is called {@code journal-N}
 * while phase N runs, a {@link RunLock}, the files that wait, and perhaps the {@link
 * FolderTemplates}.
 */
public final class StagingFolder implements Closeable {
  /** What to tell the user about a file in the folder that no step explains. */
  public static final String UNKNOWN_FILE =
      "no journal tells where this file belongs. Move it away.";

  private static final String JOURNAL = "journal-";
  private static final String UNFINISHED_JOURNAL = "journal.tmp";
  private static final String TEMPLATES = "templates";

  private final Path folder;
  private final Disk disk;
  private final RunLock lock;
  private int phase;

  private StagingFolder(Path folder, int phase, Disk disk) throws IOException {
    this.folder = folder;
    this.phase = phase;
    this.disk = disk;
    this.lock = RunLock.acquire(folder);
  }

  /** Creates and locks the folder, and returns once the journal is on the disk. */
  public static StagingFolder create(Journal journal, int phase, Disk disk) throws IOException {
    Path folder = journal.stagingFolder();
    disk.createFolders(folder, true, null);
    StagingFolder staging;
    try {
      staging = takeOver(folder, OptionalInt.empty(), disk);
    } catch (IOException | RuntimeException e) {
      disk.prune(folder);
      throw e;
    }
    staging.phase = phase;
    boolean created = false;
    try {
      Path unfinished = folder.resolve(UNFINISHED_JOURNAL);
      disk.delete(unfinished);
      disk.write(unfinished, out -> JournalFormat.write(journal, out));
      disk.rename(unfinished, journalIn(folder, phase));
      disk.forceName(journalIn(folder, phase));
      created = true;
      return staging;
    } catch (IOException | RuntimeException e) {
      try {
        staging.remove();
      } catch (IOException | RuntimeException again) {
        e.addSuppressed(again);
      }
      throw e;
    } finally {
      if (!created) {
        staging.close();
      }
    }
  }

  /**
   * Locks the folder of a killed run.
   *
   * @param phase the phase in which the caller found its journal, if it found one
   * @throws IOException if another run has the folder, or has changed it since, or is running
   *     beside it
   */
  public static StagingFolder takeOver(Path folder, OptionalInt phase, Disk disk)
      throws IOException {
    StagingFolder staging = new StagingFolder(folder, phase.orElse(0), disk);
    try {
      if (!phaseIn(folder).equals(phase)) {
        throw new IOException("another run has changed " + folder + " since this one was planned");
      }
      // Two runs could each find a name free and both rename to it. Each locks its own folder
      // before it looks, so at least one of them sees the other.
      Path destination = requireNonNull(folder.getParent());
      for (Path other :
          SourceAndDestination.foldersIn(destination, SourceAndDestination.STAGING_PREFIX)) {
        if (!other.equals(folder) && isInUse(other)) {
          throw new IOException("another move or undo is running in " + destination);
        }
      }
      return staging;
    } catch (IOException | RuntimeException e) {
      staging.close();
      throw e;
    }
  }

  /** Returns the phase that the journal in {@code folder} has reached, if there is one. */
  public static OptionalInt phaseIn(Path folder) {
    return IntStream.rangeClosed(0, Step.FINISHED)
        .filter(phase -> Files.isRegularFile(journalIn(folder, phase), NOFOLLOW_LINKS))
        .findFirst();
  }

  /** Returns the file that holds the journal in a phase. */
  public static Path journalIn(Path folder, int phase) {
    return folder.resolve(JOURNAL + phase);
  }

  static FolderTemplates templatesIn(Path folder) {
    return new FolderTemplates(folder.resolve(TEMPLATES));
  }

  /** Returns whether the folder's move is running. Version 0.2.0 locks the journal itself. */
  public static boolean isInUse(Path folder) throws IOException {
    return RunLock.isHeld(folder)
        || phaseIn(folder).stream().anyMatch(phase -> RunLock.isLocked(journalIn(folder, phase)));
  }

  /** Returns whether an entry of a staging folder is the move's own, and no waiting file. */
  public static boolean isBookkeeping(String name) {
    return name.matches(JOURNAL + "\\d")
        || name.equals(UNFINISHED_JOURNAL)
        || name.equals(TEMPLATES)
        || RunLock.isLockFile(name);
  }

  /** Notes on the disk that another phase runs from now on. */
  public void enter(int next) throws IOException {
    if (next != phase) {
      disk.rename(journalIn(folder, phase), journalIn(folder, next));
      phase = next;
      disk.forceName(journalIn(folder, phase));
    }
  }

  /** Deletes the journal and then the folder, in which no file may be waiting. */
  public void remove() throws IOException {
    templatesIn(folder).delete(disk);
    disk.delete(folder.resolve(UNFINISHED_JOURNAL));
    disk.delete(journalIn(folder, phase));
    close();
    disk.deleteFolder(folder);
  }

  /** Releases the lock. */
  @Override
  public void close() {
    lock.close();
  }
}
