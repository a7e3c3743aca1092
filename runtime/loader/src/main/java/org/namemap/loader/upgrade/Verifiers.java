package org.namemap.loader.upgrade;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.namemap.loader.plugin.PluginLoader;

/**
 * Threads that copy and verify plugins while a reload loads others. They start from the last plugin
 * and the reload from the first, so they seldom wait for each other. They end with their work.
 */
final class Verifiers implements AutoCloseable {
  private static final int PLUGINS_FOR_A_THREAD = 4;
  private static final int MOST_THREADS = 3;

  private final Deque<PluginLoader> waiting;
  private final List<Thread> threads = new ArrayList<>();

  Verifiers(Collection<PluginLoader> loaders) {
    waiting = new ConcurrentLinkedDeque<>(loaders);
    int spareProcessors = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors() - 1);
    while (threads.size() < Math.min(spareProcessors, loaders.size() / PLUGINS_FOR_A_THREAD)) {
      Thread thread = new Thread(null, this::verifyAll, "namemap-verify", 0, false);
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
  }

  private void verifyAll() {
    for (PluginLoader next = waiting.pollLast(); next != null; next = waiting.pollLast()) {
      next.verify();
    }
  }

  @Override
  public void close() {
    waiting.clear();
    threads.forEach(Watcher::awaitEnd);
  }
}
