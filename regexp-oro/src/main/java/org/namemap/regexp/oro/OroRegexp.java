package org.namemap.regexp.oro;

import java.util.Set;
import org.apache.oro.text.regex.MalformedPatternException;
import org.apache.oro.text.regex.Pattern;
import org.apache.oro.text.regex.PatternMatcherInput;
import org.apache.oro.text.regex.Perl5Compiler;
import org.apache.oro.text.regex.Perl5Matcher;
import org.namemap.spi.Regexp;

/** A read-only pattern, which threads may share. Each search has a matcher of its own. */
final class OroRegexp implements Regexp {
  private final Pattern pattern;
  private final int groupCount;

  OroRegexp(String source, Set<Flag> flags) {
    int mask = Perl5Compiler.READ_ONLY_MASK;
    mask |= flags.contains(Flag.IGNORE_CASE) ? Perl5Compiler.CASE_INSENSITIVE_MASK : 0;
    mask |= flags.contains(Flag.MULTILINE) ? Perl5Compiler.MULTILINE_MASK : 0;
    mask |= flags.contains(Flag.DOT_ALL) ? Perl5Compiler.SINGLELINE_MASK : 0;
    try {
      pattern = new Perl5Compiler().compile(source, mask);
      // ORO tells the number of groups only after a match, and an empty alternative always gives
      // one.
      Perl5Matcher probe = new Perl5Matcher();
      probe.matchesPrefix("", new Perl5Compiler().compile("|" + source, mask));
      groupCount = probe.getMatch().groups() - 1;
    } catch (MalformedPatternException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  @Override
  public int groupCount() {
    return groupCount;
  }

  @Override
  public Search search(String text) {
    Perl5Matcher matcher = new Perl5Matcher();
    PatternMatcherInput input = new PatternMatcherInput(text);
    return new Search() {
      private int from;

      @Override
      public boolean next() {
        input.setCurrentOffset(from);
        if (from > text.length() || !matcher.contains(input, pattern)) {
          return false;
        }
        from = Math.max(end(0), start(0) + 1);
        return true;
      }

      @Override
      public int start(int group) {
        return tookPart(group) ? matcher.getMatch().beginOffset(group) : -1;
      }

      @Override
      public int end(int group) {
        return tookPart(group) ? matcher.getMatch().endOffset(group) : -1;
      }

      /** After backtracking out of a group, ORO may still report its start or its end. */
      private boolean tookPart(int group) {
        int start = matcher.getMatch().beginOffset(group);
        return start >= 0 && start <= matcher.getMatch().endOffset(group);
      }
    };
  }
}
