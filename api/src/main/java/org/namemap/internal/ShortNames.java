package org.namemap.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.namemap.api.Definition;
import org.namemap.api.Location;
import org.namemap.api.MissingProviderException;
import org.namemap.registry.Installed;
import org.namemap.registry.Kind;
import org.namemap.registry.MapperRegistry;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Spelling;

/**
 * What the option {@code --type} and the key {@code type} of a rule take: a mapper's type, or the
 * name of a mapper or filter, whole or short.
 */
public record ShortNames(MapperRegistry registry) {
  /** Returns the usual short name of a provider, if it can run by itself. */
  public static Optional<String> of(Installed provider) {
    Descriptor descriptor = provider.descriptor();
    return switch (provider.kind()) {
      case MAPPER ->
          descriptor
              .type()
              .or(() -> Optional.of(descriptor.name().replaceFirst("(?<=.)mapper$", "")));
      case FILTER ->
          Optional.of(descriptor.type().orElse(descriptor.name()))
              .filter(name -> !name.endsWith("tokenizer"));
      default -> Optional.empty();
    };
  }

  /** Returns the short names of all mappers and filters. */
  public List<String> all() {
    return registry.installed().stream()
        .flatMap(each -> of(each).stream())
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Returns the provider that a name means. A type wins over a name, and a mapper over a filter.
   */
  public Installed find(String name) {
    List<Installed> candidates =
        registry.installed().stream()
            .filter(each -> each.kind() == Kind.MAPPER || each.kind() == Kind.FILTER)
            .toList();
    return Stream.concat(
            candidates.stream().filter(each -> isTypeOf(each, name)),
            candidates.stream()
                .filter(
                    each ->
                        name.equalsIgnoreCase(each.descriptor().name())
                            || name.equalsIgnoreCase(of(each).orElse(null))))
        .findFirst()
        .orElseThrow(() -> unknown(name));
  }

  private static boolean isTypeOf(Installed provider, String name) {
    return name.equalsIgnoreCase(provider.descriptor().type().orElse(null));
  }

  private MissingProviderException unknown(String name) {
    String installed = all().isEmpty() ? "none" : String.join(", ", all());
    return new MissingProviderException(
        Location.UNKNOWN,
        "--type "
            + name
            + ": no such type."
            + Spelling.suggestion(name, all())
            + " Installed: "
            + installed
            + "."
            + registry.problems().stream()
                .map(problem -> "\n  Failed to load " + problem)
                .collect(joining()));
  }

  /** Returns the mapper that a name means, with these attributes. */
  public Definition define(String name, Map<String, String> attributes) {
    Installed found = find(name);
    if (isTypeOf(found, name)) {
      return Definition.of("mapper").with(attributes).with("type", name);
    }
    Definition element = Definition.of(found.descriptor().name()).with(attributes);
    return found.kind() == Kind.MAPPER
        ? element
        : Definition.of("filtermapper").containing(element);
  }
}
