package org.namemap.osgi.config;

import java.io.IOException;
import java.lang.reflect.Array;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.Location;
import org.namemap.internal.InputListener;
import org.namemap.osgi.NamedMappers;
import org.namemap.spi.Attribute;
import org.namemap.spi.Spelling;
import org.namemap.xml.MapperDocument;
import org.namemap.xml.MapperXml;
import org.osgi.framework.Constants;

/** One configuration of the PID {@code org.namemap.mapper}. Keys match in any letter case. */
final class Settings {
  /** Where Felix FileInstall notes the file that a configuration came from. */
  private static final String CFG_FILE = "felix.fileinstall.filename";

  /** A key that starts with this gives a value to a property in the definition. */
  static final String PROPERTY_PREFIX = "namemap.property.";

  private static final List<String> KEYS = List.of("name", "xml", "file", "id", "untrusted");
  private static final Pattern NOT_PUBLISHED =
      Pattern.compile(
          "(?is)(\\.|component\\.(id|name)$|felix\\.fileinstall\\.|webconsole\\.configurationFactory\\.).*");
  private static final Attribute<Boolean> UNTRUSTED =
      Attribute.flag("untrusted", "Whether a stranger wrote the definition.");

  private final Map<String, Object> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private @Nullable String unreadable;

  Settings(Map<String, Object> given) {
    properties.putAll(given);
    Optional<Path> cfg = plainCfgFile();
    try {
      if (cfg.isPresent()) {
        Map<String, Object> mended = CfgFile.read(cfg.get()).mend(given);
        properties.clear();
        properties.putAll(mended);
      }
    } catch (IOException e) {
      unreadable = "cannot read " + cfg.orElseThrow() + ": " + e.getMessage();
    }
  }

  /** Returns the file that the values came from, if it has the format of a {@code .cfg} file. */
  Optional<Path> plainCfgFile() {
    return cfgFile().filter(file -> file.toString().endsWith(".cfg"));
  }

  /** Returns what FileInstall has removed from the values. */
  List<String> warnings(CfgLosses losses) {
    List<String> warnings = new ArrayList<>();
    properties.forEach(
        (key, value) -> warnings.addAll(losses.warningsFor(key, String.valueOf(value))));
    return warnings;
  }

  /** Returns the name, or else what tells this configuration from the others. */
  String label() {
    return Stream.of("name", CFG_FILE, Constants.SERVICE_PID)
        .flatMap(key -> values(key).stream())
        .findFirst()
        .orElse("?");
  }

  /** Throws if the keys are wrong, whatever the definition may be. */
  void check() {
    if (unreadable != null) {
      throw refuse(unreadable);
    }
    for (String key : properties.keySet()) {
      // The service's property is namemap.name, so that prefix comes to mind for this key too.
      String advice =
          key.equalsIgnoreCase("namemap.untrusted")
              ? " Did you mean \"untrusted\"?"
              : Spelling.suggestion(
                  key, KEYS.stream().filter(ours -> mayBeMeant(ours, key)).toList());
      if (!advice.isEmpty()) {
        throw refuse("there is no key \"" + key + "\"." + advice);
      }
    }
    if (text("name").isEmpty()) {
      throw refuse("the key \"name\" is missing.");
    }
    if (text("xml").isPresent() == text("file").isPresent()) {
      throw refuse("give exactly one of the keys \"xml\" and \"file\".");
    }
    // Each of these throws if its key is invalid.
    var unused =
        List.of(isUntrusted(), serviceProperties(), definitionProperties(), file(), text("id"));
  }

  /**
   * Our keys are short, so valid foreign keys such as "uid", "ip", "xsl" and "game" are one edit
   * away from them. A typo is reported only if it is very close.
   */
  private static boolean mayBeMeant(String ours, String key) {
    String typed = key.toLowerCase(Locale.ROOT);
    if (KEYS.contains(typed) || typed.isEmpty()) {
      return false;
    }
    boolean sameLetters = typed.chars().allMatch(c -> ours.indexOf(c) >= 0) && typed.length() > 1;
    return ours.length() > 4
        || sameLetters
        || typed.equals(ours + "s")
        || (ours.length() == 4 && typed.charAt(0) == ours.charAt(0));
  }

