package org.namemap.files.disk;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/**
 * What tells one file from another that later has its name.
 *
 * @param size the size in bytes, or -1 for a symbolic link
 * @param modifiedMicros the time of the last change, in microseconds since 1970
 * @param key the inode number or its equivalent, or -1 if there is none
 */
public record FileIdentity(long size, long modifiedMicros, long key) {
  private static final long LINK = -1;
  private static final long NO_KEY = -1;

  /** The units, in microseconds, to which zip files, FAT and other file systems round times. */
  private static final long[] TIME_UNITS = {1, 1_000, 10_000, 1_000_000, 2_000_000};

  /** Reads the identity of a file, or of a link itself. */
  public static FileIdentity of(Path file) throws IOException {
    return of(Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS));
  }

  /** Returns the identity of the file that has these attributes. */
  public static FileIdentity of(BasicFileAttributes attributes) {
    return new FileIdentity(
        attributes.isSymbolicLink() ? LINK : attributes.size(),
        attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS),
        lastNumberIn(String.valueOf(attributes.fileKey())));
  }

  /**
   * A file key is opaque, so its text is all that can be stored. On Unix the text ends with the
   * inode number. We drop the device number before it, which changes when a disk is mounted again.
   */
  private static long lastNumberIn(String key) {
    long number = NO_KEY;
    boolean inNumber = false;
    for (int i = 0; i < key.length(); i++) {
      int digit = key.charAt(i) - '0';
      boolean isDigit = digit >= 0 && digit <= 9;
      if (isDigit) {
        number = (inNumber ? number * 10 : 0) + digit;
      }
      inNumber = isDigit;
    }
    return number;
  }

  /** Returns whether the file is a symbolic link. */
  public boolean isLink() {
    return size == LINK;
  }

  /** Returns the identity that a copy on another device will have, whose key is not yet known. */
  public FileIdentity withoutKey() {
    return new FileIdentity(size, modifiedMicros, NO_KEY);
  }

  /** Returns whether {@code found} is this file, unchanged. */
  public boolean matches(FileIdentity found) {
    return size == found.size
        && (key == found.key || key == NO_KEY || found.key == NO_KEY)
        && roundsTo(found.modifiedMicros);
  }

  private boolean roundsTo(long micros) {
    for (long unit : TIME_UNITS) {
      if (micros % unit == 0 && Math.abs(micros - modifiedMicros) < unit) {
        return true;
      }
    }
    return false;
  }
}
