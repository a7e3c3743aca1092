package org.namemap.filters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** A filter by class name: a provider's, or that of Ant's filter. */
@Component
public final class FilterReaderProvider implements FilterProvider {
  private static final Attribute<String> CLASS_NAME =
      Attribute.nonEmptyText("classname", "The filter's class.").required();
  private static final Attribute<String> NAME =
      Attribute.text("name", "The attribute or key that it sets.");
  private static final Attribute<String> TYPE =
      Attribute.text("type", "The nested element that it stands for.").orElse("");
  private static final Attribute<String> VALUE = Attribute.text("value", "The value.").required();
  private static final Descriptor PARAM =
      Descriptor.of("param", "A setting of the filter.").with(NAME, TYPE, VALUE);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "filterreader",
            "Chooses a filter by the name of its provider's class, or of the class of Ant's filter.")
        .with(CLASS_NAME)
        .withPart(PARAM)
        .with(Attribute.CLASSPATH)
        .withExample(
            Example.of(
                    Definition.of("filterreader")
                        .with("classname", "org.apache.tools.ant.filters.PrefixLines")
                        .containing(
                            Definition.of("param").with("name", "prefix").with("value", "old/")))
                .maps("a.txt", "old/a.txt"));
  }

  @Override
  public Filter create(Context context) {
    String className = context.get(CLASS_NAME);
    Map<String, String> attributes = new LinkedHashMap<>();
    context
        .find(Attribute.CLASSPATH)
        .filter(path -> className.contains("."))
        .ifPresent(path -> attributes.put(Attribute.CLASSPATH.name(), path));
    List<Definition> parts = new ArrayList<>();
    for (Context param : context.parts(PARAM)) {
      String type = param.get(TYPE);
      String value = param.get(VALUE);
      switch (type) {
        case "contains", "comment" -> parts.add(Definition.of(type).with("value", value));
        case "regexp" -> parts.add(Definition.of(type).with("pattern", value));
        case "token" -> parts.add(token(param.get(NAME), value));
        case "propertiesfile" ->
            ReplaceTokensProvider.tokensIn(value, param)
                .forEach((key, text) -> parts.add(token(key, text)));
        case "negate", "casesensitive" -> attributes.put(type, value);
        default -> attributes.put(param.get(NAME), value);
      }
    }
    return context.createFilter(
        Definition.of(className)
            .at(context.definition().location())
            .with(attributes)
            .containing(parts));
  }

  private static Definition token(String key, String value) {
    return Definition.of("token").with("key", key).with("value", value);
  }
}
