package org.namemap.loader;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.namemap.api.FileNameMapper;
import org.namemap.loader.folder.Stamp;
import org.namemap.loader.plugin.PluginClassLoader;
import org.namemap.registry.RegistryBuilder;
import org.namemap.spi.ClassResolver;
import org.namemap.spi.Provider;

/**
 * Serves {@code classname} and {@code classpath}. A registry finds it by itself; to choose when its
 * files are closed, pass one to {@link RegistryBuilder#classResolver}. Safe on many threads.
 *
 * <p>Definitions with one class path share a class loader until one of its jars changes. A class
 * loader that no mapper uses is collected, and its files are closed then.
 */
public final class ClassPathLoader implements ClassResolver, Closeable {
  private final Map<Key, WeakReference<URLClassLoader>> loaders = new HashMap<>();
  private boolean closed;

  private record Key(List<Stamp> stamps, ClassLoader parent) {}

  private static final class DefinitionLoader extends URLClassLoader {
    static {
      registerAsParallelCapable();
    }

    DefinitionLoader(URL[] classPath, ClassLoader parent) {
      super(classPath, parent);
    }

    /** The superclass would close the jar of any resource that it has opened, even the host's. */
    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
      InputStream ofHost = getParent() == null ? null : getParent().getResourceAsStream(name);
      return ofHost != null ? ofHost : super.getResourceAsStream(name);
    }
  }

  /** Starts with no class loader open. */
  public ClassPathLoader() {}

  @Override
  public synchronized ClassLoader open(List<Path> classPath, ClassLoader parent)
      throws IOException {
    if (closed) {
      throw new IOException("the application has closed its class path loader");
    }
    Key key = new Key(classPath.stream().map(Stamp::of).toList(), parent);
    loaders.values().removeIf(reference -> reference.refersTo(null));
    WeakReference<URLClassLoader> known = loaders.get(key);
    URLClassLoader loader = known == null ? null : known.get();
    if (loader == null) {
      loader = new DefinitionLoader(PluginClassLoader.urls(classPath), parent);
      loaders.put(key, new WeakReference<>(loader));
    }
    return loader;
  }

  @Override
  public Provider resolve(String className, ClassLoader loader) throws ClassNotFoundException {
    Class<?> type;
    try {
      type = Class.forName(className, false, loader);
    } catch (NoClassDefFoundError e) {
      throw new IllegalArgumentException(
          "it needs the class "
              + e.getMessage()
              + ". Add the jar of that class to the classpath; for a mapper written for Ant, that is ant.jar.",
          e);
    }
    if (Provider.class.isAssignableFrom(type)) {
      return (Provider) Reflection.construct(Reflection.constructor(type));
    }
    if (FileNameMapper.class.isAssignableFrom(type)) {
      return new PlainMapperProvider(type);
    }
    if (AntMapperProvider.accepts(type)) {
      return new AntMapperProvider(type);
    }
    throw new IllegalArgumentException(
        "it is no provider, no FileNameMapper, and no mapper written for Ant.");
  }

  /** Closes every class loader. Their mappers go on working unless they need a further class. */
  @Override
  public synchronized void close() throws IOException {
    closed = true;
    for (WeakReference<URLClassLoader> reference : loaders.values()) {
      URLClassLoader loader = reference.get();
      if (loader != null) {
        loader.close();
      }
    }
    loaders.clear();
  }
}
