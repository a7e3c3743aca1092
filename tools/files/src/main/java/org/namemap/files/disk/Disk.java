package org.namemap.files.disk;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes every change to the file system, so that tests can fail or kill a run at any of them. No
 * method replaces a file unless its name says so.
 */
public final class Disk {
  /** The size in bytes from which a copy takes long enough to be worth interrupting. */
  static final long LARGE = 8 * 1024 * 1024;

  private static final Pattern TEMPORARY = Pattern.compile("\\.namemap-\\p{XDigit}+-\\d+\\.tmp");

  private final Checkpoint beforeEachChange;
  private final Set<Path> forcedFolders = ConcurrentHashMap.newKeySet();

  /** The pairs of folders between which a rename has worked. */
  private final Set<List<Path>> onOneDevice = ConcurrentHashMap.newKeySet();

  /** Where tests make a step fail. */
  public interface Checkpoint {
    /** Throws to fail the change that is about to be made. */
    void pass() throws IOException;
  }

  /** Makes changes, each after {@code beforeEachChange}. */
  public Disk(Checkpoint beforeEachChange) {
    this.beforeEachChange = beforeEachChange;
  }

  /** Returns a text that sets a run's temporary names apart. */
  public static String newId() {
    return Long.toHexString(new SplittableRandom().nextLong());
  }

  /** Returns the temporary name beside {@code target} for step {@code number} of run {@code id}. */
  public static Path temporaryFor(Path target, String id, int number) {
    return target.resolveSibling(".namemap-" + id + "-" + number + ".tmp");
  }

  /** Returns whether a file's own name is one that {@link #temporaryFor} gives. */
  public static boolean isTemporary(String name) {
    return name.endsWith(".tmp") && TEMPORARY.matcher(name).matches();
  }

  /**
   * Creates {@code folder} and those above it where they are missing, and returns how many were.
   *
   * @param ownerOnly whether only its owner can use {@code folder}, until {@link #applyAttributes}
   * @param model a folder whose ACL and extended attributes such a folder gets, if there is one
   */
  public int createFolders(Path folder, boolean ownerOnly, @Nullable Path model)
      throws IOException {
    Deque<Path> missing = new ArrayDeque<>();
    for (Path each = folder; each != null && !Files.isDirectory(each); each = each.getParent()) {
      missing.push(each);
    }
    for (Path each : missing) {
      beforeEachChange.pass();
      if (ownerOnly && each.equals(folder)) {
        createPrivateFolder(each, model);
      } else {
        Files.createDirectory(each);
      }
    }
    return missing.size();
  }

  private static void createPrivateFolder(Path folder, @Nullable Path model) throws IOException {
    Set<PosixFilePermission> ownerOnly = FolderAttributes.permissions(FolderAttributes.OWNER_ONLY);
    if (model != null && tryCopyFolder(model, folder)) {
      // This sets the ACL's mask too, so the ACL has no effect until the real mode is applied.
      ignoringRefusal(() -> Files.setPosixFilePermissions(folder, ownerOnly));
      // The JDK has passed them over if the model is read-only.
      FileCopy.copyUserAttributes(model, folder);
    } else if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectory(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
    } else {
      Files.createDirectory(folder);
    }
  }

  /** The JDK cannot read a Unix ACL, but it copies one along with a folder. */
  private static boolean tryCopyFolder(Path model, Path folder) {
    return model.getFileSystem().equals(FileSystems.getDefault())
        && folder.getFileSystem().equals(FileSystems.getDefault())
        && Links.isFolder(model)
        && ignoringRefusal(() -> Files.copy(model, folder, StandardCopyOption.COPY_ATTRIBUTES));
  }

