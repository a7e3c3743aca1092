package org.namemap.files.disk;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Questions about symbolic links. */
public final class Links {
  private static final int MOST_HOPS = 40;

  private Links() {}

  /** Returns whether a path names a folder, and not a symbolic link or a junction to one. */
  public static boolean isFolder(Path path) {
    return Files.isDirectory(path, NOFOLLOW_LINKS) && !isJunction(path);
  }

  /**
   * Returns whether a folder is a Windows junction or mount point. The JDK shows one as a folder,
   * with the same attributes as a folder in cloud storage, so only its real path tells.
   */
  public static boolean isJunction(Path folder) {
    Path parent = folder.getParent();
    if (File.separatorChar != '\\'
        || parent == null
        || !folder.getFileSystem().equals(FileSystems.getDefault())) {
      return false;
    }
    try {
      return !folder
          .toRealPath()
          .equals(parent.toRealPath().resolve(folder.toRealPath(NOFOLLOW_LINKS).getFileName()));
    } catch (IOException leadsNowhere) {
      return Files.notExists(folder);
    }
  }

  /** Returns the text of a link, with the separator of another file system. */
  public static String textFor(Path link, FileSystem system) throws IOException {
    return SourceAndDestination.translate(
        Files.readSymbolicLink(link).toString(), link.getFileSystem(), system);
  }

  static boolean haveSameText(Path link, Path other) throws IOException {
    return textFor(link, other.getFileSystem()).equals(Files.readSymbolicLink(other).toString());
  }

  /**
   * Returns each link that is followed in resolving an absolute path, and then the file that it
   * ends at. The folders above each of them are real.
   */
  public static List<Path> visitedBy(Path path) throws IOException {
    List<Path> visited = new ArrayList<>();
    Deque<Path> remaining = new ArrayDeque<>();
    path.forEach(remaining::add);
    Path folder = requireNonNull(path.getRoot());
    while (!remaining.isEmpty() && visited.size() < MOST_HOPS) {
      Path next = folder.resolve(remaining.pop()).normalize();
      if (Files.isSymbolicLink(next)) {
        visited.add(next);
        Path text = Files.readSymbolicLink(next);
        for (int i = text.getNameCount() - 1; i >= 0; i--) {
          remaining.push(text.getName(i));
        }
        folder = text.isAbsolute() ? requireNonNull(text.getRoot()) : folder;
      } else {
        folder = next;
      }
    }
    visited.add(folder);
    return visited;
  }
}
