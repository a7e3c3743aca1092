package org.namemap.filters;

import static java.util.Objects.requireNonNullElse;

import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Replaces the first match of a regular expression, or all. */
@Component
public final class ReplaceRegexProvider implements FilterProvider {
  private static final Attribute<String> REPLACE =
      Attribute.text("replace", "What to put in its place, with \\0 to \\9 for groups.").orElse("");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "replaceregex",
            "Replaces the first match of a regular expression, or with the flag g every match.")
        .withAliases("org.apache.tools.ant.filters.TokenFilter$ReplaceRegex")
        .with(REPLACE)
        .with(Substitution.PATTERN, Substitution.FLAGS, Attribute.ENGINE, Lines.BY_LINE)
        .withExample(
            Example.of(
                    Definition.of("replaceregex")
                        .with("pattern", "[ _]+")
                        .with("replace", "-")
                        .with("flags", "g"))
                .maps("my _best shot.jpg", "my-best-shot.jpg"));
  }

  @Override
  public Filter create(Context context) {
    Substitution substitution = new Substitution(context, context.get(REPLACE));
    return Lines.asAsked(
        context, token -> requireNonNullElse(substitution.replaceIn(token), token));
  }
}
