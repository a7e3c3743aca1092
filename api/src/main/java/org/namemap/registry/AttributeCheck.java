package org.namemap.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.registry.guard.Failures;
import org.namemap.spi.Attribute;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.Spelling;

/** Checks one element's attributes and text against its descriptor. */
final class AttributeCheck {
  private static final Set<String> ANYWHERE = Set.of("description", "id");
  private static final Set<String> OF_GENERIC_MAPPER = Set.of("type", "classname", "classpath");

  private AttributeCheck() {}

  static void check(Definition element, Descriptor descriptor) {
    List<String> known = new ArrayList<>();
    for (Attribute<?> attribute : descriptor.attributes()) {
      known.addAll(attribute.names());
    }
    for (String name : element.attributes().keySet()) {
      if (!known.contains(name) && !ANYWHERE.contains(name) && !isForRegistry(element, name)) {
        String advice = Spelling.suggestion(name, known);
        if (advice.isEmpty()) {
          advice =
              known.isEmpty() ? " It takes none." : " It takes: " + String.join(", ", known) + ".";
        }
        throw fault(element, "has no attribute \"" + name + "\"." + advice);
      }
    }
    for (Attribute<?> attribute : descriptor.attributes()) {
      if (value(element, attribute).isEmpty() && attribute.isRequired()) {
        throw missing(element, attribute);
      }
    }
    if (!descriptor.has(Trait.CONTAINS_TEXT) && !element.text().isBlank()) {
      throw fault(element, "takes no text, but contains \"" + element.text().strip() + "\".");
    }
  }

  /** Returns the value given under any of the attribute's names, else its default. */
  static <T> Optional<T> value(Definition element, Attribute<T> attribute) {
    String givenAs = null;
    Optional<T> value = attribute.defaultValue();
    for (String name : attribute.names()) {
      String text = element.attributes().get(name);
      if (text == null) {
        continue;
      }
      if (givenAs != null) {
        throw fault(
            element,
            "has both \"" + givenAs + "\" and \"" + name + "\", which mean the same. Keep one.");
      }
      givenAs = name;
      value = attribute.parse(text);
      if (value.isEmpty()) {
        throw Failures.refuse(
            element, name + "=\"" + text + "\" must be " + attribute.values() + ".");
      }
    }
    return value;
  }

  static DefinitionException missing(Definition element, Attribute<?> attribute) {
    return fault(element, "needs the attribute \"" + attribute.name() + "\". " + attribute.help());
  }

  private static boolean isForRegistry(Definition element, String attribute) {
    if (ProviderLookup.isGenericMapper(element)) {
      return OF_GENERIC_MAPPER.contains(attribute);
    }
    return attribute.equals(Attribute.CLASSPATH.name()) && element.name().contains(".");
  }

  private static DefinitionException fault(Definition element, String predicate) {
    return new DefinitionException(element.location(), element.tag() + " " + predicate);
  }
}
