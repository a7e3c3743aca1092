package org.namemap.files.plan;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.files.disk.NameFolding;

/** A folder in the destination that a target needs, and what is in it now. */
final class TargetFolder {
  /**
   * The JDK reports a missing file by an exception, which is slow. After this many missing files,
   * it is cheaper to list the folder.
   */
  private static final int MISSES_BEFORE_LISTING = 32;

  private final Path path;
  private final String name;
  private final boolean exists;
  private final @Nullable String fileInTheWay;
  private int misses;

  /** The sorted hash codes of its entries' keys; a name whose code is absent is free. */
  private int @Nullable [] listed;

  TargetFolder(Path path, String name, boolean exists, @Nullable String fileInTheWay) {
    this.path = path;
    this.name = name;
    this.exists = exists;
    this.fileInTheWay = fileInTheWay;
  }

  Path path() {
    return path;
  }

  /** Returns its name below the destination, free of {@code ..} and links. */
  String name() {
    return name;
  }

  boolean exists() {
    return exists;
  }

  /** Returns the file that stands where this folder, or one above it, must be. */
  @Nullable String fileInTheWay() {
    return fileInTheWay;
  }

  @Nullable BasicFileAttributes find(String entry, NameFolding folding) throws IOException {
    if (!exists) {
      return null;
    }
    if (listed != null && Arrays.binarySearch(listed, folding.key(entry).hashCode()) < 0) {
      return null;
    }
    try {
      return Files.readAttributes(path.resolve(entry), BasicFileAttributes.class, NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      if (++misses == MISSES_BEFORE_LISTING) {
        list(folding);
      }
      return null;
    }
  }

  private void list(NameFolding folding) {
    try (Stream<Path> entries = Files.list(path)) {
      listed =
          entries
              .mapToInt(each -> folding.key(String.valueOf(each.getFileName())).hashCode())
              .sorted()
              .toArray();
    } catch (IOException | UncheckedIOException unlistable) {
      // It may still take files.
    }
  }
}
