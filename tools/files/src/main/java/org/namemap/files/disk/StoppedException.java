package org.namemap.files.disk;

import static java.util.stream.Collectors.joining;

import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** A run has ended early. The message says why, and what state the files are in. */
public final class StoppedException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Map<Path, Path> displaced;

  /** Takes the files that could not be put back: where each was, and where it is. */
  public StoppedException(String message, Map<Path, Path> displaced, Exception cause) {
    super(
        message
            + Stream.of(cause.getSuppressed())
                .map(each -> "\n  " + each.getMessage())
                .collect(joining()),
        cause);
    this.displaced = displaced;
  }

  /** Returns the first sentence of a message about {@code what}, such as "The move". */
  public static String opening(String what, Exception cause, boolean interrupted) {
    return what
        + (interrupted ? " was interrupted. " : " failed: " + Messages.describe(cause) + ". ");
  }

  /**
   * Ends the run if its thread is interrupted.
   *
   * @throws InterruptedIOException if it is
   */
  public static void ifInterrupted() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("it was interrupted");
    }
  }

  /** Returns the files that could not be put back. */
  public Map<Path, Path> displaced() {
    return displaced;
  }
}
