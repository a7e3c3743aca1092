package org.namemap.regexp.jdk.fast;

import org.namemap.regexp.jdk.fast.SearchPlan.Literal;
import org.namemap.regexp.jdk.fast.SearchPlan.Mark;
import org.namemap.regexp.jdk.fast.SearchPlan.Option;
import org.namemap.regexp.jdk.fast.SearchPlan.Run;
import org.namemap.regexp.jdk.fast.SearchPlan.Step;
import org.namemap.regexp.jdk.syntax.StepBudget;
import org.namemap.spi.Regexp;

/** Follows a {@link SearchPlan} over a text that it {@linkplain SearchPlan#canSearch canSearch}. */
public final class PlannedSearch implements Regexp.Search {
  /** Trying the rest of a plan takes about as long as reading this many characters. */
  private static final int COST_OF_TRY = 2;

  private final SearchPlan plan;
  private final String text;
  private final int[] marks;
  private int from;
  private int spent;
  private int nextCheck = StepBudget.BETWEEN_CHECKS;

  public PlannedSearch(SearchPlan plan, int groupCount, String text) {
    this.plan = plan;
    this.text = text;
    this.marks = new int[2 * groupCount + 2];
  }

  @Override
  public boolean next() {
    int last = plan.anchored() ? 0 : text.length();
    for (int start = Math.max(from, text.length() - plan.reach()); start <= last; start++) {
      start = plan.first().next(text, start, last);
      if (start > last) {
        break;
      }
      if (matches(0, start)) {
        marks[0] = start;
        from = marks[1] == start ? start + 1 : marks[1];
        return true;
      }
      CharSet leadingRun = plan.leadingRun();
      if (leadingRun != null) {
        // A later start in the same run could only end where this one has already tried.
        start = leadingRun.endOfRun(text, start, text.length());
      }
    }
    from = last + 1;
    return false;
  }

  @Override
  public int start(int group) {
    return marks[2 * group];
  }

  @Override
  public int end(int group) {
    return marks[2 * group + 1];
  }

  private boolean matches(int firstStep, int position) {
    Step[] steps = plan.steps();
    int at = position;
    for (int index = firstStep; index < steps.length; index++) {
      spend(COST_OF_TRY);
      Step step = steps[index];
      if (step instanceof Mark mark) {
        marks[mark.slot()] = at;
      } else if (step instanceof Literal literal) {
        if (!text.startsWith(literal.text(), at)) {
          return false;
        }
        at += literal.text().length();
      } else if (step instanceof Run run) {
        return matchesRun(run, index + 1, at);
      } else if (step instanceof Option option) {
        if (matches(index + 1, at)) {
          return true;
        }
        unmark(index, option.skipTo());
        index = option.skipTo() - 1;
      } else if (step instanceof SearchPlan.Jump jump) {
        unmark(index, jump.skipTo());
        index = jump.skipTo() - 1;
      } else if (at != (step instanceof SearchPlan.Begin ? 0 : text.length())) {
        return false;
      }
    }
    marks[1] = at;
    return true;
  }

  private boolean matchesRun(Run run, int nextStep, int at) {
    int longest = run.set().endOfRun(text, at, at + Math.min(run.most(), text.length() - at));
    spend(run.set().costOfRun(longest - at));
    if (longest - at < run.least()) {
      return false;
    }
    int shortest = at + run.least();
    FirstCharacters nextCharacters = run.nextCharacters();
    if (nextCharacters.isDisjointFromRun()) {
      return matches(nextStep, longest);
    }
    if (run.lazy()) {
      for (int end = nextCharacters.next(text, shortest, longest);
          end <= longest;
          end = nextCharacters.next(text, end + 1, longest)) {
        if (matches(nextStep, end)) {
          return true;
        }
      }
    } else {
      for (int end = nextCharacters.previous(text, longest, shortest);
          end >= shortest;
          end = nextCharacters.previous(text, end - 1, shortest)) {
        if (matches(nextStep, end)) {
          return true;
        }
      }
    }
    spend(longest - at);
    return false;
  }

  private void unmark(int fromStep, int toStep) {
    for (int index = fromStep; index < toStep; index++) {
      if (plan.steps()[index] instanceof Mark mark) {
        marks[mark.slot()] = -1;
      }
    }
  }

  private void spend(int steps) {
    spent += steps;
    if (spent > nextCheck) {
      nextCheck = StepBudget.check(spent, text);
    }
  }
}
