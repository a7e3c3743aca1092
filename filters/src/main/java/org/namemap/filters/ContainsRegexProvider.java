package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Keeps the tokens in which a regular expression is found. */
@Component
public final class ContainsRegexProvider implements FilterProvider {
  private static final Attribute<String> REPLACE =
      Attribute.text("replace", "If given, it replaces the match, as in replaceregex.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "containsregex", "Keeps the tokens in which a regular expression is found.")
        .withAliases("org.apache.tools.ant.filters.TokenFilter$ContainsRegex")
        .with(REPLACE)
        .with(Substitution.PATTERN, Substitution.FLAGS, Attribute.ENGINE, Lines.BY_LINE)
        .withExample(
            Example.of(Definition.of("containsregex").with("pattern", "\\d\\d"))
                .maps("scan42.png", "scan42.png")
                .ignores("scan.png"));
  }

  @Override
  public Filter create(Context context) {
    // Replacing the match by itself would change nothing.
    return Lines.asAsked(
        context, new Substitution(context, context.find(REPLACE).orElse("\\0"))::replaceIn);
  }
}
