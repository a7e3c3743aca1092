package org.namemap.xml.ant.scope;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.syntax.Element;

/** The tasks that may set each property, by the target that they are in. */
public final class PossibleSetters {
  /** Stands for the top level where a target's name is expected. */
  public static final String TOP_LEVEL = "";

  private final Map<String, Map<String, DoubtReason>> byName = new HashMap<>();
  private final Map<String, Map<String, DoubtReason>> byPrefix = new HashMap<>();

  /** Notes that a task may set one property. */
  public void add(String name, String target, Element task) {
    String place = target.equals(TOP_LEVEL) ? "" : "in the target \"" + target + "\" ";
    byName
        .computeIfAbsent(name, unused -> new LinkedHashMap<>(2))
        .computeIfAbsent(target, unused -> DoubtReason.of(task, place + "may set it"));
  }

  /** Notes that any property which starts with {@code prefix} may be set. */
  public void addPrefix(String prefix, String target, DoubtReason reason) {
    byPrefix.computeIfAbsent(prefix, unused -> new LinkedHashMap<>(2)).putIfAbsent(target, reason);
  }

  /** Returns the first task that may set a property in one of these targets. */
  public @Nullable DoubtReason of(String name, Predicate<String> targets) {
    Stream<Map<String, DoubtReason>> ofPrefixes =
        byPrefix.entrySet().stream()
            .filter(each -> name.startsWith(each.getKey()))
            .map(Map.Entry::getValue);
    return Stream.concat(Stream.ofNullable(byName.get(name)), ofPrefixes)
        .flatMap(each -> each.entrySet().stream())
        .filter(each -> targets.test(each.getKey()))
        .map(each -> each.getValue().about(name))
        .findFirst()
        .orElse(null);
  }
}