  Recipe read(InputListener listener) {
    Environment environment =
        (isUntrusted() ? Environment.untrusted() : Environment.defaults())
            .withProperties(definitionProperties())
            .withHostObject(InputListener.class, listener);
    MapperDocument document =
        file()
            .map(file -> MapperXml.read(file, environment))
            .orElseGet(
                () -> MapperXml.parseDocument(text("xml").orElseThrow(), "xml", environment));
    return Recipe.of(text("id").map(document::withId).orElseGet(document::only));
  }

  /** Returns the properties that the keys give. An empty one is a value too. */
  Map<String, String> definitionProperties() {
    Map<String, String> values = new HashMap<>();
    for (String key : properties.keySet()) {
      if (isDefinitionProperty(key)) {
        values.put(key.substring(PROPERTY_PREFIX.length()), text(key).orElse(""));
      }
    }
    return values;
  }

  private static boolean isDefinitionProperty(String key) {
    return key.regionMatches(true, 0, PROPERTY_PREFIX, 0, PROPERTY_PREFIX.length());
  }

  /** The key without a value means true, as a flag does. */
  boolean isUntrusted() {
    String given =
        text(UNTRUSTED.name()).orElse(String.valueOf(properties.containsKey(UNTRUSTED.name())));
    return UNTRUSTED
        .parse(given)
        .orElseThrow(() -> refuse("\"untrusted\" must be true or false, not \"" + given + "\"."));
  }

  Optional<Path> file() {
    try {
      return text("file")
          .map(file -> cfgFile().map(cfg -> cfg.resolveSibling(file)).orElse(Path.of(file)));
    } catch (IllegalArgumentException e) {
      throw refuse("\"file\" is no file name: " + e.getMessage());
    }
  }

  /** Returns the name, and the keys that are neither ours nor private. */
  Map<String, Object> serviceProperties() {
    Map<String, Object> published = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    published.putAll(properties);
    KEYS.forEach(published::remove);
    published
        .keySet()
        .removeIf(key -> NOT_PUBLISHED.matcher(key).matches() || isDefinitionProperty(key));
    published.remove(Constants.SERVICE_RANKING);
    published.remove(NamedMappers.PROPERTY);
    published.put(NamedMappers.PROPERTY, label());
    // The framework takes any ranking but an Integer for 0.
    text(Constants.SERVICE_RANKING)
        .ifPresent(text -> published.put(Constants.SERVICE_RANKING, ranking(text)));
    return published;
  }

  private static int ranking(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw refuse("\"service.ranking\" must be a whole number, not \"" + text + "\".");
    }
  }

  private Optional<Path> cfgFile() {
    try {
      return values(CFG_FILE).stream()
          .findFirst()
          .map(cfg -> Path.of(URI.create(URI.create(cfg).toASCIIString())));
    } catch (IllegalArgumentException | FileSystemNotFoundException noLocalFile) {
      return Optional.empty();
    }
  }

  /** Returns the one value of a key. It may stand in a list, as some consoles save it. */
  private Optional<String> text(String key) {
    List<String> values = values(key);
    if (values.size() > 1) {
      throw refuse("\"" + key + "\" takes one value, but has " + values.size() + ".");
    }
    return values.stream().findFirst();
  }

  /** Returns the values of a key that are not blank. */
  private List<String> values(String key) {
    Object value = properties.get(key);
    Stream<?> values = Stream.ofNullable(value);
    if (value instanceof Collection<?> collection) {
      values = collection.stream();
    } else if (value != null && value.getClass().isArray()) {
      values =
          IntStream.range(0, Array.getLength(value)).mapToObj(index -> Array.get(value, index));
    }
    return values
        .filter(Objects::nonNull)
        .map(each -> each.toString().strip())
        .filter(text -> !text.isEmpty())
        .toList();
  }

  private static DefinitionException refuse(String reason) {
    return new DefinitionException(Location.UNKNOWN, reason);
  }
}
