package org.namemap.xml.ant.run;

import static java.util.Objects.requireNonNullElse;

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
import org.namemap.xml.ant.scope.Conditions;
import org.namemap.xml.ant.scope.ElementScopes;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.ant.scope.MacroFrame;
import org.namemap.xml.ant.scope.PropertyLookup;
import org.namemap.xml.ant.scope.Scope;
import org.namemap.xml.ant.scope.TaskDefinition;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.ant.value.PropertyReads;
import org.namemap.xml.ant.value.Truth;
import org.namemap.xml.syntax.Element;
import org.namemap.xml.syntax.LimitExceeded;

/**
 * Takes the elements of the top level or of one target in Ant's order, and keeps the {@link Scope}.
 * It knows no task itself. {@link Tasks} tells it what each element does.
 */
final class BuildInterpreter {
  private static final int MOST_LEVELS = 3 * Limits.DEPTH;

  private final BuildContext context;
  private final Task anyTask;
  private final Observations observations = new Observations();
  private Scope scope;

  /** The elements that are being interpreted, the innermost first. */
  private final Deque<Element> open = new ArrayDeque<>();

  /**
   * The properties in the conditions around the current element that are false, or null if none is.
   */
  private @Nullable Set<String> unmet;

  /** The names of the properties, ids and tasks that have changed, in order. */
  private final List<String> changes = new ArrayList<>();

  /** For each open block, the names of its local properties and what each of them hides. */
  private final Deque<Map<String, Property>> blocks = new ArrayDeque<>(List.of(new HashMap<>()));

  /** What one element does. */
  interface Task {
    void run(Element element, BuildInterpreter run);
  }

  BuildInterpreter(BuildContext context, Task anyTask, Scope start) {
    this.context = context;
    this.anyTask = anyTask;
    this.scope = start;
  }

  BuildContext context() {
    return context;
  }

  Observations observations() {
    return observations;
  }

  Scope scope() {
    return scope;
  }

  void setScope(Scope next) {
    scope = next;
  }

  ElementScopes scopes() {
    return context.scopesAt(scope);
  }

  /** Returns a new expander for the attributes of a task. */
  Expander values() {
    return context.valuesAt(scope);
  }

  /** Returns whether Ant would not run the current element, because a condition is false. */
  boolean isSkipping() {
    return unmet != null;
  }

  Iterable<Element> openElements() {
    return open;
  }

  /** Returns the scope without its local properties, which a called project does not get. */
  Scope scopeWithoutLocals() {
    Scope outside = scope.withFrame(MacroFrame.NONE);
    for (Map<String, Property> block : blocks) {
      for (Map.Entry<String, Property> hidden : block.entrySet()) {
        outside = outside.with(hidden.getKey(), hidden.getValue());
      }
    }
    return outside;
  }

  void interpretAll(List<Element> elements) {
    elements.forEach(this::interpret);
  }

  void interpret(Element element) {
    interpretAs(
        element,
        (same, run) -> {
          visit(element);
          anyTask.run(element, this);
        });
  }

  /** Interprets an element as {@code task}, whatever its name stands for. */
  void interpretAs(Element element, Task task) {
    context.limits().steps(element, 1);
    if (open.size() == MOST_LEVELS) {
      throw LimitExceeded.mark(
          element.refuse(
              "imports, macros and elements are nested deeper than the limit of %s levels."
                  .formatted(MOST_LEVELS)));
    }
    MacroFrame frame = scope.frame();
    open.push(element);
    try {
      interpretIf(
          Conditions.ofAttributes(element, scopes()), element, () -> task.run(element, this));
    } catch (DefinitionException fault) {
      if (LimitExceeded.isCauseOf(fault)
          || (element.is("property") && context.root().equals(element.parent()))) {
        throw fault;
      }
      scope = scope.withFrame(frame);
      doubtAfterFault(element, fault);
    } finally {
      open.pop();
    }
  }

  /**
   * A task that cannot be read may set anything. A fault in a mapper is reported when it is used.
   */
  private void doubtAfterFault(Element task, DefinitionException fault) {
    DoubtReason reason =
        DoubtReason.of(
            task,
            "may set it, and could not be read (" + fault.reason().replaceFirst("\\.$", "") + ")");
    String name = task.attribute(task.is("property") ? "name" : "property");
    if (name != null && !name.contains("{")) {
      doubt(task, name, reason);
    } else if (!context.names().mayBeMapper(task)) {
      doubtAll("", reason);
    }
  }

  /** Notes the id of an element, and its scope if a mapper may need that. */
  void visit(Element element) {
    // In the call of a macro, id is a parameter like any other.
    boolean hasId =
        element.attribute("id") != null && !(definitionOf(element) instanceof TaskDefinition.Macro);
    if (hasId) {
      bind(idOf(element), element);
    }
    if (hasId || element.attribute("classname") != null || context.names().mayBeMapper(element)) {
      observations.visits().add(here(element));
    }
  }

  private String idOf(Element element) {
    String written = String.valueOf(element.attribute("id"));
    return written.contains("}") ? values().required(element, "id") : written;
  }

