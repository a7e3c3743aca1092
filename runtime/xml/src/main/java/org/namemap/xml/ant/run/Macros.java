package org.namemap.xml.ant.run;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.xml.ant.scope.Conditions;
import org.namemap.xml.ant.scope.Expander;
import org.namemap.xml.ant.scope.MacroElementArgument;
import org.namemap.xml.ant.scope.MacroFrame;
import org.namemap.xml.ant.scope.TaskDefinition.Macro;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.syntax.Element;

/** Interprets {@code <macrodef>}, and the calls of a macro. */
final class Macros {
  private Macros() {}

  static void define(Element definition, BuildInterpreter run) {
    Map<String, Property> defaults = new LinkedHashMap<>();
    for (Element attribute : definition.children()) {
      if (declaresParameter(attribute)) {
        Property value = run.values().asProperty(attribute, "default");
        boolean mayBeEmpty =
            attribute.is("text") && run.values().flag(attribute, "optional", false);
        defaults.put(
            attribute.definedName(),
            (mayBeEmpty && value.value() == null) ? Property.known("", value.origin()) : value);
      }
    }
    Macro macro = new Macro(definition, defaults, run.scope().frame());
    String name = run.values().required(definition, "name").toLowerCase(Locale.ROOT);
    run.defineTask(definition, macro);
    run.context().names().noteMacro(name, macro);
  }

  /** Interprets the body. For a macro that nothing calls, {@code call} is its own definition. */
  static void call(Macro macro, Element call, BuildInterpreter run) {
    MacroFrame caller = run.scope().frame();
    if (caller.calls().contains(call)) {
      run.doubtAll("", DoubtReason.of(call, "calls itself, and may set it"));
      return;
    }
    MacroFrame parameters = parametersOf(macro, call, run);
    run.interpretInFrame(
        new MacroFrame(
            parameters.parameters(),
            elementsOf(macro, call, run),
            parameters.setByCall(),
            Stream.concat(caller.calls().stream(), Stream.of(call)).toList()),
        macro.definition().children().stream().filter(child -> child.is("sequential")).toList());
  }

  /**
   * Returns the frame for the content of an unknown task, which has a parameter if it is a loop.
   */
  static MacroFrame frameInside(Element task, BuildInterpreter run) {
    String name = task.attribute("param");
    if (name == null || !task.is("for")) {
      return run.scope().frame();
    }
    String key = name.toLowerCase(Locale.ROOT);
    return run.scope()
        .frame()
        .with(key, givenOr(key, Property.UNSET.withDoubt(DoubtReason.of(task, "sets it")), run));
  }

  private static MacroFrame parametersOf(Macro macro, Element call, BuildInterpreter run) {
    Map<String, DoubtReason> setByCall = new HashMap<>(macro.outer().setByCall());
    MacroFrame frame = new MacroFrame(macro.outer().parameters(), Map.of(), setByCall, List.of());
    for (Map.Entry<String, Property> declared : macro.defaults().entrySet()) {
      String name = declared.getKey();
      Property value = declared.getValue();
      Property argument = call.equals(macro.definition()) ? null : argument(macro, call, name, run);
      if (argument != null) {
        value = argument;
        setByCall.put(name, DoubtReason.of(call, "sets it"));
      } else if (value.value() == null) {
        value = value.withDoubt(DoubtReason.of(macro.definition(), "has no default for it"));
      } else if (value.value().contains("@{")) {
        // A default may refer to the attributes before it.
        Expander earlier = run.context().valuesAt(run.scope().withFrame(frame));
        String text = earlier.withParameters(macro.definition(), value.value());
        earlier.reads().values().keySet().stream()
            .map(used -> setByCall.get(used.substring(1)))
            .filter(Objects::nonNull)
            .findFirst()
            .ifPresent(reason -> setByCall.put(name, reason));
        value =
            new Property(text, value.origin(), value.doubt(), value.undefined(), false)
                .withDoubt(earlier.reads().firstDoubt());
      }
      if (run.context().lookup().isGiven("@" + name)) {
        setByCall.remove(name);
      }
      frame = frame.with(name, givenOr(name, value, run));
    }
    return frame;
  }

  private static Map<String, MacroElementArgument> elementsOf(
      Macro macro, Element call, BuildInterpreter run) {
    MacroElementArgument none = new MacroElementArgument(List.of(), run.scope().frame());
    MacroElementArgument all =
        call.equals(macro.definition())
            ? none
            : new MacroElementArgument(call.children(), run.scope().frame());
    Map<String, MacroElementArgument> elements = new HashMap<>();
    for (Element placeholder : macro.definition().children()) {
      if (placeholder.is("element")) {
        String name = placeholder.definedName();
        boolean implicit = Conditions.isTrue(String.valueOf(placeholder.attribute("implicit")));
        elements.put(
            name, implicit ? all : all.contentOf(name, run.context().limits()).orElse(none));
      }
    }
    return elements;
  }

  /** Returns what a call gives for a parameter, or null if it gives nothing. */
  private static @Nullable Property argument(
      Macro macro, Element call, String name, BuildInterpreter run) {
    Element declaration =
        macro.definition().children().stream()
            .filter(child -> declaresParameter(child) && child.definedName().equals(name))
            .findFirst()
            .orElseThrow();
    Expander values = run.values();
    boolean isText = declaration.is("text");
    String written = isText ? call.exactText() : call.attribute(name);
    if (written == null || (isText && written.isEmpty())) {
      return null;
    }
    if (!isText && values.flag(declaration, "doubleexpanding", true)) {
      return run.values().asProperty(call, name);
    }
    String text = values.withParameters(call, written);
    return Property.known(
            values.flag(declaration, "trim", false) ? text.trim() : text, call.place())
        .withDoubt(values.reads().firstDoubt());
  }

  private static boolean declaresParameter(Element child) {
    return child.is("attribute") || child.is("text");
  }

  private static Property givenOr(String name, Property value, BuildInterpreter run) {
    String given = run.context().lookup().given().givenProperties().get("@" + name);
    return given == null ? value : Property.known(given, "given");
  }
}
