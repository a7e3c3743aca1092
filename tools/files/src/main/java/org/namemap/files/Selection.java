package org.namemap.files;

import java.util.List;
import java.util.stream.Stream;
import org.namemap.files.select.Patterns;

/**
 * Chooses files by patterns in Ant's style. Immutable.
 *
 * <p>{@code ?} is one character and {@code *} any number of them, within one part of a name. {@code
 * **} is any number of parts, and a final slash stands for everything below. Either slash
 * separates, and letter case counts. Unlike in Ant, nothing is excluded by default.
 */
public final class Selection {
  private final List<String> includes;
  private final List<String> excludes;
  private final Patterns.Labels labels;
  private final Patterns withSlashes;

  private Selection(List<String> includes, List<String> excludes, Patterns.Labels labels) {
    this.labels = labels;
    this.includes = includes;
    this.excludes = excludes;
    this.withSlashes = patterns('/');
  }

  /** Returns the selection of every file. */
  public static Selection all() {
    return new Selection(List.of(), List.of(), Patterns.Labels.PLAIN);
  }

  /** Returns a copy that takes only files which match {@code pattern} or another include. */
  public Selection including(String pattern) {
    return new Selection(plus(includes, pattern), excludes, labels);
  }

  /** Returns a copy that leaves out files which match {@code pattern}, whatever is included. */
  public Selection excluding(String pattern) {
    return new Selection(includes, plus(excludes, pattern), labels);
  }

  /**
   * Returns a copy for a host that has its own words for the two kinds of pattern, such as the
   * names of its options. Messages put them before a pattern.
   *
   * @since 0.3.0
   */
  public Selection withLabels(String include, String exclude) {
    return new Selection(includes, excludes, new Patterns.Labels(include, exclude));
  }

  /** Returns whether a relative name, with {@code /} between its parts, is chosen. */
  public boolean matches(String name) {
    return withSlashes.selects(name);
  }

  Patterns patterns(char separator) {
    return new Patterns(includes, excludes, separator, labels);
  }

  private static List<String> plus(List<String> patterns, String pattern) {
    return Stream.concat(patterns.stream(), Stream.of(pattern)).toList();
  }
}