  void bind(String id, Element element) {
    scope = scope.withId(id, new Scope.Binding(element, scope, null));
    changes.add(id);
  }

  Observations.Visit here(Element element) {
    return new Observations.Visit(element, scope, unmet);
  }

  /**
   * Interprets {@code body} even if the condition is false, because a mapper in it needs a scope.
   * Afterwards it keeps, doubts or drops what the body has changed.
   */
  void interpretIf(Truth condition, Element element, Runnable body) {
    if (condition.equals(Truth.TRUE)) {
      body.run();
      return;
    }
    Scope before = scope;
    int firstChange = changes.size();
    Set<String> outer = unmet;
    if (condition.doubt() == null) {
      Set<String> tested = Conditions.testedBy(element, values());
      tested.addAll(requireNonNullElse(outer, Set.of()));
      unmet = tested;
    }
    try {
      body.run();
    } finally {
      unmet = outer;
    }
    Set<String> changed = Set.copyOf(changes.subList(firstChange, changes.size()));
    context.limits().steps(element, changed.size());
    scope = new Branch(condition, element, before, scope).merge(changed);
  }

  /** Interprets elements as a block, at whose end their local properties end. */
  void interpretBlock(List<Element> elements) {
    blocks.push(new HashMap<>());
    try {
      interpretAll(elements);
    } finally {
      blocks.pop().forEach((name, hidden) -> scope = scope.with(name, hidden));
    }
  }

  /** Interprets elements that see the parameters of {@code frame}. */
  void interpretInFrame(MacroFrame frame, List<Element> elements) {
    MacroFrame outer = scope.frame();
    scope = scope.withFrame(frame);
    interpretAll(elements);
    scope = scope.withFrame(outer);
  }

  void declareLocal(Element local, String name, @Nullable DoubtReason doubt) {
    blocks.element().putIfAbsent(name, scope.property(name));
    put(name, new Property(null, local.place(), doubt, Set.of(), true));
  }

  /** Returns whether a property has a value. In Ant, the first definition stands. */
  boolean isSet(String name) {
    Property own = scope.property(name);
    return own.value() != null || (!own.local() && context.lookup().isGiven(name));
  }

  /** Sets a property unless it is set. {@code reads} is what its name and value were made from. */
  void define(Element task, String name, String value, PropertyReads reads) {
    noteSetter(task, name);
    if (isSet(name)) {
      return;
    }
    boolean local = scope.property(name).local();
    DoubtReason doubt = DoubtReason.first(scope.whyItMayBeSet(name), reads.firstDoubt());
    if (context.isAnt()
        && !local
        && !context.lookup().given().property(name).orElse(value).equals(value)) {
      doubt =
          new DoubtReason(
              name, task.location(), "it is also a system property, which Ant would keep");
    } else if (context.cautious() && PropertyLookup.isSetByAnt(name)) {
      doubt =
          new DoubtReason(name, task.location(), "Ant has a value of its own, which it would keep");
    }
    put(name, new Property(value, task.place(), doubt, Set.copyOf(reads.undefined()), local));
  }

  /** Notes that a task may set a property, unless it is set. */
  void doubt(Element task, String name, DoubtReason reason) {
    noteSetter(task, name);
    if (!isSet(name)) {
      doubtEvenIfSet(name, reason);
    }
  }

  void doubtEvenIfSet(String name, DoubtReason reason) {
    put(name, scope.property(name).withDoubt(reason.about(name)));
  }

  /** Notes that any property which starts with {@code prefix} may be set from here on. */
  void doubtAll(String prefix, DoubtReason reason) {
    observations.prefixSetters().putIfAbsent(prefix, reason);
    scope = scope.withUnread(prefix, reason);
    blocks.stream()
        .flatMap(block -> block.keySet().stream())
        .filter(name -> name.startsWith(prefix) && !isSet(name))
        .forEach(name -> doubtEvenIfSet(name, reason));
  }

  /**
   * Does so if {@code values} has expanded something in doubt, such as the name of a file to read.
   */
  void doubtAllIfUnsure(String prefix, Expander values) {
    DoubtReason doubt = values.reads().firstDoubt();
    if (doubt != null) {
      doubtAll(prefix, doubt);
    }
  }

  /** Makes the name that {@code definition} gives stand for {@code task}. The last one stands. */
  void defineTask(Element definition, TaskDefinition task) {
    String name = context.names().taskNames().definedBy(definition, values());
    scope = scope.withTasks(scope.tasks().with(name, task));
    changes.add(name);
    bind(DefinedNames.idOf(definition.definedName()), definition);
  }

  /** Returns what the build has defined an element's name to mean, or null if it has not. */
  @Nullable TaskDefinition definitionOf(Element element) {
    return scope.tasks().get(context.names().taskNames().of(element));
  }

  void put(String name, Property property) {
    scope = scope.with(name, property);
    changes.add(name);
  }

  private void noteSetter(Element task, String name) {
    context.limits().property(task, name);
    if (!scope.property(name).local()) {
      observations.setters().putIfAbsent(name, task);
    }
  }
}
