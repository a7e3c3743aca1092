package org.namemap.spi;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A plugin. Implement one of the four kinds, and register the class under that interface: in {@code
 * META-INF/services}, in {@code module-info.java}, and as an OSGi service.
 *
 * <p>A provider needs a public constructor without arguments, must be safe on many threads, and
 * must be cheap to load: start an engine when a definition first needs it. If it is {@link
 * AutoCloseable}, a plugin folder closes it once it has retired and its last mapper has gone.
 */
@ConsumerType
public sealed interface Provider
    permits MapperProvider, FilterProvider, RegexpProvider, ScriptProvider {
  /** Returns what this provider is called and what it accepts. Always returns the same facts. */
  Descriptor descriptor();
}
