package org.namemap.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.namemap.spi.Provider;
import org.namemap.testkit.packaging.CompiledProviders;
import org.namemap.testkit.packaging.ServiceFiles;

/**
 * The build step that registers a plugin's providers: each compiled provider class that has
 * {@code @Component}. It asks each for its descriptor, so that no name is written twice. A new
 * project uses {@code namemap-maven-plugin}, which includes it.
 *
 * <p>It writes the files in {@code META-INF/services}, and beside the folder of classes the file
 * {@code namemap.bnd}. That gives bnd two lists for {@code Provide-Capability}: {@code
 * namemap.capabilities} for OSGi resolvers, and {@code namemap.services}, from which bnd can write
 * the {@code provides} of a module descriptor. A third, {@code namemap.modules}, names the modules
 * of the {@linkplain LibraryPacker libraries}, and {@code namemap.uses} is for {@code
 * Require-Capability}.
 *
 * @since 0.2.0
 */
public final class Registrar {
  private Registrar() {}

  /**
   * Takes the folder of classes, which must be on the context class loader's path.
   *
   * @throws IOException if a file cannot be read or written
   * @throws ReflectiveOperationException if a provider's class cannot be loaded
   * @throws IllegalStateException if a provider has a mistake, such as a missing {@code @Component}
   */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Path classes = Path.of(arguments[0]);
    List<Provider> providers =
        CompiledProviders.in(
            classes, Thread.currentThread().getContextClassLoader(), /* componentsOnly= */ true);
    ServiceFiles.write(classes, providers);
    Files.write(
        classes.resolveSibling("namemap.bnd"),
        ServiceFiles.bndProperties(classes, providers).entrySet().stream()
            .map(property -> property.getKey() + ": " + property.getValue())
            .toList());
  }
}
