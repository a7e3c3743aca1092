package org.namemap.regexp.jdk;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.namemap.regexp.jdk.Plan.End;
import org.namemap.regexp.jdk.Plan.Literal;
import org.namemap.regexp.jdk.Plan.Mark;
import org.namemap.regexp.jdk.Plan.Run;
import org.namemap.regexp.jdk.Plan.Step;
import org.namemap.spi.Regexp;

/**
 * The commonest pattern of all, a glob in disguise: {@code ^prefix(.*)suffix$}. There is nothing to
 * try in it.
 */
record Affixes(String prefix, String suffix) {
  /** Returns null if the plan has any other shape. */
  static @Nullable Affixes of(Plan plan) {
    Deque<Step> steps = new ArrayDeque<>(List.of(plan.steps()));
    boolean anchored = take(steps, new Plan.Begin());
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
        ? new Affixes(prefix, suffix)
        : null;
  }

  private static boolean take(Deque<Step> steps, Step expected) {
    return expected.equals(steps.peek()) && steps.remove(expected);
  }

  private static String literal(Deque<Step> steps) {
    return (steps.peek() instanceof Literal literal && take(steps, literal)) ? literal.text() : "";
  }

  /** Searches a text that {@linkplain Plan#suits suits} a plan. */
  Regexp.Search search(String text) {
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
    private boolean ahead;

    Match(boolean found, int groupStart, int groupEnd, int length) {
      this.ahead = found;
      this.groupStart = groupStart;
      this.groupEnd = groupEnd;
      this.length = length;
    }

    @Override
    public boolean next() {
      boolean found = ahead;
      ahead = false;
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
