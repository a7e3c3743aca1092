package org.namemap.xml.ant;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.namemap.xml.syntax.Element;

/** The ways on which runs have come to the elements that a mapper is made of. */
final class PathsToElements {
  private final Map<Element, Map<PathKind, List<ElementScopes.ScopeOnPath>>> ways = new HashMap<>();

  /** How much a way counts, the most first. */
  enum PathKind {
    /** The top level, or the element's own target run by itself. */
    OWN,
    /** The build's default target, or a call. */
    OTHER,
    /** A condition keeps Ant from coming here, or nothing calls the macro. */
    SKIPPED,
    /** The way is only followed for the properties that it sets. */
    NONE
  }

  void add(Element element, ElementScopes.ScopeOnPath way, PathKind weight) {
    if (weight != PathKind.NONE) {
      ways.computeIfAbsent(element, unused -> new EnumMap<>(PathKind.class))
          .computeIfAbsent(weight, unused -> new ArrayList<>(1))
          .add(way);
    }
  }

  /** Returns the ways to an element, else to the nearest one around it. */
  List<ElementScopes.ScopeOnPath> to(Element element) {
    for (Element each = element; each != null; each = each.parent()) {
      Map<PathKind, List<ElementScopes.ScopeOnPath>> found = ways.get(each);
      if (found != null) {
        List<ElementScopes.ScopeOnPath> real =
            Stream.of(PathKind.OWN, PathKind.OTHER)
                .flatMap(weight -> found.getOrDefault(weight, List.of()).stream())
                .toList();
        return real.isEmpty() ? requireNonNull(found.get(PathKind.SKIPPED)).subList(0, 1) : real;
      }
    }
    return List.of();
  }
}
