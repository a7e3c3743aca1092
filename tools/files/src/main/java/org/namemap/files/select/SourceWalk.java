package org.namemap.files.select;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.namemap.files.Conflict;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.FileIdentity;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.Links;
import org.namemap.files.disk.Messages;
import org.namemap.files.disk.SourceAndDestination;

/**
 * Lists the selected files of a source folder. It follows no link, and never enters the
 * destination.
 */
public final class SourceWalk {
  private static final int MANY_FOLDERS = 8;

  private final SourceAndDestination trees;
  private final Patterns patterns;
  private final Findings findings;
  private final WalkedFolder root;
  private final List<Source> sources = new ArrayList<>();
  private final List<String> unselected = new ArrayList<>();
  private final List<Source> unselectedLinks = new ArrayList<>();
  private final Set<String> leftOut;

  /** What a file is. A special one is a device, a pipe or a socket. */
  public enum Kind {
    FILE,
    LINK,
    SPECIAL,
    /** Its name does not decode, so that {@link Source#name} does not lead back to it. */
    UNDECODABLE
  }

  /** A file or link below the source folder. */
  public record Source(String name, WalkedFolder folder, Kind kind, FileIdentity identity) {}

  /** What one folder holds. */
  private record Listing(
      WalkedFolder folder,
      List<Path> folders,
      List<Source> files,
      Map<Path, IOException> failures) {}

  /**
   * Walks the source, and adds what it cannot list to {@code findings}.
   *
   * @param needed the files and folders that the run itself depends on; they are left out
   */
  public SourceWalk(
      SourceAndDestination trees, Patterns patterns, List<Path> needed, Findings findings) {
    this.leftOut = needed.stream().map(trees::nameInSource).collect(toSet());
    this.trees = trees;
    this.patterns = patterns;
    this.findings = findings;
    this.root = new WalkedFolder(null, trees.source(), "");
    for (List<WalkedFolder> level = List.of(root); !level.isEmpty(); ) {
      List<WalkedFolder> next = new ArrayList<>();
      ((trees.areOnDisk() && level.size() > MANY_FOLDERS) ? level.parallelStream() : level.stream())
          .map(this::list)
          .toList()
          .forEach(listing -> take(listing, next));
      level = next;
    }
    sources.sort(comparing(Source::name, SourceAndDestination.orderOfNamesIn(trees.source())));
    patterns.warnOfUnusedPatterns(
        root,
        () -> Stream.concat(sources.stream().map(Source::name), unselected.stream()).toList(),
        findings);
  }

  /** Returns the selected files, sorted by name. */
  public List<Source> sources() {
    return sources;
  }

  /** Returns the links that the walk saw and did not select. */
  public List<Source> unselectedLinks() {
    return unselectedLinks;
  }

  /** Returns the source folder, with the folders below it. */
  public WalkedFolder root() {
    return root;
  }

  /** Returns the patterns that selected the files. */
  public Patterns patterns() {
    return patterns;
  }

  private Listing list(WalkedFolder folder) {
    Listing listing = new Listing(folder, new ArrayList<>(), new ArrayList<>(), new TreeMap<>());
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder.path())) {
      for (Path entry : entries) {
        try {
          BasicFileAttributes about =
              Files.readAttributes(entry, BasicFileAttributes.class, NOFOLLOW_LINKS);
          if (about.isDirectory()) {
            listing.folders().add(entry);
          } else {
            String name = nameOf(folder, entry);
            listing
                .files()
                .add(
                    new Source(
                        name,
                        folder,
                        leadsBack(name, entry) ? kindOf(about) : Kind.UNDECODABLE,
                        FileIdentity.of(about)));
          }
        } catch (IOException e) {
          listing.failures().put(entry, e);
        }
      }
    } catch (IOException e) {
      listing.failures().put(folder.path(), e);
    } catch (DirectoryIteratorException e) {
      listing.failures().put(folder.path(), requireNonNull(e.getCause()));
    }
    return listing;
  }

  private void take(Listing listing, List<WalkedFolder> next) {
    WalkedFolder folder = listing.folder();
    folder.addFiles(listing.files().size());
    for (Source file : listing.files()) {
      if (patterns.selects(file.name()) && !isLeftOut(file)) {
        sources.add(file);
      } else {
        unselected.add(file.name());
        if (file.kind() == Kind.LINK) {
          unselectedLinks.add(file);
        }
      }
    }
    listing.folders().stream()
        .sorted(comparing(Path::toString))
        .forEach(path -> enter(folder, path, next));
    listing
        .failures()
        .forEach(
            (path, failure) -> {
              folder.markUnseen();
              String name = path.equals(folder.path()) ? folder.name() : nameOf(folder, path);
              if (name.isEmpty()
                  || patterns.mayIncludeBelow(name)
                  || (!path.equals(folder.path()) && patterns.selects(name))) {
                findings.refuse(
                    Conflict.Cause.BAD_SOURCE,
                    name,
                    "cannot read "
                        + Messages.describe(failure)
                        + (name.isEmpty() ? "" : ". Exclude it, if it is not needed."));
              }
            });
  }

  private boolean isLeftOut(Source file) {
    int ownName = file.folder().name().isEmpty() ? 0 : file.folder().name().length() + 1;
    if (file.name().startsWith(".", ownName) && Disk.isTemporary(file.name().substring(ownName))) {
      findings.warn(file.name() + " is left out: it is the temporary file of an unfinished run.");
      return true;
    }
    return leftOut.contains(file.name());
  }

  private void enter(WalkedFolder parent, Path path, List<WalkedFolder> next) {
    if (path.equals(trees.destination())) {
      parent.markHoldsDestination();
      return;
    }
    WalkedFolder folder = new WalkedFolder(parent, path, nameOf(parent, path));
    if (patterns.excludesAllBelow(folder.name())
        || leftOut.contains(folder.name())
        || folder.ownName().startsWith(SourceAndDestination.COPY_PREFIX)) {
      folder.markUnseen();
    } else if (Links.isJunction(path)) {
      folder.markUnseen();
      if (patterns.mayIncludeBelow(folder.name())) {
        findings.warn(folder.name() + " is a junction. It is not followed, and stays where it is.");
      }
    } else if (folder.ownName().startsWith(SourceAndDestination.STAGING_PREFIX)) {
      folder.markUnseen();
      findings.refuse(
          Conflict.Cause.BAD_SOURCE,
          folder.name(),
          SourceAndDestination.unfinishedMove(parent.path()));
    } else {
      if (!leadsBack(folder.name(), path)) {
        // No text names this folder, so it cannot be created again or renamed.
        folder.markUnseen();
      }
      next.add(folder);
    }
  }

  private static Kind kindOf(BasicFileAttributes about) {
    if (about.isSymbolicLink()) {
      return Kind.LINK;
    }
    return about.isOther() ? Kind.SPECIAL : Kind.FILE;
  }

  private boolean leadsBack(String name, Path file) {
    try {
      return (name.indexOf('\ufffd') < 0 && name.indexOf('?') < 0)
          || trees.source().resolve(name).equals(file);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private String nameOf(WalkedFolder parent, Path entry) {
    String own = String.valueOf(entry.getFileName());
    return parent.name().isEmpty()
        ? own
        : parent.name() + trees.source().getFileSystem().getSeparator() + own;
  }
}
