package org.namemap.spi;

import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.namemap.api.MappingException;

/**
 * The time that an untrusted definition has for one name, over all its mappers and filters. The
 * registry checks it between them. A plugin that can work for long in one call checks it too.
 *
 * @since 0.2.0
 */
public final class Deadline {
  private static final long NANOS = 1_500_000_000L;

  /**
   * Whether the thread has a deadline, and when that is. The array stays with its thread, because a
   * new entry for each name is slow. It is of a JDK type, so it keeps no class loader alive, and
   * only its middle is used, so that no other thread's data shares that cache line.
   */
  private static final ThreadLocal<long[]> STATE = ThreadLocal.withInitial(() -> new long[32]);

  private static final int IS_SET = 15;
  private static final int END = 16;

  private Deadline() {}

  /** Runs the work of one name. Within another such work, it shares that one's time. */
  public static <T> T forOneName(Supplier<T> work) {
    long[] state = STATE.get();
    if (state[IS_SET] != 0) {
      return work.get();
    }
    state[END] = System.nanoTime() + NANOS;
    state[IS_SET] = 1;
    try {
      return work.get();
    } finally {
      state[IS_SET] = 0;
    }
  }

  /**
   * Does nothing unless this thread maps {@code source} for an untrusted definition.
   *
   * @throws MappingException if its time is up
   */
  public static void check(String source) {
    long[] state = STATE.get();
    if (state[IS_SET] != 0 && System.nanoTime() - state[END] > 0) {
      throw new MappingException(
          source,
          "it takes longer than the limit of 1.5 seconds that an untrusted definition has for a name. That is elapsed time, so on an overloaded host another try may succeed",
          new TimeoutException());
    }
  }
}
