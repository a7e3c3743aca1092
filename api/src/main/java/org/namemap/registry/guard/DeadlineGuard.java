package org.namemap.registry.guard;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.namemap.api.FileNameMapper;
import org.namemap.spi.Deadline;
import org.namemap.spi.Filter;
import org.namemap.spi.Regexp;
import org.namemap.spi.SingleTargetMapper;
import org.namemap.spi.TokenFilter;

/**
 * Makes all parts of an untrusted definition check one {@link Deadline}. A trusted definition has
 * no such guard.
 */
public final class DeadlineGuard implements FilterDecorator {
  public static FileNameMapper mapper(FileNameMapper mapper) {
    if (mapper instanceof SingleTargetMapper single) {
      return (SingleTargetMapper)
          source ->
              Deadline.forOneName(
                      () -> {
                        Deadline.check(source);
                        return Optional.ofNullable(single.target(source));
                      })
                  .orElse(null);
    }
    return source ->
        Deadline.forOneName(
            () -> {
              Deadline.check(source);
              return mapper.map(source);
            });
  }

  public static Regexp regexp(Regexp regexp) {
    return new Regexp() {
      @Override
      public int groupCount() {
        return regexp.groupCount();
      }

      @Override
      public Search search(String text) {
        Deadline.check(text);
        return regexp.search(text);
      }
    };
  }

  @Override
  public String aroundText(Filter filter, String text) {
    Deadline.check(text);
    return filter.apply(text);
  }

  @Override
  public @Nullable String aroundToken(TokenFilter filter, String token) {
    Deadline.check(token);
    return filter.filterToken(token);
  }
}
