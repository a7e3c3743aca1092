package org.namemap.xml;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.namemap.xml.ant.run.BuildAnalysis;
import org.namemap.xml.ant.run.DefinedNames;
import org.namemap.xml.ant.scope.ElementScopes;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.syntax.Element;

/** Which elements of a document are mappers, and which element an id stands for. */
final class Declarations {
  private static final Set<String> BESIDE_MAPPERS =
      Set.of("property", "path", "description", "typedef", "componentdef");
  private static final Pattern ANTS_CONTAINERS =
      Pattern.compile("(|composite|chained|firstmatch|filter|input|output|error)mapper");

  /** In these of Ant's elements, whatever is called a mapper is one. */
  private static final Pattern TAKE_A_MAPPER =
      Pattern.compile(
          ".*mapper|project|target|sequential|presetdef|copy|move|sync|pathconvert|uptodate|apply|mappedresources|un(zip|jar|war|tar)|xslt|style|native2ascii|present|depend|different");

  private final BuildAnalysis build;
  private final Map<String, NavigableMap<Integer, Element>> ids = new HashMap<>();

  Declarations(BuildAnalysis build) {
    this.build = build;
    index(build.root(), Set.of());
    Set<String> ofMainFile = Set.copyOf(ids.keySet());
    build.imported().forEach(root -> index(root, ofMainFile));
  }

  private void index(Element root, Set<String> taken) {
    root.andDescendants()
        .forEach(
            element -> {
              String id = element.attribute("id");
              if (id != null && !taken.contains(id)) {
                ids.computeIfAbsent(id, unused -> new TreeMap<>())
                    .put(element.location().line(), element);
              }
            });
  }

  /**
   * Returns the element that {@code user} refers to: the last that the build has come to. Without
   * one, it is the last above in the document.
   */
  ElementScopes.Referent withId(String id, Element user, Expander values) {
    ElementScopes scopes = values.scopes();
    Optional<Element> reached = scopes.boundTo(id);
    Element element = reached.orElseGet(() -> lastAbove(id, user, values));
    scopes
        .doubtAbout(id, element)
        .ifPresent(
            doubt ->
                values
                    .reads()
                    .doubt(doubt.property(), reached.isPresent() ? doubt : doubt.asWarning()));
    return new ElementScopes.Referent(
        element, scopes.atBinding(id, element, build.scopesOf(element)));
  }

  private Element lastAbove(String id, Element user, Expander values) {
    NavigableMap<Integer, Element> candidates =
        ids.getOrDefault(id, Collections.emptyNavigableMap());
    Optional<DoubtReason> unread = values.scopes().unread();
    if (candidates.size() != 1 && unread.isPresent()) {
      values
          .reads()
          .doubt(
              "",
              new DoubtReason(
                  "",
                  unread.get().location(),
                  "the id \"" + id + "\" may be in what was not read"));
    }
    if (candidates.isEmpty()) {
      String known = ids.keySet().stream().limit(20).sorted().collect(joining(", "));
      throw user.refuse(
          "nothing in this document has the id \"%s\".%s"
              .formatted(id, known.isEmpty() ? "" : " Known ids: " + known + "."));
    }
    return requireNonNullElse(
            candidates.floorEntry(user.location().line()), candidates.firstEntry())
        .getValue();
  }

  /** Returns the preset that an element's name stands for: the last that the build has come to. */
  Optional<Element> presetOf(Element element, Expander values) {
    return build
        .names()
        .presetOf(element)
        .map(
            last -> {
              Element preset =
                  values
                      .scopes()
                      .boundTo(DefinedNames.idOf(element.key()))
                      .filter(definition -> definition.is("presetdef"))
                      .map(definition -> definition.children().get(0))
                      .orElse(last);
              warnOfOtherDefinitions(element, requireNonNull(preset.parent()), values);
              return preset;
            })
        .filter(preset -> !preset.equals(element));
  }

  /** Notes a doubt if an element's name may not stand for {@code definition} on some path. */
  static void warnOfOtherDefinitions(Element element, Element definition, Expander values) {
    values
        .scopes()
        .doubtAbout(DefinedNames.idOf(element.key()), definition)
        .ifPresent(doubt -> values.reads().doubt(doubt.property(), doubt.asWarning()));
  }

  boolean isMapper(Element element) {
    return build.names().mayBeMapper(element) && !(build.isAnt() && onlyWraps(element));
  }

  private boolean onlyWraps(Element element) {
    Element parent = element.parent();
    if (parent == null
        || build.names().typedefOf(element).isPresent()
        || build.names().presetOf(element).isPresent()) {
      return false;
    }
    boolean ants = ANTS_CONTAINERS.matcher(element.key()).matches();
    boolean bare = element.attributes().isEmpty() && element.text().isEmpty();
    if (build.names().belongsToAMacro(element)) {
      // A placeholder may be called <mapper>, which is never empty otherwise.
      return !ants || (bare && element.children().isEmpty());
    }
    return !ants
        && bare
        && !TAKE_A_MAPPER.matcher(parent.key()).matches()
        && !element.children().isEmpty()
        && element.children().stream().allMatch(build.names()::mayBeMapper);
  }

  /** Returns those that stand in no other mapper. */
  List<Element> outermostMappers(Element root) {
    if (root.is("mappers")) {
      root.throwDeferredError();
      return root.children().stream()
          .filter(child -> !BESIDE_MAPPERS.contains(child.key()))
          .toList();
    }
    if (!build.isAnt()) {
      return List.of(root);
    }
    List<Element> found = new ArrayList<>();
    collectMappers(root, found);
    return found;
  }

  /** Returns the presets that other elements complete, which need not work by themselves. */
  Set<Element> usedPresets() {
    Set<String> used =
        everyElement()
            .filter(element -> build.names().presetOf(element).isPresent())
            .map(Element::key)
            .collect(toSet());
    return everyElement()
        .filter(element -> element.is("presetdef") && used.contains(element.definedName()))
        .flatMap(definition -> definition.children().stream())
        .collect(toSet());
  }

  private Stream<Element> everyElement() {
    return Stream.concat(Stream.of(build.root()), build.imported().stream())
        .flatMap(Element::andDescendants);
  }

  private void collectMappers(Element parent, List<Element> found) {
    for (Element child : parent.children()) {
      if (isMapper(child)) {
        found.add(child);
      } else {
        collectMappers(child, found);
      }
    }
  }
}
