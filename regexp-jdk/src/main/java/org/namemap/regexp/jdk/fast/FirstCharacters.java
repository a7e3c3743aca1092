package org.namemap.regexp.jdk.fast;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.namemap.regexp.jdk.fast.SearchPlan.End;
import org.namemap.regexp.jdk.fast.SearchPlan.Literal;
import org.namemap.regexp.jdk.fast.SearchPlan.Option;
import org.namemap.regexp.jdk.fast.SearchPlan.Run;
import org.namemap.regexp.jdk.fast.SearchPlan.Step;

/** The characters that the rest of a plan can start with, so that a run tries to end only there. */
public final class FirstCharacters {
  private static final int ASCII = 128;

  public static final FirstCharacters ANY = new FirstCharacters(everything(), false);

  /** By character. The last entry stands for all that are not ASCII. */
  private final boolean[] possible;

  private final boolean disjointFromRun;

  private FirstCharacters(boolean[] possible, boolean disjointFromRun) {
    this.possible = possible;
    this.disjointFromRun = disjointFromRun;
  }

  /** Returns what the steps from {@code first} on start with, after {@code run} if there is one. */
  public static FirstCharacters of(@Nullable CharSet run, List<Step> steps, int first) {
    boolean[] possible = new boolean[ASCII + 1];
    // Steps only lead forwards, so one pass finds all that are reached without reading text.

    BitSet reached = new BitSet();
    reached.set(first);
    for (int i = first; i >= 0; i = reached.nextSetBit(i + 1)) {
      if (i == steps.size()) {
        return ANY;
      }
      Step step = steps.get(i);
      if (step instanceof Literal literal) {
        possible[Math.min(literal.text().charAt(0), ASCII)] = true;
      } else if (step instanceof Run next) {
        for (char c = 0; c <= ASCII; c++) {
          possible[c] |= c == ASCII || next.set().contains(c);
        }
      } else if (step instanceof Option option) {
        reached.set(option.skipTo());
      }
      if (step instanceof SearchPlan.Jump jump) {
        reached.set(jump.skipTo());
      } else if (!(step instanceof Literal
          || step instanceof End
          || (step instanceof Run next && next.least() > 0))) {
        reached.set(i + 1);
      }
    }
    return new FirstCharacters(
        possible,
        run != null
            && IntStream.rangeClosed(0, ASCII)
                .noneMatch(c -> possible[c] && (c == ASCII || run.contains((char) c))));
  }

  /** Returns true if only the longest run can be followed, so that no backtracking is needed. */
  public boolean isDisjointFromRun() {
    return disjointFromRun;
  }

  /**
   * Returns the first place from {@code from} on where the rest may start, or one past {@code
   * last}.
   */
  public int next(String text, int from, int last) {
    int at = from;
    int end = Math.min(last + 1, text.length());
    while (at < end && !possible[Math.min(text.charAt(at), ASCII)]) {
      at++;
    }
    return at;
  }

  /**
   * Returns the last place up to {@code from} where the rest may start, or one before {@code
   * first}.
   */
  public int previous(String text, int from, int first) {
    int at = from;
    if (at < text.length()) {
      while (at >= first && !possible[Math.min(text.charAt(at), ASCII)]) {
        at--;
      }
    }
    return at;
  }

  private static boolean[] everything() {
    boolean[] all = new boolean[ASCII + 1];
    Arrays.fill(all, true);
    return all;
  }
}
