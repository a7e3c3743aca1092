package org.namemap.files.undo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.namemap.files.Conflict;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.FolderAttributes;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.disk.SpareCopies;
import org.namemap.files.journal.FolderTemplates;
import org.namemap.files.journal.Journal;
import org.namemap.files.journal.Step;
import org.namemap.files.undo.SimulatedDisk.Entry;

/**
 * The changes that take a move back, in order. Each is checked against a {@link SimulatedDisk} and
 * applied to it as it is added. One that cannot be made becomes a conflict.
 */
public final class UndoChanges {
  private final Journal journal;
  private final FolderTemplates templates;
  private final SimulatedDisk disk;
  private final Findings findings;
  private final List<Change> changes = new ArrayList<>();
  private final Set<Entry> movedFiles = new LinkedHashSet<>();
  private final Set<Entry> checkedFolders = new HashSet<>();

  /** The number of the step that describes each source folder. */
  private final Map<Path, Integer> sourceFolders = new HashMap<>();

  private final Set<Path> foldersMadeByMove = new HashSet<>();
  private final Map<Entry, FolderAttributes> finalAttributes = new LinkedHashMap<>();
  private final Map<Path, FileTime> timesOfRenamedFolders = new HashMap<>();
  private int step;

  /** What a change does. */
  public enum Kind {
    /** Moves the file at {@code path} to {@code other}. */
    MOVE_FILE,
    /** Renames the folder at {@code path} to {@code other}. */
    RENAME_FOLDER,
    /** Deletes the file at {@code path}, whose content {@code other} holds. */
    DELETE_FILE,
    /** Removes the empty folder at {@code path}. */
    REMOVE_FOLDER,
    /** Creates a folder at {@code path}: a private one from the template {@code other}, if any. */
    CREATE_FOLDER,
    /** Lets us write in the read-only folder at {@code path}. */
    MAKE_WRITABLE
  }

  /** One change of the disk, which takes back the step with this number or a part of it. */
  record Change(int step, Kind kind, Path path, @Nullable Path other) {}

  UndoChanges(Journal journal, FolderTemplates templates, SimulatedDisk disk, Findings findings) {
    this.journal = journal;
    this.templates = templates;
    this.disk = disk;
    this.findings = findings;
    for (int number = 0; number < journal.steps().size(); number++) {
      Step each = journal.steps().get(number);
      if (each.describesSourceFolder() && each.attributes() != null) {
        sourceFolders.put(journal.from(each), number);
      } else if (each.action() == Step.Action.CREATE) {
        foldersMadeByMove.add(journal.to(each));
      }
    }
  }

  Journal journal() {
    return journal;
  }

  List<Change> list() {
    return changes;
  }

  /** Returns the paths that the changes of one kind act on, outside the staging folder. */
  public List<Path> pathsOf(Kind kind) {
    return changes.stream()
        .filter(
            change -> change.kind() == kind && !change.path().startsWith(journal.stagingFolder()))
        .map(Change::path)
        .toList();
  }

  /** Tells {@code action} where each file that goes back is now, and where it goes. */
  public void forEachMovedFile(BiConsumer<Path, Path> action) {
    movedFiles.forEach(file -> action.accept(file.actual(), file.path()));
  }

  /** Returns the attributes that folders get once all changes are made. */
  Map<Path, FolderAttributes> finalAttributes() {
    Map<Path, FolderAttributes> byPath = new HashMap<>();
    finalAttributes.forEach((folder, attributes) -> byPath.put(folder.path(), attributes));
    return byPath;
  }

  /**
   * Throws if a folder that is renamed back would now take along a file that is not in the plan.
   */
  void requireUnchangedFolders() throws IOException {
    for (Map.Entry<Path, FileTime> folder : timesOfRenamedFolders.entrySet()) {
      if (!Files.getLastModifiedTime(folder.getKey()).equals(folder.getValue())) {
        throw new IOException(folder.getKey() + " has changed since the undo was planned");
      }
    }
  }

  /** Attributes the following changes to a step. */
  void startStep(int number) {
    step = number;
  }

