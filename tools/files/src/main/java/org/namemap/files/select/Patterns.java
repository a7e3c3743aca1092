package org.namemap.files.select;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.Messages;
import org.namemap.spi.FilePattern;

/** The includes and excludes of a selection during one walk. It notes which of them matched. */
public final class Patterns {
  private final List<FilePattern> includes;
  private final List<FilePattern> excludes;
  private final char separator;
  private final Labels labels;
  private final Set<FilePattern> used = ConcurrentHashMap.newKeySet();

  /** What messages put before a pattern. */
  public record Labels(String include, String exclude) {
    /** The words for a host that has none of its own. */
    public static final Labels PLAIN = new Labels("the include pattern", "the exclude pattern");
  }

  /** Returns how a message names an exclude pattern. */
  public String describeExclude(String pattern) {
    return labels.exclude() + " " + Messages.quoted(pattern);
  }

  /** Compiles the patterns, for names with {@code separator} between their parts. */
  public Patterns(List<String> includes, List<String> excludes, char separator, Labels labels) {
    this.labels = labels;
    this.includes = includes.stream().map(FilePattern::new).toList();
    this.excludes = excludes.stream().map(FilePattern::new).toList();
    this.separator = separator;
  }

  /** Returns whether a file is chosen. */
  public boolean selects(String name) {
    if (includes.isEmpty() && excludes.isEmpty()) {
      return true;
    }
    List<String> parts = FilePattern.split(name, separator);
    boolean included = any(includes, glob -> glob.matches(parts)) || includes.isEmpty();
    return !any(excludes, glob -> glob.matches(parts)) && included;
  }

  /** Returns whether an exclude takes every file below a folder. */
  public boolean excludesAllBelow(String folder) {
    List<String> parts = FilePattern.split(folder, separator);
    boolean out = any(excludes, glob -> glob.matchesAllBelow(parts));
    if (out) {
      // The walk does not enter the folder, so a pattern that points there is not called unused.
      Stream.of(includes, excludes)
          .forEach(
              globs ->
                  any(
                      globs,
                      glob -> !glob.toString().startsWith("**") && glob.mayMatchBelow(parts)));
    }
    return out;
  }

  /** Returns whether a file below a folder could be chosen. */
  boolean mayIncludeBelow(String folder) {
    List<String> parts = FilePattern.split(folder, separator);
    return !excludesAllBelow(folder)
        && (includes.isEmpty() || includes.stream().anyMatch(glob -> glob.mayMatchBelow(parts)));
  }

  /** Returns whether an include reaches into a folder, and spells out its own name. */
  public boolean namesExplicitly(WalkedFolder folder) {
    List<String> parts = FilePattern.split(folder.name(), separator);
    return includes.stream()
        .anyMatch(
            glob ->
                FilePattern.split(glob.toString().replace('\\', '/'), '/')
                        .contains(folder.ownName())
                    && glob.mayMatchBelow(parts));
  }

  /** Warns of each pattern that matched nothing, with one that would have. */
  void warnOfUnusedPatterns(WalkedFolder root, Supplier<List<String>> files, Findings findings) {
    for (FilePattern glob :
        Stream.concat(includes.stream(), excludes.stream())
            .filter(each -> !used.contains(each))
            .toList()) {
      String pattern = glob.toString();
      List<String> folderNames = root.andBelow().stream().map(WalkedFolder::name).toList();
      String meant = null;
      if (!pattern.endsWith("/") && matchesAny(pattern, folderNames)) {
        meant = pattern + "/";
      } else if (matchesAny("**/" + pattern, files.get())) {
        meant = "**/" + pattern;
      } else if (matchesAny("**/" + pattern, folderNames)) {
        meant = "**/" + pattern + (pattern.endsWith("/") ? "" : "/");
      }
      findings.warn(
          "%s %s selects nothing.%s"
              .formatted(
                  includes.contains(glob) ? labels.include() : labels.exclude(),
                  Messages.quoted(pattern),
                  meant == null ? "" : " Did you mean " + Messages.quoted(meant) + "?"));
    }
  }

  private boolean matchesAny(String pattern, List<String> names) {
    FilePattern glob = new FilePattern(pattern);
    return names.stream()
        .anyMatch(name -> !name.isEmpty() && glob.matches(FilePattern.split(name, separator)));
  }

  private boolean any(List<FilePattern> globs, Predicate<FilePattern> test) {
    boolean found = false;
    for (FilePattern glob : globs) {
      if ((!found || !used.contains(glob)) && test.test(glob)) {
        used.add(glob);
        found = true;
      }
    }
    return found;
  }
}
