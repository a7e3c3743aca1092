package org.namemap.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Loads the classes that a definition names. This is a service of the host, not a plugin: {@code
 * namemap-loader} implements it, and a registry without one cannot be made to load a class.
 */
@ConsumerType
public interface ClassResolver {
  /**
   * Returns a class loader for {@code classPath} on top of {@code parent}.
   *
   * @throws IOException if the class path cannot be opened
   */
  ClassLoader open(List<Path> classPath, ClassLoader parent) throws IOException;

  /**
   * Returns a provider that is, or that stands for, the named class. The class is checked before it
   * is initialised.
   *
   * @throws ClassNotFoundException if there is no such class
   * @throws IllegalArgumentException if the class is of no use; the message says why
   */
  Provider resolve(String className, ClassLoader loader) throws ClassNotFoundException;
}
