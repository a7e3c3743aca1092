package org.namemap.internal;

import org.namemap.api.Limits;

/** How many characters properties may add to a definition. */
public final class ExpansionLimit {
  private static final long TRUSTED = 32L * Limits.NAME_LENGTH;
  private static final long UNTRUSTED = 500_000;
  private static final int GROWTH_FACTOR = 8;

  private ExpansionLimit() {}

  /** Returns the limit for a definition that has {@code size} characters as it is written. */
  public static long of(boolean trusted, long size) {
    return trusted ? TRUSTED : Math.min(TRUSTED / 2, UNTRUSTED + GROWTH_FACTOR * size);
  }
}
