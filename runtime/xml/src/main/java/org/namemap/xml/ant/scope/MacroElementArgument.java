package org.namemap.xml.ant.scope;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.PersistentMap;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.ant.value.ReadingLimits;
import org.namemap.xml.syntax.Element;

/**
 * The elements that a macro's call gives for a placeholder, and the frame that the call stands in.
 */
public record MacroElementArgument(List<Element> elements, MacroFrame caller) {
  /** Returns the frame that the elements see. The caller's parameters hide those of the macro. */
  public MacroFrame frameInside(MacroFrame callee) {
    PersistentMap<Property> parameters = callee.parameters().withAll(caller.parameters());
    Map<String, DoubtReason> setByCall = new HashMap<>(callee.setByCall());
    setByCall.putAll(caller.setByCall());
    return new MacroFrame(parameters, caller.elements(), setByCall, caller.calls());
  }

  /**
   * Returns the content of the element called {@code name}. As in Ant, the caller's own
   * placeholders are filled first, even one of that name.
   */
  public Optional<MacroElementArgument> contentOf(String name, ReadingLimits limits) {
    for (Element element : elements) {
      limits.steps(element, 1);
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
}
