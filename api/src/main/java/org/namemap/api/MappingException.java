package org.namemap.api;

import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One name could not be mapped. The mapper stays usable for other names. */
public final class MappingException extends MapperException {
  private static final long serialVersionUID = 1L;
  private static final int SHOWN_LENGTH = 200;

  private final String source;
  private final String reason;
  private final String element;

  /** Reports that {@code source} cannot be mapped. The registry adds the element and its place. */
  public MappingException(String source, String reason) {
    this(source, reason, null);
  }

  /** Reports that {@code cause} kept {@code source} from being mapped. */
  public MappingException(String source, String reason, @Nullable Throwable cause) {
    this(Location.UNKNOWN, "", source, reason, cause);
  }

  private MappingException(
      Location location, String element, String source, String reason, @Nullable Throwable cause) {
    super(
        location,
        (element.isEmpty() ? "" : element + ": ")
            + "cannot map \""
            + abbreviate(source, SHOWN_LENGTH)
            + "\": "
            + reason,
        cause);
    this.element = element;
    this.source = source;
    this.reason = reason;
  }

  /** Returns the name that could not be mapped, whole. */
  public String source() {
    return source;
  }

  /**
   * Returns whether an untrusted definition ran out of time for this name, or a plugin gave a
   * {@link TimeoutException} as the cause. The limit counts elapsed time, so an overloaded host
   * fails honest names too, and another try may succeed.
   *
   * @since 0.4.0
   */
  public boolean isTimeout() {
    return getCause() instanceof TimeoutException;
  }

  /** Returns why, without the place and the name. */
  public String reason() {
    return reason;
  }

  /**
   * Returns this failure as seen from {@code definition}, which was mapping {@code outerSource}.
   * The result names that source, and the innermost element that is known.
   */
  public MappingException within(Definition definition, String outerSource) {
    boolean placed = !element.isEmpty();
    if (placed && outerSource.equals(source)) {
      return this;
    }
    MappingException outer =
        new MappingException(
            placed ? location() : definition.location(),
            placed ? element : definition.tag(),
            outerSource,
            reason,
            getCause());
    // The stack trace must show where the plugin threw, not where the registry caught it.
    outer.setStackTrace(getStackTrace());
    Stream.of(getSuppressed()).forEach(outer::addSuppressed);
    return outer;
  }
}
