package org.namemap.loader;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.loader.copies.WorkFolder;
import org.namemap.loader.upgrade.ChangeLog;
import org.namemap.loader.upgrade.Listeners;
import org.namemap.loader.upgrade.PublishedRegistry;
import org.namemap.loader.upgrade.Reloader;
import org.namemap.loader.upgrade.Watcher;
import org.namemap.registry.Explainer;
import org.namemap.registry.Installed;
import org.namemap.registry.LiveMapper;
import org.namemap.registry.MapperRegistry;
import org.namemap.registry.Problem;
import org.namemap.registry.RegistryBuilder;
import org.namemap.registry.Resolution;

/**
 * A registry of the application's providers and those in one or more folders. Safe on many threads.
 *
 * <pre>{@code
 * try (PluginFolder plugins = PluginFolder.open(Path.of("plugins"));
 *     LiveMapper mapper = plugins.live(Definition.of("lowermapper"), Environment.defaults())) {
 *   plugins.watch(Duration.ofSeconds(2));
 *   List<String> targets = mapper.map("README.TXT");
 * }
 * }</pre>
 *
 * <p>A plugin is a jar, a subfolder with jars in itself and in {@code lib/}, or a zip file of such
 * a folder. Each has a class loader of its own, which prefers the plugin's classes to the
 * application's, and is the thread's context class loader while the plugin runs. It runs from
 * temporary copies, so its files can be replaced at any time. One that fails to load is listed in
 * {@link #problems} by its file name.
 *
 * <h2>Design</h2>
 *
 * <p>A reload is a transaction. It copies, verifies (many plugins on several threads) and loads
 * each changed plugin beside the ones in service, runs the examples of each upgrade, decides which
 * of them serve from now on, publishes those in one step, switches the live mappers, and retires
 * the rest. It keeps these invariants:
 *
 * <ol>
 *   <li>A mapper is created from one published set of plugins, never from a mixture of two.
 *   <li>A plugin leaves service only if a working one replaces it, or if it was removed and no file
 *       that failed to load can be its upgrade. Otherwise it stays as the last good version, even
 *       without its files, and {@link LiveMapper#failure} says why. So a broken upgrade never
 *       uncovers an older version or an outranked provider.
 *   <li>A retired plugin makes no new mappers, and stays open until the last of its mappers is
 *       closed or collected. Then its providers are closed if they are {@link AutoCloseable}, and
 *       then its class loader and copies.
 *   <li>Reloads run one at a time. Creating a mapper and {@link #close} never wait for one, so a
 *       plugin that hangs during a reload blocks only the rest of that reload and later ones.
 *   <li>After {@link #close}, no thread, open file or copy is left.
 * </ol>
 */
public final class PluginFolder implements MapperRegistry, AutoCloseable {
  private static final ClassLoader APPLICATION =
      requireNonNullElse(PluginFolder.class.getClassLoader(), ClassLoader.getSystemClassLoader());

  private final Listeners listeners = new Listeners();
  private final PublishedRegistry registry;
  private final Reloader reloader;
  private @Nullable Watcher watcher;
  private boolean closed;

  /**
   * The settings of a plugin folder. Not safe on several threads.
   *
   * @since 0.3.0
   */
  public static final class Builder {
    private final List<Path> folders;
    private @Nullable RegistryBuilder application;
    private @Nullable Path workFolder;
    private ClassLoader parent = APPLICATION;
    private boolean logChanges = true;

    private Builder(List<Path> folders) {
      this.folders = List.copyOf(folders);
    }

    /**
     * Sets the providers that are there beside the plugins. By default they are those of {@link
     * MapperRegistry#load()} and of the parent class loader.
     *
     * @since 0.3.0
     */
    public Builder application(RegistryBuilder providers) {
      application = requireNonNull(providers, "providers");
      return this;
    }

    /**
     * Sets the folder for the plugins' temporary copies, in place of the system's. It is created if
     * it is missing, and several processes may share it.
     *
     * @since 0.3.0
     */
    public Builder workFolder(Path folder) {
      workFolder = requireNonNull(folder, "folder");
      return this;
    }

    /**
     * Sets the loader of the host's classes that plugins may use, in place of namemap's own loader.
     * Plugins see the JDK and the namemap API whatever it is.
     *
     * @since 0.3.0
     */
    public Builder parentClassLoader(ClassLoader loader) {
      parent = requireNonNull(loader, "loader");
      return this;
    }

    /**
     * Sets whether each plugin that is added, upgraded or removed, and each one that fails, gets a
     * line in the {@link System.Logger} {@code org.namemap.loader}. That is the default. Turn it
     * off in a program that shows {@link #problems} to its user itself.
     *
     * @since 0.4.0
     */
    public Builder logChanges(boolean enabled) {
      logChanges = enabled;
      return this;
    }

    /**
     * Loads the plugins.
     *
     * @throws IOException if a folder cannot be listed
     * @since 0.3.0
     */
    public PluginFolder open() throws IOException {
      PluginFolder opened = new PluginFolder(this);
      try {
        opened.reload();
      } catch (IOException | RuntimeException | Error e) {
        opened.close();
        throw e;
      }
      return opened;
    }

    private List<Path> distinctFolders() throws IOException {
      Map<Path, Path> distinct = new LinkedHashMap<>();
      for (Path folder : folders) {
        distinct.putIfAbsent(folder.toRealPath(), folder);
      }
      return List.copyOf(distinct.values());
    }

