package org.namemap.xml.syntax;

import org.namemap.api.Location;

/**
 * Finds where start tags begin, in order; a SAX locator tells only where they end. It runs behind
 * the parser, so the text that it passes is well-formed.
 */
final class TagFinder {
  private final String text;
  private final String label;
  private int tagStart;
  private int tagEnd;
  private int counted;
  private int line = 1;
  private int lineStart;

  TagFinder(String text, String label) {
    this.text = text;
    this.label = label;
  }

  /** Moves to the next start tag, and returns its place. */
  Location next() {
    do {
      tagStart = text.indexOf('<', tagEnd);
      tagEnd = endOfMarkup();
    } while ("!?/".indexOf(text.charAt(tagStart + 1)) >= 0);
    return locationOf(tagStart);
  }

  /** Returns the current start tag as written. */
  String tag() {
    return text.substring(tagStart, tagEnd);
  }

  /** Returns the place of an offset, which must not be before an earlier one. */
  Location locationOf(int offset) {
    for (; counted < offset; counted++) {
      char c = text.charAt(counted);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", counted + 1))) {
        line++;
        lineStart = counted + 1;
      }
    }
    return new Location(label, line, offset - lineStart + 1);
  }

  private int endOfMarkup() {
    if (text.startsWith("<!--", tagStart)) {
      return text.indexOf("-->", tagStart + 4);
    }
    if (text.startsWith("<![CDATA[", tagStart)) {
      return text.indexOf("]]>", tagStart);
    }
    if (text.startsWith("<?", tagStart)) {
      return text.indexOf("?>", tagStart);
    }
    int at = tagStart;
    // A bracket starts the declarations inside a DOCTYPE, which are then passed one by one.
    for (char c = '<'; c != '>' && c != '['; c = text.charAt(++at)) {
      if (c == '"' || c == '\'') {
        at = text.indexOf(c, at + 1);
      }
    }
    return at;
  }
}
