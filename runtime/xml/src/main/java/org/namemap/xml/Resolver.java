package org.namemap.xml;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.Limits;
import org.namemap.api.Warning;
import org.namemap.spi.Spelling;
import org.namemap.xml.ant.run.BuildAnalysis;
import org.namemap.xml.ant.run.DefinedNames;
import org.namemap.xml.ant.scope.ElementScopes;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.PropertyReads;
import org.namemap.xml.syntax.Element;
import org.namemap.xml.syntax.LimitExceeded;

/**
 * Turns elements into definitions: expands properties, and follows references, presets and
 * typedefs.
 */
final class Resolver {
  private static final Set<String> BESIDE_REFID = Set.of("refid", "id", "description");
  private static final Set<String> FILTER_CHAINS =
      Set.of("filtermapper", "filterchain", "tokenfilter");
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "inputmapper",
          "mapper",
          "outputmapper",
          "mapper",
          "errormapper",
          "mapper",
          "filterchain",
          "filtermapper");
  private static final Set<String> NOT_NESTED = Set.of("classpath", "description");

  private static final Set<String> PROPERTY_ATTRIBUTES =
      Set.of(
          "basedir classpath classpathref description environment file id location name prefix prefixvalues refid relative resource taskname url value"
              .split(" ", -1));
  private static final int MOST_WARNINGS = 20;

  private final BuildAnalysis build;
  private final List<Warning> documentWarnings;
  private final Declarations declarations;
  private final boolean forAnyTarget;

  // An element is resolved once, so references that double at each step take linear time.
  private final Map<Placed, Resolved> done = new HashMap<>();
  private final Set<Element> inProgress = new HashSet<>();

  private record Placed(Element element, ElementScopes scopes) {}

  private record Resolved(Definition definition, PropertyReads reads) {}

  Resolver(BuildAnalysis build, Declarations declarations, boolean forAnyTarget) {
    this.forAnyTarget = forAnyTarget;
    this.build = build;
    this.declarations = declarations;
    documentWarnings =
        build.root().children().stream()
            .filter(child -> build.root().is("mappers") && child.is("property"))
            .flatMap(Resolver::unknownAttributesOf)
            .limit(MOST_WARNINGS)
            .toList();
  }

  private static Stream<Warning> unknownAttributesOf(Element property) {
    return attributesOf(property)
        .filter(name -> !PROPERTY_ATTRIBUTES.contains(name))
        .map(
            name ->
                new Warning(
                    property.location(),
                    "<property>: the unknown attribute \"%s\" is ignored.%s"
                        .formatted(
                            name, Spelling.suggestion(name, new TreeSet<>(PROPERTY_ATTRIBUTES)))));
  }

  /** Returns the warnings that concern every mapper of the document. */
  List<Warning> documentWarnings() {
    return documentWarnings;
  }

  /** Returns whether choosing a target could settle a doubt. */
  boolean suggestsTarget(DoubtReason doubt) {
    return forAnyTarget && doubt.betweenTargets();
  }

  boolean isMapper(Element element) {
    return declarations.isMapper(element);
  }

  synchronized Environment environmentOf(Element mapper) {
    return build.scopesOf(mapper).environment();
  }

  /**
   * Resolves a mapper at its own place. If that fails, {@code reads} has what was looked up so far.
   */
  synchronized Definition resolve(Element mapper, PropertyReads reads) {
    Expander values = build.scopesOf(mapper).expander(reads);
    try {
      Expander condition = values.scopes().expander(new PropertyReads());
      if (condition.takes(mapper)) {
        reads.add(condition.reads());
      } else {
        reads.doubt(
            "",
            new DoubtReason(
                "",
                mapper.location(),
                "Ant leaves it out, because of its if: or unless: attribute"));
        condition.reads().doubts().forEach(reads::doubt);
      }
      return resolve(mapper, values);
    } finally {
      values.doubtLateSetters();
    }
  }

  private Definition resolve(Element element, Expander outer) {
    Placed placed = new Placed(element, outer.scopes());
    Resolved resolved = done.get(placed);
    if (resolved != null) {
      outer.reads().add(resolved.reads());
      return resolved.definition();
    }
    element.throwDeferredError();
    // Each level of a mapper may be a reference and the element that it names.
    if (inProgress.size() > 2 * Limits.DEPTH || !inProgress.add(element)) {
      throw LimitExceeded.mark(
          element.refuse("is nested deeper than " + Limits.describe(Limits.DEPTH, "levels") + "."));
    }
    Expander values = outer.scopes().expander(new PropertyReads());
    try {
      Definition definition =
          values
              .attribute(element, "refid")
              .map(id -> follow(element, id, values))
              .orElseGet(() -> define(element, values));
      done.put(placed, new Resolved(definition, values.reads()));
      return definition;
    } finally {
      inProgress.remove(element);
      outer.reads().add(values.reads());
    }
  }

  private Definition follow(Element reference, String id, Expander values) {
    if (!attributesOf(reference).allMatch(BESIDE_REFID::contains)
        || !reference.children().isEmpty()
        || !reference.text().isEmpty()) {
      throw reference.refuse(
          "with refid=\"" + id + "\" it takes no other attribute and no content.");
    }
    ElementScopes.Referent target = declarations.withId(id, reference, values);
    if (inProgress.contains(target.element())) {
      throw reference.refuse(
          "refid=\"" + id + "\" refers to a mapper that contains this reference.");
    }
    return resolve(target.element(), target.scopes().expander(values.reads()));
  }

  private Definition define(Element element, Expander values) {
    Map<String, String> attributes = new LinkedHashMap<>();
    // The id does not decide any name, so a doubt about it does not count.
    Expander ofId = values.scopes().expander(new PropertyReads());
    attributesOf(element)
        .forEach(
            name ->
                attributes.put(name, (name.equals("id") ? ofId : values).required(element, name)));
    ClassPaths classPath = new ClassPaths(declarations);
    classPath.addFrom(element, values);
    Definition start =
        declarations
            .presetOf(element, values)
            .map(preset -> resolve(preset, values))
            .orElseGet(() -> named(element, values, classPath));
    attributes.remove("classpathref");
    if (!classPath.entries().isEmpty()) {
      String joined =
          classPath.entries().stream().map(Path::toString).collect(joining(File.pathSeparator));
      values.charge(element, joined.length());
      attributes.put("classpath", joined);
    }
    String text = values.withParameters(element, element.text());
    if (build.isAnt()) {
      values.noteMentioned(element, text);
    }
    List<Definition> children = new ArrayList<>();
    addChildren(element.children(), values, children);
    return start
        .at(element.location())
        .with(attributes)
        .withText(text.isEmpty() ? start.text() : text)
        .containing(children);
  }

  /** Returns the empty element that a name stands for, and adds a typedef's class path. */
  private Definition named(Element element, Expander values, ClassPaths classPath) {
    DefinedNames.Typedef typedef = build.names().typedefOf(element).orElse(null);
    if (typedef == null) {
      return Definition.of(SYNONYMS.getOrDefault(element.key(), element.name()));
    }
    Declarations.warnOfOtherDefinitions(element, typedef.element(), values);
    Expander there = build.scopesOf(typedef.element()).expander(values.reads());
    classPath.addFrom(typedef.element(), there);
    String className =
        typedef
            .className()
            .orElseGet(() -> there.attribute(typedef.element(), "classname").orElseThrow());
    Element parent = element.parent();
    return (parent != null && FILTER_CHAINS.contains(parent.key()))
        ? Definition.of(className)
        : Definition.of("mapper").with("classname", className);
  }

  private void addChildren(List<Element> nested, Expander values, List<Definition> children) {
    for (Element child : nested) {
      Optional<List<Element>> filling =
          values
              .scopes()
              .macroArgumentFor(child)
              .filter(unused -> child.children().isEmpty() && child.attributes().isEmpty());
      if (filling.isPresent()) {
        values
            .reads()
            .doubt(
                "",
                new DoubtReason(
                    "",
                    child.location(),
                    "each call of the macro fills in <" + child.name() + ">"));
        filling.get().stream()
            .filter(given -> values.scopes().macroArgumentFor(given).isEmpty())
            .forEach(given -> children.add(resolve(given, values)));
      } else if (!NOT_NESTED.contains(child.key()) && values.takes(child)) {
        Element parent = child.parent();
        if (child.is("filterchain") && parent != null && FILTER_CHAINS.contains(parent.key())) {
          throw child.refuse(
              "cannot stand in a <%s>. Write its filters there directly, or name it with <filtermapper refid>."
                  .formatted(parent.name()));
        }
        children.add(resolve(child, values));
      }
    }
  }

  private static Stream<String> attributesOf(Element element) {
    return element.attributes().keySet().stream()
        .filter(name -> !name.startsWith("if:") && !name.startsWith("unless:"));
  }
}
