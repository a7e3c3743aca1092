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

/** Replaces each occurrence of a text. */
@Component
public final class ReplaceStringProvider implements FilterProvider {
  private static final Attribute<String> FROM =
      Attribute.nonEmptyText("from", "The text to look for.").required();
  private static final Attribute<String> TO =
      Attribute.text("to", "What to put in its place.").orElse("");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("replacestring", "Replaces each occurrence of a text.")
        .withAliases("org.apache.tools.ant.filters.TokenFilter$ReplaceString")
        .with(FROM, TO)
        .with(Lines.BY_LINE)
        .withExample(
            Example.of(Definition.of("replacestring").with("from", " ").with("to", "_"))
                .maps("my best shot.jpg", "my_best_shot.jpg"));
  }

  @Override
  public Filter create(Context context) {
    String from = context.get(FROM);
    String to = context.get(TO);
    return Lines.asAsked(context, token -> replace(token, from, to));
  }

  /** As {@link String#replace}, but it refuses a result over the limit before building it. */
  static String replace(String text, String from, String to) {
    if (TextSearch.isQuick(text, from)
        && (long) text.length() * to.length() <= Limits.NAME_LENGTH) {
      return text.replace(from, to);
    }
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (int at = TextSearch.indexOf(text, from, 0);
        at >= 0;
        at = TextSearch.indexOf(text, from, copied)) {
      Limits.checkTargetLength(text, result.append(text, copied, at).append(to).length());
      copied = at + from.length();
    }
    return result.append(text, copied, text.length()).toString();
  }
}