  /** Moves a file, or renames a folder, to a name that is free. */
  void move(Entry entry, Path home) throws IOException {
    Entry folder = makeFolder(requireNonNull(home.getParent()), entry.actual());
    if (folder == null) {
      return;
    }
    requireWritable(entry.parent());
    requireWritable(folder);
    if (entry.isFolder() && !entry.parent().equals(folder)) {
      // A folder that gets another parent is written to itself, for its ".." entry.
      requireWritable(entry);
    }
    Path from = entry.path();
    entry.moveTo(folder, requireNonNull(home.getFileName()));
    add(entry.isFolder() ? Kind.RENAME_FOLDER : Kind.MOVE_FILE, from, entry.path());
    for (Entry moved : entry.andBelow()) {
      if (!moved.isFolder()) {
        movedFiles.add(moved);
      } else if (moved.exists()) {
        timesOfRenamedFolders.put(moved.actual(), Files.getLastModifiedTime(moved.actual()));
      }
    }
  }

  /** Deletes a file if {@code keeper} holds its content, and returns whether it does. */
  boolean deleteIfSpare(Entry file, @Nullable Entry keeper) throws IOException {
    if (keeper == null
        || keeper.isFolder()
        || file.isFolder()
        || !SpareCopies.isSpare(file.actual(), keeper.actual(), Disk.isTemporary(file.name()))) {
      return false;
    }
    requireWritable(file.parent());
    add(Kind.DELETE_FILE, file.path(), keeper.path());
    file.remove();
    return true;
  }

  void removeIfEmpty(Entry folder) throws IOException {
    if (folder.isFolder() && folder.children().isEmpty()) {
      requireWritable(folder.parent());
      add(Kind.REMOVE_FOLDER, folder.path(), null);
      folder.remove();
      finalAttributes.remove(folder);
    }
  }

  /**
   * Creates a folder and those above it where they are missing, as the move found them.
   *
   * @param neededBy the file or folder that a conflict is reported for
   * @return null if a file is in the way
   */
  @Nullable Entry makeFolder(Path path, Path neededBy) throws IOException {
    Entry folder = disk.findFolder(path);
    if (folder != null) {
      return folder;
    }
    Integer number = sourceFolders.get(path);
    return number == null
        ? create(path, neededBy, null, null)
        : create(path, neededBy, journal.steps().get(number).attributes(), templates.of(number));
  }

  /** Creates a folder like {@code model}. Returns null if a file is in the way. */
  @Nullable Entry makeFolderLike(Entry model, Path path) throws IOException {
    return create(path, path, FolderAttributes.of(model.actual()), model.path());
  }

  private @Nullable Entry create(
      Path path, Path neededBy, @Nullable FolderAttributes attributes, @Nullable Path template)
      throws IOException {
    Entry parent = makeFolder(requireNonNull(path.getParent()), neededBy);
    if (parent == null) {
      return null;
    }
    Path name = requireNonNull(path.getFileName());
    if (parent.child(name) != null) {
      findings.refuse(
          Conflict.Cause.FILE_AND_FOLDER,
          journal.trees().nameInDestination(neededBy),
          "a file has taken the name of the old folder " + path + ". Move that away.");
      return null;
    }
    requireWritable(parent);
    Entry folder = parent.createFolder(name);
    add(Kind.CREATE_FOLDER, folder.path(), template);
    if (attributes != null) {
      finalAttributes.put(folder, attributes);
    }
    return folder;
  }

  /** A folder that the move itself made read-only is opened for the time of the undo. */
  private void requireWritable(Entry folder) throws IOException {
    if (!folder.exists()
        || !checkedFolders.add(folder)
        || SourceAndDestination.isZip(folder.actual())
        || Files.isWritable(folder.actual())) {
      return;
    }
    if (foldersMadeByMove.contains(folder.actual())) {
      add(Kind.MAKE_WRITABLE, folder.path(), null);
      finalAttributes.put(folder, FolderAttributes.of(folder.actual()));
    } else {
      findings.refuse(
          Conflict.Cause.DENIED,
          folder.actual().toString(),
          "permission to write in this folder is missing.");
    }
  }

  private void add(Kind kind, Path path, @Nullable Path other) {
    changes.add(new Change(step, kind, path, other));
  }
}
