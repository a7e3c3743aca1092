package org.namemap.regexp.jdk.fast;

import org.jspecify.annotations.Nullable;
import org.namemap.regexp.jdk.fast.SearchPlan.Begin;
import org.namemap.regexp.jdk.fast.SearchPlan.End;
import org.namemap.regexp.jdk.fast.SearchPlan.Literal;
import org.namemap.regexp.jdk.fast.SearchPlan.Mark;
import org.namemap.regexp.jdk.fast.SearchPlan.Run;
import org.namemap.regexp.jdk.fast.SearchPlan.Step;
import org.namemap.spi.Regexp;

/**
 * Matches a pattern in which one {@code .*} takes whatever the other parts leave, such as {@code
 * ^lib/(.*)\.jar$} or {@code (.*)/([^/]*)$}. Each other part has one possible position, counted
 * from the start or the end of the text, so no backtracking is needed.
 */
public final class TwoEndedMatcher {
  private final Step[] steps;
  private final int middle;
  private final int least;
  private final int slots;

  private TwoEndedMatcher(Step[] steps, int middle, int least, int groupCount) {
    this.steps = steps;
    this.middle = middle;
    this.least = least;
    this.slots = 2 * groupCount + 2;
  }

  /** Returns null if the plan has any other shape. */
  public static @Nullable TwoEndedMatcher of(SearchPlan plan, int groupCount) {
    Step[] steps = plan.steps();
    int middle = 0;
    while (middle < steps.length
        && (steps[middle] instanceof Mark
            || (plan.anchored() && steps[middle] instanceof Literal)
            || (middle == 0 && steps[0] instanceof Begin))) {
      middle++;
    }
    if (!(middle < steps.length
        && steps[middle] instanceof Run run
        && run.set().isAny()
        && run.most() == Integer.MAX_VALUE
        && steps[steps.length - 1] instanceof End)) {
      return null;
    }
    // Without an anchor or a literal, an empty second match follows the first.
    boolean matchesOnce = plan.anchored();
    Step before = run;
    for (int i = middle + 1; i < steps.length - 1; i++) {
      if (!(steps[i] instanceof Mark)) {
        if (!(steps[i] instanceof Literal || startsAtOnePlace(steps[i], before))) {
          return null;
        }
        matchesOnce = true;
        before = steps[i];
      }
    }
    return matchesOnce ? new TwoEndedMatcher(steps, middle, run.least(), groupCount) : null;
  }

  /**
   * If a run cannot contain the character that must come before it, it has only one possible start.
   */
  private static boolean startsAtOnePlace(Step step, Step before) {
    return step instanceof Run run
        && before instanceof Literal literal
        && !run.set().contains(literal.text().charAt(literal.text().length() - 1));
  }

  /** Searches a text that {@linkplain SearchPlan#canSearch canSearch} a plan. */
  public Regexp.Search search(String text) {
    int[] marks = new int[slots];
    marks[1] = text.length();
    return new Match(marks, matches(text, marks));
  }

  private boolean matches(String text, int[] marks) {
    int end = text.length();
    for (int i = steps.length - 2; i > middle; i--) {
      Step step = steps[i];
      if (step instanceof Mark mark) {
        marks[mark.slot()] = end;
      } else if (step instanceof Literal literal) {
        end -= literal.text().length();
        if (!text.startsWith(literal.text(), end)) {
          return false;
        }
      } else if (step instanceof Run run) {
        int length = end - run.set().startOfRun(text, end);
        if (length < run.least() || length > run.most()) {
          return false;
        }
        end -= length;
      }
    }
    int start = 0;
    for (int i = 0; i < middle; i++) {
      if (steps[i] instanceof Mark mark) {
        marks[mark.slot()] = start;
      } else if (steps[i] instanceof Literal literal) {
        if (!text.startsWith(literal.text(), start)) {
          return false;
        }
        start += literal.text().length();
      }
    }
    return end - start >= least;
  }

  private static final class Match implements Regexp.Search {
    private final int[] marks;
    private boolean hasUnreportedMatch;

    Match(int[] marks, boolean found) {
      this.marks = marks;
      this.hasUnreportedMatch = found;
    }

    @Override
    public boolean next() {
      boolean found = hasUnreportedMatch;
      hasUnreportedMatch = false;
      return found;
    }

    @Override
    public int start(int group) {
      return marks[2 * group];
    }

    @Override
    public int end(int group) {
      return marks[2 * group + 1];
    }
  }
}
