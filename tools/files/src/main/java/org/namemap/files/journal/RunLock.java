package org.namemap.files.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.StoppedException;

/**
 * Shows that a move, an undo or a copy is still running, so that nobody takes it for a killed one.
 *
 * <p>POSIX drops a process's lock when the process closes any descriptor of the locked file. So
 * each run locks a file of its own, whose name holds the process's id and start time, and no
 * process ever opens a file that has its own name. Such a file means that the run is alive, because
 * a run deletes its file when it ends. This also works between two copies of this class in one JVM.
 *
 * <p>A run locks its own file first and then looks for others. Of two that start at the same time,
 * at least one therefore sees the other.
 */
public final class RunLock implements Closeable {
  /** Why a run's folder cannot be used. */
  public static final String STILL_RUNNING =
      "the move is still running. Wait for it, or stop it first";

  private static final String PREFIX = "lock-";
  private static final String THIS_PROCESS =
      PREFIX
          + ProcessHandle.current().pid()
          + "-"
          + ProcessHandle.current().info().startInstant().map(Instant::toEpochMilli).orElse(0L)
          + "-";

  private final Path file;
  private @Nullable FileChannel channel;

  private RunLock(Path file) {
    this.file = file;
  }

  /**
   * Locks a run's folder, and deletes the lock files of dead processes.
   *
   * @throws IOException if another run has the folder
   */
  public static RunLock acquire(Path folder) throws IOException {
    RunLock lock = new RunLock(Files.createFile(folder.resolve(THIS_PROCESS + Disk.newId())));
    try {
      lock.lockFile();
      for (Path other : lockFilesIn(folder)) {
        if (!other.equals(lock.file)) {
          if (isAlive(other)) {
            throw new IOException(STILL_RUNNING);
          }
          Files.deleteIfExists(other);
        }
      }
      return lock;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private void lockFile() throws IOException {
    if (file.getFileSystem().equals(FileSystems.getDefault())) {
      FileChannel opened = FileChannel.open(file, StandardOpenOption.WRITE);
      channel = opened;
      try {
        // This waits only while another process is testing the lock.
        opened.lock();
      } catch (IOException noLocksHere) {
        StoppedException.ifInterrupted();
      }
    }
  }

  /** Returns whether a living run has the folder. Nothing is written. */
  public static boolean isHeld(Path folder) throws IOException {
    return lockFilesIn(folder).stream().anyMatch(RunLock::isAlive);
  }

  static boolean isLockFile(String name) {
    return name.startsWith(PREFIX);
  }

  private static boolean isAlive(Path lockFile) {
    return String.valueOf(lockFile.getFileName()).startsWith(THIS_PROCESS) || isLocked(lockFile);
  }

  /** Returns whether another process has locked a file, which this process must not have locked. */
  static boolean isLocked(Path file) {
    if (!file.getFileSystem().equals(FileSystems.getDefault())) {
      return false;
    }
    try (FileChannel probe = FileChannel.open(file, StandardOpenOption.READ)) {
      return probe.tryLock(0, Long.MAX_VALUE, true) == null;
    } catch (OverlappingFileLockException anotherThreadIsTestingIt) {
      return true;
    } catch (IOException goneOrNoLocksHere) {
      return false;
    }
  }

  private static List<Path> lockFilesIn(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(
              entry ->
                  isLockFile(String.valueOf(entry.getFileName())) && Files.isRegularFile(entry))
          .toList();
    } catch (NoSuchFileException runHasEnded) {
      return List.of();
    }
  }

  /** Releases the lock, and deletes its file. */
  @Override
  public void close() {
    try {
      if (channel != null) {
        channel.close();
      }
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // The lock ends with the process at the latest, and the next run deletes the file.
    }
  }
}