  /** Gives a folder as much of {@code attributes} as its file system and our rights allow. */
  public void applyAttributes(Path folder, @Nullable FolderAttributes attributes) {
    if (attributes == null) {
      return;
    }
    attempt(() -> FileCopy.setTime(folder, attributes.modified()));
    int mode = attributes.mode();
    if (mode < 0) {
      return;
    }
    if (!FolderAttributes.isUnix(folder)) {
      Set<PosixFilePermission> permissions = FolderAttributes.permissions(mode);
      attempt(() -> Files.setPosixFilePermissions(folder, permissions));
      return;
    }
    if (attributes.group() >= 0 && !trySet(folder, "unix:gid", attributes.group())) {
      mode = FolderAttributes.withoutGroup(mode);
    }
    if (attributes.user() >= 0 && !trySet(folder, "unix:uid", attributes.user())) {
      // The folder stays ours, and we may have had access to the source through its group alone.
      mode |= FolderAttributes.OWNER_ONLY;
    }
    trySet(folder, "unix:mode", mode);
  }

  /** Lets the owner write in a folder, until {@link #applyAttributes} restores its mode. */
  public void makeWritable(Path folder) throws IOException {
    beforeEachChange.pass();
    Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(folder);
    permissions.add(PosixFilePermission.OWNER_WRITE);
    Files.setPosixFilePermissions(folder, permissions);
  }

  private boolean trySet(Path folder, String attribute, int value) {
    return attempt(() -> Files.setAttribute(folder, attribute, value));
  }

  private boolean attempt(Checkpoint change) {
    return ignoringRefusal(beforeEachChange) && ignoringRefusal(change);
  }

  private static boolean ignoringRefusal(Checkpoint change) {
    try {
      change.pass();
      return true;
    } catch (IOException | UnsupportedOperationException refused) {
      return false;
    }
  }

  /** Copies a file or link to a temporary name, with its time and permissions. */
  public void copyToTemporary(Path source, FileIdentity identity, Path temporary)
      throws IOException {
    beforeEachChange.pass();
    try {
      FileCopy.make(source, identity, temporary);
    } catch (IOException | RuntimeException e) {
      discard(temporary, e);
      throw e;
    }
  }

  /** Copies a file by way of a temporary name, and forces it to the disk: its source may go. */
  public void copy(Path source, Path temporary, Path target) throws IOException {
    FileIdentity identity = FileIdentity.of(source);
    copyToTemporary(source, identity, temporary);
    try {
      if (!identity.isLink()) {
        beforeEachChange.pass();
        FileCopy.force(temporary);
      }
      rename(temporary, target);
    } catch (IOException | RuntimeException e) {
      discard(temporary, e);
      throw e;
    }
  }

