package org.namemap.loader.plugin;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;
import org.namemap.loader.copies.PluginCopies;
import org.namemap.registry.Installed;
import org.namemap.registry.Origin;
import org.namemap.registry.PluginBoundary;

/**
 * One version of one plugin: its providers, and what must be closed with them. It is closed when
 * the folder and every mapper have released it.
 */
public final class Plugin {
  private static final long PATIENCE_SECONDS = 2;

  private final String label;
  private final OpenPlugins owner;
  private final LoadReport report;
  private final List<Installed> providers = new CopyOnWriteArrayList<>();

  /** The folder's hold, and one for each mapper. */
  private final AtomicInteger holds = new AtomicInteger(1);

  /** In the order of closing: the providers, then the class loader, then the copies. */
  private final Deque<AutoCloseable> resources = new ArrayDeque<>();

  private volatile @Nullable JarIdentity identity;
  private volatile @Nullable ClassLoader loader;
  private volatile @Nullable PluginCopies copies;
  private volatile @Nullable DefinitionException failedUpgrade;
  private final CountDownLatch closed = new CountDownLatch(1);

  /** Guarded by the monitor of the resources. Once it is set, they belong to the closing thread. */
  private boolean closing;

  Plugin(String label, OpenPlugins owner) {
    this.label = label;
    this.owner = owner;
    this.report = new LoadReport(label);
  }

  /** Returns how messages name it. */
  public String label() {
    return label;
  }

  /** Returns what went wrong while it was loaded. */
  public LoadReport report() {
    return report;
  }

  /** Returns its providers. There are none if it failed to load, or is closed. */
  public List<Installed> providers() {
    return Collections.unmodifiableList(providers);
  }

  /** Records why a newer version is not in service, or null if none is waiting. */
  public void setFailedUpgrade(@Nullable DefinitionException failure) {
    failedUpgrade = failure;
  }

  /** Returns the identity of its first jar that has a provider. */
  public Optional<JarIdentity> identity() {
    return Optional.ofNullable(identity);
  }

  void add(Installed provider, JarIdentity jar) {
    providers.add(provider);
    identity = requireNonNullElse(identity, jar);
  }

  /** Takes over the closing of {@code resource}, at once if the folder was closed meanwhile. */
  <T extends AutoCloseable> T keep(T resource) {
    synchronized (resources) {
      if (!closing) {
        resources.push(resource);
        return resource;
      }
    }
    close(resource);
    throw new IllegalStateException("the plugin folder was closed while " + label + " loaded");
  }

  PluginCopies keepCopies(PluginCopies own) {
    copies = own;
    return keep(own);
  }

  PluginClassLoader keepLoader(PluginClassLoader own) {
    loader = own;
    return keep(own);
  }

  void restoreCopies() throws IOException {
    PluginCopies own = copies;
    if (own != null) {
      own.restore();
    }
  }

  void tryToRestoreCopies() {
    try {
      restoreCopies();
    } catch (IOException reportedByTheNextReload) {
      // The caller goes on with the files that are there.
    }
  }

  /** Keeps it open until one more {@link #release}. The caller must know of another hold. */
  public void hold() {
    holds.incrementAndGet();
  }

  /**
   * Releases one hold, and closes the plugin if that was the last. A provider may hang while it
   * closes, which must not stop later reloads. So it closes on a thread of its own, and this waits
   * for a limited time.
   */
  public void release() {
    if (holds.decrementAndGet() != 0) {
      return;
    }
    if (providers.stream().noneMatch(each -> each.provider() instanceof AutoCloseable)) {
      close();
      return;
    }
    Thread closer = new Thread(null, this::close, "namemap-close", 0, false);
    closer.setDaemon(true);
    closer.start();
    waitBriefly(() -> TimeUnit.SECONDS.timedJoin(closer, PATIENCE_SECONDS));
  }

  /**
   * Closes it, whoever holds it. If another thread is closing it, this waits for a limited time.
   */
  public void close() {
    boolean isFirst;
    synchronized (resources) {
      isFirst = !closing;
      closing = true;
    }
    if (!isFirst) {
      waitBriefly(() -> closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS));
      return;
    }
    try {
      while (!resources.isEmpty()) {
        close(resources.pop());
      }
    } finally {
      providers.clear();
      loader = null;
      owner.forget(this);
      closed.countDown();
    }
  }

  private interface Wait {
    void run() throws InterruptedException;
  }

  private void waitBriefly(Wait wait) {
    try {
      wait.run();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (closed.getCount() > 0) {
      System.getLogger("org.namemap.loader")
          .log(System.Logger.Level.WARNING, label + " is still closing.");
    }
  }

  private void close(AutoCloseable resource) {
    new PluginBoundary(loader)
        .call(
            () -> {
              resource.close();
              return true;
            },
            thrown -> {
              Warnings.log(
                  "Cannot close " + resource.getClass().getName() + " of " + label, thrown);
              return false;
            });
  }

  Origin originIn(JarIdentity jar, ClassLoader own) {
    return new InJar(this, jar, own);
  }

  private record InJar(Plugin plugin, JarIdentity jar, ClassLoader loader) implements Origin {
    @Override
    public String label() {
      return plugin.label;
    }

    @Override
    public Optional<String> pluginName() {
      return Optional.of(jar.name());
    }

    @Override
    public Optional<ModuleDescriptor.Version> version() {
      return jar.version();
    }

    @Override
    public Optional<ClassLoader> contextClassLoader() {
      return Optional.of(loader);
    }

    @Override
    public Optional<AutoCloseable> holdWhileReachable(Object mapper) {
      return Optional.of(plugin.owner.hold(plugin, mapper));
    }

    @Override
    public Optional<DefinitionException> failedUpgrade() {
      return Optional.ofNullable(plugin.failedUpgrade);
    }
  }
}
