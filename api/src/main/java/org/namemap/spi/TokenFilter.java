package org.namemap.spi;

import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A filter of single tokens. In a {@code <tokenfilter>} it sees that element's tokens; anywhere
 * else it sees each line without its line break.
 */
@ConsumerType
public interface TokenFilter extends Filter {
  /** Returns the new token, or null to drop it together with the delimiter that follows it. */
  @Nullable String filterToken(String token);

  /**
   * Returns the filter to use for the tokens of one text. A filter that remembers earlier tokens
   * returns a new object, so that nothing passes from one name to the next.
   */
  default TokenFilter forOneText() {
    return this;
  }

  @Override
  default String apply(String text) {
    if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
      return applyWhole(text);
    }
    return Tokenizer.lines().filter(text, forOneText(), null);
  }

  /** Returns a filter that, outside a {@code <tokenfilter>}, takes the whole text as one token. */
  default TokenFilter wholeText() {
    TokenFilter self = this;
    return new TokenFilter() {
      @Override
      public @Nullable String filterToken(String token) {
        return self.filterToken(token);
      }

      @Override
      public TokenFilter forOneText() {
        return self.forOneText();
      }

      @Override
      public String apply(String text) {
        return self.applyWhole(text);
      }
    };
  }

  /** Returns the attribute with which a user chooses between this filter and {@link #wholeText}. */
  static Attribute<Boolean> byLine() {
    return Attribute.flag("byline", "Whether to filter each line by itself.").orElse(true);
  }

  private String applyWhole(String text) {
    String result = text.isEmpty() ? null : forOneText().filterToken(text);
    return result == null ? "" : result;
  }
}
