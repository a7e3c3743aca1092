package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.TokenFilter;
import org.osgi.service.component.annotations.Component;

/** Keeps the tokens that contain a text. */
@Component
public final class ContainsStringProvider implements FilterProvider {
  private static final Attribute<String> CONTAINS =
      Attribute.text("contains", "The text to look for.").required();

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("containsstring", "Keeps the tokens that contain a text.")
        .withAliases("org.apache.tools.ant.filters.TokenFilter$ContainsString")
        .with(CONTAINS)
        .withExample(
            Example.of(Definition.of("containsstring").with("contains", "draft"))
                .maps("a-draft.md", "a-draft.md")
                .ignores("a.md"));
  }

  @Override
  public TokenFilter create(Context context) {
    String part = context.get(CONTAINS);
    return token -> TextSearch.contains(token, part) ? token : null;
  }
}
