package org.namemap.loader.plugin;

import java.lang.System.Logger.Level;

/** Logs the failures that have no caller to be thrown to. */
public final class Warnings {
  private Warnings() {}

  /** Logs a failure. Printing a plugin's exception runs the plugin's code, which may throw too. */
  public static void log(String message, Throwable thrown) {
    System.Logger logger = System.getLogger("org.namemap.loader");
    try {
      logger.log(Level.WARNING, message, thrown);
    } catch (OutOfMemoryError fatal) {
      throw fatal;
    } catch (Throwable unprintable) {
      logger.log(Level.WARNING, message + ": " + thrown.getClass().getName());
    }
  }

  /**
   * Runs {@code task} and logs whatever it throws, even a fatal error, so that its thread goes on.
   */
  public static void runAndLog(String message, Runnable task) {
    try {
      task.run();
    } catch (Throwable e) {
      log(message, e);
    }
  }
}
