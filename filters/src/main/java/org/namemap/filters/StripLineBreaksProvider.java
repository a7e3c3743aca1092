package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Deletes line breaks. */
@Component
public final class StripLineBreaksProvider implements FilterProvider {
  private static final Attribute<String> LINE_BREAKS =
      Attribute.text("linebreaks", "The characters to delete, if not CR and LF.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("striplinebreaks", "Deletes line breaks.")
        .withAliases("org.apache.tools.ant.filters.StripLineBreaks")
        .with(LINE_BREAKS)
        .withExample(Example.of(Definition.of("striplinebreaks")).maps("a\r\n.txt", "a.txt"));
  }

  @Override
  public Filter create(Context context) {
    return CharacterSet.of(context.find(LINE_BREAKS).orElse("\r\n"))::deleteFrom;
  }
}
