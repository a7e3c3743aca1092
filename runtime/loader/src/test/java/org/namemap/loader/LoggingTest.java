package org.namemap.loader;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.namemap.loader.JarBuilder.plugin;
import static org.namemap.testkit.MapperAssert.assertMentions;

import example.Events;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.namemap.loader.plugin.Warnings;
import org.namemap.registry.LiveMapper;

/** A failure that has no caller to be thrown to is logged, and so is each change of the plugins. */
public class LoggingTest extends WithFolders {
  private final Logger logger = Logger.getLogger("org.namemap.loader");
  private final List<String> messages = new CopyOnWriteArrayList<>();
  private final List<String> levels = new CopyOnWriteArrayList<>();
  private final Handler handler =
      new Handler() {
        @Override
        public void publish(LogRecord record) {
          levels.add(record.getLevel().getName());
          messages.add(
              record.getMessage()
                  + (record.getThrown() == null ? "" : ": " + record.getThrown().getMessage()));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  @Before
  public void listen() {
    logger.addHandler(handler);
  }

  @After
  public void stopListening() {
    logger.removeHandler(handler);
  }

  private void loadAndRemove(JarBuilder jar) throws IOException {
    put("a.jar", jar);
    try (PluginFolder plugins = open()) {
      delete("a.jar");
      plugins.reload();
    }
  }

  @Test
  public void withoutTheLogOfChangesAPluginThatComesAndGoesLogsNothing() throws IOException {
    loadAndRemove(plugin("a", "1"));
    assertEquals(List.of(), messages);
  }

  @Test
  public void aFailureToCloseIsLogged() throws IOException {
    loadAndRemove(plugin("a", "1").failingIn("close"));
    assertEquals(
        List.of("Cannot close example.Answering of a.jar: failure in the close"), messages);
  }

  @Test
  public void anExceptionThatCannotBePrintedIsLoggedByItsClass() {
    class Unprintable extends IllegalStateException {
      private static final long serialVersionUID = 1L;

      @Override
      public String getMessage() {
        throw new IllegalStateException("not even this");
      }
    }
    Warnings.runAndLog(
        "The task failed",
        () -> {
          throw new Unprintable();
        });
    assertEquals(List.of("The task failed: " + Unprintable.class.getName()), messages);
  }

  @Test
  public void aProviderThatIsSlowToCloseIsLogged() throws Exception {
    Semaphore mayGoOn = new Semaphore(0);
    AtomicReference<Thread> closer = new AtomicReference<>();
    put("a.jar", plugin("a", "1"));
    try (PluginFolder plugins = open()) {
      Events.whileClosing =
          () -> {
            closer.set(Thread.currentThread());
            mayGoOn.acquireUninterruptibly();
          };
      delete("a.jar");
      plugins.reload();
      while (closer.get() == null) {
        Thread.onSpinWait();
      }
      boolean isDaemon = closer.get().isDaemon();
      mayGoOn.release();
      closer.get().join();
      assertTrue(isDaemon);
    }
    assertEquals(List.of("a.jar is still closing."), messages);
  }

  @Test
  public void eachChangeOfAPluginIsOneLine() throws IOException {
    put("a-1.jar", plugin("a", "1"));
    try (PluginFolder plugins = settings().logChanges(true).open()) {
      delete("a-1.jar");
      put("a-2.jar", plugin("a", "2"));
      plugins.reload();
      plugins.reload();
      delete("a-2.jar");
      plugins.reload();
    }
    assertEquals(
        List.of(
            "Added the plugin a-1.jar (version 1).",
            "Upgraded the plugin a-1.jar (version 1) to a-2.jar (version 2).",
            "Removed the plugin a-2.jar (version 2)."),
        messages);
    assertEquals(List.of("INFO", "INFO", "INFO"), levels);
  }

  @Test
  public void aFailedUpgradeIsLoggedOnceAndSoIsItsEnd() throws IOException {
    put("a-1.jar", plugin("a", "1"));
    try (PluginFolder plugins = settings().logChanges(true).open()) {
      put("a-2.jar", plugin("a", "2").thin("words.Words"));
      plugins.reload();
      put("b.jar", plugin("b", "b"));
      plugins.reload();
      delete("a-2.jar");
      plugins.reload();
    }
    assertEquals(List.of("INFO", "WARNING", "INFO", "INFO"), levels);
    assertMentions(
        messages.get(1),
        "upgrade to a-2.jar (version 2) failed",
        "a-1.jar (version 1) stays",
        "words.Words");
    assertEquals("The problem with a-2.jar (version 2) is gone.", messages.get(3));
  }

  @Test
  public void aFailedSwitchOfALiveMapperIsLoggedOnceAndSoIsItsEnd() throws IOException {
    put("a-1.jar", plugin("a", "1"));
    try (PluginFolder plugins = settings().logChanges(true).open();
        LiveMapper live = live(plugins, A)) {
      put("a-2.jar", plugin("a", "2").failingIn("create"));
      plugins.reload();
      plugins.reload();
      put("a-3.jar", plugin("a", "3"));
      plugins.reload();
      assertEquals("3", answer(live));
    }
    assertEquals(List.of("INFO", "INFO", "WARNING", "INFO", "INFO"), levels);
    assertMentions(
        messages.get(2),
        "<a> cannot switch to a-2.jar (version 2)",
        "stays on a-1.jar (version 1)",
        "failure in the create");
    assertEquals(
        "The live mapper <a> is up to date again, on a-3.jar (version 3).", messages.get(4));
  }
}
