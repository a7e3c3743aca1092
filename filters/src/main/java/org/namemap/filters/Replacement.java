package org.namemap.filters;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.namemap.api.Limits;
import org.namemap.spi.Deadline;
import org.namemap.spi.Regexp;

/**
 * The {@code replace} of a regexp filter. Ant reads it twice, first by its own rules and then by
 * those of {@link Matcher#appendReplacement}, so it takes four backslashes to write one.
 */
final class Replacement {
  /** A piece of plain text, and the number of the group that follows it, or -1 for none. */
  private static final int FEW_PIECES = 10;

  private record Piece(String text, int group) {}

  private final List<Piece> pieces = new ArrayList<>();

  /**
   * Throws {@link IllegalArgumentException} with a message that is meant to follow the attribute's
   * name.
   */
  Replacement(String written, int groupCount) {
    String text = inMatcherSyntax(written);
    StringBuilder literal = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == '$') {
        int group = digitAt(text, at++);
        if (group < 0) {
          throw new IllegalArgumentException(
              "has a backslash before $. A $ needs none, and a group is \\1.");
        }
        if (group > groupCount) {
          throw new IllegalArgumentException(
              "refers to group \\" + group + ", but the pattern has " + groupCount + ".");
        }
        // Further digits belong to the number as long as there is such a group.
        while (digitAt(text, at) >= 0 && 10 * group + digitAt(text, at) <= groupCount) {
          group = 10 * group + digitAt(text, at++);
        }
        pieces.add(new Piece(literal.toString(), group));
        literal.setLength(0);
      } else if (c == '\\' && at == text.length()) {
        throw new IllegalArgumentException(
            "ends in a lone backslash. Write \\\\\\\\ for one backslash.");
      } else {
        literal.append(c == '\\' ? text.charAt(at++) : c);
      }
    }
    pieces.add(new Piece(literal.toString(), -1));
  }

  void appendTo(StringBuilder result, String text, Regexp.Search match) {
    if (pieces.size() > FEW_PIECES) {
      Deadline.check(text);
    }
    for (Piece piece : pieces) {
      result.append(piece.text());
      if (piece.group() >= 0 && match.start(piece.group()) >= 0) {
        result.append(text, match.start(piece.group()), match.end(piece.group()));
      }
      Limits.checkTargetLength(text, result.length());
    }
  }

  private static String inMatcherSyntax(String written) {
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < written.length()) {
      char c = written.charAt(at++);
      if (c == '\\' && at < written.length()) {
        char escaped = written.charAt(at++);
        text.append(
            Character.isDigit(escaped)
                ? "$" + Character.digit(escaped, 10)
                : String.valueOf(escaped));
      } else {
        text.append(c == '$' ? "\\$" : String.valueOf(c));
      }
    }
    return text.toString();
  }

  private static int digitAt(String text, int at) {
    return at < text.length() ? "0123456789".indexOf(text.charAt(at)) : -1;
  }
}
