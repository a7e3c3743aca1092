package org.namemap.registry.guard;

import org.namemap.api.Definition;
import org.namemap.api.Limits;

/**
 * Bounds the regular expressions of one untrusted definition. A compiled pattern can take 400 bytes
 * for each of its characters, and properties can make a short text a long pattern.
 */
public final class PatternBudget {
  private static final int USUAL_LENGTH = 200;
  private static final int MOST_EXCESS = 40_000;
  private static final int MOST_IN_ALL = 300_000;

  private long excess;
  private long inAll;

  /** Counts a pattern before it is compiled, and refuses one that passes a limit. */
  public void count(String pattern, Definition element) {
    excess += Math.max(0, pattern.length() - USUAL_LENGTH);
    inAll += pattern.length();
    if (excess > MOST_EXCESS) {
      throw Failures.untrusted(
          element,
          "have patterns this long. Not counting the first %s characters of each, they pass %s"
              .formatted(USUAL_LENGTH, Limits.describe(MOST_EXCESS, "characters")));
    }
    if (inAll > MOST_IN_ALL) {
      throw Failures.untrusted(
          element,
          "have patterns that together pass " + Limits.describe(MOST_IN_ALL, "characters"));
    }
  }
}
