package org.namemap.loader;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.loader.folder.Layout;
import org.namemap.loader.folder.Plugin;
import org.namemap.registry.Explainer;
import org.namemap.registry.Installed;
import org.namemap.registry.MapperRegistry;
import org.namemap.registry.Problem;
import org.namemap.registry.RegistryBuilder;
import org.namemap.registry.Resolution;

/**
 * A registry of the application's providers and those in one or more folders. Safe on many threads.
 *
 * <p>A plugin is a jar, a subfolder with jars in itself and in {@code lib/}, or a zip file of such
 * a folder. Each has a class loader of its own, which prefers the plugin's classes to the
 * application's, and is the thread's context class loader while the plugin runs. It runs from
 * temporary copies, so its files can be replaced at any time. One that fails to load is listed in
 * {@link #problems} by its file name.
 *
 * <p>A plugin that is replaced or removed retires. It makes no new mappers, and stays open until
 * the last of its mappers is closed or collected. Then its providers are closed if they are {@link
 * AutoCloseable}, and then its class loader and files.
 */
public final class PluginFolder implements MapperRegistry, AutoCloseable {
  private final List<Path> folders;
  private final RegistryBuilder application;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  /** Those in the folders, and those that have retired but are still in use. */
  private final Set<Plugin> unclosed = ConcurrentHashMap.newKeySet();

  /**
   * Guards the step from one snapshot to the next, so that a mapper can be made during a reload.
   */
  private final Object swap = new Object();

  private volatile Snapshot current;
  private @Nullable ScheduledExecutorService watcher;
  private boolean closed;

  private record Snapshot(
      Map<Path, Plugin> plugins, @Nullable Problem unreadable, MapperRegistry registry) {}

