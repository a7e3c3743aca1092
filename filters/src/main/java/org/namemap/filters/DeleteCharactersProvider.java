package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.TokenFilter;
import org.osgi.service.component.annotations.Component;

/** Deletes the given characters. */
@Component
public final class DeleteCharactersProvider implements FilterProvider {
  private static final Attribute<String> CHARS =
      Attribute.text("chars", "The characters; \\n, \\r, \\t, \\f, \\s and \\\\ are escapes.")
          .orElse("");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("deletecharacters", "Deletes the given characters.")
        .withAliases("org.apache.tools.ant.filters.TokenFilter$DeleteCharacters")
        .with(CHARS)
        .withExample(
            Example.of(Definition.of("deletecharacters").with("chars", "()"))
                .maps("scan(2).png", "scan2.png"));
  }

  @Override
  public Filter create(Context context) {
    TokenFilter filter = CharacterSet.of(Escapes.resolve(context.get(CHARS)))::deleteFrom;
    return filter.wholeText();
  }
}
