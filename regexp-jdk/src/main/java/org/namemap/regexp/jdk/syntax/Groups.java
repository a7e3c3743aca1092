package org.namemap.regexp.jdk.syntax;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.namemap.regexp.jdk.syntax.Token.Role;

/** What the groups of a pattern mean for its matches. */
public final class Groups {
  private Groups() {}

  /**
   * Drops the parentheses of each plain group: one with no alternatives, no quantifier and no
   * look-around.
   */
  public static List<Token> withoutPlain(List<Token> tokens) {
    BitSet plain = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.opensGroup()) {
        open.push(i);
        plain.set(i, token.role() == Role.CAPTURE || token.role() == Role.GROUP);
      } else if (token.role() == Role.BAR && !open.isEmpty()) {
        plain.clear(open.element());
      } else if (token.role() == Role.CLOSE) {
        int start = open.pop();
        plain.set(i, plain.get(start) && !token.isQuantified());
        plain.set(start, plain.get(i));
      }
    }
    return IntStream.range(0, tokens.size())
        .filter(i -> !plain.get(i))
        .mapToObj(tokens::get)
        .toList();
  }

  /** Returns whether a pattern that matches anywhere in a line also matches from its start. */
  public static boolean startsWithAnything(List<Token> tokens) {
    List<Token> bare = withoutPlain(tokens);
    int depth = 0;
    for (Token token : bare) {
      if (token.role() == Role.OTHER || (token.role() == Role.BAR && depth == 0)) {
        return false;
      }
      depth += token.depthChange();
    }
    return !bare.isEmpty()
        && bare.get(0).text().equals(".")
        && bare.get(0).most() == Integer.MAX_VALUE;
  }
}
