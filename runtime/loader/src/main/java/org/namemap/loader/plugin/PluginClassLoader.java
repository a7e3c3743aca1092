package org.namemap.loader.plugin;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.registry.MapperRegistry;
import org.namemap.spi.Provider;

/**
 * The class loader of one plugin. The plugin's own classes, resources and services come before the
 * host's, so that it can carry another version of a library. The exceptions are the JDK, the
 * namemap API, and the classes that {@link HostView} shares.
 */
public final class PluginClassLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  private static final String SERVICES = "META-INF/services/";
  private static final Set<String> API_PACKAGES =
      Stream.of(Definition.class, Provider.class, MapperRegistry.class)
          .map(Class::getPackageName)
          .collect(toSet());

  private final HostView host;
  private final List<Path> jars;
  private final boolean hasFolders;
  private final Runnable restoreCopies;

  PluginClassLoader(String name, List<Path> jars, HostView host, Runnable restoreCopies)
      throws IOException {
    // ServiceLoader searches the modules of the parent. Everything else goes to the host
    // explicitly.
    super(name, urls(jars), host.hidesModuleServices() ? getPlatformClassLoader() : host.loader());
    this.host = host;
    this.jars = jars;
    this.hasFolders = jars.stream().anyMatch(Files::isDirectory);
    this.restoreCopies = restoreCopies;
    // This opens every jar. One that is missing when it is first needed would be skipped for good.
    findResource("META-INF/a resource that no jar has");
  }

  /**
   * Returns the URLs of a class path.
   *
   * @throws IOException if an entry has none
   */
  public static URL[] urls(List<Path> classPath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    return urls.toArray(URL[]::new);
  }

  boolean sharesHostClasses() {
    return !host.sharedClasses().isEmpty();
  }

  /** Registers the plugin's JDBC drivers, and returns what takes them back. */
  Closeable newJdbcDrivers() throws IOException, ReflectiveOperationException {
    try (InputStream in =
        requireNonNull(PluginClassLoader.class.getResourceAsStream("JdbcDrivers.class"))) {
      byte[] code = in.readAllBytes();
      return (Closeable) defineClass(null, code, 0, code.length).getConstructor().newInstance();
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> type = findLoadedClass(name);
      if (type == null) {
        type = findSharedClass(name);
      }
      if (type == null) {
        type = findClass(null, name);
      }
      return type != null ? type : fromHost(name);
    }
  }

  private @Nullable Class<?> findSharedClass(String name) {
    String packageName = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    try {
      if (API_PACKAGES.contains(packageName)) {
        return Class.forName(name, false, Provider.class.getClassLoader());
      }
      if (host.sharedClasses().contains(name)) {
        return host.loader().loadClass(name);
      }
      // The platform's loader also finds the application's modules.
      Class<?> type = getPlatformClassLoader().loadClass(name);
      return JdkModules.contain(type) ? type : null;
    } catch (ClassNotFoundException notShared) {
      return null;
    }
  }

  private Class<?> fromHost(String name) throws ClassNotFoundException {
    try {
      return host.loader().loadClass(name);
    } catch (ClassNotFoundException e) {
      throw JdkModules.adviceForClass(name)
          .map(advice -> new ClassNotFoundException(name + ". " + advice))
          .orElse(e);
    }
  }

  @Override
  protected @Nullable Class<?> findClass(@Nullable String module, String name) {
    // An open jar stays readable when it is deleted, but a folder of classes does not. The JVM
    // remembers a class that it failed to find, so a later reload could not repair that.
    if (hasFolders) {
      restoreCopies.run();
    }
    try {
      return findClass(name);
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  @Override
  public @Nullable URL findResource(String name) {
    restoreDeletedResources();
    return super.findResource(name);
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    restoreDeletedResources();
    return super.findResources(name);
  }

  /** A resource is read through its URL, so its file must exist. */
  private void restoreDeletedResources() {
    if (hasFolders || !jars.stream().allMatch(Files::exists)) {
      restoreCopies.run();
    }
  }

  @Override
  protected @Nullable URL findResource(@Nullable String module, String name) {
    return findResource(name);
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : host.loader().getResource(name);
  }

  /** The superclass would close the jar of any resource that it has opened, even the host's. */
  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    return findResource(name) != null
        ? super.getResourceAsStream(name)
        : host.loader().getResourceAsStream(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    List<URL> found = Collections.list(findResources(name));
    if (!name.startsWith(SERVICES) || seesHostServices(name.substring(SERVICES.length()))) {
      found.addAll(Collections.list(host.loader().getResources(name)));
    }
    return Collections.enumeration(found);
  }

  /** The host's implementations cannot fit a service type of which the plugin has its own copy. */
  private boolean seesHostServices(String type) {
    boolean isOwnType =
        findResource(type.replace('.', '/') + ".class") != null && findSharedClass(type) == null;
    return !isOwnType && !type.startsWith("org.namemap.");
  }

  /** Also closes the jars that the JDK has cached because a resource was read through its URL. */
  @Override
  public void close() throws IOException {
    super.close();
    for (URL entry : getURLs()) {
      if (!entry.getPath().endsWith("/")) {
        closeCachedJar("jar:" + entry + "!/");
        closeCachedJar("jar:" + entry + "!/#runtime");
      }
    }
  }

  private static void closeCachedJar(String url) throws IOException {
    try {
      ((JarURLConnection) URI.create(url).toURL().openConnection()).getJarFile().close();
    } catch (NoSuchFileException | FileNotFoundException deletedAndNotCached) {
      // A cleaner of temporary files has deleted the copy, so there is nothing to close.
    }
  }
}
