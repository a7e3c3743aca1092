package org.namemap.files.undo;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.namemap.files.disk.FileIdentity;
import org.namemap.files.disk.Links;
import org.namemap.files.disk.NameFolding;
import org.namemap.files.disk.SourceAndDestination;

/**
 * The disk as it will be after some changes, which are not made. Entries are read when they are
 * first needed. Two paths that lead to one directory entry through a link give the same object.
 */
final class SimulatedDisk {
  private static final NameFolding EXACT = new NameFolding(false, false);

  private final Map<Path, NameFolding> foldings = new HashMap<>();
  private final Map<Path, Entry> roots = new HashMap<>();
  private final Set<Path> linksFollowed = new LinkedHashSet<>();

  /** The results of {@link #findFolder} since a folder or a link last changed. */
  private Map<Path, Entry> folderCache = new HashMap<>();

  SimulatedDisk(SourceAndDestination trees) {
    foldings.put(trees.source(), NameFolding.at(trees.source()));
    foldings.computeIfAbsent(trees.destination(), NameFolding::at);
  }

  /** Returns the entry that has a name, or null. A link in the last part is not followed. */
  @Nullable Entry find(Path path) throws IOException {
    Path parent = path.getParent();
    if (parent == null) {
      return roots.computeIfAbsent(path, root -> new Entry(null, root, root, null));
    }
    Entry folder = findFolder(parent);
    return folder == null ? null : folder.child(requireNonNull(path.getFileName()));
  }

  /** Returns the folder that a name leads to, or null. */
  @Nullable Entry findFolder(Path path) throws IOException {
    Entry entry = folderCache.get(path);
    if (entry == null) {
      entry = find(path);
      if (entry != null && !entry.isFolder()) {
        entry = follow(entry);
      }
      if (entry != null) {
        folderCache.put(path, entry);
      }
    }
    return entry;
  }

  private @Nullable Entry follow(Entry link) throws IOException {
    if (!Files.isDirectory(link.actual())) {
      return null;
    }
    linksFollowed.add(link.actual());
    Path real = link.actual().toRealPath();
    Entry entry = find(requireNonNull(real.getRoot()));
    for (int i = 0; entry != null && i < real.getNameCount(); i++) {
      entry = entry.isFolder() ? entry.child(real.getName(i)) : null;
    }
    return (entry != null && entry.isFolder()) ? entry : null;
  }

  /** Returns the links that stood where a folder was looked for. */
  Set<Path> linksFollowed() {
    return linksFollowed;
  }

  /** A file, a link or a folder. */
  final class Entry {
    private final @Nullable Path actual;
    private final @Nullable FileIdentity identity;
    private final NameFolding folding;

    /** By the key of their names. A name that is known to be free has the value null. */
    private final Map<String, @Nullable Entry> children;

    private @Nullable Entry parent;
    private Path name;
    private boolean listed;

    private Entry(
        @Nullable Entry parent, Path path, @Nullable Path actual, @Nullable FileIdentity identity) {
      this.parent = parent;
      this.name = requireNonNullElse(path.getFileName(), path);
      this.actual = actual;
      this.identity = identity;
      this.listed = actual == null;
      this.children = identity == null ? new LinkedHashMap<>() : Map.of();
      NameFolding inherited = parent == null ? EXACT : parent.folding;
      this.folding = identity == null ? foldings.getOrDefault(path, inherited) : inherited;
    }

    boolean isFolder() {
      return identity == null;
    }

    /** Returns whether it is on the real disk, and not a folder that is only planned. */
    boolean exists() {
      return actual != null;
    }

    /** Returns where it is on the real disk. */
    Path actual() {
      return requireNonNull(actual);
    }

    /** Returns where it is on the real disk, or else where the nearest real folder above it is. */
    Path nearestActual() {
      return actual == null ? parent().nearestActual() : actual;
    }

    /** Returns the identity of a file or link. */
    FileIdentity identity() {
      return requireNonNull(identity);
    }

    String name() {
      return name.toString();
    }

    Entry parent() {
      return requireNonNull(parent);
    }

    /** Returns where it is after the changes so far. The path leads through no link. */
    Path path() {
      return parent == null ? name : pathIn(parent.path());
    }

    /** Returns the path that it would have in a folder. A name that does not decode is kept. */
    Path pathIn(Path folder) {
      return folder.getFileSystem().equals(name.getFileSystem())
          ? folder.resolve(name)
          : folder.resolve(name.toString());
    }

    /** Two names that do not decode can have the same text, so their bytes' hash is added. */
    private String keyOf(Path childName) {
      String text = childName.toString();
      boolean decodes = text.indexOf('\ufffd') < 0 && text.indexOf('?') < 0;
      return decodes ? folding.key(text) : text + "/" + childName.hashCode();
    }

    @Nullable Entry child(Path childName) throws IOException {
      String key = keyOf(childName);
      if (!listed && !children.containsKey(key)) {
        children.put(key, read(actual().resolve(childName)));
      }
      return children.get(key);
    }

    List<Entry> children() throws IOException {
      if (!listed) {
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(actual())) {
          for (Path path : paths) {
            String key = keyOf(requireNonNull(path.getFileName()));
            if (!children.containsKey(key)) {
              children.put(key, read(path));
            }
          }
        } catch (DirectoryIteratorException e) {
          throw requireNonNull(e.getCause());
        }
        listed = true;
      }
      return children.values().stream().filter(Objects::nonNull).toList();
    }

    /** Returns it, and everything at any depth below it. */
    List<Entry> andBelow() throws IOException {
      List<Entry> all = new ArrayList<>(List.of(this));
      for (int i = 0; i < all.size(); i++) {
        if (all.get(i).isFolder()) {
          all.addAll(all.get(i).children());
        }
      }
      return all;
    }

    /** Only a file that does not exist counts as absent. Any other failure is thrown. */
    private @Nullable Entry read(Path path) throws IOException {
      try {
        BasicFileAttributes found =
            Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
        return new Entry(
            this,
            path,
            path,
            (found.isDirectory() && !Links.isJunction(path)) ? null : FileIdentity.of(found));
      } catch (NoSuchFileException absent) {
        return null;
      }
    }

    Entry createFolder(Path childName) {
      Entry folder = new Entry(this, path().resolve(childName), null, null);
      children.put(keyOf(childName), folder);
      return folder;
    }

    void remove() {
      parent().children.put(parent().keyOf(name), null);
      if (isFolder() || identity().isLink()) {
        folderCache = new HashMap<>();
      }
    }

    void moveTo(Entry folder, Path newName) {
      remove();
      parent = folder;
      name = newName;
      folder.children.put(folder.keyOf(name), this);
    }
  }
}