  private PluginFolder(List<Path> folders, RegistryBuilder application) {
    this.folders = folders;
    this.application = application.copy();
    this.current = new Snapshot(Map.of(), null, application.build());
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
   */
  public static PluginFolder open(Path folder, RegistryBuilder application) throws IOException {
    return open(List.of(folder), application);
  }

  /**
   * Loads the plugins in {@code folders}, beside the providers of {@link MapperRegistry#load()}.
   *
   * @throws IOException if a folder cannot be listed
   */
  public static PluginFolder open(List<Path> folders) throws IOException {
    return open(folders, MapperRegistry.builder().discover(Plugin.APPLICATION));
  }

  /**
   * Loads the plugins in {@code folders}, beside the providers in {@code application}. The order of
   * the folders does not count.
   *
   * @throws IOException if a folder cannot be listed
   */
  public static PluginFolder open(List<Path> folders, RegistryBuilder application)
      throws IOException {
    Map<Path, Path> distinct = new LinkedHashMap<>();
    for (Path folder : folders) {
      distinct.putIfAbsent(folder.toRealPath(), folder);
    }
    PluginFolder opened = new PluginFolder(List.copyOf(distinct.values()), application);
    opened.reload();
    return opened;
  }

  /**
   * Loads new and changed plugins, retires old ones, and returns whether there were any. Live
   * mappers have switched when this returns.
   *
   * @throws IOException if a folder cannot be listed; the plugins then stay as they are
   */
  public boolean reload() throws IOException {
    List<Plugin> retiring;
    synchronized (this) {
      if (closed) {
        return false;
      }
      Map<Path, Plugin> found = load();
      if (found.equals(current.plugins()) && current.unreadable() == null) {
        return false;
      }
      retiring = new ArrayList<>(current.plugins().values());
      retiring.removeAll(found.values());
      publish(found, null);
    }
    listeners.forEach(this::tell);
    retiring.forEach(Plugin::release);
    return true;
  }

  private Map<Path, Plugin> load() throws IOException {
    Map<Path, Layout> layouts = new TreeMap<>();
    for (Path folder : folders) {
      layouts.putAll(Layout.scan(folder));
    }
    Map<Path, Plugin> found = new TreeMap<>();
    layouts.forEach(
        (path, layout) -> {
          Plugin plugin = current.plugins().get(path);
          if (plugin == null || !plugin.layout().equals(layout)) {
            plugin =
                new Plugin(
                    String.valueOf(folders.size() > 1 ? path : path.getFileName()),
                    layout,
                    unclosed::remove);
            unclosed.add(plugin);
          }
          found.put(path, plugin);
        });
    return found;
  }

  private void publish(Map<Path, Plugin> plugins, @Nullable Problem unreadable) {
    RegistryBuilder builder = application.copy();
    plugins.values().forEach(plugin -> plugin.addTo(builder));
    if (unreadable != null) {
      builder.report(unreadable);
    }
    Snapshot next = new Snapshot(plugins, unreadable, builder.build());
    synchronized (swap) {
      current = next;
    }
  }

  /**
   * Reloads at this interval on a daemon thread until this is closed.
   *
   * @throws IllegalStateException if this is closed or watched already
   */
  public void watch(Duration interval) {
    watch(interval, () -> {});
  }

  /**
   * Reloads at this interval on a daemon thread until this is closed.
   *
   * @param onChange runs on that thread after each change; whatever it throws is logged
   * @throws IllegalStateException if this is closed or watched already
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The task handles its own failures.
  public synchronized void watch(Duration interval, Runnable onChange) {
    if (closed || watcher != null) {
      throw new IllegalStateException(names() + (closed ? " is closed" : " is watched already"));
    }
    watcher =
        Executors.newSingleThreadScheduledExecutor(
            task -> {
              Thread thread = new Thread(task, "namemap-plugins");
              thread.setDaemon(true);
              return thread;
            });
    watcher.scheduleWithFixedDelay(
        () -> tell(() -> poll(onChange)), 0, interval.toNanos(), TimeUnit.NANOSECONDS);
  }

  private void poll(Runnable onChange) {
    try {
      if (reload()) {
        onChange.run();
      }
    } catch (IOException e) {
      synchronized (this) {
        if (!closed) {
          publish(current.plugins(), new Problem(names(), "cannot list the folder: " + e));
        }
      }
    }
  }

  private void tell(Runnable listener) {
    try {
      listener.run();
    } catch (Throwable e) {
      System.getLogger(getClass().getName())
          .log(System.Logger.Level.WARNING, "A listener on " + names() + " failed", e);
    }
  }

  private String names() {
    return folders.stream().map(Path::toString).collect(joining(", "));
  }

  /**
   * Closes every plugin at once, the retired ones too, and stops the watcher. Close their mappers
   * first. What a plugin throws is logged. The application's providers stay.
   */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      if (watcher != null) {
        watcher.shutdown();
      }
      publish(Map.of(), null);
    }
    unclosed.forEach(Plugin::close);
  }

  @Override
  public void addChangeListener(Runnable listener) {
    listeners.add(requireNonNull(listener, "listener"));
  }

  @Override
  public void removeChangeListener(Runnable listener) {
    listeners.remove(listener);
  }

  @Override
  public List<Installed> installed() {
    return current.registry().installed();
  }

  @Override
  public List<Problem> problems() {
    return current.registry().problems();
  }

  @Override
  public Explainer explainer(Definition definition, Environment environment) {
    return onCurrent(registry -> registry.explainer(definition, environment));
  }

  @Override
  public Resolution resolve(Definition definition, Environment environment) {
    return onCurrent(registry -> registry.resolve(definition, environment));
  }

  /** Holds every plugin meanwhile, so that a reload closes none while it creates a mapper. */
  private <T> T onCurrent(Function<MapperRegistry, T> action) {
    Snapshot snapshot;
    synchronized (swap) {
      snapshot = current;
      snapshot.plugins().values().forEach(Plugin::hold);
    }
    try {
      return action.apply(snapshot.registry());
    } finally {
      snapshot.plugins().values().forEach(Plugin::release);
    }
  }
}
