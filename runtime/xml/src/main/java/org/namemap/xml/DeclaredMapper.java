package org.namemap.xml;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.Location;
import org.namemap.api.Warning;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.LiveMapper;
import org.namemap.registry.MapperRegistry;
import org.namemap.xml.ant.value.PropertyReads;
import org.namemap.xml.syntax.Element;

/**
 * A mapper as it stands in a {@link MapperDocument}. Safe to share between threads.
 *
 * <pre>{@code
 * DeclaredMapper declared = MapperXml.read(file, Environment.defaults()).only();
 * try (CloseableMapper mapper = declared.requireKnownValues().open(registry)) {
 *   List<String> targets = mapper.map("a.txt");
 * }
 * }</pre>
 */
public final class DeclaredMapper {
  private final Element element;
  private final Resolver resolver;
  private final UnaryOperator<String> advice;

  DeclaredMapper(Element element, Resolver resolver) {
    this(element, resolver, property -> "");
  }

  private DeclaredMapper(Element element, Resolver resolver, UnaryOperator<String> advice) {
    this.advice = advice;
    this.element = element;
    this.resolver = resolver;
  }

  /**
   * Creates the mapper in its own {@link #environment}. The result's warnings are those of {@link
   * #warnings} and those of the providers.
   *
   * @throws DefinitionException if the definition is bad, or needs a provider that is missing
   * @since 0.3.0
   */
  public CloseableMapper open(MapperRegistry registry) {
    Definition definition = definition();
    return WarningRegistry.around(registry, definition, warnings()).open(definition, environment());
  }

  /**
   * Does as {@link #open}, for a mapper that follows the registry's changes.
   *
   * @throws DefinitionException if the definition is bad, or needs a provider that is missing
   * @since 0.3.0
   */
  public LiveMapper live(MapperRegistry registry) {
    Definition definition = definition();
    return WarningRegistry.around(registry, definition, warnings()).live(definition, environment());
  }

  /**
   * Returns a warning for each of its {@link #doubts} and {@link #undefinedProperties}. It does not
   * throw, because these may explain why {@link #definition} does.
   *
   * @since 0.3.0
   */
  public List<Warning> warnings() {
    PropertyReads reads = readsUpToAnyFault();
    List<Warning> warnings = new ArrayList<>();
    for (Doubt doubt : doubtsIn(reads)) {
      warnings.add(warning(doubt.message(), doubt.property()));
    }
    for (String name : reads.undefined()) {
      warnings.add(
          warning("the property \"" + name + "\" is not defined, and stays as written.", name));
    }
    return Collections.unmodifiableList(warnings);
  }

  private Warning warning(String message, String property) {
    return new Warning(
        location(),
        property.isEmpty() ? message : (message + " " + advice.apply(property)).strip());
  }

  /**
   * Returns this mapper, if nothing in it is undefined or in doubt.
   *
   * @throws DefinitionException with a line for each of its {@link #warnings}, if it has any
   * @since 0.3.0
   */
  public DeclaredMapper requireKnownValues() {
    List<Warning> warnings = warnings();
    if (!warnings.isEmpty()) {
      throw new DefinitionException(
          location(), warnings.stream().map(Warning::message).collect(joining("\n")));
    }
    return this;
  }

  /**
   * Returns a copy whose messages tell the host's users how to give a property a value.
   *
   * @param howToSet turns the name of a property into a sentence
   * @since 0.3.0
   */
  public DeclaredMapper withAdvice(UnaryOperator<String> howToSet) {
    return new DeclaredMapper(element, resolver, requireNonNull(howToSet, "howToSet"));
  }

  /** Returns where its start tag begins. */
  public Location location() {
    return element.location();
  }

  /** Returns its {@code id} attribute. */
  public Optional<String> id() {
    return Optional.ofNullable(element.attribute("id"));
  }

  /**
   * Returns it with properties and references resolved.
   *
   * @throws DefinitionException if that fails
   */
  public Definition definition() {
    return resolver.resolve(element, new PropertyReads());
  }

  /**
   * Returns the environment to create it in: with the properties that are set where it stands.
   *
   * @since 0.2.0
   */
  public Environment environment() {
    return resolver.environmentOf(element);
  }

  /**
   * Returns why Ant may give it other values. Its {@link #definition} is then the best guess. A
   * doubt may also be why that fails, so this does not throw.
   *
   * @since 0.2.0
   */
  public List<Doubt> doubts() {
    return doubtsIn(readsUpToAnyFault());
  }

  private PropertyReads readsUpToAnyFault() {
    PropertyReads reads = new PropertyReads();
    try {
      resolver.resolve(element, reads);
    } catch (DefinitionException toldByDefinition) {
      // What was in doubt up to the fault still counts.
    }
    return reads;
  }

  private static List<Doubt> doubtsIn(PropertyReads reads) {
    return reads.doubts().entrySet().stream()
        .map(doubt -> Doubt.of(doubt.getKey(), doubt.getValue()))
        .toList();
  }

  /**
   * Returns the properties that it uses and that have a value; at most twenty.
   *
   * @throws DefinitionException as {@link #definition} does
   * @since 0.2.0
   */
  public List<PropertyValue> propertyValues() {
    return reads().values().entrySet().stream()
        .map(
            each ->
                new PropertyValue(
                    each.getKey(),
                    requireNonNull(each.getValue().value()),
                    each.getValue().origin()))
        .toList();
  }

  private PropertyReads reads() {
    PropertyReads reads = new PropertyReads();
    resolver.resolve(element, reads);
    return reads;
  }

  /**
   * Returns the properties that it uses and that the document never sets; at most twenty. They stay
   * as written.
   *
   * @throws DefinitionException as {@link #definition} does
   */
  public Set<String> undefinedProperties() {
    return Collections.unmodifiableSet(reads().undefined());
  }

  /**
   * Returns whether it stands in a {@code <macrodef>} and uses a parameter. {@link #doubts} tells
   * whether the parameter's value is known.
   */
  public boolean usesMacroParameters() {
    Element macro = element.enclosing("macrodef");
    if (macro == null) {
      return false;
    }
    Set<String> placeholders =
        macro.children().stream()
            .filter(child -> child.is("element"))
            .map(child -> String.valueOf(child.attribute("name")).toLowerCase(Locale.ROOT))
            .collect(toSet());
    return element
        .andDescendants()
        .anyMatch(each -> placeholders.contains(each.key()) || each.mentionsAParameter());
  }

  boolean spans(int line) {
    return location().line() <= line && line <= element.lastLine();
  }

  Stream<DeclaredMapper> andNested() {
    return element
        .andDescendants()
        .filter(each -> each.equals(element) || resolver.isMapper(each))
        .map(each -> new DeclaredMapper(each, resolver));
  }
}
