package org.namemap.filters;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.namemap.api.Definition;
import org.namemap.api.Limits;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.FileAccess;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Replaces marked keys, such as @version@, by their values. */
@Component
public final class ReplaceTokensProvider implements FilterProvider {
  private static final int MOST_UNTRUSTED_DELIMITERS = 100;
  private static final Attribute<String> BEGIN =
      Attribute.text("begintoken", "What comes before a key.").orElse("@");
  private static final Attribute<String> END =
      Attribute.text("endtoken", "What comes after a key.").orElse("@");
  private static final Attribute<String> KEY =
      Attribute.text("key", "The placeholder's name, without begintoken and endtoken.").required();
  private static final Attribute<String> VALUE =
      Attribute.text("value", "The text that replaces the placeholder.").required();
  private static final Attribute<String> FILE =
      Attribute.text("propertiesresource", "A properties file with more keys and values.");
  private static final Descriptor TOKEN =
      Descriptor.of("token", "A key and its value.").with(KEY, VALUE);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "replacetokens", "Replaces placeholders such as @version@ by their values.")
        .withAliases("org.apache.tools.ant.filters.ReplaceTokens")
        .with(BEGIN, END, FILE)
        .withPart(TOKEN)
        .withExample(
            Example.of(
                    Definition.of("replacetokens")
                        .containing(Definition.of("token").with("key", "v").with("value", "1.4")))
                .maps("tool-@v@.zip", "tool-1.4.zip"));
  }

  @Override
  public Filter create(Context context) {
    // Both are copied into every key.
    if (!context.environment().isTrusted()
        && context.get(BEGIN).length() + context.get(END).length() > MOST_UNTRUSTED_DELIMITERS) {
      throw context.refuse(
          "in an untrusted definition, begintoken and endtoken cannot be longer than %s together."
              .formatted(Limits.describe(MOST_UNTRUSTED_DELIMITERS, "characters")));
    }
    Map<String, String> values = new HashMap<>();
    for (Context token : context.parts(TOKEN)) {
      values.put(context.get(BEGIN) + token.get(KEY) + context.get(END), token.get(VALUE));
    }
    context
        .find(FILE)
        .ifPresent(
            file ->
                tokensIn(file, context)
                    .forEach(
                        (key, value) ->
                            values.put(context.get(BEGIN) + key + context.get(END), value)));
    return new KeyReplacer(values);
  }

  static Map<String, String> tokensIn(String file, Context context) {
    try {
      // Latin-1 gives back every byte as it is.
      Properties tokens =
          FileAccess.parseProperties(context.readFile(file, ISO_8859_1).getBytes(ISO_8859_1));
      return tokens.stringPropertyNames().stream().collect(toMap(key -> key, tokens::getProperty));
    } catch (IOException | IllegalArgumentException e) {
      throw context.refuse(file + " is no properties file: " + e.getMessage());
    }
  }
}
