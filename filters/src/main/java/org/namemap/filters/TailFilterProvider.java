package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Keeps the last lines. */
@Component
public final class TailFilterProvider implements FilterProvider {
  private static final Attribute<Integer> LINES =
      Attribute.integer("lines", "How many lines to keep; all if below 0.").orElse(10);
  private static final Attribute<Integer> SKIP =
      Attribute.integer("skip", "How many lines to drop at the end.").orElse(0);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("tailfilter", "Keeps the last lines.")
        .withAliases("org.apache.tools.ant.filters.TailFilter")
        .with(LINES, SKIP)
        .withExample(Example.of(Definition.of("tailfilter").with("lines", "1")).maps("a\nb", "b"));
  }

  @Override
  public Filter create(Context context) {
    long skip = Math.max(0, context.get(SKIP));
    long lines = context.get(LINES);
    return Lines.slice(count -> lines < 0 ? 0 : count - skip - lines, count -> count - skip);
  }
}
