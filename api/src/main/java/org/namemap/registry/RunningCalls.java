package org.namemap.registry;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Counts the calls that are running, so that whoever ends last can close what they use.
 *
 * <p>One shared counter would make all threads write to one cache line for every name. So each
 * thread counts in one of many slots, and the slots are added up only after {@link
 * #refuseNewCalls}. A caller first counts itself and then reads the flag, and the closer first sets
 * the flag and then reads the slots. So either the caller is refused, or the closer sees it.
 */
final class RunningCalls {
  /**
   * A power of two that keeps the threads apart which can run at once. Each slot takes 128 bytes.
   */
  private static final int SLOTS =
      Math.min(32, 4 * Integer.highestOneBit(Runtime.getRuntime().availableProcessors()));

  /** The distance between two slots, in ints. Processors fetch two lines of 64 bytes together. */
  private static final int STRIDE = 32;

  /** The first slot is one stride in, away from the array's length, which every access reads. */
  private final AtomicIntegerArray counts = new AtomicIntegerArray((SLOTS + 1) * STRIDE);

  private final AtomicBoolean closerChosen = new AtomicBoolean();
  private volatile boolean refusing;

  /** Counts a call, and returns whether it may go on. Either way, {@link #leave} must follow. */
  boolean enter() {
    counts.incrementAndGet(slot());
    return !refusing;
  }

  /** Ends this thread's call, and returns true if the caller must now close. */
  boolean leave() {
    counts.decrementAndGet(slot());
    return refusing && isFirstToSeeNoCall();
  }

  /**
   * Refuses every later call, and returns true if none is running, so that the caller must close.
   */
  boolean refuseNewCalls() {
    refusing = true;
    return isFirstToSeeNoCall();
  }

  private boolean isFirstToSeeNoCall() {
    for (int slot = 1; slot <= SLOTS; slot++) {
      if (counts.get(slot * STRIDE) != 0) {
        return false;
      }
    }
    return closerChosen.compareAndSet(false, true);
  }

  private static int slot() {
    return (1 + ((int) Thread.currentThread().getId() & (SLOTS - 1))) * STRIDE;
  }
}
