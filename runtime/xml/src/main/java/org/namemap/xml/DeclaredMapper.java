package org.namemap.xml;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.Location;
import org.namemap.api.Warning;
import org.namemap.internal.DocumentWarnings;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.LiveMapper;
import org.namemap.registry.MapperRegistry;
import org.namemap.xml.ant.value.DoubtReason;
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
  private final String targetAdvice;

  DeclaredMapper(Element element, Resolver resolver) {
    this(element, resolver, property -> "", "");
  }

  private DeclaredMapper(
      Element element, Resolver resolver, UnaryOperator<String> advice, String targetAdvice) {
    this.advice = advice;
    this.targetAdvice = targetAdvice;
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
    return registry.open(definition(), environmentWithWarnings());
  }

  /**
   * Does as {@link #open}, for a mapper that follows the registry's changes.
   *
   * @throws DefinitionException if the definition is bad, or needs a provider that is missing
   * @since 0.3.0
   */
  public LiveMapper live(MapperRegistry registry) {
    return registry.live(definition(), environmentWithWarnings());
  }

  private Environment environmentWithWarnings() {
    return environment().withHostObject(DocumentWarnings.class, new DocumentWarnings(warnings()));
  }

  /**
   * Returns a warning for each of its {@link #doubts} and {@link #undefinedProperties}, and then
   * for each unknown attribute of a {@code <property>} in {@code <mappers>}. It does not throw,
   * because these may explain why {@link #definition} does.
   *
   * @since 0.3.0
   */
  public List<Warning> warnings() {
    return Stream.concat(warnings(doubt -> true).stream(), resolver.documentWarnings().stream())
        .toList();
  }

  private List<Warning> warnings(Predicate<DoubtReason> wanted) {
    PropertyReads reads = readsUpToAnyFault();
    List<Warning> warnings = new ArrayList<>();
    reads
        .doubts()
        .forEach(
            (name, reason) -> {
              if (wanted.test(reason)) {
                warnings.add(
                    warning(
                        Doubt.of(name, reason).message(), name, resolver.suggestsTarget(reason)));
              }
            });
    for (String name : reads.undefined()) {
      warnings.add(
          warning(
              "the property \"" + name + "\" is not defined, and stays as written.", name, false));
    }
    return Collections.unmodifiableList(warnings);
  }

  private Warning warning(String message, String property, boolean suggestsTarget) {
    String howToSet = property.isEmpty() ? "" : advice.apply(property);
    return new Warning(
        location(),
        Stream.of(message, howToSet, suggestsTarget ? targetAdvice : "")
            .filter(part -> !part.isEmpty())
            .collect(joining(" ")));
  }

  /**
   * Returns this mapper, if it has no {@link #undefinedProperties} and no {@link #blockingDoubts}.
   *
   * @throws DefinitionException with a line for each of those, if it has any
   * @since 0.3.0
   */
  public DeclaredMapper requireKnownValues() {
    List<Warning> warnings = warnings(DoubtReason::blocking);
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
    return new DeclaredMapper(
        element, resolver, requireNonNull(howToSet, "howToSet"), targetAdvice);
  }

  /**
   * Returns a copy whose messages tell the host's users how to {@linkplain MapperDocument#forTarget
   * choose a target}, where that could settle a doubt.
   *
   * @since 0.3.0
   */
  public DeclaredMapper withTargetAdvice(String sentence) {
    return new DeclaredMapper(element, resolver, advice, requireNonNull(sentence, "sentence"));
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
    return doubts(reason -> true);
  }

  /**
   * Returns those of its {@link #doubts} that should keep a host from renaming files. The others
   * are mere possibilities, such as a target that a user might run, and deserve only a warning.
   *
   * @since 0.3.0
   */
  public List<Doubt> blockingDoubts() {
    return doubts(DoubtReason::blocking);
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

  private List<Doubt> doubts(Predicate<DoubtReason> wanted) {
    return readsUpToAnyFault().doubts().entrySet().stream()
        .filter(doubt -> wanted.test(doubt.getValue()))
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
            .map(Element::definedName)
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
