package org.namemap.files.plan;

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

/**
 * Lists the chosen files of a source folder. It follows no link, and never enters the destination.
 */
public final class SourceWalk {
  private static final int MANY_FOLDERS = 8;

  private final Trees trees;
  private final Patterns patterns;
  private final Findings findings;
  private final Folder root;
  private final List<Source> sources = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();

  /** What a file is. A special one is a device, a pipe or a socket. */
  enum Sort {
    FILE,
    LARGE_FILE,
    LINK,
    SPECIAL,
    /** Its name does not decode, so that {@link Source#name} does not lead back to it. */
    ILLEGIBLE
  }

  record Source(String name, Folder folder, Sort sort) {}

  /** What one folder holds. */
  private record Listing(
      Folder folder, List<Path> folders, List<Source> files, Map<Path, IOException> failures) {}

  /** Walks the source, and adds what it cannot list to {@code findings}. */
  public SourceWalk(Trees trees, Patterns patterns, Findings findings) {
    this.trees = trees;
    this.patterns = patterns;
    this.findings = findings;
    this.root = new Folder(null, trees.source(), "");
    for (List<Folder> level = List.of(root); !level.isEmpty(); ) {
      List<Folder> next = new ArrayList<>();
      ((trees.areOnDisk() && level.size() > MANY_FOLDERS) ? level.parallelStream() : level.stream())
          .map(this::list)
          .toList()
          .forEach(listing -> take(listing, next));
      level = next;
    }
    sources.sort(comparing(Source::name));
    patterns.warnOfIdle(
        root,
        () -> Stream.concat(sources.stream().map(Source::name), passedOver.stream()).toList(),
        findings);
  }

  /** Returns the names of the chosen files, in order. */
  public List<String> names() {
    return sources.stream().map(Source::name).toList();
  }

  /** Returns the chosen files whose names do not decode. */
  public Set<String> illegible() {
    return sources.stream()
        .filter(source -> source.sort() == Sort.ILLEGIBLE)
        .map(Source::name)
        .collect(toSet());
  }

  List<Source> sources() {
    return sources;
  }

  Folder root() {
    return root;
  }

  Patterns patterns() {
    return patterns;
  }

  private Listing list(Folder folder) {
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
                        name, folder, leadsBack(name, entry) ? sortOf(about) : Sort.ILLEGIBLE));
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

  private void take(Listing listing, List<Folder> next) {
    Folder folder = listing.folder();
    folder.addFiles(listing.files().size());
    for (Source file : listing.files()) {
      if (patterns.choose(file.name())) {
        sources.add(file);
      } else {
        passedOver.add(file.name());
      }
    }
    listing.folders().stream().sorted().forEach(path -> enter(folder, path, next));
    listing
        .failures()
        .forEach(
            (path, failure) -> {
              folder.markUnseen();
              String name = path.equals(folder.path()) ? folder.name() : nameOf(folder, path);
              if (name.isEmpty()
                  || patterns.reach(name)
                  || (!path.equals(folder.path()) && patterns.choose(name))) {
                findings.refuse(
                    Conflict.Cause.BAD_SOURCE,
                    name,
                    "cannot read "
                        + Words.describe(failure)
                        + (name.isEmpty() ? "" : ". Exclude it, if it is not needed."));
              }
            });
  }

  private void enter(Folder parent, Path path, List<Folder> next) {
    if (path.equals(trees.destination())) {
      parent.markHoldsDestination();
      return;
    }
    Folder folder = new Folder(parent, path, nameOf(parent, path));
    if (patterns.exclude(folder.name())) {
      folder.markUnseen();
    } else if (folder.ownName().startsWith(Trees.WAITING_ROOM)) {
      folder.markUnseen();
      findings.refuse(
          Conflict.Cause.BAD_SOURCE, folder.name(), Trees.unfinishedMove(parent.path()));
    } else {
      if (!leadsBack(folder.name(), path)) {
        // No name can take it along.
        folder.markUnseen();
      }
      next.add(folder);
    }
  }

  private static Sort sortOf(BasicFileAttributes about) {
    if (about.isSymbolicLink()) {
      return Sort.LINK;
    }
    return about.isOther()
        ? Sort.SPECIAL
        : about.size() > Schedule.LARGE ? Sort.LARGE_FILE : Sort.FILE;
  }

  private boolean leadsBack(String name, Path file) {
    try {
      return (name.indexOf('\ufffd') < 0 && name.indexOf('?') < 0)
          || trees.source().resolve(name).equals(file);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private String nameOf(Folder parent, Path entry) {
    String own = String.valueOf(entry.getFileName());
    return parent.name().isEmpty()
        ? own
        : parent.name() + trees.source().getFileSystem().getSeparator() + own;
  }
}
