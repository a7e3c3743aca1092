package org.namemap.regexp.jakarta;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.regexp.RE;
import org.apache.regexp.RECompiler;
import org.apache.regexp.REProgram;
import org.apache.regexp.RESyntaxException;
import org.namemap.spi.Regexp;

/** A compiled program, which threads may share. Each search has a matcher of its own. */
record JakartaRegexp(REProgram program, int options, int groupCount) implements Regexp {
  /**
   * The library does not tell its number of groups. This finds every group, and some text that only
   * looks like one.
   */
  private static final Pattern ESCAPE_CLASS_OR_GROUP =
      Pattern.compile("\\\\.|\\[(?:\\\\.|[^\\]\\\\])*+]|\\(\\??|\\)\\{?", Pattern.DOTALL);

  static Regexp compile(String source, Set<Flag> flags) {
    int options = RE.MATCH_NORMAL;
    for (Flag flag : flags) {
      options |=
          switch (flag) {
            case DOT_ALL -> RE.MATCH_SINGLELINE;
            case IGNORE_CASE -> RE.MATCH_CASEINDEPENDENT;
            case MULTILINE -> RE.MATCH_MULTILINE;
          };
    }
    int groups = countGroupsOrRefuseRepeatedOnes(source);
    try {
      return new JakartaRegexp(new RECompiler().compile(source), options, groups);
    } catch (RESyntaxException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static int countGroupsOrRefuseRepeatedOnes(String source) {
    int groups = 0;
    Deque<Integer> groupsBefore = new ArrayDeque<>();
    for (Matcher token = ESCAPE_CLASS_OR_GROUP.matcher(source); token.find(); ) {
      String text = token.group();
      if (text.startsWith("(")) {
        groupsBefore.push(groups);
        groups += text.equals("(") ? 1 : 0;
      } else if (text.startsWith(")")
          && requireNonNullElse(groupsBefore.poll(), groups) < groups
          && text.endsWith("{")) {
        throw new IllegalArgumentException(
            "it would number a group anew for each repetition of {...}. Repeat (?:...) instead, or use another engine");
      }
    }
    return groups;
  }

  @Override
  public Search search(String text) {
    return new Matches(new RE(program, options), text);
  }

  private static final class Matches implements Search {
    private final RE matcher;
    private final String text;
    private int resumeAt;

    Matches(RE matcher, String text) {
      this.matcher = matcher;
      this.text = text;
    }

    @Override
    public boolean next() {
      boolean found = resumeAt <= text.length() && matcher.match(text, resumeAt);
      resumeAt = found ? Math.max(end(0), start(0) + 1) : text.length() + 1;
      return found;
    }

    @Override
    public int start(int group) {
      return tookPart(group) ? matcher.getParenStart(group) : -1;
    }

    @Override
    public int end(int group) {
      return tookPart(group) ? matcher.getParenEnd(group) : -1;
    }

    private boolean tookPart(int group) {
      return group < matcher.getParenCount()
          && matcher.getParenStart(group) >= 0
          && matcher.getParenEnd(group) >= 0;
    }
  }
}
