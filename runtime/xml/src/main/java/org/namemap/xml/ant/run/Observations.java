package org.namemap.xml.ant.run;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.namemap.xml.ant.scope.Scope;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.syntax.Element;

/**
 * What an interpreter has come across, in order. Each pass takes the parts that it needs.
 *
 * @param visits the elements that a mapper may be made of
 * @param calls the tasks that may run a target
 * @param setters for each property, the first task that may set it
 * @param prefixSetters for each prefix, why any property that starts with it may be set
 * @param targetChanges what each import and {@code <bindtargets>} adds to the targets, by its
 *     arguments
 * @param followedImports the imports whose file was read, or is optional and missing
 */
record Observations(
    List<Visit> visits,
    List<Call> calls,
    Map<String, Element> setters,
    Map<String, DoubtReason> prefixSetters,
    Map<List<Object>, Consumer<Targets>> targetChanges,
    Set<Element> followedImports) {
  /**
   * The moment when the build comes to an element.
   *
   * @param unmet the properties in the conditions that keep Ant from coming here, or null if none
   *     does
   */
  record Visit(Element element, Scope scope, @Nullable Set<String> unmet) {
    /** Returns this visit in a called target, which the conditions around the call also decide. */
    Visit inside(Visit call) {
      if (call.unmet == null) {
        return this;
      }
      Set<String> both = new HashSet<>(call.unmet);
      both.addAll(requireNonNullElse(unmet, Set.of()));
      return new Visit(element, scope, both);
    }
  }

  /**
   * A run of a target in a new project.
   *
   * @param target its name. In a call that cannot be followed, a final {@code *} stands for any
   *     text
   * @param initial the properties that the project passes on to every call of its own
   * @param start the scope that it starts with, or null if the call cannot be followed
   * @param readsTopLevel whether the top level is interpreted in that scope first
   */
  record Call(
      Visit from, String target, Scope initial, @Nullable Scope start, boolean readsTopLevel) {}

  Observations() {
    this(
        new ArrayList<>(),
        new ArrayList<>(),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new HashSet<>());
  }
}
