package org.namemap.loader.plugin;

import java.io.IOException;
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The plugins of one folder that are not closed: those that are loading, those in service, and the
 * retired ones that a mapper still uses. Safe on many threads.
 *
 * <p>A mapper that nobody closes releases its plugins when it is garbage collected. A thread waits
 * for that, but only while a retired plugin is open. A permanent thread would keep the host's class
 * loader alive after the host has stopped.
 */
public final class OpenPlugins {
  private static final long CHECK_MILLIS = 1000;

  private final Set<Plugin> open = new HashSet<>();
  private final Set<Plugin> retired = new HashSet<>();
  private final Set<Hold> holds = ConcurrentHashMap.newKeySet();
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
  private @Nullable Thread collector;
  private boolean closed;

  private final class Hold extends PhantomReference<Object> implements AutoCloseable {
    private final Plugin plugin;

    Hold(Plugin plugin, Object mapper) {
      super(mapper, collected);
      this.plugin = plugin;
    }

    @Override
    public void close() {
      if (holds.remove(this)) {
        plugin.release();
      }
    }
  }

  /** Returns an empty plugin to load into. {@link #close} closes it even if the loading hangs. */
  public Plugin create(String label) {
    Plugin plugin = new Plugin(label, this);
    synchronized (this) {
      if (!closed) {
        open.add(plugin);
        return plugin;
      }
    }
    plugin.close();
    return plugin;
  }

  AutoCloseable hold(Plugin plugin, Object mapper) {
    // The collector thread runs only while a plugin is retired. Until then the holds of mappers
    // that were never closed would pile up, so each new hold clears them away.
    for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
      ((Hold) gone).close();
    }
    plugin.hold();
    Hold hold = new Hold(plugin, mapper);
    holds.add(hold);
    return hold;
  }

  /** Releases the folder's hold. The plugin is closed now, or with its last mapper. */
  public void retire(Plugin plugin) {
    plugin.release();
    synchronized (this) {
      if (!closed && open.contains(plugin)) {
        retired.add(plugin);
        if (collector == null) {
          collector =
              new Thread(null, this::releaseCollectedMappers, "namemap-collector", 0, false);
          collector.setDaemon(true);
          collector.start();
        }
      }
    }
  }

  private void releaseCollectedMappers() {
    while (collectorIsNeeded()) {
      try {
        if (collected.remove(CHECK_MILLIS) instanceof Hold hold) {
          hold.close();
        }
      } catch (InterruptedException folderMayBeClosed) {
        // close() interrupts this thread, and the loop then finds that it is no longer needed.
      }
    }
  }

  private synchronized boolean collectorIsNeeded() {
    if (retired.isEmpty()) {
      collector = null;
    }
    return collector != null;
  }

  synchronized void forget(Plugin plugin) {
    open.remove(plugin);
    retired.remove(plugin);
  }

  /** Writes again the copies that a cleaner of temporary files has deleted. */
  public void restoreCopies() throws IOException {
    for (Plugin plugin : snapshot()) {
      plugin.restoreCopies();
    }
  }

  private synchronized List<Plugin> snapshot() {
    return List.copyOf(open);
  }

  /** Closes every plugin, and returns the thread that is now ending, if there is one. */
  public Optional<Thread> close() {
    Optional<Thread> ending;
    synchronized (this) {
      closed = true;
      ending = Optional.ofNullable(collector);
    }
    snapshot().forEach(Plugin::close);
    holds.clear();
    ending.ifPresent(Thread::interrupt);
    return ending;
  }
}
