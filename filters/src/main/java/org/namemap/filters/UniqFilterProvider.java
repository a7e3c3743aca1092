package org.namemap.filters;

import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.TokenFilter;
import org.osgi.service.component.annotations.Component;

/** Drops a token that equals the one before it in the same name. */
@Component
public final class UniqFilterProvider implements FilterProvider {

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "uniqfilter", "Drops a token that equals the one before it in the same name.")
        .withAliases("org.apache.tools.ant.filters.UniqFilter")
        .with(Lines.BY_LINE)
        .withExample(
            Example.of(
                    Definition.of("tokenfilter")
                        .containing(
                            Definition.of("stringtokenizer").with("delims", "/"),
                            Definition.of("uniqfilter")))
                .maps("lib/lib/a.jar", "lib/a.jar"));
  }

  @Override
  public Filter create(Context context) {
    return Lines.asAsked(context, new Unique());
  }

  /** Each text gets its own instance, so that nothing is remembered from one name to the next. */
  private static final class Unique implements TokenFilter {
    private @Nullable String previous;

    @Override
    public TokenFilter forOneText() {
      return new Unique();
    }

    @Override
    public @Nullable String filterToken(String token) {
      boolean repeated = token.equals(previous);
      previous = token;
      return repeated ? null : token;
    }
  }
}
