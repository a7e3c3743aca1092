package org.namemap.regexp.jdk;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.namemap.regexp.jdk.fast.PlannedSearch;
import org.namemap.regexp.jdk.fast.PrefixSuffixMatcher;
import org.namemap.regexp.jdk.fast.SearchPlan;
import org.namemap.regexp.jdk.fast.SearchPlanner;
import org.namemap.regexp.jdk.fast.TwoEndedMatcher;
import org.namemap.regexp.jdk.syntax.Groups;
import org.namemap.regexp.jdk.syntax.Lexer;
import org.namemap.regexp.jdk.syntax.RequiredLiteral;
import org.namemap.regexp.jdk.syntax.StepBudget;
import org.namemap.regexp.jdk.syntax.Token;
import org.namemap.spi.Regexp;

/**
 * Chooses the cheapest search that gives the answer of {@link Pattern}: none, if the text lacks a
 * literal that every match needs; {@link PrefixSuffixMatcher}, a {@link TwoEndedMatcher} or a
 * {@link SearchPlan}, if pattern and text are simple; else a matcher. FastPathTest checks that they
 * all give the same answers.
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
  private final @Nullable SearchPlan plan;
  private final @Nullable PrefixSuffixMatcher affixes;
  private final @Nullable TwoEndedMatcher twoEnded;

  JdkRegexp(String source, int flags) {

    Pattern pattern = Pattern.compile(StepBudget.withoutLongPrefix(source), flags);
    groupCount = pattern.matcher("").groupCount();
    List<Token> tokens = Lexer.tokens(source);
    String counted = StepBudget.countEmptySteps(tokens, source);
    metered = counted.equals(source) ? pattern : Pattern.compile(counted, flags);
    escapesBudget = tokens.isEmpty() && StepBudget.mayRunAwayWithoutReading(source);
    startsWithAnything = Groups.startsWithAnything(tokens);
    required = RequiredLiteral.of(tokens, flags);
    plan = SearchPlanner.plan(tokens, flags);
    affixes = plan == null ? null : PrefixSuffixMatcher.of(plan);
    twoEnded = plan == null ? null : TwoEndedMatcher.of(plan, groupCount);
  }

  @Override
  public int groupCount() {
    return groupCount;
  }

  @Override
  public Search search(String text) {
    if (affixes != null && SearchPlan.canSearch(text)) {
      return affixes.search(text);
    }
    if (!required.mayBeIn(text)) {
      return NO_MATCH;
    }
    if (plan == null || !SearchPlan.canSearch(text)) {
      return new MeteredSearch(metered, text, startsWithAnything && SearchPlan.canSearch(text));
    }
    return twoEnded == null ? new PlannedSearch(plan, groupCount, text) : twoEnded.search(text);
  }

  @Override
  public boolean escapesStepBudget() {
    return escapesBudget;
  }

  boolean isPlanned() {
    return plan != null;
  }
}
