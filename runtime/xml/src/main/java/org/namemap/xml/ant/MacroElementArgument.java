package org.namemap.xml.ant;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.namemap.xml.syntax.Element;

/**
 * The elements that a macro's call gives for a placeholder, and the frame that the call stands in.
 */
record MacroElementArgument(List<Element> elements, Macro.Frame caller) {
  void run(Element unused, BuildInterpreter run) {
    Macro.Frame callee = requireNonNull(run.scope().frame());
    Map<String, Property> all = new HashMap<>();
    callee.parameters().forEach(all::put);
    caller.parameters().forEach(all::put);
    Map<String, DoubtReason> set = new HashMap<>(callee.set());
    set.putAll(caller.set());
    Macro.within(
        new Macro.Frame(tableOf(all), caller.elements(), set, caller.calls()),
        run,
        () -> run.interpretAll(elements));
  }

  /**
   * Returns the content of the element called {@code name}. As in Ant, the caller's own
   * placeholders are filled first, even one of that name.
   */
  Optional<MacroElementArgument> contentOf(String name, ReadingLimits limits) {
    for (Element element : elements) {
      limits.step(element);
      MacroElementArgument outer = caller.elements().get(element.key());
      Optional<MacroElementArgument> content =
          outer != null
              ? outer.contentOf(name, limits)
              : Optional.of(new MacroElementArgument(element.children(), caller))
                  .filter(unused -> element.is(name));
      if (content.isPresent()) {
        return content;
      }
    }
    return Optional.empty();
  }

  private static PersistentMap<Property> tableOf(Map<String, Property> map) {
    PersistentMap<Property> table = PersistentMap.empty();
    for (Map.Entry<String, Property> entry : map.entrySet()) {
      table = table.with(entry.getKey(), entry.getValue());
    }
    return table;
  }
}
