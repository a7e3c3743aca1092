package org.namemap.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.namemap.api.Definition;
import org.namemap.api.Warning;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Maps names and records how, so that one sees where a name was changed or dropped. Thread-safe.
 */
@FunctionalInterface
@ProviderType
public interface Explainer extends AutoCloseable {
  /** Maps {@code source}. A failure is not thrown, but recorded in the trace. */
  Trace explain(String source);

  /**
   * Returns what the providers found doubtful in the definition.
   *
   * @since 0.2.0
   */
  default List<Warning> warnings() {
    return List.of();
  }

  /**
   * Returns why a call in one of this explainer's traces only just ignored its name: it would match
   * in another letter case or Unicode form, with the other slash, or without the white space at its
   * end.
   *
   * @since 0.2.0
   */
  default Optional<String> nearMiss(Trace step) {
    return Optional.empty();
  }

  /**
   * Returns a line for the call and, indented, one for each call within it.
   *
   * @param withLineNumbers whether to say on which line each element was written
   * @since 0.2.0
   */
  default List<String> outline(Trace trace, boolean withLineNumbers) {
    Definition element = trace.element();
    StringBuilder line = new StringBuilder("<" + element.name());
    element.attributes().forEach((name, value) -> line.append(" " + name + "=\"" + value + "\""));
    line.append(withLineNumbers ? "> (line " + element.location().line() + ")" : ">");
    line.append("  \"" + trace.source() + "\" -> ");
    if (trace.failure().isPresent()) {
      line.append("failed: " + trace.failure().get().reason());
    } else if (trace.targets().isEmpty()) {
      line.append("ignored" + nearMiss(trace).map(why -> ": " + why).orElse(""));
    } else {
      line.append("\"" + String.join("\", \"", trace.targets()) + "\"");
    }
    List<String> lines = new ArrayList<>(List.of(line.toString()));
    trace
        .steps()
        .forEach(
            step -> outline(step, withLineNumbers).forEach(nested -> lines.add("  " + nested)));
    return lines;
  }

  /**
   * Closes the mapper that this explains, as {@link CloseableMapper#close} does.
   *
   * @since 0.3.0
   */
  @Override
  default void close() {}
}
