package org.namemap.api;

import java.util.Locale;

/** The bounds that keep a faulty or hostile definition from exhausting the stack, heap or CPU. */
public final class Limits {
  /** The size of a file that is read, in bytes. */
  public static final int FILE_BYTES = 16 * 1024 * 1024;

  /** The levels of a definition, counting its root. */
  public static final int DEPTH = 100;

  /** The elements of a definition, counting a shared element each time that it is used. */
  public static final int ELEMENTS = 100_000;

  /**
   * The properties that an untrusted document sets. A trusted one may set a million.
   *
   * @since 0.3.0
   */
  public static final int PROPERTIES = 100_000;

  /** The characters of a source name, a target name or an expanded value. */
  public static final int NAME_LENGTH = 1_048_576;

  /** The targets that any one mapper gives for one name. */
  public static final int TARGETS = 10_000;

  /** The characters of all the targets that any one mapper gives for one name. */
  public static final int TARGETS_LENGTH = 16 * NAME_LENGTH;

  /** The calls to nested mappers that one name causes. */
  public static final int CALLS = 10_000_000;

  private Limits() {}

  /**
   * Returns a limit as messages show it, such as "the limit of 10,000 targets". A number of bytes
   * is shown in MiB.
   *
   * @since 0.3.0
   */
  public static String describe(long limit, String unit) {
    return unit.equals("bytes")
        ? "the limit of " + (limit >> 20) + " MiB"
        : String.format(Locale.ROOT, "the limit of %,d %s", limit, unit);
  }

  /**
   * Refuses a target name that is growing too long. The registry checks every finished name; call
   * this while building one that can grow by more than a constant factor.
   *
   * @throws MappingException if {@code length} is over {@link #NAME_LENGTH}
   */
  public static void checkTargetLength(String source, long length) {
    if (length > NAME_LENGTH) {
      throw new MappingException(
          source, "a target name is longer than " + describe(NAME_LENGTH, "characters"));
    }
  }
}
