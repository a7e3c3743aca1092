package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Writes each character beyond ASCII as a Unicode escape. */
@Component
public final class EscapeUnicodeProvider implements FilterProvider {

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("escapeunicode", "Writes each character beyond ASCII as a Unicode escape.")
        .withAliases("org.apache.tools.ant.filters.EscapeUnicode")
        .withExample(
            Example.of(Definition.of("escapeunicode")).maps("caf\u00e9.txt", "caf\\u00e9.txt"));
  }

  @Override
  public Filter create(Context context) {
    return Escapes::toUnicodeEscapes;
  }
}
