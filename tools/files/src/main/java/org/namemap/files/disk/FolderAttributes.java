package org.namemap.files.disk;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The permissions, owner and time that a folder passes on to a new one. An unknown number is -1.
 *
 * @param mode the Unix permission bits
 * @param user the id of its owner
 * @param group the id of its group
 * @param modified its time
 */
public record FolderAttributes(int mode, int user, int group, FileTime modified) {
  /** The mode of a folder while it is being filled. */
  static final int OWNER_ONLY = 0700;

  private static final int STICKY = 01000;
  private static final int WRITABLE_BY_OTHERS = 02;
  private static final int WRITABLE_BY_GROUP = 020;

  /** Returns whether the file system of {@code path} has modes and numeric owners. */
  public static boolean isUnix(Path path) {
    FileSystem system = path.getFileSystem();
    return system.equals(FileSystems.getDefault())
        && system.supportedFileAttributeViews().contains("unix");
  }

  /** Reads the attributes of a folder. */
  public static FolderAttributes of(Path folder) throws IOException {
    FileTime modified = Files.getLastModifiedTime(folder);
    if (isUnix(folder)) {
      Map<String, Object> unix = Files.readAttributes(folder, "unix:mode,uid,gid");
      return new FolderAttributes(
          number(unix, "mode") & 07777, number(unix, "uid"), number(unix, "gid"), modified);
    }
    PosixFileAttributeView posix = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
    int mode =
        posix == null
            ? -1
            : posix.readAttributes().permissions().stream().mapToInt(FolderAttributes::bit).sum();
    return new FolderAttributes(mode, -1, -1, modified);
  }

  /**
   * Returns the attributes for a folder that replaces two: only the permissions that both give, and
   * the sticky bit if either has it.
   */
  public FolderAttributes and(FolderAttributes other) {
    int shared = (mode & other.mode) | ((mode | other.mode) & (OWNER_ONLY | STICKY));
    return new FolderAttributes(
        group == other.group ? shared : withoutGroup(shared),
        user == other.user ? user : -1,
        group == other.group ? group : -1,
        modified.compareTo(other.modified) > 0 ? modified : other.modified);
  }

  /**
   * Returns the attributes for a new destination that is made for this source folder. Its owner can
   * write in it. A source that anybody can write in, such as /tmp, does not pass that on.
   */
  public FolderAttributes forNewDestination() {
    if (mode < 0) {
      return this;
    }
    int dropped = (mode & WRITABLE_BY_OTHERS) == 0 ? 0 : WRITABLE_BY_OTHERS | WRITABLE_BY_GROUP;
    return new FolderAttributes((mode | OWNER_ONLY) & ~dropped, user, group, modified);
  }

  /** Returns these attributes with all permissions for the owner. */
  public FolderAttributes openToOwner() {
    return new FolderAttributes(mode | OWNER_ONLY, user, group, modified);
  }

  /** Returns whether the group may do more than others. With an ACL, that is usually so. */
  public boolean favoursGroup() {
    return withoutGroup(mode & 0777) != (mode & 0777);
  }

  /** Returns whether this gives the group or others a permission that {@code other} does not. */
  public boolean isMoreOpenThan(FolderAttributes other) {
    return mode >= 0 && (mode & ~other.mode & 077) != 0;
  }

  /** Returns whether a path is a folder that still has the mode of one that is being filled. */
  public static boolean isUnfinished(Path folder) throws IOException {
    return Links.isFolder(folder) && (of(folder).mode() & 0777) == OWNER_ONLY;
  }

  /**
   * Returns the mode for a file or folder that cannot keep its group. Some users then change from
   * the group to others and some the other way, so both get only the permissions that both had.
   */
  public static int withoutGroup(int mode) {
    int common = mode & (mode >> 3) & 07;
    return (mode & ~02077) | (common << 3) | common;
  }

  /** Returns the permissions in a mode. */
  public static Set<PosixFilePermission> permissions(int mode) {
    return Stream.of(PosixFilePermission.values())
        .filter(each -> (mode & bit(each)) != 0)
        .collect(toSet());
  }

  @SuppressWarnings("EnumOrdinal") // They are declared in the order of the bits.
  private static int bit(PosixFilePermission permission) {
    return 0400 >> permission.ordinal();
  }

  private static int number(Map<String, Object> attributes, String name) {
    return (Integer) requireNonNull(attributes.get(name));
  }

  /** Returns whether a folder that is to get {@code attributes} must be private until then. */
  public static boolean hasMode(@Nullable FolderAttributes attributes) {
    return attributes != null && attributes.mode >= 0;
  }
}
