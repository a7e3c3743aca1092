package org.namemap.script.javascript;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextAction;
import org.mozilla.javascript.ContextFactory;
import org.namemap.registry.PluginBoundary;

/** Runs Rhino with a time limit, and with the classes that one script may see. */
final class Rhino extends ContextFactory {
  private static final int INSTRUCTIONS_BETWEEN_CHECKS = 10_000;
  private static final int MOST_NESTED_CALLS = 10_000;
  private static final ClassLoader OWN_LOADER = Context.class.getClassLoader();

  private final long timeoutNanos;

  /** An error, because a script can catch any exception. */
  static final class TimeIsUp extends Error {
    private static final long serialVersionUID = 1L;
  }

  /** Rhino has one context for each thread, and would use the caller's in place of ours. */
  static final class AlreadyRunning extends RuntimeException {
    static final String REASON =
        "this thread is already inside a Rhino context, where the script would have no time limit and no isolation. Use the mapper outside that context, or on another thread.";
    private static final long serialVersionUID = 1L;
  }

  private static final class TimedContext extends Context {
    final long start = System.nanoTime();

    TimedContext(ContextFactory factory) {
      super(factory);
    }
  }

  static Rhino create(ClassLoader application, Duration timeout) {
    return withOwnLoader(() -> new Rhino(application, timeout));
  }

  private Rhino(ClassLoader application, Duration timeout) {
    timeoutNanos = TimeUnit.NANOSECONDS.convert(timeout);
    // Rhino insists on a loader that also sees Rhino, which in OSGi the application's does not.
    initApplicationClassLoader(
        new ClassLoader(application) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            return name.startsWith("org.mozilla.javascript.")
                ? Class.forName(name, false, OWN_LOADER)
                : super.loadClass(name, resolve);
          }
        });
  }

  <T> T perform(ContextAction<T> action) {
    if (Context.getCurrentContext() != null) {
      throw new AlreadyRunning();
    }
    return withOwnLoader(() -> call(action));
  }

  /** From its first use on, Rhino finds its parts through the thread's context class loader. */
  private static <T> T withOwnLoader(Supplier<T> work) {
    ClassLoader callers = Thread.currentThread().getContextClassLoader();
    PluginBoundary.trySetContextClassLoader(OWN_LOADER);
    try {
      return work.get();
    } finally {
      PluginBoundary.trySetContextClassLoader(callers);
    }
  }

  @Override
  protected Context makeContext() {
    Context context = new TimedContext(this);
    // The interpreter defines no classes, so it works alike in every host, and starts sooner.
    context.setInterpretedMode(true);
    context.setMaximumInterpreterStackDepth(MOST_NESTED_CALLS);
    context.setInstructionObserverThreshold(INSTRUCTIONS_BETWEEN_CHECKS);
    return context;
  }

  @Override
  protected void observeInstructionCount(Context context, int count) {
    if (System.nanoTime() - ((TimedContext) context).start > timeoutNanos) {
      throw new TimeIsUp();
    }
  }
}