  /** Renames a file or a folder. */
  public void rename(Path file, Path target) throws IOException {
    if (Files.exists(target, NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(target.toString());
    }
    replace(file, target);
  }

  /**
   * Does as {@link #rename}, but faster, because the JDK checks the target without throwing an
   * exception. Between devices the JDK would copy straight to the target, so it is not for those.
   */
  public void renameOnOneDevice(Path file, Path target) throws IOException {
    if (FolderAttributes.isUnix(file)) {
      beforeEachChange.pass();
      Files.move(file, target);
    } else {
      rename(file, target);
    }
  }

  /** Renames a file over whatever has the target's name. */
  public void replace(Path file, Path target) throws IOException {
    beforeEachChange.pass();
    // The zip file system resets the time unless given an option that others refuse in a move.
    StandardCopyOption how =
        SourceAndDestination.isZip(file)
            ? StandardCopyOption.COPY_ATTRIBUTES
            : StandardCopyOption.ATOMIC_MOVE;
    evenIfReadOnly(
        target, () -> Files.move(file, target, how, StandardCopyOption.REPLACE_EXISTING));
  }

  /**
   * Renames a file, or between devices copies it and then deletes it.
   *
   * @return whether the file was renamed, and so kept its identity
   */
  public boolean move(Path file, Supplier<Path> temporary, Path target) throws IOException {
    if (renameIfOnOneDevice(file, target)) {
      return true;
    }
    copy(file, temporary.get(), target);
    try {
      deleteSpare(file, target, false);
    } catch (IOException | RuntimeException e) {
      if (SpareCopies.isSpare(target, file, true)) {
        discard(target, e);
      } else {
        e.addSuppressed(new IOException("The copy " + target + " is kept."));
      }
      throw e;
    }
    return false;
  }

  /** Renames a file, or returns false if the target is on another device. */
  public boolean renameIfOnOneDevice(Path file, Path target) throws IOException {
    if (!file.getFileSystem().equals(target.getFileSystem())) {
      return false;
    }
    try {
      List<Path> folders =
          List.of(requireNonNull(file.getParent()), requireNonNull(target.getParent()));
      if (onOneDevice.contains(folders)) {
        renameOnOneDevice(file, target);
      } else {
        rename(file, target);
        onOneDevice.add(folders);
      }
      return true;
    } catch (AtomicMoveNotSupportedException otherDevice) {
      return false;
    }
  }

  /**
   * Deletes a file whose content {@code keeper} holds, once that is on the disk. This is the only
   * way in which a move or an undo deletes a user's file, unless it was asked to overwrite it.
   *
   * @see SpareCopies#isSpare
   */
  public void deleteSpare(Path file, Path keeper, boolean mayBeUnfinished) throws IOException {
    if (Files.isRegularFile(keeper, NOFOLLOW_LINKS)) {
      FileCopy.force(keeper);
    }
    forceName(keeper);
    if (!SpareCopies.isSpare(file, keeper, mayBeUnfinished)) {
      throw new FileSystemException(
          file.toString(), null, "it is not deleted, because " + keeper + " is not a copy of it");
    }
    delete(file);
  }

  /** Forces a file's name to the disk, and the first time those of the folders above it. */
  public void forceName(Path file) throws IOException {
    Path folder = file.getParent();
    for (boolean unforced = true; folder != null && unforced; folder = folder.getParent()) {
      FileCopy.forceFolder(folder);
      unforced = forcedFolders.add(folder);
    }
  }

  /** Writes a new file, and forces it to the disk. */
  public void write(Path file, Content content) throws IOException {
    beforeEachChange.pass();
    try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.CREATE_NEW)) {
      content.writeTo(out);
    }
    FileCopy.force(file);
  }

  /** The text of a file. */
  public interface Content {
    /** Writes it. */
    void writeTo(Writer out) throws IOException;
  }

  /** Deletes, if it is there, one of our own files or one that the user asked to overwrite. */
  public void delete(Path file) throws IOException {
    beforeEachChange.pass();
    evenIfReadOnly(file, () -> Files.deleteIfExists(file));
  }

  /** Windows refuses to delete or replace a file that has the read-only attribute. */
  private static void evenIfReadOnly(Path file, Checkpoint removal) throws IOException {
    try {
      removal.pass();
    } catch (AccessDeniedException denied) {
      DosFileAttributeView dos =
          Files.getFileAttributeView(file, DosFileAttributeView.class, NOFOLLOW_LINKS);
      if (dos == null
          || FolderAttributes.isUnix(file)
          || !Files.exists(file, NOFOLLOW_LINKS)
          || !dos.readAttributes().isReadOnly()) {
        throw denied;
      }
      dos.setReadOnly(false);
      try {
        removal.pass();
      } catch (IOException again) {
        dos.setReadOnly(true);
        throw again;
      }
    }
  }

  /** Deletes a folder if it is empty and ours to delete, and returns whether it has gone. */
  public boolean prune(Path folder) {
    return Links.isFolder(folder) && attempt(() -> Files.delete(folder));
  }

  /** Deletes an empty folder. A file or link that has taken its name is left alone. */
  public void deleteFolder(Path folder) throws IOException {
    if (Links.isFolder(folder)) {
      delete(folder);
    }
  }

  /** Deletes a copy that we have just made. If that fails too, {@code failure} reports it. */
  public void discard(Path copy, Exception failure) {
    try {
      delete(copy);
    } catch (IOException | RuntimeException e) {
      failure.addSuppressed(
          new IOException("The spare copy " + copy + " could not be deleted.", e));
    }
  }
}
