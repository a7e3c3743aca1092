package org.namemap.xml;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.Location;
import org.namemap.xml.build.Usage;
import org.namemap.xml.syntax.Element;

/** A mapper as it stands in a {@link MapperDocument}. Safe to share between threads. */
public final class DeclaredMapper {
  private final Element element;
  private final Resolver resolver;

  DeclaredMapper(Element element, Resolver resolver) {
    this.element = element;
    this.resolver = resolver;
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
    return resolver.resolve(element, new Usage());
  }

  /** Returns the environment to create it in: with the properties that are set where it stands. */
  public Environment environment() {
    return resolver.environmentOf(element);
  }

  /**
   * Returns why Ant may give it other values. Its {@link #definition} is then the best guess. A
   * doubt may also be why that fails, so this does not throw.
   */
  public List<Doubt> doubts() {
    Usage usage = new Usage();
    try {
      resolver.resolve(element, usage);
    } catch (DefinitionException toldByDefinition) {
      // What was in doubt up to the fault still counts.
    }
    return usage.doubts().entrySet().stream()
        .map(doubt -> Doubt.of(doubt.getKey(), doubt.getValue()))
        .toList();
  }

  /**
   * Returns the properties that it uses and that have a value; at most twenty.
   *
   * @throws DefinitionException as {@link #definition} does
   */
  public List<PropertyValue> propertyValues() {
    return usage().values().entrySet().stream()
        .map(
            each ->
                new PropertyValue(
                    each.getKey(),
                    requireNonNull(each.getValue().value()),
                    each.getValue().origin()))
        .toList();
  }

  private Usage usage() {
    Usage usage = new Usage();
    resolver.resolve(element, usage);
    return usage;
  }

  /**
   * Returns the properties that it uses and that nothing which was read could set, so that they
   * stay as written.
   *
   * @throws DefinitionException as {@link #definition} does
   */
  public Set<String> undefinedProperties() {
    return Collections.unmodifiableSet(usage().undefined());
  }

  /**
   * Returns whether it stands in a {@code <macrodef>} and uses a parameter. {@link #doubts} tells
   * whether its value is known.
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
