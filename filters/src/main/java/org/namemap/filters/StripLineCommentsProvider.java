package org.namemap.filters;

import java.util.List;
import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Drops the lines that start with one of the given texts. */
@Component
public final class StripLineCommentsProvider implements FilterProvider {
  private static final Attribute<String> VALUE =
      Attribute.text("value", "The text, unless the element contains it.");
  private static final Descriptor COMMENT =
      Descriptor.of("comment", "What a comment starts with.")
          .with(VALUE)
          .withTraits(Trait.CONTAINS_TEXT);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "striplinecomments", "Drops the lines that start with one of the given texts.")
        .withAliases("org.apache.tools.ant.filters.StripLineComments")
        .withPart(COMMENT)
        .withExample(
            Example.of(
                    Definition.of("striplinecomments")
                        .containing(Definition.of("comment").with("value", ".")))
                .maps("a.txt", "a.txt")
                .ignores(".profile"));
  }

  @Override
  public Filter create(Context context) {
    List<String> starts =
        context.parts(COMMENT).stream().map(StripLineCommentsProvider::start).toList();
    return Lines.keeping(line -> starts.stream().noneMatch(line::startsWith));
  }

  private static String start(Context comment) {
    String text = comment.definition().text();
    if (comment.find(VALUE).isPresent() != text.isEmpty()) {
      throw comment.refuse("give either the attribute \"value\" or text.");
    }
    return comment.find(VALUE).orElse(text);
  }
}
