package org.namemap.osgi.update;

import java.lang.System.Logger.Level;
import java.lang.reflect.Method;
import org.namemap.registry.PluginBoundary;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * Writes to the OSGi Log Service, and where there is none to {@link System.Logger}. The service is
 * called by reflection: an optional import would stay unwired if its bundle came after ours.
 */
public record Log(BundleContext context) {
  private static final String NAME = "org.namemap.osgi";
  private static final String FACTORY = "org.osgi.service.log.LoggerFactory";

  /** Logs a warning. */
  public void warn(String message) {
    write(Level.WARNING, message);
  }

  /** Logs at the level INFO. */
  public void info(String message) {
    write(Level.INFO, message);
  }

  private void write(Level level, String message) {
    if (!toService(level, message)) {
      toSystemLogger(level, message);
    }
  }

  /**
   * Runs {@code work}. Even a fatal error is only logged, so that the other mappers still follow.
   */
  public void runAndLogFailure(Runnable work) {
    try {
      work.run();
    } catch (Throwable e) {
      warn(PluginBoundary.problem("namemap", "an update failed", e).reason());
    }
  }

  /** Logs to {@link System.Logger}, which writes to standard error by default. */
  public void toSystemLogger(Level level, String message) {
    System.getLogger(NAME).log(level, message);
  }

  /** Logs to the Log Service, and returns false if there is none. */
  public boolean toService(Level level, String message) {
    try {
      ServiceReference<?> reference = context.getServiceReference(FACTORY);
      Bundle bundle = reference == null ? null : reference.getBundle();
      Object factory = bundle == null ? null : context.getService(reference);
      if (bundle == null || factory == null) {
        return false;
      }
      try {
        Method getLogger = bundle.loadClass(FACTORY).getMethod("getLogger", String.class);
        getLogger
            .getReturnType()
            .getMethod(level == Level.WARNING ? "warn" : "info", String.class)
            .invoke(getLogger.invoke(factory, NAME), message);
        return true;
      } finally {
        context.ungetService(reference);
      }
    } catch (ReflectiveOperationException | RuntimeException serviceIsLeaving) {
      return false;
    }
  }
}
