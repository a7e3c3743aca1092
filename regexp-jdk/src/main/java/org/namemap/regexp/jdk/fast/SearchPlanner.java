package org.namemap.regexp.jdk.fast;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.namemap.regexp.jdk.fast.SearchPlan.End;
import org.namemap.regexp.jdk.fast.SearchPlan.Literal;
import org.namemap.regexp.jdk.fast.SearchPlan.Mark;
import org.namemap.regexp.jdk.fast.SearchPlan.Option;
import org.namemap.regexp.jdk.fast.SearchPlan.Run;
import org.namemap.regexp.jdk.fast.SearchPlan.Step;
import org.namemap.regexp.jdk.syntax.RequiredLiteral;
import org.namemap.regexp.jdk.syntax.Token;
import org.namemap.regexp.jdk.syntax.Token.Role;

/**
 * Makes a {@link SearchPlan} of literals, runs of a set, groups, optional groups, alternatives and
 * anchors.
 */
public final class SearchPlanner {
  /** A search recurses once for each run, so this bounds its stack. */
  private static final int MOST_TOKENS = 200;

  private final int flags;
  private final List<Step> steps = new ArrayList<>();
  private final Deque<Token> rest;
  private int groups;

  private SearchPlanner(List<Token> tokens, int flags) {
    this.rest = new ArrayDeque<>(tokens);
    this.flags = flags;
  }

  /** Returns null if the pattern has any other shape. */
  public static @Nullable SearchPlan plan(List<Token> tokens, int flags) {
    if (tokens.isEmpty() || tokens.size() > MOST_TOKENS || (flags & Pattern.MULTILINE) != 0) {
      return null;
    }
    SearchPlanner planner = new SearchPlanner(tokens, flags);
    if (!planner.alternatives()) {
      return null;
    }
    planner.addFirstCharacters();
    Step first = planner.firstStep();
    return new SearchPlan(
        planner.steps.toArray(Step[]::new),
        first instanceof SearchPlan.Begin,
        (first instanceof Run run && run.most() == Integer.MAX_VALUE) ? run.set() : null,
        FirstCharacters.of(null, planner.steps, 0),
        planner.reach());
  }

  /** Plans up to the end of the group or pattern, and returns false on another shape. */
  private boolean alternatives() {
    List<Integer> jumps = new ArrayList<>();
    while (endOfPart(Role.BAR).role() == Role.BAR) {
      int option = steps.size();
      steps.add(new Option(option));
      if (!sequence()) {
        return false;
      }
      rest.remove();
      jumps.add(steps.size());
      steps.add(new SearchPlan.Jump(option));
      steps.set(option, new Option(steps.size()));
    }
    boolean planned = sequence();
    jumps.forEach(jump -> steps.set(jump, new SearchPlan.Jump(steps.size())));
    return planned;
  }

  /**
   * If every match ends at the end of the text, it starts no further back than its greatest length.
   */
  private int reach() {
    long length = 0;
    for (Step step : steps) {
      if (step instanceof Literal literal) {
        length += literal.text().length();
      } else if (step instanceof Run run) {
        length += run.most();
      }
    }
    boolean canBeSkipped =
        steps.stream()
            .anyMatch(
                step ->
                    (step instanceof Option option && option.skipTo() == steps.size())
                        || (step instanceof SearchPlan.Jump jump && jump.skipTo() == steps.size()));
    boolean endsAtEnd =
        !steps.isEmpty() && steps.get(steps.size() - 1) instanceof End && !canBeSkipped;
    return (int) Math.min(Integer.MAX_VALUE, endsAtEnd ? length : Long.MAX_VALUE);
  }

  private boolean sequence() {
    while (!rest.isEmpty()
        && rest.element().role() != Role.CLOSE
        && rest.element().role() != Role.BAR) {
      Token token = rest.remove();
      boolean planned =
          switch (token.role()) {
            case LITERAL, SET -> isFixed(token) ? literal(token) : run(token);
            case CAPTURE -> group(++groups);
            case GROUP -> group(0);
            case BEGIN -> !token.isQuantified() && steps.add(new SearchPlan.Begin());
            case END -> !token.isQuantified() && steps.add(new End());
            default -> false;
          };
      if (!planned) {
        return false;
      }
    }
    return true;
  }

  private boolean literal(Token first) {
    StringBuilder text = new StringBuilder().append(first.literal());
    while (!rest.isEmpty() && isFixed(rest.element())) {
      text.append(rest.remove().literal());
    }
    return steps.add(new Literal(text.toString()));
  }

  private boolean run(Token token) {
    return !token.isPossessive()
        && steps.add(
            new Run(
                new CharSet(token.text(), flags),
                token.least(),
                token.most(),
                token.isLazy(),
                FirstCharacters.ANY));
  }

  /** Plans a group with this number, or one that captures nothing for 0. */
  private boolean group(int number) {
    String quantifier = endOfPart(Role.CLOSE).quantifier();
    boolean optional = quantifier.equals("?");
    int start = steps.size();
    if (optional) {
      steps.add(new Option(start));
    }
    mark(number, 0);
    if (!(optional || quantifier.isEmpty()) || !alternatives()) {
      return false;
    }
    rest.remove();
    mark(number, 1);
    if (optional) {
      steps.set(start, new Option(steps.size()));
    }
    return true;
  }

  private void mark(int group, int side) {
    if (group > 0) {
      steps.add(new Mark(2 * group + side));
    }
  }

  /** Returns the next token of this group that has {@code role}, else the one that closes it. */
  private Token endOfPart(Role role) {
    int depth = 0;
    for (Token token : rest) {
      if (depth == 0 && (token.role() == role || token.role() == Role.CLOSE)) {
        return token;
      }
      depth += token.depthChange();
    }
    return new Token(Role.CLOSE, "", "");
  }

  private void addFirstCharacters() {
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof Run run) {
        steps.set(
            i,
            new Run(
                run.set(),
                run.least(),
                run.most(),
                run.lazy(),
                FirstCharacters.of(run.set(), steps, i + 1)));
      }
    }
  }

  private @Nullable Step firstStep() {
    return steps.stream().filter(step -> !(step instanceof Mark)).findFirst().orElse(null);
  }

  private boolean isFixed(Token token) {
    return RequiredLiteral.isFixed(token, (flags & Pattern.CASE_INSENSITIVE) != 0);
  }
}
