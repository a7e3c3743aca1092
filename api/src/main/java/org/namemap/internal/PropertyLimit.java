package org.namemap.internal;

import org.namemap.api.Limits;

/** How many properties a document may set, and its property files may hold. */
public final class PropertyLimit {
  /** The limit of a trusted definition. No other may read a property file. */
  public static final int TRUSTED = 1_000_000;

  private PropertyLimit() {}

  /** Returns the limit of a definition. */
  public static int of(boolean trusted) {
    return trusted ? TRUSTED : Limits.PROPERTIES;
  }
}
