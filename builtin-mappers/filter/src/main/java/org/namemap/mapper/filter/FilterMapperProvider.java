package org.namemap.mapper.filter;

import java.util.List;
import java.util.Locale;
import org.namemap.api.Definition;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.SingleTargetMapper;
import org.namemap.spi.Tokenizer;
import org.osgi.service.component.annotations.Component;

/** Passes a name through a chain of filters. A name that comes out empty is ignored. */
@Component
public final class FilterMapperProvider implements MapperProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "filtermapper",
            "Passes a name through the nested filters, and ignores it if nothing is left.")
        .withAliases("org.apache.tools.ant.types.mappers.FilterMapper")
        .withTraits(Trait.CONTAINS_FILTERS)
        .withExample(
            Example.of(
                    Definition.of("filtermapper")
                        .containing(
                            Definition.of("trim"),
                            Definition.of("replacestring").with("from", " ").with("to", "_")))
                .maps(" my notes.txt", "my_notes.txt"));
  }

  @Override
  public SingleTargetMapper create(Context context) {
    List<Filter> nested = context.filters();
    if (nested.stream().anyMatch(Tokenizer.class::isInstance)) {
      throw context.refuse("a tokenizer belongs in a <tokenfilter>.");
    }
    if (seeksRepeatedNames(context.definition())) {
      context.warn(
          "<uniqfilter> has no effect here: Ant drops a name that equals the one before it, but namemap remembers nothing from one name to the next. To drop repeated parts of one name, put it after a tokenizer in a <tokenfilter>.");
    }
    Filter[] filters = nested.toArray(Filter[]::new);
    return source -> {
      String text = source;
      for (Filter filter : filters) {
        text = filter.apply(text);
      }
      return text.isEmpty() ? null : text;
    };
  }

  /** Returns whether a {@code <uniqfilter>} gets each name whole, and so has nothing to compare. */
  private static boolean seeksRepeatedNames(Definition chain) {
    if (chain.children().stream().anyMatch(FilterMapperProvider::cutsNames)) {
      return false;
    }
    return chain.children().stream()
        .anyMatch(
            filter -> filter.name().equalsIgnoreCase("uniqfilter") || seeksRepeatedNames(filter));
  }

  /** A tokenizer cuts a name into tokens, and so does a filter that puts line breaks into it. */
  private static boolean cutsNames(Definition filter) {
    return filter.name().toLowerCase(Locale.ROOT).endsWith("tokenizer")
        || filter.attributes().values().stream()
            .anyMatch(value -> value.contains("\n") || value.contains("\\n"));
  }
}
