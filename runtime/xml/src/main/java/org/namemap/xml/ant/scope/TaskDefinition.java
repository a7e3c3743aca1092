package org.namemap.xml.ant.scope;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.ant.value.Truth;
import org.namemap.xml.syntax.Element;

/** What a build has defined a task's name to mean. */
public sealed interface TaskDefinition {
  /**
   * A {@code <macrodef>}.
   *
   * @param defaults those of its attributes, expanded where it was defined
   * @param outer the frame of the macro that defined it
   */
  record Macro(Element definition, Map<String, Property> defaults, MacroFrame outer)
      implements TaskDefinition {}

  /**
   * A {@code <presetdef>}.
   *
   * @param element the element that each use completes
   * @param earlier what that element's name meant before the preset, or null for Ant's own meaning
   */
  record Preset(Element element, @Nullable TaskDefinition earlier) implements TaskDefinition {}

  /** A class or a script, whose code cannot be read. */
  record Opaque() implements TaskDefinition {}

  /**
   * A definition that Ant may have skipped.
   *
   * @param earlier what the name means if it did, or null for Ant's own meaning
   * @param taken the best guess at whether Ant made the definition
   */
  record Uncertain(@Nullable TaskDefinition earlier, TaskDefinition later, Truth taken)
      implements TaskDefinition {}
}
