package org.namemap.loader;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.namemap.loader.JarBuilder.plugin;
import static org.namemap.testkit.MapperAssert.assertMentions;

import example.Events;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.Timeout;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.Explainer;
import org.namemap.registry.Installed;
import org.namemap.registry.LiveMapper;
import org.namemap.registry.MapperRegistry;

/** The watcher, listeners, retirement and closing. */
public class LifeCycleTest extends WithFolders {
  private static final Duration OFTEN = Duration.ofMillis(5);

  @Rule public final Timeout hangs = Timeout.seconds(60);

  @Test
  public void aRefusedWatchLeavesTheFolderAsItWas() throws IOException {
    PluginFolder plugins = open();
    try (plugins) {
      assertThrows(IllegalArgumentException.class, () -> plugins.watch(Duration.ZERO));
      plugins.watch(Duration.ofDays(1));
      assertMentions(
          assertThrows(IllegalStateException.class, () -> plugins.watch(OFTEN)).getMessage(),
          folder + " is watched already");
    }
    assertMentions(
        assertThrows(IllegalStateException.class, () -> plugins.watch(OFTEN)).getMessage(),
        "closed");
    assertFalse(plugins.reload());
  }

  @Test
  public void aPluginThatHangsWhileLoadingDoesNotBlockClosing() throws Exception {
    CountDownLatch loading = new CountDownLatch(1);
    Semaphore mayGoOn = new Semaphore(0);
    AtomicReference<Thread> watcher = new AtomicReference<>();
    Events.whileLoading =
        () -> {
          watcher.set(Thread.currentThread());
          loading.countDown();
          mayGoOn.acquireUninterruptibly();
          return null;
        };
    try (PluginFolder plugins = open()) {
      plugins.watch(OFTEN);
      put("a.jar", plugin("a", "1"));
      loading.await();
      assertEquals("fallback", answer(plugins, A));
    }
    assertEquals(List.of(), filesBelow(work));
    mayGoOn.release();
    watcher.get().join();
    assertEquals(List.of("close 1"), Events.LOG);
  }

  @Test
  public void closingInterruptsAPluginThatWaits() throws Exception {
    CountDownLatch loading = new CountDownLatch(1);
    Events.whileLoading =
        () -> {
          loading.countDown();
          new Semaphore(0).acquire();
          return null;
        };
    try (PluginFolder plugins = open()) {
      plugins.watch(OFTEN);
      put("a.jar", plugin("a", "1"));
      loading.await();
    }
    assertEquals(List.of(), ourThreads());
  }

  @Test
  public void reloadWaitsForASwitchThatTheWatcherBegan() throws Exception {
    put("a.jar", plugin("a", "1"));
    Thread caller = Thread.currentThread();
    CountDownLatch creating = new CountDownLatch(1);
    CountDownLatch told = new CountDownLatch(1);
    try (PluginFolder plugins = open();
        LiveMapper live = live(plugins, A)) {
      Events.whileCreating =
          () -> {
            creating.countDown();
            while (caller.getState() != Thread.State.BLOCKED) {
              Thread.sleep(1);
            }
            return null;
          };
      plugins.watch(OFTEN, told::countDown);
      put("a.jar", plugin("a", "2"));
      creating.await();
      plugins.reload();
      assertEquals("2", answer(live));
      told.await();
    }
  }

  @Test
  public void listenersHearOfChangesOnlyAndOneThatThrowsStopsNoOther() throws IOException {
    List<String> heard = new ArrayList<>();
    Runnable removed = () -> heard.add("removed");
    try (PluginFolder plugins = open()) {
      plugins.addChangeListener(
          () -> {
            throw new AssertionError("expected");
          });
      plugins.addChangeListener(() -> heard.add(answer(plugins, A)));
      plugins.addChangeListener(removed);
      plugins.removeChangeListener(removed);
      put("a.jar", plugin("a", "1"));
      assertTrue(plugins.reload());
      assertFalse(plugins.reload());
    }
    assertEquals(List.of("1"), heard);
  }

  @Test
  public void aRetiredPluginIsClosedWithItsLastMapperOrExplainer() throws IOException {
    put("a.jar", plugin("a", "1"));
    try (PluginFolder plugins = open()) {
      CloseableMapper mapper = plugins.open(A, Environment.defaults());
      Explainer explainer = plugins.explainer(A, Environment.defaults());
      delete("a.jar");
      plugins.reload();
      mapper.close();
      assertEquals(List.of("1"), explainer.explain("x").targets());
      assertFalse(Events.LOG.contains("close 1"));
      explainer.close();
      assertTrue(Events.LOG.contains("close 1"));
    }
  }

