package org.namemap.regexp.jdk.fast;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.namemap.regexp.jdk.fast.SearchPlan.End;
import org.namemap.regexp.jdk.fast.SearchPlan.Literal;
import org.namemap.regexp.jdk.fast.SearchPlan.Mark;
import org.namemap.regexp.jdk.fast.SearchPlan.Run;
import org.namemap.regexp.jdk.fast.SearchPlan.Step;
import org.namemap.spi.Regexp;

/**
 * Matches the most common pattern, {@code ^prefix(.*)suffix$}, by comparing the two ends of the
 * text.
 */
public record PrefixSuffixMatcher(String prefix, String suffix) {
  /** Returns null if the plan has any other shape. */
  public static @Nullable PrefixSuffixMatcher of(SearchPlan plan) {
    Deque<Step> steps = new ArrayDeque<>(List.of(plan.steps()));
    boolean anchored = take(steps, new SearchPlan.Begin());
    String prefix = anchored ? literal(steps) : "";
    if (!(take(steps, new Mark(2))
        && steps.poll() instanceof Run run
        && run.set().isAny()
        && run.least() == 0
        && run.most() == Integer.MAX_VALUE
        && take(steps, new Mark(3)))) {
      return null;
    }
    String suffix = literal(steps);
    // Without an anchor or a suffix, an empty second match follows the first.
    return (take(steps, new End()) && steps.isEmpty() && (anchored || !suffix.isEmpty()))
        ? new PrefixSuffixMatcher(prefix, suffix)
        : null;
  }

  private static boolean take(Deque<Step> steps, Step expected) {
    return expected.equals(steps.peek()) && steps.remove(expected);
  }

  private static String literal(Deque<Step> steps) {
    return (steps.peek() instanceof Literal literal && take(steps, literal)) ? literal.text() : "";
  }

  /** Searches a text that {@linkplain SearchPlan#canSearch canSearch} a plan. */
  public Regexp.Search search(String text) {
    int end = text.length() - suffix.length();
    return new Match(
        end >= prefix.length() && text.startsWith(suffix, end) && text.startsWith(prefix),
        prefix.length(),
        end,
        text.length());
  }

  private static final class Match implements Regexp.Search {
    private final int groupStart;
    private final int groupEnd;
    private final int length;
    private boolean hasUnreportedMatch;

    Match(boolean found, int groupStart, int groupEnd, int length) {
      this.hasUnreportedMatch = found;
      this.groupStart = groupStart;
      this.groupEnd = groupEnd;
      this.length = length;
    }

    @Override
    public boolean next() {
      boolean found = hasUnreportedMatch;
      hasUnreportedMatch = false;
      return found;
    }

    @Override
    public int start(int group) {
      return group == 0 ? 0 : groupStart;
    }

    @Override
    public int end(int group) {
      return group == 0 ? length : groupEnd;
    }
  }
}
