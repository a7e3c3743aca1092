package org.namemap.files.disk;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The source folder and the destination, with links resolved so that they can be compared. */
public final class SourceAndDestination {
  /** How the name of a running move's folder starts. */
  public static final String STAGING_PREFIX = ".namemap-move-";

  /** How the name of a running copy's folder starts. */
  public static final String COPY_PREFIX = ".namemap-copy-";

  private final Path source;
  private final Path destination;

  /** What makes a source's name one below the destination, or null if it lies elsewhere. */
  private final @Nullable String sourceAsTarget;

  /** Takes two real paths. */
  public SourceAndDestination(Path source, Path destination) {
    this.source = source;
    this.destination = destination;
    boolean within =
        source.getFileSystem().equals(destination.getFileSystem())
            && source.startsWith(destination);
    this.sourceAsTarget = within ? destination.relativize(source).toString() : null;
  }

  /**
   * Resolves the two folders. The destination need not exist.
   *
   * @throws IOException if one of them is not a folder
   */
  public static SourceAndDestination resolve(Path givenSource, Path destination)
      throws IOException {
    Path source = absolute(givenSource);
    if (!Files.isDirectory(source)) {
      throw new FileSystemException(
          givenSource.toString(),
          null,
          Files.exists(source) ? "the source is not a folder" : "there is no such folder");
    }
    return new SourceAndDestination(source.toRealPath(), resolveDestination(destination));
  }

  /**
   * Returns the real path that a destination has, or will have.
   *
   * @throws IOException if a file is in its way
   */
  public static Path resolveDestination(Path destination) throws IOException {
    Path absolute = absolute(destination);
    Path existing = absolute;
    while (!Files.exists(existing, NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new FileSystemException(
          existing.toString(), null, "the destination needs a folder here");
    }
    Path real = existing.toRealPath();
    for (int i = existing.getNameCount(); i < absolute.getNameCount(); i++) {
      real = real.resolve(absolute.getName(i));
    }
    // A ".." after a missing folder leads back to existing ones, which may be links.
    return real.equals(real.normalize()) ? real : resolveDestination(real.normalize());
  }

  /**
   * Makes a path absolute. The JVM knows its working folder only as text, which names another
   * folder if the name did not decode.
   */
  public static Path absolute(Path path) throws IOException {
    if (path.isAbsolute()
        || !path.getFileSystem().equals(FileSystems.getDefault())
        || !System.getProperty("user.dir", "").matches("(?s).*[\ufffd?].*")) {
      return path.toAbsolutePath();
    }
    Path working = Path.of("/proc/self/cwd");
    if (!Files.isDirectory(working)) {
      throw new FileSystemException(
          path.toString(),
          null,
          "the working folder's name is not valid in this locale's encoding; give an absolute path");
    }
    return working.toRealPath().resolve(path);
  }

  /** Returns whether {@code path} is in a zip file. */
  public static boolean isZip(Path path) {
    return path.getFileSystem().provider().getScheme().equals("jar");
  }

  /** Returns the path itself if it is a folder, or else the nearest folder above it. */
  public static Path nearestFolder(Path path) {
    Path folder = path;
    while (!Files.isDirectory(folder) && folder.getParent() != null) {
      folder = folder.getParent();
    }
    return folder;
  }

  /** Returns whether a rename between two existing folders can be expected to work. */
  public static boolean areOnOneDevice(Path folder, Path other) throws IOException {
    if (!folder.getFileSystem().equals(other.getFileSystem())) {
      return false;
    }
    return FolderAttributes.isUnix(folder)
        ? Files.getAttribute(folder, "unix:dev").equals(Files.getAttribute(other, "unix:dev"))
        : Objects.equals(folder.getRoot(), other.getRoot());
  }

  /** Returns the folders in {@code destination} whose names have a prefix, if it can be listed. */
  public static List<Path> foldersIn(Path destination, String prefix) {
    try (Stream<Path> entries = Files.list(destination)) {
      return entries
          .filter(
              entry ->
                  String.valueOf(entry.getFileName()).startsWith(prefix)
                      && Files.isDirectory(entry, NOFOLLOW_LINKS))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException absentOrUnreadable) {
      return List.of();
    }
  }

  /** Returns what to tell a user who meets the folder of an unfinished move. */
  public static String unfinishedMove(Path destination) {
    return "a move was killed here, or is still running. To put its files back, run: "
        + Messages.undoCommand(destination);
  }

  /** Returns whether both are on the default file system, which several threads can use at once. */
  public boolean areOnDisk() {
    return source.getFileSystem().equals(FileSystems.getDefault())
        && destination.getFileSystem().equals(FileSystems.getDefault());
  }

  /** Returns the source folder. */
  public Path source() {
    return source;
  }

  /** Returns the destination. */
  public Path destination() {
    return destination;
  }

  /** Returns the name that a source has below the destination, or null if it lies elsewhere. */
  public @Nullable String asTarget(String sourceName) {
    return sourceAsTarget == null ? null : join(sourceAsTarget, sourceName);
  }

  /** Joins two names below the destination, of which either may be empty. */
  public String join(String folder, String name) {
    return (folder.isEmpty() || name.isEmpty()) ? folder + name : folder + separator() + name;
  }

  /** Returns the folder of a name below the destination, which is empty for the destination. */
  public String parentOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf(separator())));
  }

  /** Returns what follows the last separator of a name below the destination. */
  public String lastPartOf(String name) {
    return name.substring(name.lastIndexOf(separator()) + 1);
  }

  char separator() {
    return destination.getFileSystem().getSeparator().charAt(0);
  }

  /** Returns a mapper's result with the destination's separator in place of the source's. */
  public String translate(String target) {
    return translate(target, source.getFileSystem(), destination.getFileSystem());
  }

  /** Returns a name with the separator of another file system. */
  public static String translate(String name, FileSystem from, FileSystem to) {
    return name.replace(from.getSeparator().charAt(0), to.getSeparator().charAt(0));
  }

  /** Returns a path's name below the source, or the whole path if it is not below it. */
  public String nameInSource(Path path) {
    return nameIn(source, path);
  }

  /** Returns a path's name below the destination, or the whole path if it is not below it. */
  public String nameInDestination(Path path) {
    return nameIn(destination, path);
  }

  private static String nameIn(Path root, Path path) {
    return (path.startsWith(root) && !path.equals(root))
        ? path.subpath(root.getNameCount(), path.getNameCount()).toString()
        : path.toString();
  }

  /**
   * Returns the files that a destination depends on, and that therefore cannot be sources: the
   * links in the path by which it was given, and the zip file that it is in.
   */
  public static List<Path> filesLeadingTo(Path destination) throws IOException {
    Path path = absolute(destination);
    if (isZip(path)) {
      // A zip file system has the name of its file. One that is not on the disk matches no source.
      path = Path.of(path.getFileSystem().toString()).toAbsolutePath();
    }
    return Links.visitedBy(path);
  }

  /** Returns an order of the names below a folder that is the same with either separator. */
  public static Comparator<String> orderOfNamesIn(Path folder) {
    return folder.getFileSystem().getSeparator().equals("/")
        ? Comparator.naturalOrder()
        : Comparator.comparing(name -> name.replace('\\', '/'));
  }
}
