package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Writes characters beyond ASCII as Unicode escapes, or the reverse. */
@Component
public final class Native2AsciiProvider implements FilterProvider {
  private static final Attribute<Boolean> REVERSE =
      Attribute.flag("reverse", "Whether to turn escapes into characters.").orElse(false);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "native2asciifilter",
            "Writes characters beyond ASCII as Unicode escapes, or the reverse.")
        .withAliases("org.apache.tools.ant.filters.Native2AsciiFilter")
        .with(REVERSE)
        .with(Lines.BY_LINE)
        .withExample(
            Example.of(Definition.of("native2asciifilter").with("reverse", "yes"))
                .maps("caf\\u00e9.txt", "caf\u00e9.txt"));
  }

  @Override
  public Filter create(Context context) {
    return Lines.asAsked(
        context, context.get(REVERSE) ? Escapes::fromUnicodeEscapes : Escapes::toUnicodeEscapes);
  }
}
