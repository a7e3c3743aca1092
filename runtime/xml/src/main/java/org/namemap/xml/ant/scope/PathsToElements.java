package org.namemap.xml.ant.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.namemap.xml.syntax.Element;

/** The paths on which the build comes to each element that a mapper may be made of. */
public final class PathsToElements {
  private final Map<Element, List<ScopeOnPath>> taken = new HashMap<>();
  private final Map<Element, ScopeOnPath> fallbacks = new HashMap<>();

  /** Adds a path that Ant can take. The first gives the best answer. */
  public void add(Element element, ScopeOnPath path) {
    taken.computeIfAbsent(element, unused -> new ArrayList<>(1)).add(path);
  }

  /** Adds a path that Ant does not take. It serves only if there is no other. */
  public void addFallback(Element element, ScopeOnPath path) {
    fallbacks.putIfAbsent(element, path);
  }

  /** Returns how many paths Ant can take to an element. */
  public int countTo(Element element) {
    return taken.getOrDefault(element, List.of()).size();
  }

  /** Returns the paths to an element, or else to the nearest one around it. */
  public List<ScopeOnPath> to(Element element) {
    for (Element each = element; each != null; each = each.parent()) {
      if (taken.containsKey(each)) {
        return taken.get(each);
      }
      if (fallbacks.containsKey(each)) {
        return List.of(fallbacks.get(each));
      }
    }
    return List.of();
  }
}
