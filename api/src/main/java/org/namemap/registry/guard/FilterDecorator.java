package org.namemap.registry.guard;

import org.jspecify.annotations.Nullable;
import org.namemap.spi.Filter;
import org.namemap.spi.TokenFilter;
import org.namemap.spi.Tokenizer;

/** Puts code around each call of a filter, and leaves it the kind of filter that it was. */
public interface FilterDecorator {
  /** Returns what {@code filter} makes of {@code text}. */
  String aroundText(Filter filter, String text);

  /** Returns what {@code filter} makes of {@code token}. */
  @Nullable String aroundToken(TokenFilter filter, String token);

  default Filter around(Filter filter) {
    if (filter instanceof Tokenizer) {
      // It runs only as part of its <tokenfilter>, which is decorated.
      return filter;
    }
    return filter instanceof TokenFilter tokens
        ? new Tokens(this, tokens)
        : text -> aroundText(filter, text);
  }

  /** A decorated token filter. */
  record Tokens(FilterDecorator decorator, TokenFilter filter) implements TokenFilter {
    @Override
    public String apply(String text) {
      return decorator.aroundText(filter, text);
    }

    @Override
    public @Nullable String filterToken(String token) {
      return decorator.aroundToken(filter, token);
    }

    @Override
    public TokenFilter forOneText() {
      return new Tokens(decorator, filter.forOneText());
    }
  }
}
