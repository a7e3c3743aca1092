package org.namemap.xml.ant;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;
import org.namemap.api.Limits;
import org.namemap.xml.syntax.Element;
import org.namemap.xml.syntax.LimitExceeded;

/** One way through the build: it takes elements in Ant's order, and keeps the {@link Scope}. */
final class BuildInterpreter {
  private static final int MOST_LEVELS = 3 * Limits.DEPTH;

  private final BuildAnalysis build;
  private final DoubtReason entry;
  private Scope scope;
  private PathsToElements.PathKind weight;
  private @Nullable String surveyed;
  private int levels;

  /** The names of the properties, ids and tasks that have changed, in order. */
  private final List<String> trail = new ArrayList<>();

  /** For each open block, its local properties and what they hide. */
  private final Deque<Map<String, Property>> blocks = new ArrayDeque<>(List.of(new HashMap<>()));

  /** {@code entry} tells what leads here, for a property that differs on another way. */
  BuildInterpreter(
      BuildAnalysis build, Scope start, DoubtReason entry, PathsToElements.PathKind weight) {
    this.build = build;
    this.scope = start;
    this.entry = entry;
    this.weight = weight;
  }

  BuildAnalysis build() {
    return build;
  }

  Scope scope() {
    return scope;
  }

  void moveTo(Scope next) {
    scope = next;
  }

  ElementScopes scopes() {
    return new ElementScopes(build, List.of(new ElementScopes.ScopeOnPath(scope, entry)));
  }

  Expander values() {
    return new Expander(scopes(), new PropertyReads(), PropertyLookup.Purpose.TASK);
  }

  /** Notes from now on that {@code target} may set whatever is set. */
  void survey(String target) {
    surveyed = target;
  }

  PathsToElements.PathKind weight() {
    return weight;
  }

  void weigh(PathsToElements.PathKind next) {
    weight = next;
  }

  void interpretAll(List<Element> elements) {
    elements.forEach(this::interpret);
  }

  void interpret(Element element) {
    interpretAs(
        element,
        (same, run) -> {
          note(element);
          Tasks.of(element, this).run(element, this);
        });
  }

  /** Takes an element for {@code task}, whatever its name stands for. */
  void interpretAs(Element element, Tasks.Task task) {
    build.limits().step(element);
    if (++levels > MOST_LEVELS) {
      throw LimitExceeded.mark(
          element.refuse(
              "imports, macros and elements are nested deeper than the limit of 300 levels."));
    }
    Scope before = scope;
    try {
      interpretIf(
          Conditions.ofAttributes(element, scopes()), element, () -> task.run(element, this));
    } catch (DefinitionException fault) {
      // A fault in a mapper is told when that mapper is used.
      if (LimitExceeded.isCauseOf(fault)
          || (element.is("property") && build.root().equals(element.parent()))) {
        throw fault;
      }
      scope = scope.in(before.frame());
      String reason = fault.reason().replaceFirst("\\.$", "");
      UnknownTasks.unreadable(
          element,
          this,
          DoubtReason.of(element, "may set it, and could not be read (" + reason + ")"));
    } finally {
      levels--;
    }
  }

  /** Notes the id of an element, and the way to it if a mapper may need that. */
  void note(Element element) {
    String id = element.attribute("id");
    if (id != null) {
      scope = scope.withId(id, new Scope.Binding(element, scope, null));
      trail.add(id);
    }
    if (id != null
        || element.attribute("classname") != null
        || build.types().mayBeMapper(element)) {
      build.visits().add(element, new ElementScopes.ScopeOnPath(scope, entry), weight);
    }
  }

  /**
   * Follows {@code body} whatever the truth, because a mapper in it needs a place. Then it keeps,
   * doubts or drops what that has changed.
   */
  void interpretIf(Truth truth, Element element, Runnable body) {
    if (truth.equals(Truth.TRUE)) {
      body.run();
      return;
    }
    Scope before = scope;
    int start = trail.size();
    PathsToElements.PathKind outer = weight;
    weight =
        (truth.doubt() == null && weight != PathsToElements.PathKind.NONE)
            ? PathsToElements.PathKind.SKIPPED
            : weight;
    try {
      body.run();
    } finally {
      weight = outer;
    }
    Scope after = scope;
    scope = truth.doubt() == null ? before : after;
    for (String name : Set.copyOf(trail.subList(start, trail.size()))) {
      build.limits().step(element);
      settle(name, truth, before, after, element);
    }
  }

