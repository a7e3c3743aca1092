package org.namemap.spi;

import org.osgi.annotation.versioning.ConsumerType;

/** One step of a filter chain. Immutable, and safe to share between threads. */
@FunctionalInterface
@ConsumerType
public interface Filter {
  /** Returns the filtered text, never null. A name that ends the chain empty is ignored. */
  String apply(String text);
}
