package org.namemap.loader.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/** What tells that a file has changed. */
public record Stamp(Path file, long size, @Nullable FileTime modified, @Nullable Object key) {
  /** Returns the stamp that {@code file} has now, also if it is absent. */
  public static Stamp of(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new Stamp(
          file, attributes.size(), attributes.lastModifiedTime(), attributes.fileKey());
    } catch (IOException absent) {
      return new Stamp(file, -1, null, null);
    }
  }
}
