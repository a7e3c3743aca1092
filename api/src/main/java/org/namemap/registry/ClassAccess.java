package org.namemap.registry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.registry.guard.Failures;
import org.namemap.spi.Attribute;
import org.namemap.spi.ClassResolver;
import org.namemap.spi.FileAccess;

/**
 * Loads the classes and class paths that a definition names, if the registry has a resolver for
 * them.
 */
record ClassAccess(@Nullable ClassResolver resolver, ClassLoader application) {
  static final String ADD_LOADER =
      "add the jar namemap-loader; in OSGi, install the plugin as a bundle instead";

  ClassLoader loaderFor(Definition element, Environment environment) {
    if (!environment.isTrusted()) {
      throw Failures.untrusted(element, "load a class");
    }
    String classPath = element.attribute(Attribute.CLASSPATH.name()).orElse("");
    if (classPath.isBlank()) {
      return application;
    }
    if (resolver == null) {
      throw Failures.refuse(element, "to use a classpath, " + ADD_LOADER + ".");
    }
    try {
      return resolver.open(
          FileAccess.resolveAll(environment.baseDirectory(), classPath), application);
    } catch (IOException | IllegalArgumentException e) {
      throw Failures.refuse(element, "cannot open the classpath: " + e.getMessage());
    }
  }

  /** Returns the provider for a class that is not registered, or null if there is no such class. */
  @Nullable Installed load(
      Kind kind, String className, Definition element, Environment environment) {
    ClassLoader loader = loaderFor(element, environment);
    if (resolver == null) {
      return null;
    }
    Installed loaded =
        PluginBoundary.WITHOUT_LOADER.<@Nullable Installed>call(
            () -> new Installed(resolver.resolve(className, loader)),
            thrown -> {
              if (thrown instanceof ClassNotFoundException) {
                return null;
              }
              throw unusable(className, element, thrown);
            });
    if (loaded == null) {
      return null;
    }
    if (loaded.kind() != kind) {
      throw Failures.refuse(
          element, className + " is a " + loaded.kind().noun() + ", not a " + kind.noun() + ".");
    }
    return loaded;
  }

  private static DefinitionException unusable(
      String className, Definition element, Throwable thrown) {
    String reason =
        thrown instanceof IllegalArgumentException
            ? thrown.getMessage()
            : Failures.describe(thrown);
    return new DefinitionException(
        element.location(), element.tag() + ": cannot use " + className + ": " + reason, thrown);
  }

  /** Says where a class that was not found was looked for. */
  String whereSearched(Definition element, Environment environment) {
    if (resolver == null) {
      return "It is no registered provider. To load other classes, " + ADD_LOADER + ".";
    }
    StringJoiner entries = new StringJoiner(", ", "It is not in the application, nor in ", ".");
    entries.setEmptyValue("It is not in the application; give the classpath that holds it.");
    for (Path entry :
        FileAccess.resolveAll(
            environment.baseDirectory(),
            element.attribute(Attribute.CLASSPATH.name()).orElse(""))) {
      entries.add(entry + (Files.exists(entry) ? "" : " (missing)"));
    }
    return entries.toString();
  }
}
