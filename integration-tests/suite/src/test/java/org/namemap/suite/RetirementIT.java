package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.namemap.testkit.MapperAssert.assertMapper;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.namemap.api.FileNameMapper;
import org.namemap.fixtures.Churn;
import org.namemap.fixtures.TestJar;
import org.namemap.fixtures.Waiting;
import org.namemap.loader.PluginFolder;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.LiveMapper;
import org.namemap.registry.MapperRegistry;

/** What becomes of a plugin that is replaced or removed, and of its mappers. */
public class RetirementIT extends WithPluginFolder {
  private static final String LATE =
      "static class Late { static String of(String name) { try (var in = Late.class.getResource(\"/mark\").openStream()) { return name + new String(in.readAllBytes()); } catch (java.io.IOException e) { throw new RuntimeException(e); } } }";

  /** It starts a thread, and loads a class and a resource only for the name "late". */
  private static TestJar busy(int version) {
    return TestJar.plugin(
            "stamp",
            "return name -> java.util.List.of(name.equals(\"late\") ? Late.of(name) : name + \"@"
                + version
                + "\");",
            "public void close() throws Exception { thread.interrupt(); thread.join(); "
                + logs("\"closed\"")
                + " }"
                + "final Thread thread = new Thread(() -> { try { Thread.sleep(Long.MAX_VALUE); } catch (InterruptedException e) {} }, \"busy-plugin\"); { thread.setDaemon(true); thread.start(); }"
                + LATE)
        .text("mark", "@" + version);
  }

  private PluginFolder openBusy() throws IOException {
    deploy(build(busy(1)), "busy.jar");
    return PluginFolder.open(folder);
  }

  private void remove(PluginFolder plugins) throws IOException {
    Files.delete(folder.resolve("busy.jar"));
    plugins.reload();
  }

  @Test
  public void aMapperInUseStillLoadsClassesAndResources() throws IOException {
    try (PluginFolder plugins = openBusy()) {
      FileNameMapper held = plugins.create(STAMP);
      deploy(build(busy(2)), "busy.jar");
      plugins.reload();
      assertMapper(held).maps("late", "late@1");
      assertMapper(plugins.create(STAMP)).maps("late", "late@2");
    }
  }

  @Test
  public void itIsClosedWithItsLastMapper() throws IOException {
    try (PluginFolder plugins = openBusy()) {
      CloseableMapper first = plugins.open(STAMP, Xml.UNIX);
      CloseableMapper second = plugins.open(STAMP, Xml.UNIX);
      remove(plugins);
      first.close();
      first.close();
      assertEquals(List.of(), log);
      second.close();
      assertEquals(List.of("closed"), log);
    }
    assertEquals(List.of("closed"), log);
  }

  @Test
  public void itIsClosedWhenItsLastMapperIsCollected() throws Exception {
    try (PluginFolder plugins = openBusy()) {
      assertMapper(plugins.create(STAMP)).maps("a", "a@1");
      remove(plugins);
      Waiting.until(
          "it is closed",
          () -> {
            System.gc();
            return log.equals(List.of("closed"));
          });
    }
  }

  @Test
  public void closingTheFolderClosesARetiredPluginThatIsInUse() throws IOException {
    CloseableMapper held;
    try (PluginFolder plugins = openBusy()) {
      held = plugins.open(STAMP, Xml.UNIX);
      remove(plugins);
    }
    assertEquals(List.of("closed"), log);
    held.close();
    assertEquals(List.of("closed"), log);
  }

  @Test
  public void aProviderThatThrowsOnClosingHidesNoOther() throws IOException {
    for (String type : List.of("one", "two")) {
      TestJar.plugin(
              type,
              "return java.util.List::of;",
              "public void close() { " + logs("\"closed\"") + " throw new Error(\"expected\"); }")
          .writeTo(folder.resolve(type + "-thrower.jar"));
    }
    PluginFolder.open(folder).close();
    assertEquals(List.of("closed", "closed"), log);
    assertEquals(0, OpenFiles.named("-thrower.jar"));
  }

  @Test
  public void theWatcherSurvivesAListenerThatThrowsAnError() throws Exception {
    Path jar = build(stamp("1"));
    try (PluginFolder plugins = PluginFolder.open(folder)) {
      plugins.watch(
          Duration.ofMillis(10),
          () -> {
            log.add("told");
            throw new AssertionError("expected");
          });
      deploy(jar, "a.jar");
      Waiting.until("the first change is told", () -> log.size() == 1);
      deploy(jar, "a.jar");
      Waiting.until("the second change is told", () -> log.size() == 2);
    }
  }

  @Test
  public void aLiveMapperSurvives500UpgradesAndLeavesNothingOfThem() throws Exception {
    int upgrades = 500;
    List<Path> versions = List.of(build(busy(2)), build(busy(1)));
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    List<Path> copies = new ArrayList<>();
    try (PluginFolder plugins = openBusy();
        LiveMapper live = plugins.live(STAMP, Xml.UNIX)) {
      Churn.run(
          upgrades,
          () -> {
            String targets = live.map("a") + "" + live.map("late");
            assertTrue(targets, targets.matches("\\[a@[12]]\\[late@[12]]"));
          },
          cycle -> {
            Class<?> retiring = providerClass(plugins);
            loaders.add(new WeakReference<>(retiring.getClassLoader()));
            copies.add(
                Path.of(retiring.getProtectionDomain().getCodeSource().getLocation().toURI())
                    .getParent()
                    .getParent());
            deploy(versions.get(cycle % 2), "busy.jar");
            plugins.reload();
            assertMapper(live).maps("late", "late@" + (2 - cycle % 2));
          });
      Waiting.until("the copies are deleted", () -> copies.stream().noneMatch(Files::exists));
      assertEquals(upgrades, log.size());
      assertEquals(
          1,
          Thread.getAllStackTraces().keySet().stream()
              .filter(thread -> thread.getName().equals("busy-plugin"))
              .count());
      // When two threads first open a resource's URL at once, the JDK leaves one jar to the
      // collector.
      Waiting.until(
          "their files are closed",
          () -> {
            System.gc();
            return OpenFiles.named("busy.jar (deleted)") == 0;
          });
      for (WeakReference<ClassLoader> loader : loaders) {
        Waiting.untilCollected(loader);
      }
    }
  }

  private static Class<?> providerClass(MapperRegistry registry) {
    return registry.installed().stream()
        .filter(each -> each.origin().equals("busy.jar"))
        .findFirst()
        .orElseThrow()
        .provider()
        .getClass();
  }
}
