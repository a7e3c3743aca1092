package org.namemap.loader.copies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.UserPrincipal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The private directory in which one plugin folder keeps its copies. Safe on many threads.
 *
 * <p>The process holds a lock on a file in it. The operating system drops that lock when the
 * process dies, which lets the next process delete the directory. POSIX also drops it when the
 * process closes any descriptor of the file, so a process never opens the lock of a directory that
 * bears its own name, even from another class loader.
 */
public final class WorkFolder implements Closeable {
  private static final String PREFIX = "namemap-plugins-";
  private static final String LOCK = "lock";

  private final @Nullable Path chosenParent;
  private @Nullable Directory directory;
  private @Nullable FileChannel lock;
  private long subfolders;
  private boolean closed;

  private record Directory(Path path, UserPrincipal owner) {
    boolean hasSameOwnerAs(Path other) throws IOException {
      return Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
          && Files.getOwner(other, LinkOption.NOFOLLOW_LINKS).equals(owner);
    }
  }

  /**
   * Creates nothing until a plugin needs it.
   *
   * @param chosenParent where to put the directory, or null for the system's temporary folder
   */
  public WorkFolder(@Nullable Path chosenParent) {
    this.chosenParent = chosenParent;
  }

  /** Creates an empty folder, which the caller passes to {@link #delete} after use. */
  public synchronized Path newSubfolder() throws IOException {
    // Each reload starts with restore(), so the directory need not be checked for each plugin.
    boolean isReady = !closed && directory != null && Files.isDirectory(directory.path());
    Path parent = isReady ? requireNonNull(directory).path() : ensureExists();
    return Files.createDirectory(parent.resolve(String.valueOf(subfolders++)));
  }

  /** Restores the directory and its lock, if it was ever created. */
  public synchronized void restore() throws IOException {
    if (directory != null && !closed) {
      ensureExists();
    }
  }

  /** Creates the directory, also after a cleaner has removed it, and returns it. */
  synchronized Path ensureExists() throws IOException {
    if (closed) {
      throw new IOException("the plugin folder is closed");
    }
    if (directory == null) {
      Path path = Files.createTempDirectory(parent(), ownPrefix());
      directory = new Directory(path, Files.getOwner(path));
      deleteThoseOfDeadProcesses(directory);
    } else if (Files.notExists(directory.path(), LinkOption.NOFOLLOW_LINKS)) {
      // This gives it the permissions of a temporary directory again, and fails if the name is
      // taken.
      Files.move(Files.createTempDirectory(parent(), ownPrefix()), directory.path());
    } else if (!directory.hasSameOwnerAs(directory.path())) {
      throw new IOException(directory.path() + " was replaced by another user");
    }
    if (Files.notExists(directory.path().resolve(LOCK))) {
      takeLock(directory.path());
    }
    return directory.path();
  }

  private Path parent() throws IOException {
    if (chosenParent != null && !Files.isDirectory(chosenParent)) {
      Files.createDirectories(chosenParent);
    }
    return requireNonNullElse(chosenParent, Path.of(System.getProperty("java.io.tmpdir")))
        .toRealPath();
  }

  /** A container gives each run the same process id, so the start time is part of the name. */
  private static String ownPrefix() {
    ProcessHandle self = ProcessHandle.current();
    long start = self.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
    return PREFIX + self.pid() + "-" + start + "-";
  }

  /** The file gets its name only once it is locked, so no other process can find it unlocked. */
  private void takeLock(Path path) throws IOException {
    releaseLock();
    Path draft = path.resolve(LOCK + ".new");
    lock = FileChannel.open(draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (lock.tryLock() != null) {
        Files.move(draft, path.resolve(LOCK));
      }
    } catch (IOException locksAreNotSupported) {
      // Without a lock file, other processes leave the directory alone.
    }
  }

  private void releaseLock() throws IOException {
    if (lock != null) {
      lock.close();
    }
  }

  private static void deleteThoseOfDeadProcesses(Directory own) {
    String ownPrefix = ownPrefix();
    try (DirectoryStream<Path> all =
        Files.newDirectoryStream(requireNonNull(own.path().getParent()), PREFIX + "*")) {
      for (Path other : all) {
        if (!String.valueOf(other.getFileName()).startsWith(ownPrefix)) {
          deleteIfAbandoned(other, own);
        }
      }
    } catch (IOException | DirectoryIteratorException cannotBeListed) {
      // What other processes left must not keep this one from loading its plugins.
    }
  }

  private static void deleteIfAbandoned(Path other, Directory own) {
    try {
      if (own.hasSameOwnerAs(other) && isUnlocked(other.resolve(LOCK))) {
        deleteTree(other);
      }
    } catch (IOException | OverlappingFileLockException inUseOrGone) {
      // Its process is just starting, or another one is deleting it.
    }
  }

  private static boolean isUnlocked(Path file) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      return channel.tryLock() != null;
    }
  }

  /** Deletes a folder that {@link #newSubfolder} made. */
  public synchronized void delete(Path subfolder) throws IOException {
    // A plugin that was still being copied at close() may have created the directory again.
    deleteTree(closed ? requireNonNull(subfolder.getParent()) : subfolder);
  }

  private static void deleteTree(Path root) throws IOException {
    if (Files.isDirectory(root, LinkOption.NOFOLLOW_LINKS)) {
      List<Path> entries;
      try (Stream<Path> listing = Files.list(root)) {
        // The lock goes last, so that the next process finishes a deletion that was cut short.
        entries = listing.sorted(Comparator.comparing(entry -> entry.endsWith(LOCK))).toList();
      }
      for (Path entry : entries) {
        deleteTree(entry);
      }
    }
    Files.deleteIfExists(root);
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    releaseLock();
    if (directory != null) {
      deleteTree(directory.path());
    }
  }
}
