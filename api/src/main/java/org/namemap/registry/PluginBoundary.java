package org.namemap.registry;

import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.namemap.registry.guard.ContextLoaderGuard;
import org.namemap.registry.guard.Failures;

/**
 * The one way into a plugin's code. The registry uses it for every call, and a host that loads
 * plugins itself uses it to construct and close them.
 *
 * <p>The code runs with the plugin's context class loader, through which libraries find their
 * parts. Whatever it throws is handed to the caller to report, including checked exceptions, which
 * Kotlin and Groovy throw undeclared, and errors. Only a fatal error of the JVM, such as an {@link
 * OutOfMemoryError}, propagates.
 *
 * @since 0.3.0
 */
public final class PluginBoundary {
  static final PluginBoundary WITHOUT_LOADER = new PluginBoundary(null);

  private final ContextLoaderGuard guard;

  /**
   * Creates the boundary of one plugin.
   *
   * @param contextClassLoader the plugin's loader, or null to leave the thread's as it is
   */
  public PluginBoundary(@Nullable ClassLoader contextClassLoader) {
    this.guard = new ContextLoaderGuard(contextClassLoader);
  }

  /**
   * Runs a plugin's code, and returns its result.
   *
   * @param onFailure receives what the code threw, with the caller's context class loader back in
   *     place. It returns a substitute result, or throws.
   */
  public <T extends @Nullable Object> T call(Callable<T> code, Function<Throwable, T> onFailure) {
    try {
      ClassLoader callers = guard.enter();
      try {
        return code.call();
      } finally {
        guard.leave(callers);
      }
    } catch (Throwable thrown) {
      return onFailure.apply(Failures.contain(thrown));
    }
  }

  /**
   * Returns the problem that a plugin's failure amounts to. Its reason names the exception, its
   * causes, and the line of the plugin that threw it.
   *
   * @param origin the jar or bundle
   * @param subject what failed, such as "com.acme.Lower cannot be created"
   */
  public static Problem problem(String origin, String subject, Throwable thrown) {
    return new Problem(
        origin, subject + ": " + Failures.describe(thrown) + Failures.placeOf(thrown));
  }

  /**
   * Sets the context class loader of the current thread, unless the thread refuses. Some of the
   * JDK's threads do, such as a {@link java.lang.ref.Cleaner}'s, and code must still run on them.
   */
  public static void trySetContextClassLoader(@Nullable ClassLoader contextClassLoader) {
    ContextLoaderGuard.trySet(contextClassLoader);
  }
}
