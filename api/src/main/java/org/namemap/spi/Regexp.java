package org.namemap.spi;

import org.namemap.api.MappingException;
import org.osgi.annotation.versioning.ConsumerType;

/** A compiled regular expression, safe to share between threads. */
@ConsumerType
public interface Regexp {
  /** Returns the number of capturing groups, not counting the whole match. */
  int groupCount();

  /** Starts a search for the pattern anywhere in {@code text}. */
  Search search(String text);

  /**
   * Returns true if the engine has a step budget that cannot hold this pattern. An untrusted
   * definition may not use it.
   */
  default boolean escapesStepBudget() {
    return false;
  }

  /** One pass over one text, used by one thread. */
  interface Search {
    /**
     * Moves to the next match, and returns false if there is none. After an empty match the search
     * goes on one character later.
     *
     * @throws MappingException if the engine gives up
     */
    boolean next();

    /**
     * Returns where a group of the current match starts, or -1 if it took no part. 0 is the match.
     */
    int start(int group);

    /** Returns the offset after a group of the current match, or -1 if it took no part. */
    int end(int group);
  }

  /** An option of a pattern. */
  enum Flag {
    /** Letters match in either case. */
    IGNORE_CASE,
    /** {@code ^} and {@code $} also match around {@code \n}. */
    MULTILINE,
    /** {@code .} also matches {@code \n}. */
    DOT_ALL
  }
}
