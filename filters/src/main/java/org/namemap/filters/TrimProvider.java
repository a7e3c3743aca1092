package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Drops the white space around each token. */
@Component
public final class TrimProvider implements FilterProvider {

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("trim", "Drops the white space around each token.")
        .withAliases("org.apache.tools.ant.filters.TokenFilter$Trim")
        .with(Lines.BY_LINE)
        .withExample(Example.of(Definition.of("trim")).maps(" notes.txt ", "notes.txt"));
  }

  @Override
  public Filter create(Context context) {
    return Lines.asAsked(context, String::trim);
  }
}
