package org.namemap.spi;

import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Supplies a regexp engine. Its descriptor's name is the value of the {@code engine} attribute. A
 * definition that asks for no engine gets the one with the highest priority.
 */
@ConsumerType
public non-sealed interface RegexpProvider extends Provider {
  /**
   * Compiles {@code pattern}.
   *
   * @throws IllegalArgumentException if the pattern is bad; the message says why, in one line
   */
  Regexp compile(String pattern, Set<Regexp.Flag> flags);
}
