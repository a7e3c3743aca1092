package com.example.gnu;

import static java.util.Objects.requireNonNull;

import gnu.regexp.RE;
import gnu.regexp.REException;
import gnu.regexp.REMatch;
import gnu.regexp.RESyntax;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.namemap.spi.Regexp;

/** A compiled {@link RE} keeps nothing of a search, so threads may share it. */
record GnuRegexp(RE pattern) implements Regexp {
  static Regexp compile(String pattern, Set<Flag> flags) {
    int mask =
        (flags.contains(Flag.IGNORE_CASE) ? RE.REG_ICASE : 0)
            | (flags.contains(Flag.MULTILINE) ? RE.REG_MULTILINE : 0)
            | (flags.contains(Flag.DOT_ALL) ? RE.REG_DOT_NEWLINE : 0);
    try {
      // By default a line ends as it does on the platform, so answers would differ on Windows.
      RESyntax syntax = new RESyntax(RESyntax.RE_SYNTAX_PERL5).setLineSeparator("\n");
      return new GnuRegexp(new RE(pattern, mask, syntax));
    } catch (REException e) {
      throw new IllegalArgumentException(String.valueOf(e.getMessage()).replace('\n', ' '), e);
    }
  }

  @Override
  public int groupCount() {
    return pattern.getNumSubs();
  }

  @Override
  public Search search(String text) {
    return new Search() {
      private @Nullable REMatch match;

      @Override
      public boolean next() {
        int from = match == null ? 0 : Math.max(end(0), start(0) + 1);
        match = from > text.length() ? null : pattern.getMatch(text, from);
        return match != null;
      }

      @Override
      public int start(int group) {
        return requireNonNull(match).getStartIndex(group);
      }

      @Override
      public int end(int group) {
        return requireNonNull(match).getEndIndex(group);
      }
    };
  }
}
