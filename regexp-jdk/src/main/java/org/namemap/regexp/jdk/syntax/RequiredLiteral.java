package org.namemap.regexp.jdk.syntax;

import java.util.List;
import java.util.regex.Pattern;
import org.namemap.regexp.jdk.syntax.Token.Role;

/**
 * A text that is part of every match.
 *
 * @param literal the text; empty if none is known
 * @param atEnd whether every match ends with it, at the end of the input
 */
public record RequiredLiteral(String literal, boolean atEnd) {
  private static final RequiredLiteral NONE = new RequiredLiteral("", false);

  /** Searching for a literal costs its length at every position, and no budget counts that. */
  private static final int LONGEST = 32;

  /**
   * Chooses among the literals that are in no optional part: the one before a final {@code $}, or
   * else the longest.
   */
  public static RequiredLiteral of(List<Token> tokens, int flags) {
    boolean ignoreCase = (flags & Pattern.CASE_INSENSITIVE) != 0;
    RequiredLiteral best = NONE;
    StringBuilder run = new StringBuilder();
    int depth = 0;
    for (Token token : Groups.withoutPlain(tokens)) {
      if (token.role() == Role.FLAGS || (token.role() == Role.BAR && depth == 0)) {
        return NONE;
      }
      if (depth == 0 && isFixed(token, ignoreCase)) {
        run.append(token.literal()).delete(0, Math.max(0, run.length() - LONGEST));
        if (!best.atEnd && run.length() > best.literal.length()) {
          best = new RequiredLiteral(run.toString(), false);
        }
        continue;
      }
      if (token.role() == Role.END
          && !token.isQuantified()
          && !run.isEmpty()
          && (flags & Pattern.MULTILINE) == 0) {
        best = new RequiredLiteral(run.toString(), true);
      }
      run.setLength(0);
      depth += token.depthChange();
    }
    return best;
  }

  /** Returns whether the token matches one particular character, once. */
  public static boolean isFixed(Token token, boolean ignoreCase) {
    return token.role() == Role.LITERAL
        && !token.isQuantified()
        && !(ignoreCase && Character.isLetter(token.literal()));
  }

  public boolean mayBeIn(String text) {
    // $ also matches before a final line break.
    return atEnd ? (text.endsWith(literal) || text.endsWith("\n")) : text.contains(literal);
  }
}
