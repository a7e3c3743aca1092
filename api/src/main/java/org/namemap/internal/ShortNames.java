package org.namemap.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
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
  public Optional<Installed> find(String name) {
    return find(name, Set.of(Kind.MAPPER, Kind.FILTER));
  }

  /** Does the same among the providers of some kinds. */
  public Optional<Installed> find(String name, Set<Kind> kinds) {
    List<Installed> candidates =
        registry.installed().stream().filter(each -> kinds.contains(each.kind())).toList();
    return Stream.concat(
            candidates.stream().filter(each -> isTypeOf(each, name)),
            candidates.stream()
                .filter(
                    each ->
                        name.equalsIgnoreCase(each.descriptor().name())
                            || name.equalsIgnoreCase(of(each).orElse(null))))
        .findFirst();
  }

  private static boolean isTypeOf(Installed provider, String name) {
    return name.equalsIgnoreCase(provider.descriptor().type().orElse(null));
  }

  /**
   * Returns the fault for a name that means no provider.
   *
   * @param asWritten how the user gave it, such as {@code --type glob}
   */
  public MissingProviderException unknown(String name, String asWritten, Location location) {
    String installed = all().isEmpty() ? "none" : String.join(", ", all());
    return new MissingProviderException(
        location,
        asWritten + ": no such type.",
        Spelling.suggestion(name, all())
            + " Installed: "
            + installed
            + "."
            + registry.problems().stream()
                .map(problem -> "\n  Failed to load " + problem)
                .collect(joining()),
        name);
  }

  /** Returns the empty element of the provider that {@code name} means. */
  public static Definition element(Installed provider, String name) {
    return (provider.kind() == Kind.MAPPER && isTypeOf(provider, name))
        ? Definition.of("mapper").with("type", name)
        : Definition.of(provider.descriptor().name());
  }

  /** Returns {@code element} where it is a mapper, and else a mapper that runs this filter. */
  public static Definition asMapper(Installed provider, Definition element) {
    return provider.kind() == Kind.MAPPER
        ? element
        : Definition.of("filtermapper").at(element.location()).containing(element);
  }
}
