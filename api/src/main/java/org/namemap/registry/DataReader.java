package org.namemap.registry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.Limits;
import org.namemap.api.Location;
import org.namemap.internal.ExpansionLimit;
import org.namemap.internal.ShortNames;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.PropertySyntax;
import org.namemap.spi.Spelling;

/** Reads one rule for {@link MapperData}. */
final class DataReader {
  private static final Pattern INDEX = Pattern.compile("[0-9]{1,9}");

  private final ShortNames names;
  private final Environment environment;
  private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());

  // YAML's aliases let a short text use one map or one value in very many places. Such a map
  // becomes
  // one shared element, which the registry builds once, and such a value counts as written once.
  private final IdentityHashMap<Object, Map<String, Definition>> byMapAndParent =
      new IdentityHashMap<>();
  private final Set<Object> valuesSeen = Collections.newSetFromMap(new IdentityHashMap<>());

  private long charactersWritten;
  private long charactersRead;

  DataReader(MapperRegistry registry, Environment environment) {
    this.names = new ShortNames(registry);
    this.environment = environment;
  }

  Definition read(@Nullable Object data, String label) {
    return element(data, label, null);
  }

  private Definition element(@Nullable Object data, String path, @Nullable Descriptor parent) {
    if (!(data instanceof Map<?, ?> map)) {
      throw refuse(path, "expected a map with a \"type\", but found " + describe(data) + ".");
    }
    Map<String, Definition> byParent =
        byMapAndParent.computeIfAbsent(map, unused -> new HashMap<>());
    String place = parent == null ? "" : parent.name();
    Definition element = byParent.get(place);
    if (element == null) {
      enter(map, path);
      Map<String, @Nullable Object> keys = keysOf(map, path);
      if (!keys.containsKey("type")) {
        throw refuse(path, "the key \"type\" is missing.");
      }
      element = ofType(expanded(keys.remove("type"), "type", path), keys, path, parent);
      enclosing.remove(map);
      byParent.put(place, element);
    }
    return element;
  }

  private void enter(Map<?, ?> map, String path) {
    if (!enclosing.add(map)) {
      throw refuse(path, "the rule contains itself.");
    }
    if (enclosing.size() > Limits.DEPTH) {
      throw refuse(
          path, "it is nested deeper than " + Limits.describe(Limits.DEPTH, "levels") + ".");
    }
    if (byMapAndParent.size() > Limits.ELEMENTS) {
      throw refuse(
          path, "the rule has more than " + Limits.describe(Limits.ELEMENTS, "elements") + ".");
    }
  }

  private Definition ofType(
      String type, Map<String, @Nullable Object> keys, String path, @Nullable Descriptor parent) {
    for (Descriptor part : parent == null ? List.<Descriptor>of() : parent.parts()) {
      if (part.name().equalsIgnoreCase(type)) {
        return fill(Definition.of(part.name()), part, keys, path);
      }
    }
    boolean amongFilters = parent != null && parent.has(Trait.CONTAINS_FILTERS);
    Installed provider =
        (amongFilters ? names.find(type, Set.of(Kind.FILTER)) : Optional.<Installed>empty())
            .or(() -> names.find(type))
            .orElseThrow(() -> unknown(type, path, parent));
    // In <mapper type="...">, an attribute called "type" would have no place.
    Definition empty =
        keys.get("attributes") instanceof Map<?, ?>
            ? Definition.of(provider.descriptor().name())
            : ShortNames.element(provider, type);
    Definition element = fill(empty, provider.descriptor(), keys, path);
    return amongFilters ? element : ShortNames.asMapper(provider, element);
  }

  private DefinitionException unknown(String type, String path, @Nullable Descriptor parent) {
    String asWritten = "type \"" + type + "\"";
    String part =
        parent == null
            ? ""
            : Spelling.suggestion(type, parent.parts().stream().map(Descriptor::name).toList());
    return part.isEmpty()
        ? names.unknown(type, asWritten, locationOf(path))
        : refuse(path, asWritten + ": no such type." + part);
  }

  private Definition fill(
      Definition empty, Descriptor descriptor, Map<String, @Nullable Object> keys, String path) {
    Definition element = empty.at(locationOf(path));
    if (keys.containsKey("text")) {
      element = element.withText(scalar(keys.remove("text"), "text", path));
    }
    List<Definition> children = new ArrayList<>();
    if (keys.containsKey("children")) {
      items(keys.remove("children"), path)
          .forEach(
              (index, child) ->
                  children.add(element(child, path + ".children[" + index + "]", descriptor)));
    }
    if (keys.get("attributes") instanceof Map<?, ?> more) {
      keys.remove("attributes");
      keysOf(more, path).forEach((key, value) -> putOnce(keys, key, value, path));
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    keys.remove("description");
    keys.forEach((key, value) -> attributes.put(key, expanded(value, key, path)));
    return element.with(attributes).containing(children);
  }

  /** Returns the entries with their keys in lower case, since names match in any letter case. */
  private static Map<String, @Nullable Object> keysOf(Map<?, ?> map, String path) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    map.forEach(
        (key, value) -> {
          if (!(key instanceof CharSequence)) {
            throw refuse(
                path, "a key must be text, but one is " + describe(key) + ". Put it in quotes.");
          }
          putOnce(keys, key.toString().toLowerCase(Locale.ROOT), value, path);
        });
    return keys;
  }

  private static void putOnce(
      Map<String, @Nullable Object> keys, String key, @Nullable Object value, String path) {
    if (keys.containsKey(key)) {
      throw refuse(path, "the key \"" + key + "\" is given twice.");
    }
    keys.put(key, value);
  }

  /** Spring binds a list as a map from index to item, and an empty list as an empty text. */
  private static SortedMap<Integer, @Nullable Object> items(@Nullable Object data, String path) {
    SortedMap<Integer, @Nullable Object> items = new TreeMap<>();
    if (data instanceof List<?> list) {
      list.forEach(item -> items.put(items.size(), item));
    } else if (data instanceof Map<?, ?> map
        && map.keySet().stream().allMatch(DataReader::isIndex)) {
      map.forEach((index, item) -> items.put(Integer.valueOf(String.valueOf(index)), item));
    } else if (!"".equals(data)) {
      throw refuse(path, "\"children\" must be a list, but is " + describe(data) + ".");
    }
    return items;
  }

  private static boolean isIndex(@Nullable Object key) {
    return key instanceof Integer || (key instanceof String text && INDEX.matcher(text).matches());
  }

  private String expanded(@Nullable Object data, String key, String path) {
    String value = scalar(data, key, path);
    String expanded;
    try {
      expanded = PropertySyntax.expand(value, name -> Optional.of(property(name, key, path)));
    } catch (IllegalArgumentException e) {
      throw refuse(path, "in \"" + key + "\", " + e.getMessage() + ".");
    }
    charactersWritten += valuesSeen.add(value) ? value.length() : 0;
    count(expanded.length(), path);
    return expanded;
  }

  private String property(String name, String key, String path) {
    return environment
        .property(name)
        .orElseThrow(
            () ->
                refuse(
                    path,
                    "\""
                        + key
                        + "\" uses the property \""
                        + name
                        + "\", which is not defined."
                        + Spelling.suggestion(name, environment.givenProperties().keySet())
                        + " Write $$ for a dollar sign."));
  }

  private void count(long characters, String path) {
    charactersRead += characters;
    long limit = ExpansionLimit.of(environment.isTrusted(), charactersWritten);
    if (charactersRead - charactersWritten > limit) {
      throw refuse(
          path,
          "properties and aliases add more than "
              + Limits.describe(limit, "characters")
              + " to the rule.");
    }
  }

  private static String scalar(@Nullable Object data, String key, String path) {
    if (data instanceof CharSequence
        || data instanceof Boolean
        || data instanceof Number
        || data instanceof Character) {
      return data.toString();
    }
    throw refuse(
        path,
        "\""
            + key
            + "\" must be text, a number or a boolean, but is "
            + describe(data)
            + (data instanceof List
                ? ". Nested elements go into \"children\"."
                : ". If it is meant as text, put it in quotes."));
  }

  /** The value itself is not shown, because a map that contains itself cannot be printed. */
  private static String describe(@Nullable Object data) {
    if (data == null) {
      return "null";
    }
    if (data instanceof Map) {
      return "a map";
    }
    if (data instanceof List) {
      return "a list";
    }
    return data instanceof CharSequence ? "text" : "of the class " + data.getClass().getName();
  }

  private static Location locationOf(String path) {
    return new Location(path, 0, 0);
  }

  private static DefinitionException refuse(String path, String reason) {
    return new DefinitionException(locationOf(path), reason);
  }
}
