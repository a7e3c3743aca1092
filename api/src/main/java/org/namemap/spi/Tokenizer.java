package org.namemap.spi;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Limits;
import org.osgi.annotation.versioning.ConsumerType;

/** Cuts text into the tokens of a {@code <tokenfilter>}. A {@link FilterProvider} supplies it. */
@ConsumerType
public interface Tokenizer extends Filter {
  /**
   * Passes each token to {@code sink} in order, with the delimiter after it, which may be empty.
   */
  void split(String text, BiConsumer<String, String> sink);

  /** Returns the tokens and their delimiters joined again. */
  @Override
  default String apply(String text) {
    return filter(text, token -> token, null);
  }

  /**
   * Filters each token of {@code text}, and joins what is left.
   *
   * @param delimiter what to write for each delimiter that is not empty, or null to keep them
   */
  default String filter(String text, TokenFilter filter, @Nullable String delimiter) {
    StringBuilder result = new StringBuilder();
    split(
        text,
        (token, itsDelimiter) -> {
          String kept = filter.filterToken(token);
          if (kept != null) {
            boolean keepsDelimiter = delimiter == null || itsDelimiter.isEmpty();
            result.append(kept).append(keepsDelimiter ? itsDelimiter : delimiter);
            Limits.checkTargetLength(text, result.length());
          }
        });
    return result.toString();
  }

  /** Returns the tokenizer of lines, which end at {@code \n}, {@code \r\n} or {@code \r}. */
  static Tokenizer lines() {
    return (text, sink) -> {
      int start = 0;
      while (start < text.length()) {
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
          end++;
        }
        int next = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
        sink.accept(text.substring(start, end), text.substring(end, next));
        start = next;
      }
    };
  }
}
