package org.namemap.spi;

import org.namemap.api.DefinitionException;
import org.namemap.api.FileNameMapper;
import org.osgi.annotation.versioning.ConsumerType;

/** Supplies one mapper element, such as {@code <globmapper>}. */
@ConsumerType
public non-sealed interface MapperProvider extends Provider {
  /**
   * Returns the mapper for a definition that the registry has checked against {@link #descriptor}.
   * Do here whatever does not depend on the name. Return a {@link SingleTargetMapper} where a name
   * never has two targets. If the mapper holds a resource, return a new one each time and make it
   * {@link AutoCloseable}; it closes neither its nested mappers nor the host's objects.
   *
   * @throws DefinitionException from {@link Context#refuse}, if the values make no sense together
   */
  FileNameMapper create(Context context);
}
