package org.namemap.xml.ant.run;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.spi.Spelling;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.ant.value.ReadingLimits;
import org.namemap.xml.syntax.Element;

/** The targets of all files, by the names that Ant gives them. */
final class Targets {
  private final Map<String, Target> byName = new LinkedHashMap<>();
  private final Map<String, List<String>> extensions = new HashMap<>();

  /** A target. One element may stand under two names, of which the first is its {@code id}. */
  record Target(String name, String id, Element element, List<String> depends) {}

  /** Adds those of one file. The first of a name stands, so the importing file's wins. */
  void addAll(Element project, String prefix, boolean included) {
    for (Element element : project.children()) {
      if (element.is("target") || element.is("extension-point")) {
        String name = requireNonNullElse(element.attribute("name"), "at " + element.location());
        List<String> depends =
            namesIn(element, "depends").stream()
                .map(each -> included ? prefix + each : each)
                .toList();
        String id = (included || byName.containsKey(name)) ? prefix + name : name;
        // Ant refuses a second target of one name; here its mappers still need a place.
        id = byName.containsKey(id) ? id + " at " + element.location() : id;
        byName.put(id, new Target(id, id, element, depends));
        byName.putIfAbsent(prefix + name, new Target(prefix + name, id, element, depends));
        for (String point : namesIn(element, "extensionof")) {
          for (String key : Set.copyOf(List.of(point, included ? prefix + point : point))) {
            extensions.computeIfAbsent(key, unused -> new ArrayList<>()).add(id);
          }
        }
      }
    }
  }

  /** Follows {@code <bindtargets>}, which does for targets what their {@code extensionOf} would. */
  static void bind(Element task, BuildInterpreter run) {
    Expander values = run.values();
    String point = values.required(task, "extensionpoint");
    List<String> names = namesIn(values.required(task, "targets"));
    run.doubtAllIfUnsure("", values);
    if (!run.isSkipping()) {
      run.observations()
          .targetChanges()
          .put(
              List.of(point, names),
              targets ->
                  targets
                      .extensions
                      .computeIfAbsent(point, unused -> new ArrayList<>())
                      .addAll(names));
    }
  }

  List<Target> all() {
    return byName.values().stream().filter(target -> target.name().equals(target.id())).toList();
  }

  /** Returns those of a name, in which a final star stands for any text. */
  List<Target> matching(String name) {
    String prefix = name.endsWith("*") ? name.substring(0, name.length() - 1) : null;
    return byName.values().stream()
        .filter(each -> prefix == null ? each.name().equals(name) : each.name().startsWith(prefix))
        .toList();
  }

  Target require(String name, Element project) {
    Target target = named(name);
    if (target == null) {
      throw project.refuse(
          "there is no target \"" + name + "\"." + Spelling.suggestion(name, byName.keySet()));
    }
    return target;
  }

  @Nullable Target named(String name) {
    return byName.get(name);
  }

  /**
   * Returns the targets that {@code ant last} runs, in order, with null for one that is missing. A
   * cycle, which Ant refuses, is cut where it closes.
   */
  Map<String, @Nullable Target> order(String last, ReadingLimits limits) {
    Map<String, @Nullable Target> order = new LinkedHashMap<>();
    Set<String> opened = new HashSet<>();
    Deque<String> stack = new ArrayDeque<>(List.of(last));
    while (!stack.isEmpty()) {
      String name = stack.element();
      Target target = byName.get(name);
      if (target != null && opened.add(name)) {
        List<String> depends = new ArrayList<>(target.depends());
        depends.addAll(extensions.getOrDefault(name, List.of()));
        Collections.reverse(depends);
        depends.forEach(each -> limits.steps(target.element(), 1));
        depends.stream().filter(each -> !opened.contains(each)).forEach(stack::push);
      } else {
        order.putIfAbsent(stack.pop(), target);
      }
    }
    return order;
  }

  private static List<String> namesIn(Element target, String attribute) {
    return namesIn(requireNonNullElse(target.attribute(attribute), ""));
  }

  private static List<String> namesIn(String list) {
    return Stream.of(list.split(",")).map(String::strip).filter(name -> !name.isEmpty()).toList();
  }
}
