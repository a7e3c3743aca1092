package org.namemap.xml.ant.value;

import org.jspecify.annotations.Nullable;

/** The answer of a condition, or the best guess and why it is one. */
public record Truth(boolean holds, @Nullable DoubtReason doubt) {
  public static final Truth TRUE = new Truth(true, null);

  public Truth not() {
    return new Truth(!holds, doubt);
  }

  /** One side that is false for sure settles it. */
  public Truth and(Truth other) {
    boolean settled = (!holds && doubt == null) || (!other.holds && other.doubt == null);
    return new Truth(holds && other.holds, settled ? null : DoubtReason.first(doubt, other.doubt));
  }
}
