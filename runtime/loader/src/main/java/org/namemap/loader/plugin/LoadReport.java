package org.namemap.loader.plugin;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;
import org.namemap.api.Location;
import org.namemap.loader.copies.UnusablePluginException;
import org.namemap.registry.PluginBoundary;
import org.namemap.registry.Problem;

/** What went wrong while one plugin was loaded. It is not changed after that. */
public final class LoadReport {
  private static final int MOST_CAUSES = 20;

  private final String label;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<String> unusableClasses = new HashSet<>();
  private @Nullable Throwable firstCause;
  private boolean isTemporary;
  private Map<String, String> unloadedLibraries = Map.of();

  LoadReport(String label) {
    this.label = label;
  }

  void add(String reason) {
    problems.add(new Problem(label, reason));
  }

  void addUnusable(Set<String> classNames, String reason) {
    unusableClasses.addAll(classNames);
    add(reason);
  }

  void addUnusable(String className, Throwable thrown) {
    unusableClasses.add(className);
    Throwable cause =
        thrown instanceof InvocationTargetException
            ? requireNonNullElse(thrown.getCause(), thrown)
            : thrown;
    String predicate =
        cause instanceof UnsupportedClassVersionError
            ? " was built for a newer Java"
            : " cannot be created";
    add(PluginBoundary.problem(label, className + predicate, cause), cause);
  }

  /** Records a failure of the plugin as a whole. */
  public void addFailure(Throwable thrown) {
    if (thrown instanceof UnusablePluginException) {
      add(String.valueOf(thrown.getMessage()));
    } else {
      String subject =
          thrown instanceof IOException ? "it cannot be copied" : "it cannot be loaded";
      add(PluginBoundary.problem(label, subject, thrown), thrown);
    }
  }

  void add(Problem problem, Throwable cause) {
    problems.add(problem);
    firstCause = requireNonNullElse(firstCause, cause);
    isTemporary |= causesOf(cause).stream().anyMatch(IOException.class::isInstance);
  }

  /**
   * Returns an exception and its causes. A plugin's exception may throw when it is asked for one.
   */
  static List<Throwable> causesOf(Throwable thrown) {
    return new PluginBoundary(null)
        .call(
            () ->
                Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                    .limit(MOST_CAUSES)
                    .toList(),
            again -> List.of(thrown));
  }

  /** Records a message for each library that is not loaded. They are no problems by themselves. */
  void setUnloadedLibraries(Map<String, String> messages) {
    unloadedLibraries = messages;
  }

  Map<String, String> unloadedLibraries() {
    return unloadedLibraries;
  }

  /** Returns the problems, for the registry. */
  public List<Problem> problems() {
    return Collections.unmodifiableList(problems);
  }

  /** Returns whether a provider failed, or a class needs a newer Java. */
  public boolean hasUnusableClasses() {
    return !unusableClasses.isEmpty();
  }

  /** Returns whether a class failed here that did not fail in {@code earlier}. */
  public boolean hasNewFaultSince(LoadReport earlier) {
    return !earlier.unusableClasses.containsAll(unusableClasses);
  }

  /** Returns whether input or output failed, so that the same files may load later. */
  public boolean isTemporary() {
    return isTemporary;
  }

  /** Returns the problems as one exception, whose cause has the plugin's stack trace. */
  public DefinitionException asException(String introduction) {
    return new DefinitionException(
        Location.UNKNOWN,
        problems.stream().map(Problem::toString).collect(joining("\n  ", introduction, "")),
        firstCause);
  }
}
