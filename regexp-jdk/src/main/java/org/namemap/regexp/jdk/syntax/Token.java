package org.namemap.regexp.jdk.syntax;

/**
 * One piece of a pattern, with the quantifier that follows it.
 *
 * @param text the piece as written, without its quantifier
 * @param quantifier as written, or empty
 */
public record Token(Role role, String text, String quantifier) {
  public enum Role {
    /** One character that stands for itself: the last of the text. */
    LITERAL,
    /** One character out of a set: a class, a dot, or an escape such as {@code \d}. */
    SET,
    /** The start of a capturing group. */
    CAPTURE,
    /** The start of a group that only groups. */
    GROUP,
    /** The start of a look-around or an atomic group. */
    SPECIAL_GROUP,
    /** Inline flags, whether or not they start a group. */
    FLAGS,
    CLOSE,
    BAR,
    BEGIN,
    END,
    /** Anything else, which may match no text: a boundary, a back-reference, quoted text. */
    OTHER
  }

  public char literal() {
    return text.charAt(text.length() - 1);
  }

  /** Returns 1 if it opens a group, -1 if it closes one, and otherwise 0. */
  public int depthChange() {
    if (opensGroup()) {
      return 1;
    }
    return role == Role.CLOSE ? -1 : 0;
  }

  public boolean opensGroup() {
    return text.startsWith("(") && !text.endsWith(")");
  }

  public boolean isQuantified() {
    return !quantifier.isEmpty();
  }

  /** Returns how often the piece must match. */
  public int least() {
    return switch (quantifier.isEmpty() ? '+' : quantifier.charAt(0)) {
      case '+' -> 1;
      case '{' -> Integer.parseInt(bounds()[0]);
      default -> 0;
    };
  }

  /** Returns how often the piece may match. */
  public int most() {
    if (!quantifier.startsWith("{")) {
      return (quantifier.isEmpty() || quantifier.startsWith("?")) ? 1 : Integer.MAX_VALUE;
    }
    String[] bounds = bounds();
    String last = bounds[bounds.length - 1];
    return last.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(last);
  }

  public boolean isLazy() {
    return quantifier.length() > 1 && quantifier.endsWith("?");
  }

  public boolean isPossessive() {
    return quantifier.length() > 1 && quantifier.endsWith("+");
  }

  private String[] bounds() {
    return quantifier.substring(1, quantifier.indexOf('}')).split(",", -1);
  }
}
