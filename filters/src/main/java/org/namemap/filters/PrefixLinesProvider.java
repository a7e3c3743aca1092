package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Puts a text before each line. */
@Component
public final class PrefixLinesProvider implements FilterProvider {
  private static final Attribute<String> PREFIX = Attribute.text("prefix", "The text.").orElse("");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("prefixlines", "Puts a text before each line.")
        .withAliases("org.apache.tools.ant.filters.PrefixLines")
        .with(PREFIX)
        .withExample(
            Example.of(Definition.of("prefixlines").with("prefix", "old/"))
                .maps("a.txt", "old/a.txt"));
  }

  @Override
  public Filter create(Context context) {
    return Lines.each(context.get(PREFIX)::concat);
  }
}
