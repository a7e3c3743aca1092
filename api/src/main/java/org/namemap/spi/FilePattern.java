package org.namemap.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A pattern for relative file names, as in Ant's {@code includes} and {@code excludes}. Immutable.
 *
 * <p>Within one part of a name, {@code *} stands for any text and {@code ?} for one character. The
 * part {@code **} stands for any number of folders, and a final slash for all that is below. Either
 * slash separates parts, and letter case counts.
 *
 * <pre>{@code
 * new FilePattern("lib/*.jar").matches(FilePattern.split("lib/a.jar", '/'));    // true
 * }</pre>
 *
 * @since 0.3.0
 */
public final class FilePattern {
  private static final String ANY_FOLDERS = "**";

  private final String pattern;
  private final List<String> parts;

  /** Compiles a pattern. Any text is a valid pattern, so this never fails. */
  public FilePattern(String pattern) {
    this.pattern = pattern;
    String slashed = pattern.replace('\\', '/');
    parts = split(slashed.endsWith("/") ? slashed + ANY_FOLDERS : slashed, '/');
  }

  /** Returns the parts of a name, without those that are empty or a single dot. */
  public static List<String> split(String name, char separator) {
    List<String> parts = new ArrayList<>();
    for (int start = 0, end; start < name.length(); start = end + 1) {
      end = name.indexOf(separator, start);
      end = end < 0 ? name.length() : end;
      String part = name.substring(start, end);
      if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return parts;
  }

  /** Returns whether it matches the name that has these parts. */
  public boolean matches(List<String> name) {
    return matchesWithStars(
        parts.size(),
        name.size(),
        this::isAnyFolders,
        (p, n) -> matchesPart(parts.get(p), name.get(n)));
  }

  /** Returns whether it matches every name below a folder. */
  public boolean matchesAllBelow(List<String> folder) {
    return !parts.isEmpty() && isAnyFolders(parts.size() - 1) && matches(folder);
  }

  /** Returns false if no name below a folder can match. */
  public boolean mayMatchBelow(List<String> folder) {
    for (int i = 0; i < folder.size(); i++) {
      if (i < parts.size() && isAnyFolders(i)) {
        return true;
      }
      if (i == parts.size() || !matchesPart(parts.get(i), folder.get(i))) {
        return false;
      }
    }
    return parts.size() > folder.size();
  }

  /** Returns the pattern as it was written. */
  @Override
  public String toString() {
    return pattern;
  }

  private boolean isAnyFolders(int part) {
    return parts.get(part).equals(ANY_FOLDERS);
  }

  private static boolean matchesPart(String part, String text) {
    if (part.indexOf('?') < 0) {
      return matchesWithStars(
          part.length(),
          text.length(),
          p -> part.charAt(p) == '*',
          (p, t) -> part.charAt(p) == text.charAt(t));
    }
    // A question mark must take both halves of a surrogate pair.
    int[] wanted = part.codePoints().toArray();
    int[] found = text.codePoints().toArray();
    return matchesWithStars(
        wanted.length,
        found.length,
        p -> wanted[p] == '*',
        (p, t) -> wanted[p] == '?' || wanted[p] == found[t]);
  }

  /** Serves both levels, parts and characters. Only the latest star ever needs to take more. */
  private static boolean matchesWithStars(
      int patternSize, int textSize, IntPredicate isStar, Fit fit) {
    int p = 0;
    int t = 0;
    int afterStar = -1;
    int starEnd = 0;
    while (t < textSize) {
      if (p < patternSize && isStar.test(p)) {
        afterStar = ++p;
        starEnd = t;
      } else if (p < patternSize && fit.test(p, t)) {
        p++;
        t++;
      } else if (afterStar >= 0) {
        p = afterStar;
        t = ++starEnd;
      } else {
        return false;
      }
    }
    while (p < patternSize && isStar.test(p)) {
      p++;
    }
    return p == patternSize;
  }

  private interface Fit {
    boolean test(int patternIndex, int textIndex);
  }
}
