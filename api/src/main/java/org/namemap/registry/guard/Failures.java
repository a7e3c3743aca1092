package org.namemap.registry.guard;

import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.MappingException;

/** Makes the exceptions and messages for what a plugin threw. */
public final class Failures {
  private static final int CAUSES_SHOWN = 5;
  private static final Pattern JDK_CLASS = Pattern.compile("(java|jdk|sun)\\..*");
  private static final Pattern HOST_CLASS =
      Pattern.compile("org\\.namemap\\.(loader|registry)\\..*");

  private Failures() {}

  public static String describe(Throwable thrown) {
    if (thrown instanceof StackOverflowError) {
      return "the work is nested deeper than the limit of the thread's stack";
    }
    return orElse(() -> withCauses(thrown), thrown.getClass().getName());
  }

  private static String withCauses(Throwable thrown) {
    StringBuilder text =
        new StringBuilder(
            thrown instanceof ServiceConfigurationError
                ? String.valueOf(thrown.getMessage())
                : thrown.toString());
    for (Throwable cause : causesOf(thrown)) {
      if (text.indexOf(cause.toString()) < 0) {
        text.append(": ").append(cause);
      }
    }
    return text.toString();
  }

  private static List<Throwable> causesOf(Throwable thrown) {
    return Stream.iterate(thrown.getCause(), Objects::nonNull, Throwable::getCause)
        .limit(CAUSES_SHOWN)
        .toList();
  }

  /** Returns the plugin's line at which the root cause was thrown, to append to a message. */
  public static String placeOf(Throwable thrown) {
    return orElse(() -> findPlace(thrown), "");
  }

  private static String findPlace(Throwable thrown) {
    List<Throwable> causes = causesOf(thrown);
    Throwable root = causes.isEmpty() ? thrown : causes.get(causes.size() - 1);
    return Stream.of(root.getStackTrace())
        .filter(frame -> !JDK_CLASS.matcher(frame.getClassName()).matches())
        .findFirst()
        .filter(frame -> !HOST_CLASS.matcher(frame.getClassName()).matches())
        .map(frame -> ", at " + frame)
        .orElse("");
  }

  /** Returns the exception for what a mapper or filter threw, and rethrows a fatal error. */
  public static MappingException whileMapping(
      Definition definition, String source, Throwable thrown) {
    MappingException failure =
        contain(thrown) instanceof MappingException known
            ? known
            : new MappingException(source, describe(thrown), thrown);
    return failure.within(definition, source);
  }

  /** Returns the exception for what {@code provider} threw while it worked on a definition. */
  public static DefinitionException whileCreating(
      Definition definition, Object provider, Throwable thrown) {
    return thrown instanceof DefinitionException known
        ? known
        : new DefinitionException(
            definition.location(),
            definition.tag() + ": the provider " + provider + " failed: " + describe(thrown),
            thrown);
  }

  public static DefinitionException refuse(Definition definition, String reason) {
    return new DefinitionException(definition.location(), definition.tag() + ": " + reason);
  }

  public static DefinitionException untrusted(Definition definition, String action) {
    return refuse(definition, "an untrusted definition cannot " + action + ".");
  }

  /**
   * Returns {@code thrown} for the caller to report, or throws it if it is fatal. The guards of
   * mappers and filters call this from their own catch blocks, to avoid a lambda for each name.
   */
  public static Throwable contain(Throwable thrown) {
    // The JVM recovers from a stack overflow, and libraries throw InternalError for their own bugs.
    if (thrown instanceof VirtualMachineError fatal
        && !(thrown instanceof StackOverflowError || thrown instanceof InternalError)) {
      throw fatal;
    }
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    return thrown;
  }

  /** A plugin's exception has its own methods, which may throw too. */
  private static String orElse(Supplier<String> text, String otherwise) {
    try {
      return text.get();
    } catch (Throwable again) {
      contain(again);
      return otherwise;
    }
  }
}
