package org.namemap.xml.ant.scope;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.PersistentMap;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.syntax.Element;

/**
 * One call of a macro. Immutable.
 *
 * @param parameters the value of each attribute and of the text
 * @param elements what the call gives for each {@code <element>} of the macro
 * @param setByCall the parameters whose value comes from the call, and not from a default
 * @param calls the calls that are in progress, the outermost first
 */
public record MacroFrame(
    PersistentMap<Property> parameters,
    Map<String, MacroElementArgument> elements,
    Map<String, DoubtReason> setByCall,
    List<Element> calls) {
  /** The frame outside any macro. */
  public static final MacroFrame NONE =
      new MacroFrame(PersistentMap.empty(), Map.of(), Map.of(), List.of());

  /** Returns this frame with one more parameter. */
  public MacroFrame with(String name, Property value) {
    return new MacroFrame(parameters.with(name, value), elements, setByCall, calls);
  }

  /**
   * Returns a parameter, or null if there is none of that name. A mapper in a macro serves every
   * call, so for a mapper the value that one call gives is in doubt.
   */
  @Nullable Property parameter(String name, PropertyLookup.Purpose purpose) {
    Property parameter = parameters.get(name);
    return (parameter != null && purpose == PropertyLookup.Purpose.MAPPER)
        ? parameter.withDoubt(setByCall.get(name))
        : parameter;
  }
}
