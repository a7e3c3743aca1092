package org.namemap.files.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.namemap.files.Conflict.Cause;
import org.namemap.files.disk.Batch;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.Links;
import org.namemap.files.disk.Messages;
import org.namemap.files.disk.NameFolding;
import org.namemap.files.disk.SourceAndDestination;

/** Decides which file a target name means, and whether the destination can take it. Only reads. */
final class Destination {
  private static final int LONGEST_PART = 255;
  private static final Pattern RESERVED_ON_WINDOWS =
      Pattern.compile(
          "(?is)(con|conin\\$|conout\\$|prn|aux|nul|(com|lpt)[0-9\u00b9\u00b2\u00b3]) *(\\..*)?|.*[. ]");

  private final SourceAndDestination trees;
  private final Path root;
  private final NameFolding folding;
  private final boolean windows;
  private final boolean zip;

  /** By the name that a target gives it. */
  private final Map<String, TargetFolder> folders = new HashMap<>();

  private final Map<String, BasicFileAttributes> alreadyRead = new HashMap<>();

  /** What has a target's name now. */
  enum Holder {
    NOTHING,
    FILE,
    FOLDER
  }

  /**
   * Where a target is.
   *
   * @param name its name below the root, free of {@code ..} and links
   * @param found the attributes of what has that name now, if anything does
   */
  record Place(String name, TargetFolder folder, @Nullable BasicFileAttributes found) {
    Holder holder() {
      if (found == null) {
        return Holder.NOTHING;
      }
      return found.isDirectory() ? Holder.FOLDER : Holder.FILE;
    }
  }

  /** Why a target has no place. */
  static final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final Cause sort;

    Refusal(Cause sort, String reason) {
      super(reason, null, false, false);
      this.sort = sort;
    }

    void addTo(Findings findings, String source, String target) {
      findings.refuse(sort, source, target, String.valueOf(getMessage()));
    }
  }

  Destination(SourceAndDestination trees, NameFolding folding) {
    this.trees = trees;
    this.root = trees.destination();
    this.folding = folding;
    this.windows = root.getFileSystem().getSeparator().equals("\\");
    this.zip = SourceAndDestination.isZip(root);
    folders.put("", new TargetFolder(root, "", Files.isDirectory(root), null));
  }

  boolean holdsLinks() {
    return !zip;
  }

  /**
   * Reads the attributes of these targets on several threads, for the next calls of {@link #place}.
   * That pays only where most of them exist, as in an update.
   *
   * @return whether most of them did
   */
  boolean readAhead(List<String> targets) throws IOException {
    @Nullable BasicFileAttributes[] found = new BasicFileAttributes[targets.size()];
    alreadyRead.clear();
    Batch.run(
        targets.size(),
        trees.areOnDisk(),
        index ->
            found[index] =
                isPlain(targets.get(index)) ? attributesOrNull(targets.get(index)) : null,
        index -> {
          if (found[index] != null) {
            alreadyRead.put(targets.get(index), found[index]);
          }
        });
    return alreadyRead.size() > targets.size() / 2;
  }

  private @Nullable BasicFileAttributes attributesOrNull(String target) {
    try {
      return Files.readAttributes(root.resolve(target), BasicFileAttributes.class, NOFOLLOW_LINKS);
    } catch (IOException reportedByPlace) {
      return null;
    }
  }

  Place place(String target) throws Refusal {
    String relative = isPlain(target) ? target : parse(target).toString();
    String parent = trees.parentOf(relative);
    String own = trees.lastPartOf(relative);
    try {
      TargetFolder folder = folder(parent);
      BasicFileAttributes early = folder.exists() ? alreadyRead.get(target) : null;
      BasicFileAttributes found = early != null ? early : folder.find(own, folding);
      return new Place(
          folder.name().equals(parent) ? relative : trees.join(folder.name(), own), folder, found);
    } catch (IOException e) {
      throw new Refusal(Cause.ILLEGAL, "cannot look at " + Messages.describe(e));
    }
  }

  /** Returns the folder with a name that is in its normal form. */
  TargetFolder folder(String name) throws IOException, Refusal {
    Deque<String> unknown = new ArrayDeque<>();
    String above = name;
    for (; !folders.containsKey(above); above = trees.parentOf(above)) {
      unknown.push(above);
    }
    TargetFolder folder = requireNonNull(folders.get(above));
    for (String next : unknown) {
      folder = enter(folder, trees.lastPartOf(next));
      folders.put(next, folder);
    }
    return folder;
  }

  /**
   * Returns whether {@link #parse} would return a name as it is: a short one in printable ASCII for
   * Unix, in which no part is empty or starts with a dot. ConflictTest checks the names that just
   * miss this.
   */
  private boolean isPlain(String target) {
    char before = '/';
    for (int i = 0; i < target.length(); i++) {
      char c = target.charAt(i);
      if (c < ' ' || c > '~' || c == '\\' || (before == '/' && (c == '/' || c == '.'))) {
        return false;
      }
      before = c;
    }
    return !windows && before != '/' && target.length() <= LONGEST_PART;
  }

  private Path parse(String target) throws Refusal {
    Path path;
    try {
      path = root.getFileSystem().getPath(target).normalize();
    } catch (InvalidPathException e) {
      throw new Refusal(Cause.ILLEGAL, "the name is not legal there: " + e.getReason() + ".");
    }
    if (path.getRoot() != null) {
      throw new Refusal(Cause.ABSOLUTE, "the target must be relative to the destination.");
    }
    if (path.toString().isEmpty() || target.endsWith("/") || (windows && target.endsWith("\\"))) {
      throw new Refusal(Cause.EMPTY, "the target has no file name.");
    }
    if (path.startsWith("..")) {
      throw new Refusal(Cause.OUTSIDE, "the target is outside the destination.");
    }
    for (Path part : path) {
      checkPart(part.toString());
    }
    return path;
  }

  private void checkPart(String part) throws Refusal {
    // Windows and macOS count characters; the others count bytes.
    int length = (windows || folding.ofCase()) ? part.length() : part.getBytes(UTF_8).length;
    if (length > LONGEST_PART && !zip) {
      throw new Refusal(Cause.ILLEGAL, "a part of the name is longer than the limit of 255.");
    }
    if (part.startsWith(SourceAndDestination.STAGING_PREFIX)
        || part.startsWith(SourceAndDestination.COPY_PREFIX)
        || Disk.isTemporary(part)) {
      throw new Refusal(
          Cause.ILLEGAL, "names such as " + part + " are kept for running moves and copies.");
    }
    if (windows && RESERVED_ON_WINDOWS.matcher(part).matches()) {
      throw new Refusal(Cause.ILLEGAL, "Windows does not allow the name \"" + part + "\".");
    }
  }

  private TargetFolder enter(TargetFolder parent, String own) throws IOException, Refusal {
    Path path = parent.path().resolve(own);
    String name = trees.join(parent.name(), own);
    BasicFileAttributes found = parent.find(own, folding);
    if (found == null || !Files.isDirectory(path)) {
      return new TargetFolder(path, name, false, found == null ? parent.fileInTheWay() : name);
    }
    Path real = (found.isSymbolicLink() || Links.isJunction(path)) ? path.toRealPath() : path;
    if (!real.startsWith(root)) {
      throw new Refusal(
          Cause.OUTSIDE, "the link " + name + " leads outside the destination, to " + real + ".");
    }
    return new TargetFolder(real, root.relativize(real).toString(), true, null);
  }
}