    private RegistryBuilder providers() {
      if (application != null) {
        return application;
      }
      RegistryBuilder found = MapperRegistry.builder().discover(APPLICATION);
      return parent.equals(APPLICATION) ? found : found.discover(parent);
    }
  }

  private PluginFolder(Builder settings) throws IOException {
    List<Path> folders = settings.distinctFolders();
    registry = new PublishedRegistry(settings.providers(), new ChangeLog(settings.logChanges));
    reloader =
        new Reloader(
            folders, new WorkFolder(settings.workFolder), settings.parent, registry, listeners);
  }

  /**
   * Starts the settings for the plugins in {@code folders}. Their order does not count.
   *
   * @since 0.3.0
   */
  public static Builder builder(List<Path> folders) {
    return new Builder(folders);
  }

  /**
   * Loads the plugins in {@code folder}, beside the providers of {@link MapperRegistry#load()}.
   *
   * @throws IOException if the folder cannot be listed
   */
  public static PluginFolder open(Path folder) throws IOException {
    return open(List.of(folder));
  }

  /**
   * Loads the plugins in {@code folder}, beside the providers in {@code application}.
   *
   * @throws IOException if the folder cannot be listed
   * @deprecated Use {@link #builder} with {@link Builder#application}. This method will stay.
   */
  @Deprecated(since = "0.4.0")
  @SuppressWarnings("InlineMeSuggester") // The API has no annotations of Error Prone.
  public static PluginFolder open(Path folder, RegistryBuilder application) throws IOException {
    return builder(List.of(folder)).application(application).open();
  }

  /**
   * Loads the plugins in {@code folders}, beside the providers of {@link MapperRegistry#load()}.
   *
   * @throws IOException if a folder cannot be listed
   * @since 0.2.0
   */
  public static PluginFolder open(List<Path> folders) throws IOException {
    return builder(folders).open();
  }

  /**
   * Loads the plugins in {@code folders}, beside the providers in {@code application}. The order of
   * the folders does not count.
   *
   * @throws IOException if a folder cannot be listed
   * @since 0.2.0
   * @deprecated Use {@link #builder} with {@link Builder#application}. This method will stay.
   */
  @Deprecated(since = "0.4.0")
  @SuppressWarnings("InlineMeSuggester") // The API has no annotations of Error Prone.
  public static PluginFolder open(List<Path> folders, RegistryBuilder application)
      throws IOException {
    return builder(folders).application(application).open();
  }

  /**
   * Loads new and changed plugins, retires old ones, and returns whether there were any. Live
   * mappers have switched when this returns. Unlike the watcher, it takes the files as they are, so
   * call it when they are complete.
   *
   * @throws IOException if a folder cannot be listed; the plugins then stay as they are
   */
  public boolean reload() throws IOException {
    return reloader.reload();
  }

  /**
   * Looks at the folder at this interval, on a daemon thread, until this is closed. A plugin is
   * reloaded once its files have stayed the same for one interval, and for at least a second.
   *
   * @throws IllegalArgumentException if the interval is not positive
   * @throws IllegalStateException if this is closed or watched already
   * @since 0.2.0
   */
  public void watch(Duration interval) {
    watch(interval, () -> {});
  }

  /**
   * Does the same as {@link #watch(Duration)}, and reports each change.
   *
   * @param onChange runs on the watcher's thread after each change; whatever it throws is logged
   * @throws IllegalArgumentException if the interval is not positive
   * @throws IllegalStateException if this is closed or watched already
   */
  public synchronized void watch(Duration interval, Runnable onChange) {
    requireNonNull(onChange, "onChange");
    if (interval.isNegative() || interval.isZero()) {
      throw new IllegalArgumentException("The interval must be positive, not " + interval);
    }
    if (closed || watcher != null) {
      throw new IllegalStateException(
          reloader.names() + (closed ? " is closed" : " is watched already"));
    }
    BooleanSupplier poll = reloader.newPoll(System::nanoTime);
    watcher =
        new Watcher(
            interval,
            () -> {
              if (poll.getAsBoolean()) {
                onChange.run();
              }
            });
  }

  /**
   * Stops the watcher, and closes every plugin at once, the retired ones too. Close their mappers
   * first. What a plugin throws is logged. The application's providers stay.
   */
  @Override
  public void close() {
    Watcher running;
    synchronized (this) {
      closed = true;
      running = watcher;
      watcher = null;
    }
    if (running != null) {
      running.stop();
    }
    reloader.close();
  }

  @Override
  public void addChangeListener(Runnable listener) {
    listeners.add(listener);
  }

  @Override
  public void removeChangeListener(Runnable listener) {
    listeners.remove(listener);
  }

  @Override
  public List<Installed> installed() {
    return registry.installed();
  }

  @Override
  public List<Problem> problems() {
    return registry.problems();
  }

  @Override
  public Explainer explainer(Definition definition, Environment environment) {
    return registry.explainer(definition, environment);
  }

  @Override
  public Resolution resolve(Definition definition, Environment environment) {
    return registry.resolve(definition, environment);
  }

  @Override
  public LiveMapper live(Definition definition, Environment environment) {
    return registry.live(definition, environment);
  }
}
