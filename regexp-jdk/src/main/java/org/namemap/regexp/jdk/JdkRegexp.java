package org.namemap.regexp.jdk;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.namemap.spi.Regexp;

/**
 * Chooses the cheapest search that gives the answer of {@link Pattern}: none, if the text lacks a
 * literal that every match needs; {@link Affixes}, a {@link Stretch} or a {@link Plan}, if pattern
 * and text are simple; else a matcher. FastPathTest holds the others to the last.
 */
final class JdkRegexp implements Regexp {
  private static final Search NO_MATCH =
      new Search() {
        @Override
        public boolean next() {
          return false;
        }

        @Override
        public int start(int group) {
          return -1;
        }

        @Override
        public int end(int group) {
          return -1;
        }
      };

  private final int groupCount;
  private final Pattern metered;
  private final boolean escapesBudget;
  private final boolean startsWithAnything;
  private final RequiredLiteral required;
  private final @Nullable Plan plan;
  private final @Nullable Affixes affixes;
  private final @Nullable Stretch stretch;

  JdkRegexp(String source, int flags) {

    Pattern pattern = Pattern.compile(Budget.withoutLongPrefix(source), flags);
    groupCount = pattern.matcher("").groupCount();
    List<Token> tokens = Lexer.tokens(source);
    String counted = Budget.countEmptySteps(tokens, source);
    metered = counted.equals(source) ? pattern : Pattern.compile(counted, flags);
    escapesBudget = tokens.isEmpty() && Budget.mayRunAwayWithoutReading(source);
    startsWithAnything = Groups.startsWithAnything(tokens);
    required = RequiredLiteral.of(tokens, flags);
    plan = Planner.plan(tokens, flags);
    affixes = plan == null ? null : Affixes.of(plan);
    stretch = plan == null ? null : Stretch.of(plan, groupCount);
  }

  @Override
  public int groupCount() {
    return groupCount;
  }

  @Override
  public Search search(String text) {
    if (affixes != null && Plan.suits(text)) {
      return affixes.search(text);
    }
    if (!required.mayBeIn(text)) {
      return NO_MATCH;
    }
    if (plan == null || !Plan.suits(text)) {
      return new MeteredSearch(metered, text, startsWithAnything && Plan.suits(text));
    }
    return stretch == null ? new PlannedSearch(plan, groupCount, text) : stretch.search(text);
  }

  @Override
  public boolean escapesStepBudget() {
    return escapesBudget;
  }

  boolean isPlanned() {
    return plan != null;
  }
}
