package org.namemap.files.disk;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.CopyOption;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Copies one file or link with its attributes, and forces what was written to the disk. */
final class FileCopy {
  private static final String ACCESS = "unix:mode,uid,gid";
  private static final int WRITABLE_BY_OWNER = 0200;
  private static final int SET_USER_ID = 04000;

  private FileCopy() {}

  /** Copies a file that has this identity. */
  static void make(Path source, FileIdentity identity, Path copy) throws IOException {
    if (identity.isLink()) {
      copyLink(source, copy);
    } else if (!source.getFileSystem().equals(copy.getFileSystem())) {
      toOtherSystem(source, copy);
    } else if (!FolderAttributes.isUnix(source)) {
      Files.copy(source, copy, options(source, identity));
    } else if (identity.modifiedMicros() >= 0 || identity.modifiedMicros() % 1_000_000 == 0) {
      Files.copy(source, copy, options(source, identity));
      correctAccess(source, copy, true);
    } else {
      // The JDK fails to copy the attributes if the time is before 1970 and not a whole second.
      Files.copy(source, copy, NOFOLLOW_LINKS);
      correctAccess(source, copy, false);
      setTime(copy, Files.getLastModifiedTime(source));
    }
  }

  /** Copies the extended attributes of the user's namespace, as far as both sides have them. */
  static void copyUserAttributes(Path source, Path copy) {
    UserDefinedFileAttributeView from =
        Files.getFileAttributeView(source, UserDefinedFileAttributeView.class);
    UserDefinedFileAttributeView to =
        Files.getFileAttributeView(copy, UserDefinedFileAttributeView.class);
    try {
      for (String name : (from == null || to == null) ? List.<String>of() : from.list()) {
        ByteBuffer value = ByteBuffer.allocate(from.size(name));
        from.read(name, value);
        to.write(name, value.flip());
      }
    } catch (IOException notSupportedThere) {
      // The JDK's own copy passes over this too.
    }
  }

  /** Only a large file is worth the thread that the JDK starts to make its copy interruptible. */
  private static CopyOption[] options(Path source, FileIdentity identity) {
    List<CopyOption> options =
        new ArrayList<>(List.of(StandardCopyOption.COPY_ATTRIBUTES, NOFOLLOW_LINKS));
    if (identity.size() > Disk.LARGE && source.getFileSystem().equals(FileSystems.getDefault())) {
      interruptible().ifPresent(options::add);
    }
    return options.toArray(CopyOption[]::new);
  }

  /**
   * Where the JDK cannot give a copy the source's owner, it leaves our own group on it too. That
   * group must not inherit the permissions of the source's group. Nor may any group have them if
   * the ACL was not copied, since they may then be the ACL's mask.
   */
  private static void correctAccess(Path source, Path copy, boolean aclWasCopied)
      throws IOException {
    Map<String, Object> wanted = Files.readAttributes(source, ACCESS, NOFOLLOW_LINKS);
    Map<String, Object> actual = Files.readAttributes(copy, ACCESS, NOFOLLOW_LINKS);
    int mode = (Integer) requireNonNull(wanted.get("mode")) & 07777;
    if (!aclWasCopied || (mode & WRITABLE_BY_OWNER) == 0) {
      // The JDK cannot write extended attributes to a copy that it has created read-only.
      trySet(copy, "mode", FolderAttributes.OWNER_ONLY);
      copyUserAttributes(source, copy);
    } else if (wanted.equals(actual)) {
      return;
    }
    // Setting the owner, even to the same one, would clear the file's capabilities.
    if (!Objects.equals(wanted.get("uid"), actual.get("uid"))
        && !trySet(copy, "uid", wanted.get("uid"))) {
      mode &= ~SET_USER_ID;
    }
    boolean sameGroup =
        Objects.equals(wanted.get("gid"), actual.get("gid"))
            || trySet(copy, "gid", wanted.get("gid"));
    trySet(copy, "mode", (sameGroup && aclWasCopied) ? mode : FolderAttributes.withoutGroup(mode));
  }

  private static boolean trySet(Path file, String attribute, @Nullable Object value) {
    try {
      Files.setAttribute(file, "unix:" + attribute, value);
      return true;
    } catch (IOException notAllowedOrNotSupported) {
      return false;
    }
  }

  /** Sets the time of a file, a folder or a link itself. */
  static void setTime(Path path, FileTime time) throws IOException {
    // Before 1970 the JDK can set whole seconds only.
    long seconds = time.toInstant().getEpochSecond();
    Files.getFileAttributeView(path, BasicFileAttributeView.class, NOFOLLOW_LINKS)
        .setTimes(seconds < 0 ? FileTime.from(seconds, TimeUnit.SECONDS) : time, null, null);
  }

  private static void copyLink(Path link, Path copy) throws IOException {
    FileSystem system = copy.getFileSystem();
    if (system.equals(link.getFileSystem())) {
      Files.copy(link, copy, StandardCopyOption.COPY_ATTRIBUTES, NOFOLLOW_LINKS);
    } else {
      Files.createSymbolicLink(copy, system.getPath(Links.textFor(link, system)));
    }
    try {
      setTime(copy, Files.getLastModifiedTime(link, NOFOLLOW_LINKS));
    } catch (IOException notSupported) {
      // Not every system can set the time of a link.
    }
  }

  /** The option is in the module jdk.unsupported, which an application may lack. */
  private static Optional<CopyOption> interruptible() {
    try {
      return Optional.of(
          (CopyOption)
              Class.forName("com.sun.nio.file.ExtendedCopyOption")
                  .getField("INTERRUPTIBLE")
                  .get(null));
    } catch (ReflectiveOperationException absent) {
      return Optional.empty();
    }
  }

  private static void toOtherSystem(Path source, Path copy) throws IOException {
    Files.copy(source, copy, StandardCopyOption.COPY_ATTRIBUTES);
    // Between providers, COPY_ATTRIBUTES keeps the times alone.
    PosixFileAttributeView from = Files.getFileAttributeView(source, PosixFileAttributeView.class);
    PosixFileAttributeView to = Files.getFileAttributeView(copy, PosixFileAttributeView.class);
    if (from != null && to != null) {
      to.setPermissions(from.readAttributes().permissions());
    }
  }

  /** Windows forces only what is open for writing. Unix refuses that for a running program. */
  static void force(Path file) throws IOException {
    if (file.getFileSystem().equals(FileSystems.getDefault())) {
      try (FileChannel channel =
          FileChannel.open(
              file,
              (FolderAttributes.isUnix(file) || !Files.isWritable(file))
                  ? StandardOpenOption.READ
                  : StandardOpenOption.WRITE)) {
        channel.force(true);
      }
    }
  }

  static void forceFolder(Path folder) throws IOException {
    if (FolderAttributes.isUnix(folder)) {
      try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
        channel.force(true);
      } catch (ClosedByInterruptException e) {
        throw e;
      } catch (IOException notSupported) {
        // Some file systems force no folder, and one that cannot be read cannot be opened.
      }
    }
  }
}
