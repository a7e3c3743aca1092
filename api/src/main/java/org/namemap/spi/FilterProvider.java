package org.namemap.spi;

import org.namemap.api.DefinitionException;
import org.osgi.annotation.versioning.ConsumerType;

/** Supplies one element of a filter chain, such as {@code <replacestring>}, or a tokenizer. */
@ConsumerType
public non-sealed interface FilterProvider extends Provider {
  /**
   * Returns the filter for a definition that the registry has checked against {@link #descriptor}.
   * Only a {@link TokenFilter} or a {@link Tokenizer} may stand in a {@code <tokenfilter>}.
   *
   * @throws DefinitionException from {@link Context#refuse}, if the values make no sense together
   */
  Filter create(Context context);
}
