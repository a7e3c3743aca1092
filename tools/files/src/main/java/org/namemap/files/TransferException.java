package org.namemap.files;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.namemap.files.disk.StoppedException;

/** A copy or a move failed. The message says why, and what state the files are in. */
public final class TransferException extends IOException {
  private static final long serialVersionUID = 1L;

  private final transient Map<Path, Path> displaced;

  TransferException(String message, Map<Path, Path> displaced, @Nullable Throwable cause) {
    super(message, cause);
    this.displaced = Map.copyOf(displaced);
  }

  /** Returns each file that a failed move could not put back: where it was, and where it is. */
  public Map<Path, Path> displaced() {
    return requireNonNullElse(displaced, Map.of());
  }

  static TransferException of(StoppedException stopped) {
    return new TransferException(
        String.valueOf(stopped.getMessage()), stopped.displaced(), stopped.getCause());
  }

  static void refuseIfAny(List<Conflict> conflicts) throws TransferException {
    if (!conflicts.isEmpty()) {
      throw new TransferException(
          "Nothing was touched. Conflict 1 of " + conflicts.size() + ": " + conflicts.get(0),
          Map.of(),
          null);
    }
  }
}
