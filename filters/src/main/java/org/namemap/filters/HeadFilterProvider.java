package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Keeps the first lines. */
@Component
public final class HeadFilterProvider implements FilterProvider {
  private static final Attribute<Integer> LINES =
      Attribute.integer("lines", "How many lines to keep; all if below 1.").orElse(10);
  private static final Attribute<Integer> SKIP =
      Attribute.integer("skip", "How many lines to drop at the start.").orElse(0);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("headfilter", "Keeps the first lines.")
        .withAliases("org.apache.tools.ant.filters.HeadFilter")
        .with(LINES, SKIP)
        .withExample(
            Example.of(Definition.of("headfilter").with("lines", "1")).maps("a\nb", "a\n"));
  }

  @Override
  public Filter create(Context context) {
    long lines = context.get(LINES);
    long skip = context.get(SKIP);
    return Lines.slice(count -> skip, count -> lines > 0 ? lines + skip : count);
  }
}
