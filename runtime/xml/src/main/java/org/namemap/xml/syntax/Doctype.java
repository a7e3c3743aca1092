package org.namemap.xml.syntax;

/**
 * The JDK's parser drops a character beyond the BMP from an entity's value, but keeps a reference
 * to one.
 */
final class Doctype {
  private Doctype() {}

  static boolean isBeyondTheBmp(String text) {
    return text.codePointCount(0, text.length()) < text.length();
  }

  /** Writes such characters as references in the literals before the root element. */
  static String withSafeEntities(String text) {
    if (!text.contains("<!ENTITY") || !isBeyondTheBmp(text)) {
      return text;
    }
    StringBuilder safe = new StringBuilder();
    int at = 0;
    while (at < text.length()
        && (text.charAt(at) != '<' || text.startsWith("<!", at) || text.startsWith("<?", at))) {
      String closer = closerOf(text, at);
      int end = text.indexOf(closer, at + 1);
      end = end < 0 ? text.length() : end + closer.length();
      if (closer.length() == 1) {
        text.substring(at, end)
            .codePoints()
            .forEach(
                point ->
                    safe.append(
                        Character.isBmpCodePoint(point)
                            ? String.valueOf((char) point)
                            : "&#" + point + ";"));
      } else {
        safe.append(text, at, end);
      }
      at = end;
    }
    return safe.append(text, at, text.length()).toString();
  }

  /** Returns what ends the comment, instruction or quoted text that starts here, or nothing. */
  private static String closerOf(String text, int at) {
    if (text.startsWith("<!--", at)) {
      return "-->";
    }
    if (text.startsWith("<?", at)) {
      return "?>";
    }
    char c = text.charAt(at);
    return (c == '"' || c == '\'') ? String.valueOf(c) : "";
  }
}
