package org.namemap.loader.upgrade;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.internal.SwitchListener;
import org.namemap.loader.plugin.Plugin;
import org.namemap.registry.Explainer;
import org.namemap.registry.Installed;
import org.namemap.registry.MapperRegistry;
import org.namemap.registry.Problem;
import org.namemap.registry.RegistryBuilder;
import org.namemap.registry.Resolution;

/**
 * The registry of the plugins that are in service. Its listeners are the folder's live mappers,
 * which must have switched before a reload ends. Safe on many threads.
 */
public final class PublishedRegistry implements MapperRegistry, SwitchListener {
  private final ChangeLog log;
  private final RegistryBuilder application;
  private final Listeners liveMappers = new Listeners();
  private volatile Snapshot current;
  private boolean closed;

  /**
   * One published set of plugins. It holds them all, so that a reload closes none while it creates
   * a mapper.
   *
   * @param users one for being current, and one for each mapper that is being created from it
   */
  private record Snapshot(List<Plugin> plugins, MapperRegistry registry, AtomicInteger users) {
    static Snapshot holding(List<Plugin> plugins, MapperRegistry registry) {
      plugins.forEach(Plugin::hold);
      return new Snapshot(plugins, registry, new AtomicInteger(1));
    }

    void release() {
      if (users.decrementAndGet() == 0) {
        plugins.forEach(Plugin::release);
      }
    }
  }

  /** Starts with the providers of the application alone. */
  public PublishedRegistry(RegistryBuilder application, ChangeLog log) {
    this.log = log;
    this.application = application.copy();
    this.current = Snapshot.holding(List.of(), application.build());
  }

  RegistryBuilder application() {
    return application;
  }

  ChangeLog log() {
    return log;
  }

  /** Replaces all plugins in one step. No plugin's code runs here. */
  synchronized void publish(List<Plugin> plugins, List<Problem> problems) {
    if (!closed) {
      RegistryBuilder builder = application.copy();
      plugins.forEach(plugin -> plugin.providers().forEach(builder::include));
      problems.forEach(builder::report);
      Snapshot previous = current;
      current = Snapshot.holding(plugins, builder.build());
      // This closes no plugin, because the folder retires its own holds only afterwards.
      previous.release();
    }
  }

  /** Lets the live mappers switch, and those that have a failure try again. */
  void updateLiveMappers() {
    liveMappers.runAll();
  }

  /** Withdraws all plugins for good. The live mappers are not told, and keep what they have. */
  synchronized void close() {
    publish(List.of(), List.of());
    closed = true;
    liveMappers.clear();
  }

  @Override
  public void switchFailed(
      Definition definition, List<Installed> serving, DefinitionException failure) {
    log.switchFailed(definition, serving, installed(), failure);
  }

  @Override
  public void switchRecovered(Definition definition, List<Installed> serving) {
    log.switchRecovered(definition, serving);
  }

  @Override
  public void addChangeListener(Runnable listener) {
    liveMappers.add(listener);
  }

  @Override
  public void removeChangeListener(Runnable listener) {
    liveMappers.remove(listener);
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

  private <T> T onCurrent(Function<MapperRegistry, T> action) {
    Snapshot snapshot;
    synchronized (this) {
      snapshot = current;
      snapshot.users().incrementAndGet();
    }
    try {
      return action.apply(snapshot.registry());
    } finally {
      snapshot.release();
    }
  }
}
