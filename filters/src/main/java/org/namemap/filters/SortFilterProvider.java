package org.namemap.filters;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Sorts the lines. */
@Component
public final class SortFilterProvider implements FilterProvider {
  private static final Attribute<Boolean> REVERSE =
      Attribute.flag("reverse", "Whether to sort in descending order.").orElse(false);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("sortfilter", "Sorts the lines.")
        .withAliases("org.apache.tools.ant.filters.SortFilter")
        .with(REVERSE)
        .withExample(Example.of(Definition.of("sortfilter")).maps("b\na\n", "a\nb\n"));
  }

  @Override
  public Filter create(Context context) {
    Comparator<String> order =
        context.get(REVERSE) ? Comparator.reverseOrder() : Comparator.naturalOrder();
    return text -> Lines.of(text).stream().sorted(order).collect(joining());
  }
}
