package org.namemap.files.disk;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * Decides whether a file may be deleted because another file holds its content. Moves, rollbacks
 * and undos all ask here, through {@link Disk#deleteSpare}.
 */
public final class SpareCopies {
  private SpareCopies() {}

  /**
   * Returns whether {@code keeper} is provably another file than {@code copy}, and holds the same
   * bytes or the same link text. If either cannot be read, the answer is no.
   *
   * @param mayBeUnfinished whether it is enough that the keeper starts with the copy's bytes
   */
  public static boolean isSpare(Path copy, Path keeper, boolean mayBeUnfinished) {
    try {
      BasicFileAttributes ofCopy =
          Files.readAttributes(copy, BasicFileAttributes.class, NOFOLLOW_LINKS);
      BasicFileAttributes ofKeeper =
          Files.readAttributes(keeper, BasicFileAttributes.class, NOFOLLOW_LINKS);
      if (ofCopy.isSymbolicLink() && ofKeeper.isSymbolicLink()) {
        return !areOneEntry(copy, keeper) && Links.haveSameText(copy, keeper);
      }
      // isSameFile sees through links in either path, other spellings and bind mounts.
      if (!ofCopy.isRegularFile() || !ofKeeper.isRegularFile() || Files.isSameFile(copy, keeper)) {
        return false;
      }
      long firstDifference = Files.mismatch(copy, keeper);
      return firstDifference < 0 || (mayBeUnfinished && firstDifference == ofCopy.size());
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** {@link Files#isSameFile} would follow the links, so we compare their folders and names. */
  private static boolean areOneEntry(Path link, Path other) throws IOException {
    NameFolding anySpelling = new NameFolding(true, true);
    return Files.isSameFile(requireNonNull(link.getParent()), requireNonNull(other.getParent()))
        && anySpelling
            .key(String.valueOf(link.getFileName()))
            .equals(anySpelling.key(String.valueOf(other.getFileName())));
  }
}
