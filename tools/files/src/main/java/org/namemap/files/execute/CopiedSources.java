package org.namemap.files.execute;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.FileIdentity;

/**
 * The sources that a move has copied to another device. They are deleted only when all are copied,
 * because a file that had to come back from a disk such as FAT would have lost its permissions and
 * its hard links. Safe on many threads.
 */
final class CopiedSources {
  private final Disk disk;
  private final Map<Integer, Copy> byStep = new ConcurrentSkipListMap<>();
  private final Map<Path, Set<PosixFilePermission>> permissionsOfDeleted =
      new ConcurrentHashMap<>();

  private record Copy(Path source, FileIdentity identity, Path target) {}

  CopiedSources(Disk disk) {
    this.disk = disk;
  }

  void copy(int step, Path source, Path temporary, Path target) throws IOException {
    FileIdentity identity = FileIdentity.of(source);
    disk.copy(source, temporary, target);
    byStep.put(step, new Copy(source, identity, target));
  }

  /** Returns the numbers of the steps whose sources are still to be deleted. */
  List<Integer> steps() {
    return List.copyOf(byStep.keySet());
  }

  void deleteSource(int step) throws IOException {
    Copy copy = requireNonNull(byStep.get(step));
    PosixFileAttributeView view =
        Files.getFileAttributeView(copy.source(), PosixFileAttributeView.class, NOFOLLOW_LINKS);
    Set<PosixFilePermission> permissions =
        (view == null || copy.identity().isLink()) ? null : view.readAttributes().permissions();
    disk.deleteSpare(copy.source(), copy.target(), false);
    byStep.remove(step);
    if (permissions != null) {
      permissionsOfDeleted.put(copy.source(), permissions);
    }
  }

  /**
   * Prepares a rollback. A copy whose source has changed since is no spare, so it stays, and its
   * step counts as not done.
   */
  void keepOutdatedCopies(boolean[] done, Exception failure) {
    byStep.forEach(
        (step, copy) -> {
          if (hasChanged(copy)) {
            done[step] = false;
            failure.addSuppressed(new IOException("The copy " + copy.target() + " is kept."));
          }
        });
  }

  private static boolean hasChanged(Copy copy) {
    try {
      return !copy.identity().matches(FileIdentity.of(copy.source()));
    } catch (IOException sourceIsGone) {
      // The rollback moves the copy into its place.
      return false;
    }
  }

  /** Gives their permissions back to the files that a rollback had to copy back. */
  void restorePermissions(Exception failure) {
    permissionsOfDeleted.forEach(
        (source, permissions) -> {
          try {
            Files.setPosixFilePermissions(source, permissions);
          } catch (IOException e) {
            failure.addSuppressed(
                new IOException(source + " may have other permissions than before.", e));
          }
        });
  }
}
