package org.namemap.xml.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.namemap.xml.syntax.Element;

/** The ways on which runs have come to the elements that a mapper is made of. */
final class Visits {
  private final Map<Element, Map<Weight, List<Site.Way>>> ways = new HashMap<>();

  /** How much a way counts, the most first. */
  enum Weight {
    /** The top level, or the element's own target run by itself. */
    OWN,
    /** The build's default target, or a call. */
    OTHER,
    /** A condition keeps Ant from coming here, or nothing calls the macro. */
    SKIPPED,
    /** The way is only followed for the properties that it sets. */
    NONE
  }

  void add(Element element, Site.Way way, Weight weight) {
    if (weight != Weight.NONE) {
      ways.computeIfAbsent(element, unused -> new EnumMap<>(Weight.class))
          .computeIfAbsent(weight, unused -> new ArrayList<>(1))
          .add(way);
    }
  }

  /** Returns the ways to an element, else to the nearest one around it. */
  List<Site.Way> to(Element element) {
    for (Element each = element; each != null; each = each.parent()) {
      Map<Weight, List<Site.Way>> found = ways.get(each);
      if (found != null) {
        List<Site.Way> real =
            Stream.of(Weight.OWN, Weight.OTHER)
                .flatMap(weight -> found.getOrDefault(weight, List.of()).stream())
                .toList();
        return real.isEmpty() ? requireNonNull(found.get(Weight.SKIPPED)).subList(0, 1) : real;
      }
    }
    return List.of();
  }
}
