package org.namemap.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.namemap.api.Definition;
import org.namemap.api.MappingException;

/**
 * One call of one mapper or filter.
 *
 * @param element the element that was called
 * @param source what it received
 * @param targets what it returned; empty if it ignored the name or failed
 * @param failure why it failed, if it did
 * @param steps the calls that it made to nested elements, in order
 */
public record Trace(
    Definition element,
    String source,
    List<String> targets,
    Optional<MappingException> failure,
    List<Trace> steps) {
  /** Copies the lists. */
  public Trace {
    targets = List.copyOf(targets);
    steps = List.copyOf(steps);
  }

  /**
   * Returns a line for this call and, indented, one for each call within it.
   *
   * @param withLineNumbers whether to say on which line each element was written
   */
  public List<String> outline(boolean withLineNumbers) {
    StringBuilder line = new StringBuilder("<" + element.name());
    element.attributes().forEach((name, value) -> line.append(" " + name + "=\"" + value + "\""));
    line.append(withLineNumbers ? "> (line " + element.location().line() + ")" : ">");
    line.append("  \"" + source + "\" -> ");
    line.append(
        failure
            .map(cause -> "failed: " + cause.reason())
            .orElse(targets.isEmpty() ? "ignored" : "\"" + String.join("\", \"", targets) + "\""));
    List<String> lines = new ArrayList<>(List.of(line.toString()));
    steps.forEach(
        step -> step.outline(withLineNumbers).forEach(nested -> lines.add("  " + nested)));
    return lines;
  }
}
