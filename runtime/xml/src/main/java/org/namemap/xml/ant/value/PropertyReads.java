package org.namemap.xml.ant.value;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The properties that some values refer to. Each level of a mapper copies it, so it is bounded. */
public final class PropertyReads {
  private static final int MOST_NAMES = 20;

  private final Map<String, Property> known = new LinkedHashMap<>(0);
  private final Set<String> undefined = new TreeSet<>();
  private final Map<String, DoubtReason> doubts = new LinkedHashMap<>(0);

  /** Starts with none. */
  public PropertyReads() {}

  public void add(String name, Property property) {
    if (property.value() != null) {
      addValue(name, property);
    }
    if (property.doubt() != null) {
      doubt(name, property.doubt().about(name));
    } else if (property.value() == null) {
      addUndefined(Set.of(name));
    }
    addUndefined(property.undefined());
  }

  /** Adds all of another. */
  public void add(PropertyReads other) {
    other.known.forEach(this::addValue);
    other.doubts.forEach(this::doubt);
    addUndefined(other.undefined);
  }

  /** Notes a doubt about a property, or with the empty name one that no property settles. */
  public void doubt(String name, DoubtReason reason) {
    // Warnings must not crowd out a doubt that blocks.
    if (doubts.size() < (reason.blocking() ? 2 * MOST_NAMES : MOST_NAMES)) {
      doubts.merge(name, reason, DoubtReason::first);
    }
  }

  /** Returns the properties that have a value, or a best guess. */
  public Map<String, Property> values() {
    return known;
  }

  /** Returns the properties that have none. */
  public Set<String> undefined() {
    return undefined;
  }

  /** Returns the properties that are in doubt. */
  public Map<String, DoubtReason> doubts() {
    return doubts;
  }

  public @Nullable DoubtReason firstDoubt() {
    return doubts.values().stream().reduce(DoubtReason::first).orElse(null);
  }

  private void addUndefined(Set<String> names) {
    names.stream().takeWhile(name -> undefined.size() < MOST_NAMES).forEach(undefined::add);
  }

  private void addValue(String name, Property property) {
    if (known.size() < MOST_NAMES) {
      known.putIfAbsent(name, property);
    }
  }
}
