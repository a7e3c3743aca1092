package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Drops the tokens that hold only white space. */
@Component
public final class IgnoreBlankProvider implements FilterProvider {

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("ignoreblank", "Drops the tokens that hold only white space.")
        .withAliases("org.apache.tools.ant.filters.TokenFilter$IgnoreBlank")
        .with(Lines.BY_LINE)
        .withExample(Example.of(Definition.of("ignoreblank")).maps("a.txt", "a.txt").ignores("  "));
  }

  @Override
  public Filter create(Context context) {
    return Lines.asAsked(context, token -> token.trim().isEmpty() ? null : token);
  }
}