  @Test
  public void aThreadWaitsForTheGarbageCollectorOnlyWhileARetiredPluginIsOpen() throws Exception {
    put("a.jar", JarBuilder.provider(example.Probe.class));
    try (PluginFolder plugins = open()) {
      List<FileNameMapper> held = new ArrayList<>(List.of(plugins.create(Definition.of("probe"))));
      assertEquals(List.of(), ourThreads());
      delete("a.jar");
      plugins.reload();
      assertEquals(List.of("namemap-collector"), ourThreads());
      assertEquals(List.of("absent"), held.remove(0).map("no.Such"));
      while (!ourThreads().isEmpty()) {
        System.gc();
        Thread.sleep(10);
      }
      assertTrue(filesBelow(work).stream().noneMatch(file -> file.endsWith("a.jar")));
    }
  }

  @Test
  public void closingEndsTheThreadEvenIfAMapperIsStillReachable() throws IOException {
    put("a.jar", JarBuilder.provider(example.Probe.class));
    FileNameMapper held;
    try (PluginFolder plugins = open()) {
      held = plugins.create(Definition.of("probe"));
      delete("a.jar");
      plugins.reload();
    }
    assertEquals(List.of(), ourThreads());
    assertNotNull(held);
  }

  @Test
  public void aProviderThatThrowsOnClosingHidesNothing() throws IOException {
    put("a.jar", plugin("a", "1").failingIn("close"));
    PluginFolder plugins = open();
    plugins.close();
    assertEquals(List.of("close 1"), Events.LOG);
    assertEquals("fallback", answer(plugins, A));
  }

  @Test
  public void aFatalErrorWhileOpeningReleasesWhatWasLoaded() throws IOException {
    put("a.jar", plugin("a", "1"));
    put("b.jar", plugin("b", "2").failingIn("descriptor, fatally"));
    assertThrows(OutOfMemoryError.class, this::open);
    assertEquals(List.of("close 2", "close 1"), Events.LOG);
  }

  @Test
  public void aFatalErrorIsThrownOnceAndHoldsUpNoOtherPlugin() throws IOException {
    try (PluginFolder plugins = open()) {
      put("0.jar", plugin("b", "2").failingIn("descriptor, fatally"));
      put("a.jar", plugin("a", "1"));
      assertThrows(OutOfMemoryError.class, plugins::reload);
      assertEquals("1", answer(plugins, A));
      assertMentions(plugins.problems().toString(), "0.jar", "OutOfMemoryError");
      assertFalse(plugins.reload());
    }
  }

  @Test
  public void aProviderThatHangsWhileClosingBlocksNeitherReloadingNorClosing() throws Exception {
    Semaphore mayGoOn = new Semaphore(0);
    put("a.jar", plugin("a", "1"));
    try (PluginFolder plugins = open()) {
      Events.whileClosing = mayGoOn::acquireUninterruptibly;
      delete("a.jar");
      assertTrue(plugins.reload());
    }
    mayGoOn.release();
    while (!ourThreads().isEmpty()) {
      Thread.sleep(10);
    }
  }

  @Test
  public void anExceptionThatCannotBePrintedDoesNotEscapeFromClosing() throws IOException {
    put("a.jar", plugin("a", "1"));
    Events.whileClosing =
        () -> {
          throw new IllegalStateException() {
            private static final long serialVersionUID = 1L;

            @Override
            public String getMessage() {
              throw new AssertionError("expected");
            }
          };
        };
    open().close();
    assertEquals(List.of("close 1"), Events.LOG);
  }

  @Test
  public void theShortWaysToOpenTakeOneOrSeveralFolders() throws IOException {
    put("a.jar", plugin("a", "1"));
    Path other = temporary.newFolder().toPath();
    plugin("b", "2").writeTo(other.resolve("b.jar"));
    try (PluginFolder one = PluginFolder.open(folder);
        PluginFolder alone =
            PluginFolder.builder(List.of(other)).application(MapperRegistry.builder()).open();
        PluginFolder both = PluginFolder.open(List.of(folder, other, folder.resolve(".")))) {
      assertEquals("1", answer(one, A));
      assertEquals(List.of("b.jar"), alone.installed().stream().map(Installed::origin).toList());
      assertEquals(
          List.of(folder.resolve("a.jar").toString(), other.resolve("b.jar").toString()),
          both.installed().stream()
              .map(Installed::origin)
              .filter(origin -> !origin.contains("checked"))
              .toList());
    }
  }
}