  private void settle(String name, Truth truth, Scope before, Scope after, Element element) {
    Property old = before.property(name);
    Property changed = after.property(name);
    if (!changed.equals(old)) {
      Property kept =
          truth.holds()
              ? changed
              : old.value() != null ? old : old.unset(element.location().toString());
      scope =
          scope.with(name, kept.doubting(truth.doubt() == null ? null : truth.doubt().about(name)));
    }
    Scope.Binding was = before.ids().get(name);
    Scope.Binding is = after.ids().get(name);
    // An id that nothing else has is either this one, or fails the build.
    if (truth.doubt() != null && was != null && is != null && !was.element().equals(is.element())) {
      Scope.Binding best = truth.holds() ? is : was;
      scope = scope.withId(name, new Scope.Binding(best.element(), best.scope(), truth.doubt()));
    }
    Tasks.Task task = after.tasks().get(name);
    if (truth.doubt() != null && task != null && !task.equals(before.tasks().get(name))) {
      scope = scope.withTask(name, Tasks.either(before.tasks().get(name), task, truth));
    }
  }

  /** Follows {@code body} as a block, at whose end its local properties end. */
  void block(Runnable body) {
    blocks.push(new HashMap<>());
    try {
      body.run();
    } finally {
      blocks.pop().forEach((name, hidden) -> scope = scope.with(name, hidden));
    }
  }

  void declareLocal(Element local, String name, @Nullable DoubtReason doubt) {
    blocks.element().putIfAbsent(name, scope.property(name));
    put(name, new Property(null, local.location().toString(), doubt, Set.of(), true));
  }

  /** Returns whether a new definition would be void: as in Ant, the first one stands. */
  boolean isSet(String name) {
    Property own = scope.property(name);
    return own.value() != null || (!own.local() && build.lookup().isGiven(name));
  }

  /** Sets a property unless it is set. {@code reads} is what its name and value were made from. */
  void define(Element task, String name, String value, PropertyReads reads) {
    survey(task, name);
    if (!isSet(name)) {
      DoubtReason doubt = DoubtReason.first(scope.maySet(name), reads.firstDoubt());
      if (build.isAnt()
          && !scope.property(name).local()
          && build.given().property(name).filter(system -> !system.equals(value)).isPresent()) {
        doubt =
            new DoubtReason(
                name, task.location(), "it is also a system property, which Ant would keep");
      }
      put(
          name,
          new Property(
              value,
              task.location().toString(),
              doubt,
              Set.copyOf(reads.undefined()),
              scope.property(name).local()));
    }
  }

  /** Notes that a task may set a property, unless it is set. */
  void doubt(Element task, String name, DoubtReason cause) {
    survey(task, name);
    if (!isSet(name)) {
      put(name, scope.property(name).doubting(cause.about(name)));
    }
  }

  /** Notes that any property which starts with {@code prefix} may be set from here on. */
  void doubtAll(String prefix, DoubtReason cause) {
    if (surveyed != null) {
      build.lookup().noteUnread(prefix, surveyed, cause);
    }
    scope = scope.withUnread(prefix, cause);
    blocks.stream()
        .flatMap(block -> block.keySet().stream())
        .filter(name -> name.startsWith(prefix) && !isSet(name))
        .forEach(name -> put(name, scope.property(name).doubting(cause.about(name))));
  }

  /** Makes the name that {@code definition} gives stand for {@code task}. The last one stands. */
  void defineTask(Element definition, Tasks.Task task) {
    String name = build.types().taskNames().definedBy(definition, values());
    scope = scope.withTask(name, task);
    trail.add(name);
  }

  void put(String name, Property property) {
    scope = scope.with(name, property);
    trail.add(name);
  }

  private void survey(Element task, String name) {
    build.limits().step(task);
    if (surveyed != null && !scope.property(name).local()) {
      build
          .lookup()
          .noteSetter(
              name,
              surveyed,
              DoubtReason.of(
                  task,
                  (surveyed.isEmpty() ? "" : "in the target \"" + surveyed + "\" ")
                      + "may set it"));
    }
  }
}
