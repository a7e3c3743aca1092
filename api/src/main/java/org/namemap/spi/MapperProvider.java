package org.namemap.spi;

import org.namemap.api.DefinitionException;
import org.namemap.api.FileNameMapper;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The factory for one kind of mapper. {@link #descriptor} gives its XML name and attributes, and
 * {@link #create} builds a mapper from an element of that name.
 *
 * <pre>{@code
 * public final class UnderProvider implements MapperProvider {
 *   private static final Attribute<String> DIR = Attribute.text("dir", "The folder.").required();
 *
 *   public Descriptor descriptor() {
 *     return Descriptor.of("undermapper", "Puts a name under a folder.").with(DIR);
 *   }
 *
 *   public FileNameMapper create(Context context) {
 *     String dir = context.get(DIR);
 *     return name -> List.of(dir + "/" + name);
 *   }
 * }
 * }</pre>
 *
 * <p>{@code namemap-maven-plugin} registers each public provider class with every host.
 */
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
