package org.namemap.testkit;

import java.util.stream.Stream;
import org.namemap.api.Definition;
import org.namemap.api.FileNameMapper;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.Filter;
import org.namemap.spi.MapperProvider;

/** Makes the registry build one filter and maps with it, so that the kit needs no plugin. */
final class FilterHolder implements MapperProvider {
  private static final String NAME = "holdermapper";

  static Definition around(Definition filter) {
    return Definition.of(NAME).containing(filter);
  }

  static FileNameMapper mapperOf(Filter filter) {
    return source -> Stream.of(filter.apply(source)).filter(text -> !text.isEmpty()).toList();
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(NAME, "Holds a filter.").withTraits(Trait.CONTAINS_FILTERS);
  }

  @Override
  public FileNameMapper create(Context context) {
    return mapperOf(context.filters().get(0));
  }
}
