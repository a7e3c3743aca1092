package org.namemap.osgi;

import org.namemap.registry.MapperRegistry;

/**
 * What a script sees in OSGi: all of the JDK, as it does elsewhere, and what the API's bundle sees.
 */
final class JdkAndApi extends ClassLoader {
  JdkAndApi() {
    super(getPlatformClassLoader());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    return Class.forName(name, false, MapperRegistry.class.getClassLoader());
  }
}
