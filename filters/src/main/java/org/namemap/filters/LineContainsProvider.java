package org.namemap.filters;

import java.util.List;
import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Keeps the lines that contain all the given texts, or any. */
@Component
public final class LineContainsProvider implements FilterProvider {
  private static final Attribute<Boolean> NEGATE =
      Attribute.flag("negate", "Whether to keep the other lines instead.").orElse(false);
  private static final Attribute<Boolean> MATCH_ANY =
      Attribute.flag("matchany", "Whether one of the texts is enough.").orElse(false);
  private static final Attribute<String> VALUE = Attribute.text("value", "The text.").required();
  private static final Descriptor CONTAINS =
      Descriptor.of("contains", "A text to look for.").with(VALUE);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "linecontains",
            "Keeps the lines that contain all the given texts, or with matchany at least one of them.")
        .withAliases("org.apache.tools.ant.filters.LineContains")
        .with(NEGATE, MATCH_ANY)
        .withPart(CONTAINS)
        .withExample(
            Example.of(
                    Definition.of("linecontains")
                        .with("negate", "yes")
                        .containing(Definition.of("contains").with("value", "test")))
                .maps("main/a.c", "main/a.c")
                .ignores("test/a.c"));
  }

  @Override
  public Filter create(Context context) {
    List<String> parts = context.parts(CONTAINS).stream().map(part -> part.get(VALUE)).toList();
    boolean any = context.get(MATCH_ANY) && !parts.isEmpty();
    boolean negate = context.get(NEGATE);
    return Lines.keeping(
        line ->
            negate
                != (any
                    ? parts.stream().anyMatch(part -> TextSearch.contains(line, part))
                    : parts.stream().allMatch(part -> TextSearch.contains(line, part))));
  }
}
