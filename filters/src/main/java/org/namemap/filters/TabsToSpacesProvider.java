package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.api.Limits;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Replaces each tab by spaces. */
@Component
public final class TabsToSpacesProvider implements FilterProvider {
  private static final Attribute<Integer> TAB_LENGTH =
      Attribute.integer("tablength", "How many spaces, at least 1.").orElse(8);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("tabstospaces", "Replaces each tab by spaces.")
        .withAliases("org.apache.tools.ant.filters.TabsToSpaces")
        .with(TAB_LENGTH)
        .withExample(
            Example.of(Definition.of("tabstospaces").with("tablength", "1")).maps("a\tb", "a b"));
  }

  @Override
  public Filter create(Context context) {
    // One more than the limit is enough to be refused.
    String spaces =
        " ".repeat(Math.max(1, Math.min(context.get(TAB_LENGTH), Limits.NAME_LENGTH + 1)));
    return text -> ReplaceStringProvider.replace(text, "\t", spaces);
  }
}
