package org.namemap.registry;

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
}
