package org.namemap.spi;

import java.util.Locale;

/** A pattern of a prefix, at most one star, and a suffix. */
final class Wildcard {
  private static final char LAST_ASCII = 0x7f;

  private final boolean star;
  private final String prefix;
  private final String suffix;

  Wildcard(String pattern) {
    int at = pattern.indexOf('*');
    star = at >= 0;
    prefix = star ? pattern.substring(0, at) : pattern;
    suffix = star ? pattern.substring(at + 1) : "";
  }

  boolean matches(String name) {
    return star
        ? (fits(name) && name.endsWith(suffix) && name.startsWith(prefix))
        : name.equals(prefix);
  }

  boolean matchesLoosely(String name, boolean ignoreCase, boolean eitherSlash) {
    if (!fits(name)) {
      return false;
    }
    int verdict = compare(name, 0, prefix, ignoreCase, eitherSlash);
    if (verdict == 0) {
      verdict = compare(name, name.length() - suffix.length(), suffix, ignoreCase, eitherSlash);
    }
    if (verdict >= 0) {
      return verdict == 0;
    }
    String folded = lowerCase(name, eitherSlash);
    return star
        ? (folded.startsWith(lowerCase(prefix, eitherSlash))
            && folded.endsWith(lowerCase(suffix, eitherSlash)))
        : folded.equals(lowerCase(prefix, eitherSlash));
  }

  String middleOf(String name) {
    return name.substring(prefix.length(), name.length() - suffix.length());
  }

  String around(String middle) {
    if (!star) {
      return prefix;
    }
    if (prefix.isEmpty()) {
      return middle.concat(suffix);
    }
    return suffix.isEmpty() ? prefix.concat(middle) : prefix + middle + suffix;
  }

  private boolean fits(String name) {
    return star
        ? name.length() >= prefix.length() + suffix.length()
        : name.length() == prefix.length();
  }

  /**
   * Compares in place, and returns 0 if equal, 1 if not, and -1 if it cannot tell. Beyond ASCII,
   * lower case can change a text's length and depends on a letter's neighbours, so the caller folds
   * whole strings. AntParityIT compares both paths with Ant.
   */
  private static int compare(
      String name, int offset, String part, boolean ignoreCase, boolean eitherSlash) {
    for (int i = 0; i < part.length(); i++) {
      char actual = name.charAt(offset + i);
      char expected = part.charAt(i);
      if (ignoreCase && (actual | expected) > LAST_ASCII) {
        return -1;
      }
      if (actual != expected
          && fold(actual, ignoreCase, eitherSlash) != fold(expected, ignoreCase, eitherSlash)) {
        return 1;
      }
    }
    return 0;
  }

  private static int fold(char c, boolean ignoreCase, boolean eitherSlash) {
    if (ignoreCase && c >= 'A' && c <= 'Z') {
      return c + ('a' - 'A');
    }
    return (eitherSlash && c == '\\') ? '/' : c;
  }

  private static String lowerCase(String text, boolean eitherSlash) {
    return (eitherSlash ? text.replace('\\', '/') : text).toLowerCase(Locale.ROOT);
  }
}
