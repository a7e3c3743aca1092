package org.namemap.registry;

import org.osgi.annotation.versioning.ProviderType;

/**
 * Maps names and records how, so that one sees where a name was changed or dropped. Thread-safe.
 */
@FunctionalInterface
@ProviderType
public interface Explainer {
  /** Maps {@code source}. A failure is not thrown, but recorded in the trace. */
  Trace explain(String source);
}
