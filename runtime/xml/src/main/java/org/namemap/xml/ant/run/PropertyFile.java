package org.namemap.xml.ant.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.namemap.api.Limits;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.ant.scope.PropertyLookup;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.ant.value.PropertyReads;
import org.namemap.xml.syntax.Element;
import org.namemap.xml.syntax.LimitExceeded;

/** A file of properties. Its values may refer to each other in any order. */
final class PropertyFile {
  private final Element task;
  private final BuildInterpreter interpreter;
  private final String prefix;
  private final boolean prefixesValues;
  private final Set<String> inProgress = new LinkedHashSet<>();
  private final Map<String, Property> expanded = new HashMap<>();
  private Map<String, String> written = Map.of();

  PropertyFile(Element task, BuildInterpreter interpreter, String prefix, boolean prefixesValues) {
    this.task = task;
    this.interpreter = interpreter;
    this.prefix = prefix;
    this.prefixesValues = prefixesValues;
  }

  /** Expands every value before it sets any, so that their order does not count. */
  void load(Path file, Optional<String> encoding) {
    written = interpreter.context().files().properties(task, file, encoding);
    written.keySet().forEach(key -> expandProperty(key, file));
    expanded.forEach(
        (key, property) -> {
          PropertyReads reads = new PropertyReads();
          reads.add(prefix + key, property);
          interpreter.define(task, prefix + key, requireNonNull(property.value()), reads);
        });
  }

  private Property expandProperty(String key, Path file) {
    Property known = expanded.get(key);
    if (known != null) {
      return known;
    }
    if (interpreter.isSet(prefix + key)) {
      return remember(
          key, interpreter.scopes().property(prefix + key, PropertyLookup.Purpose.TASK));
    }
    if (!inProgress.add(key)) {
      throw task.refuse(
          "in %s, \"%s\" is defined by itself: %s -> %s."
              .formatted(file, key, String.join(" -> ", inProgress), key));
    }
    if (inProgress.size() > Limits.DEPTH) {
      throw LimitExceeded.mark(
          task.refuse(
              "in %s, \"%s\" is nested deeper than %s."
                  .formatted(file, key, Limits.describe(Limits.DEPTH, "levels"))));
    }
    Expander values = interpreter.values();
    String value =
        values.expand(
            task,
            "\"" + key + "\" of " + file,
            requireNonNull(written.get(key)),
            name -> resolveReference(name, file, values));
    inProgress.remove(key);
    DoubtReason doubt =
        DoubtReason.first(
            interpreter.scope().whyItMayBeSet(prefix + key), values.reads().firstDoubt());
    return remember(key, Property.expanded(value, doubt, values.reads().undefined()));
  }

  private Optional<String> resolveReference(String name, Path file, Expander values) {
    // In Ant, a value under a prefix sees the other keys of its file only if it takes the prefix
    // too.
    boolean inFile =
        written.containsKey(name)
            && (prefixesValues || prefix.isEmpty() || !interpreter.context().isAnt());
    String inBuild = (inFile || prefixesValues) ? prefix + name : name;
    if (!inFile || interpreter.isSet(inBuild)) {
      return values.lookUp(inBuild);
    }
    Property own = expandProperty(name, file).withDoubt(interpreter.scope().whyItMayBeSet(inBuild));
    values.reads().add(name, own);
    return Optional.ofNullable(own.value());
  }

  private Property remember(String key, Property property) {
    expanded.put(key, property);
    return property;
  }
}
