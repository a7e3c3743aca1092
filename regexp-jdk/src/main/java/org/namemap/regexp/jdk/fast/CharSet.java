package org.namemap.regexp.jdk.fast;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.namemap.spi.Deadline;

/**
 * The characters that one token matches. {@link Pattern} decides; its answers for ASCII are kept.
 */
public final class CharSet {
  private final Pattern definition;
  private final boolean[] ascii = new boolean[128];
  private final boolean any;

  /** The one character that a class such as {@code [^/]} leaves out, or -1. */
  private final int onlyOutsider;

  public CharSet(String token, int flags) {
    definition = Pattern.compile(token, flags);
    any = token.equals(".");
    onlyOutsider =
        token.matches("\\[\\^(?:[/._$-]|\\\\\\p{Punct})]") ? token.charAt(token.length() - 2) : -1;
    Matcher matcher = definition.matcher("");
    for (char c = 0; c < ascii.length; c++) {
      ascii[c] = matcher.reset(String.valueOf(c)).matches();
    }
  }

  /** Returns where the run of members that starts at {@code from} ends, at most {@code limit}. */
  public int endOfRun(String text, int from, int limit) {
    if (any) {
      return limit;
    }
    if (onlyOutsider >= 0 && limit == text.length()) {
      int outsider = text.indexOf(onlyOutsider, from);
      return outsider < 0 ? limit : outsider;
    }
    int at = from;
    while (at < limit && holds(text, at)) {
      at++;
    }
    return at;
  }

  /** Returns where the run of members that ends at {@code end} starts. */
  public int startOfRun(String text, int end) {
    if (onlyOutsider >= 0) {
      return text.lastIndexOf(onlyOutsider, end - 1) + 1;
    }
    int at = end;
    while (at > 0 && holds(text, at - 1)) {
      at--;
    }
    return at;
  }

  private boolean holds(String text, int at) {
    char c = text.charAt(at);
    if (c >= ascii.length) {
      // Testing a character with the pattern takes time in proportion to the length of the class.
      Deadline.check(text);
    }
    return contains(c);
  }

  public boolean isAny() {
    return any;
  }

  /** Returns the steps that it costs to find a run of this length. */
  public int costOfRun(int length) {
    return any ? 0 : length;
  }

  public boolean contains(char c) {
    return c < ascii.length ? ascii[c] : definition.matcher(String.valueOf(c)).matches();
  }
}
