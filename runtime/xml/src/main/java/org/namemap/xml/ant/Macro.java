package org.namemap.xml.ant;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.xml.syntax.Element;

/**
 * A {@code <macrodef>}.
 *
 * @param definition the element
 * @param defaults those of its attributes, expanded where it was defined
 * @param outer the frame of the macro that defined it
 */
record Macro(Element definition, Map<String, Property> defaults, @Nullable Frame outer) {
  /**
   * One call: its parameters, what it gives for each placeholder, and the parameters that it sets.
   */
  record Frame(
      PersistentMap<Property> parameters,
      Map<String, MacroElementArgument> elements,
      Map<String, DoubtReason> set,
      List<Element> calls) {
    static final Frame NONE = new Frame(PersistentMap.empty(), Map.of(), Map.of(), List.of());
  }

  static void define(Element definition, BuildInterpreter run) {
    Map<String, Property> defaults = new LinkedHashMap<>();
    for (Element attribute : definition.children()) {
      if (attribute.is("attribute") || attribute.is("text")) {
        Property value = valueOf(attribute, "default", run);
        boolean mayBeEmpty =
            attribute.is("text") && run.values().flag(attribute, "optional", false);
        defaults.put(
            nameOf(attribute),
            (mayBeEmpty && value.value() == null) ? Property.known("", value.origin()) : value);
      }
    }
    Macro macro = new Macro(definition, defaults, run.scope().frame());
    String name = run.values().required(definition, "name").toLowerCase(Locale.ROOT);
    run.defineTask(definition, macro::call);
    run.build().types().noteMacro(name, macro);
  }

  /**
   * A task goes by the call that it is in. A mapper serves every call, so one that a call sets is
   * in doubt.
   */
  static @Nullable Property parameter(Scope scope, String name, PropertyLookup.Purpose purpose) {
    Frame frame = scope.frame();
    Property parameter = frame == null ? null : frame.parameters().get(name);
    return (frame == null || parameter == null || purpose != PropertyLookup.Purpose.MAPPER)
        ? parameter
        : parameter.doubting(frame.set().get(name));
  }

  /** Returns the frame for the content of a foreign task, which has a parameter if it is a loop. */
  static @Nullable Frame frameOfLoop(Element task, BuildInterpreter run) {
    String name = task.attribute("param");
    if (name == null || !task.is("for")) {
      return run.scope().frame();
    }
    Frame outer = requireNonNullElse(run.scope().frame(), Frame.NONE);
    String key = name.toLowerCase(Locale.ROOT);
    return new Frame(
        outer
            .parameters()
            .with(key, givenOr(key, Property.UNSET.doubting(DoubtReason.of(task, "sets it")), run)),
        outer.elements(),
        outer.set(),
        outer.calls());
  }

  /**
   * Follows the body for {@code call}, which may be the definition itself where nothing calls it.
   */
  void call(Element call, BuildInterpreter run) {
    Frame caller = requireNonNullElse(run.scope().frame(), Frame.NONE);
    if (caller.calls().contains(call)) {
      run.doubtAll("", DoubtReason.of(call, "calls itself, and may set it"));
      return;
    }
    Frame frame = frameFor(call, caller, run);
    within(
        frame,
        run,
        () ->
            definition.children().stream()
                .filter(child -> child.is("sequential"))
                .forEach(run::interpret));
  }

  private Frame frameFor(Element call, Frame caller, BuildInterpreter run) {
    boolean real = !call.equals(definition);
    Frame base = requireNonNullElse(outer, Frame.NONE);
    PersistentMap<Property> parameters = base.parameters();
    Map<String, DoubtReason> set = new HashMap<>(base.set());
    for (Map.Entry<String, Property> declared : defaults.entrySet()) {
      String name = declared.getKey();
      Property value = declared.getValue();
      Property argument = real ? argument(call, name, run) : null;
      if (argument != null) {
        value = argument;
        set.put(name, DoubtReason.of(call, "sets it"));
      } else if (value.value() == null) {
        value = value.doubting(DoubtReason.of(definition, "has no default for it"));
      } else if (value.value().contains("@{")) {
        // A default may refer to the attributes before it.
        PropertyReads reads = new PropertyReads();
        ElementScopes scopes =
            new ElementScopes(
                run.build(),
                List.of(
                    new ElementScopes.ScopeOnPath(
                        run.scope().in(new Frame(parameters, Map.of(), set, List.of())),
                        DoubtReason.of(call, ""))));
        String text =
            new Expander(scopes, reads, PropertyLookup.Purpose.TASK)
                .withParameters(definition, value.value());
        reads.values().keySet().stream()
            .map(used -> set.get(used.substring(1)))
            .filter(Objects::nonNull)
            .findFirst()
            .ifPresent(cause -> set.put(name, cause));
        value =
            new Property(text, value.origin(), value.doubt(), value.undefined(), false)
                .doubting(reads.firstDoubt());
      }
      if (run.build().lookup().isGiven("@" + name)) {
        set.remove(name);
      }
      parameters = parameters.with(name, givenOr(name, value, run));
    }
    Map<String, MacroElementArgument> elements = new HashMap<>();
    for (Element placeholder : definition.children()) {
      if (placeholder.is("element")) {
        MacroElementArgument all =
            new MacroElementArgument(real ? call.children() : List.of(), caller);
        elements.put(
            nameOf(placeholder),
            Conditions.isTrue(String.valueOf(placeholder.attribute("implicit")))
                ? all
                : all.contentOf(nameOf(placeholder), run.build().limits())
                    .orElse(new MacroElementArgument(List.of(), caller)));
      }
    }
    return new Frame(
        parameters,
        elements,
        set,
        Stream.concat(caller.calls().stream(), Stream.of(call)).toList());
  }

  /** Returns what a call gives for a parameter, or null if it gives nothing. */
  private @Nullable Property argument(Element call, String name, BuildInterpreter run) {
    Element declaration =
        definition.children().stream()
            .filter(
                child -> (child.is("attribute") || child.is("text")) && nameOf(child).equals(name))
            .findFirst()
            .orElseThrow();
    Expander values = run.values();
    boolean isText = declaration.is("text");
    String written = isText ? call.exactText() : call.attribute(name);
    if (written == null || (isText && written.isEmpty())) {
      return null;
    }
    if (!isText && values.flag(declaration, "doubleexpanding", true)) {
      return valueOf(call, name, run);
    }
    String text = values.withParameters(call, written);
    return Property.known(
            values.flag(declaration, "trim", false) ? text.trim() : text,
            call.location().toString())
        .doubting(values.reads().firstDoubt());
  }

  private static Property givenOr(String name, Property value, BuildInterpreter run) {
    String given = run.build().given().givenProperties().get("@" + name);
    return given == null ? value : Property.known(given, "given");
  }

  private static Property valueOf(Element element, String attribute, BuildInterpreter run) {
    Expander values = run.values();
    return new Property(
        values.attribute(element, attribute).orElse(null),
        element.location().toString(),
        values.reads().firstDoubt(),
        Set.copyOf(values.reads().undefined()),
        false);
  }

  static void within(Frame frame, BuildInterpreter run, Runnable body) {
    Frame before = run.scope().frame();
    run.moveTo(run.scope().in(frame));
    body.run();
    run.moveTo(run.scope().in(before));
  }

  static String nameOf(Element declaration) {
    return String.valueOf(declaration.attribute("name")).toLowerCase(Locale.ROOT);
  }
}
