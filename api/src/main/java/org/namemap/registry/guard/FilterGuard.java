package org.namemap.registry.guard;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.Limits;
import org.namemap.spi.Filter;
import org.namemap.spi.TokenFilter;

/** Does for a filter what {@link MapperGuard} does for a mapper. */
public record FilterGuard(Definition element) implements FilterDecorator {
  @Override
  public String aroundText(Filter filter, String text) {
    try {
      String result = requireNonNull(filter.apply(text), "the filter returned null");
      Limits.checkTargetLength(text, result.length());
      return result;
    } catch (Throwable e) {
      throw Failures.whileMapping(element, text, e);
    }
  }

  @Override
  public @Nullable String aroundToken(TokenFilter filter, String token) {
    try {
      String result = filter.filterToken(token);
      Limits.checkTargetLength(token, result == null ? 0 : result.length());
      return result;
    } catch (Throwable e) {
      throw Failures.whileMapping(element, token, e);
    }
  }
}
