package org.namemap.filters;

import org.namemap.spi.Deadline;

/**
 * Searches whose time can grow with the text's length times the key's. They check the {@link
 * Deadline} as they go.
 */
final class TextSearch {
  /** Up to this product, a search is over within a millisecond. */
  private static final int QUICK = 1 << 16;

  private TextSearch() {}

  static boolean isQuick(String text, String part) {
    return (long) text.length() * part.length() <= QUICK;
  }

  static boolean contains(String text, String part) {
    return indexOf(text, part, 0) >= 0;
  }

  static int indexOf(String text, String part, int from) {
    if (isQuick(text, part)) {
      return text.indexOf(part, from);
    }
    Deadline.check(text);
    for (int at = text.indexOf(part.charAt(0), from);
        at >= 0;
        at = text.indexOf(part.charAt(0), at + 1)) {
      if (text.startsWith(part, at)) {
        return at;
      }
      Deadline.check(text);
    }
    return -1;
  }
}
