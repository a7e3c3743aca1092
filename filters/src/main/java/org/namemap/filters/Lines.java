package org.namemap.filters;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.namemap.api.Limits;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Deadline;
import org.namemap.spi.Filter;
import org.namemap.spi.TokenFilter;
import org.namemap.spi.Tokenizer;

/** Builds filters that work line by line. As in Ant, they differ in what ends a line. */
final class Lines {
  static final Attribute<Boolean> BY_LINE = TokenFilter.byLine();

  private Lines() {}

  /** Returns {@code filter} for each line or for the whole text, as {@link #BY_LINE} asks. */
  static TokenFilter asAsked(Context context, TokenFilter filter) {
    return context.get(BY_LINE) ? filter : filter.wholeText();
  }

  /** Returns the lines, each with the {@code \n} that ends it. */
  static List<String> of(String text) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int lineFeed = text.indexOf('\n', start);
      int end = lineFeed < 0 ? text.length() : lineFeed + 1;
      lines.add(text.substring(start, end));
      start = end;
    }
    return lines;
  }

  /** Returns a filter that changes each line of {@link #of}. */
  static Filter each(UnaryOperator<String> change) {
    return text -> {
      if (!text.isEmpty() && text.indexOf('\n') < 0) {
        return change.apply(text);
      }
      StringBuilder result = new StringBuilder();
      for (String line : of(text)) {
        Deadline.check(text);
        Limits.checkTargetLength(text, result.append(change.apply(line)).length());
      }
      return result.toString();
    };
  }

  static Filter keeping(Predicate<String> test) {
    return each(line -> test.test(line) ? line : "");
  }

  /** Returns a filter that keeps a range of {@link Tokenizer#lines}, given their count. */
  static Filter slice(LongUnaryOperator first, LongUnaryOperator end) {
    return text -> {
      List<String> lines = new ArrayList<>();
      Tokenizer.lines().split(text, (line, lineBreak) -> lines.add(line + lineBreak));
      return lines.stream()
          .limit(Math.max(0, end.applyAsLong(lines.size())))
          .skip(Math.max(0, first.applyAsLong(lines.size())))
          .collect(joining());
    };
  }

  /** Returns the offset of the next {@code \n} or {@code \r}, or the end of the text. */
  static int endOfLine(String text, int from) {
    int at = from;
    while (at < text.length() && "\r\n".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at;
  }
}
