package org.namemap.ant;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.Warning;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.Installed;
import org.namemap.registry.MapperRegistry;
import org.namemap.spi.Descriptor;

/**
 * A definition, and the mapper that was made of it. A mapper's environment is fixed, so it is made
 * anew when the build's properties have changed. Ant reports no such change, and comparing all
 * properties for each name is slow. So they are compared only after a task has started or finished,
 * or for another thread, which may have other {@code <local>} properties.
 */
final class ResolvedMapper {
  private final MapperRegistry registry;
  private final Definition definition;
  private final Environment base;
  private Environment environment;
  private CloseableMapper mapper;
  private volatile @Nullable Thread upToDateFor;

  ResolvedMapper(
      MapperRegistry registry,
      Definition definition,
      Environment base,
      UnaryOperator<Environment> addBuild) {
    this.registry = registry;
    this.definition = definition;
    this.base = base;
    this.environment = addBuild.apply(base);
    this.mapper = registry.open(definition, environment);
  }

  Definition definition() {
    return definition;
  }

  synchronized List<Warning> warnings() {
    return mapper.warnings();
  }

  void propertiesMayHaveChanged() {
    upToDateFor = null;
  }

  synchronized void close() {
    mapper.close();
  }

  /**
   * Returns the targets of a name, or of the null that a task such as {@code <exec>} asks about.
   */
  synchronized List<String> map(@Nullable String source, UnaryOperator<Environment> addBuild) {
    if (!Thread.currentThread().equals(upToDateFor)) {
      update(addBuild.apply(base));
      upToDateFor = Thread.currentThread();
    }
    return source == null ? withoutAName(definition) : mapper.map(source);
  }

  private void update(Environment now) {
    if (!now.equals(environment)) {
      CloseableMapper outdated = mapper;
      mapper = registry.open(definition, now);
      environment = now;
      outdated.close();
    }
  }

  /**
   * Of Ant's mappers only the merge mapper and scripts answer then, and containers pass that on.
   */
  private List<String> withoutAName(Definition element) {
    List<Definition> nested = element.children();
    return switch (kindOf(element)) {
      case "mergemapper", "scriptmapper" -> map(element, "");
      case "compositemapper" ->
          nested.stream().flatMap(child -> withoutAName(child).stream()).toList();
      case "firstmatchmapper" ->
          nested.stream()
              .map(this::withoutAName)
              .filter(targets -> !targets.isEmpty())
              .findFirst()
              .orElse(List.of());
      case "chainedmapper" -> {
        if (nested.isEmpty()) {
          yield List.of();
        }
        Definition rest =
            Definition.of("chainedmapper").containing(nested.subList(1, nested.size()));
        yield withoutAName(nested.get(0)).stream()
            .flatMap(name -> map(rest, name).stream())
            .toList();
      }
      default -> List.of();
    };
  }

  private String kindOf(Definition element) {
    if (!element.name().equalsIgnoreCase("mapper")) {
      return element.name().toLowerCase(Locale.ROOT);
    }
    return element
        .attribute("type")
        .map(type -> type.toLowerCase(Locale.ROOT) + "mapper")
        .or(
            () ->
                element
                    .attribute("classname")
                    .map(
                        name ->
                            registry.installed().stream()
                                .map(Installed::descriptor)
                                .filter(each -> each.aliases().contains(name))
                                .map(Descriptor::name)
                                .findFirst()
                                .orElse("")))
        .orElse("compositemapper");
  }

  private List<String> map(Definition element, String name) {
    try (CloseableMapper part = registry.open(element, environment)) {
      return part.map(name);
    }
  }
}
