package org.namemap.regexp.jdk.syntax;

import java.util.List;
import org.namemap.api.Limits;
import org.namemap.api.MappingException;
import org.namemap.regexp.jdk.syntax.Token.Role;
import org.namemap.spi.Deadline;

/**
 * Limits the steps that one search may take over all its matches, so that a bad pattern cannot run
 * for ever.
 */
public final class StepBudget {
  public static final int STEPS = 100_000_000;

  public static final int BETWEEN_CHECKS = 2_000;

  /** Always matches, and costs a metered search one step. */
  private static final String STEP = "(?=)";

  private static final int LONG_PATTERN = 1000;

  private static final int FEW_CHOICES = 4;

  private StepBudget() {}

  /**
   * For a pattern that {@link Lexer} cannot cut, in which only reading a character costs a step.
   */
  public static boolean mayRunAwayWithoutReading(String pattern) {
    return pattern.contains("{")
        || pattern.chars().filter(c -> "|?*+".indexOf(c) >= 0).count() > FEW_CHOICES;
  }

  /** Throws if a search has spent too much, and otherwise returns when to ask again. */
  public static int check(int spent, String text) {
    if (spent > STEPS) {
      throw new MappingException(
          text,
          "the regular expression backtracks beyond "
              + Limits.describe(STEPS, "steps")
              + ". Anchor it with ^, and avoid a repetition inside a repetition");
    }
    Deadline.check(text);
    return spent + BETWEEN_CHECKS;
  }

  /**
   * Returns an equivalent pattern. One that starts with a long literal takes quadratic time to
   * compile.
   */
  public static String withoutLongPrefix(String pattern) {
    return (pattern.length() > LONG_PATTERN && "?*+{".indexOf(pattern.charAt(0)) < 0)
        ? STEP + pattern
        : pattern;
  }

  /**
   * Returns an equivalent pattern in which a choice that matches no text costs a step too. Without
   * that, {@code (|)(|)(|)...} backtracks for ever and never reads a character.
   */
  public static String countEmptySteps(List<Token> tokens, String source) {
    StringBuilder pattern = new StringBuilder();
    boolean startsBranch = false;
    for (Token token : tokens) {
      boolean readsText = token.role() == Role.LITERAL || token.role() == Role.SET;
      if (startsBranch && !(readsText && token.least() > 0)) {
        pattern.append(STEP);
      }
      boolean repeatsNothing =
          token.isQuantified()
              && (token.role() == Role.BEGIN || token.role() == Role.OTHER)
              && token.text().matches("\\^|\\\\[AG1-9k].*");
      pattern
          .append(repeatsNothing ? "(?:" + STEP + token.text() + ")" : token.text())
          .append(token.quantifier());
      startsBranch = token.opensGroup() || token.role() == Role.BAR;
    }
    return withoutLongPrefix(tokens.isEmpty() ? source : pattern.toString());
  }
}
