package org.namemap.osgitests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import javax.script.ScriptEngineFactory;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.namemap.api.DefinitionException;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MissingProviderException;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.Churn;
import org.namemap.fixtures.TestJar;
import org.namemap.fixtures.Waiting;
import org.namemap.registry.MapperRegistry;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.MapperProvider;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** Bundles come and go under configured mappers. */
public class LifeCycleIT extends WithConfigurations {
  private static final String MIXED =
      "<compositemapper><flattenmapper/><mapper type='stamp'/></compositemapper>";

  private Bundle plugin;

  @Override
  protected void prepare() throws IOException {
    for (int version = 1; version <= 2; version++) {
      TestJar.plugin("stamp", "source + \"@" + version + "\"").writeTo(stamp(version));
    }
    TestJar.plugin("stamp", "\"newer\"").header("Bundle-Version", "1.1").writeTo(stamp(3));
    TestJar.plugin("stamp", "\"rival\"").header("Bundle-SymbolicName", "rival").writeTo(stamp(4));
    TestJar.plugin(
            "stamp", "return null;", "{ if (true) throw new IllegalStateException(\"boom\"); }")
        .header("Bundle-SymbolicName", "thrower")
        .writeTo(stamp(5));
    TestJar.plugin("stamp", "source")
        .header("Bundle-SymbolicName", "needy")
        .header("Import-Package", "org.namemap.spi,absent.library")
        .writeTo(stamp(6));
    TestJar.plugin(
            "stamp",
            "\"\" + (Thread.currentThread().getContextClassLoader() == Plugin.class.getClassLoader())")
        .writeTo(stamp(7));
  }

  private static Path stamp(int version) {
    return Build.jar("../stamp-" + version);
  }

  @Before
  public void installPlugin() throws BundleException {
    plugin = install(1);
    plugin.start();
  }

  @After
  public void uninstallPlugins() throws BundleException {
    for (Bundle bundle : context.getBundles()) {
      if (bundle.getLocation().contains("stamp-")) {
        bundle.uninstall();
      }
    }
  }

  private Bundle install(int version) throws BundleException {
    return context.installBundle(stamp(version).normalize().toUri().toString());
  }

  private void update(int version) throws IOException, BundleException {
    plugin.update(Files.newInputStream(stamp(version)));
  }

  @Test
  public void aConfiguredMapperFollowsItsPlugin() throws Exception {
    configure("mixed", MIXED);
    assertEquals(List.of("b", "a/b@1"), mapWith("mixed", "a/b"));
    assertEquals("mixed: published", status());
    FileNameMapper held = create(MIXED);

    plugin.stop();
    assertNull(mapWith("mixed", "a/b"));
    assertTrue(
        run("namemap:status"),
        run("namemap:status").matches("mixed: waiting: .*\"stamp\">: no such type.*"));
    assertTrue(
        assertThrows(MissingProviderException.class, () -> create(MIXED))
            .getMessage()
            .contains("stamp"));
    assertEquals(List.of("b", "a/b@1"), held.map("a/b"));

    plugin.start();
    assertEquals(List.of("b", "a/b@1"), mapWith("mixed", "a/b"));
    update(2);
    assertEquals(List.of("b", "a/b@2"), mapWith("mixed", "a/b"));
    assertEquals("b\na/b@2", run("namemap:map \"" + MIXED + "\" a/b"));
    assertTrue(run("namemap:list").contains("example.stamp"));
  }

  @Test
  public void anUnrelatedChangeLeavesTheServiceAlone() throws Exception {
    configure("flat", "<flattenmapper/>");
    ServiceReference<?> before = context.getServiceReference(FileNameMapper.class);
    plugin.stop();
    assertNotNull(before.getBundle());
  }

  @Test
  public void aNewMapperTakesOroWithAWarningWhileTheJdkEngineIsStopped() throws Exception {
    named("org.namemap.regexp.jdk").stop();
    try {
      // The JDK has possessive quantifiers, and ORO has none.
      configure("jdkOnly", "<regexpmapper from='(a++)' to='\\1'/>");
      configure("any", "<regexpmapper from='(a+)' to='\\1'/>");
      assertEquals(List.of("aa"), mapWith("any", "baab"));
      assertHas(status(), "any: published; the bundle org.namemap.regexp.jdk is not started");
      assertTrue(status(), status().matches("(?s).*jdkOnly: invalid: .*oro.*"));
    } finally {
      named("org.namemap.regexp.jdk").start();
    }
    assertEquals(List.of("aa"), mapWith("jdkOnly", "baab"));
    assertEquals("any: published\njdkOnly: published", status());
  }

  @Test
  public void theHigherVersionOfABundleWinsAndTheOtherIsListed() throws Exception {
    configure("m", "<stampmapper/>");
    Bundle newer = install(3);
    newer.start();
    assertEquals(List.of("newer"), mapWith("m", "a"));
    assertHas(run("namemap:list"), "example.stamp 0.0.0, outranked by example.stamp 1.1.0");
    newer.stop();
    assertEquals(List.of("a@1"), mapWith("m", "a"));
  }

  @Test
  public void aTieTakesNoMapperOutOfService() throws Exception {
    configure("m", "<stampmapper/>");
    install(4).start();
    assertEquals(List.of("a@1"), mapWith("m", "a"));
    assertHas(status(), "same priority");
    assertThrows(DefinitionException.class, () -> create("<stampmapper/>"));
  }

  @Test
  public void theListShowsPluginsThatFailed() throws Exception {
    install(5).start();
    install(6);
    String list = run("namemap:list");
    assertTrue(
        list,
        list.matches(
            "(?s).*Failed to load thrower[^\n]*boom.*Failed to load needy[^\n]*absent.library.*"));
  }

  @Test
  public void survivesChurnAndFreesTheClassLoader() throws Exception {
    configure("mixed", MIXED);
    Set<List<String>> right = Set.of(List.of("b", "a/b@1"), List.of("b", "a/b@2"));
    AtomicInteger mapped = new AtomicInteger();
    Churn.run(
        () -> {
          List<String> configured = mapWith("mixed", "a/b");
          assertTrue(String.valueOf(configured), configured == null || right.contains(configured));
          FileNameMapper created;
          try {
            created = create(MIXED);
          } catch (DefinitionException whileItIsGone) {
            assertTrue(whileItIsGone.getMessage(), whileItIsGone.getMessage().contains("stamp"));
            return;
          }
          assertTrue(right.contains(created.map("a/b")));
          mapped.incrementAndGet();
        },
        cycle -> {
          plugin.stop();
          plugin.start();
          update(1 + cycle % 2);
        });
    assertTrue(mapped.get() > 0);
    assertEquals(List.of("b", "a/b@2"), mapWith("mixed", "a/b"));

    WeakReference<ClassLoader> loader =
        new WeakReference<>(plugin.adapt(BundleWiring.class).getClassLoader());
    plugin.uninstall();
    plugin = null;
    CountDownLatch refreshed = new CountDownLatch(1);
    context
        .getBundle(0)
        .adapt(FrameworkWiring.class)
        .refreshBundles(null, event -> refreshed.countDown());
    assertTrue(refreshed.await(1, TimeUnit.MINUTES));
    Waiting.untilCollected(loader);
  }

  @Test
  public void aScriptEngineThatComesGoesOrFailsAffectsOnlyItsOwnLanguage() throws Exception {
    var toy = context.registerService(ScriptEngineFactory.class, ToyEngine.factory("toy"), null);
    configure("m", "<scriptmapper language='toy'>x</scriptmapper>");
    ServiceReference<?> before = service("m");
    Dictionary<String, Integer> first = FrameworkUtil.asDictionary(Map.of("service.ranking", 9));
    ScriptEngineFactory broken =
        ToyEngine.factory(
            "broken",
            () -> {
              throw new NoClassDefFoundError("lost/Runtime");
            });
    for (var engine :
        List.of(
            ToyEngine.factory("other", () -> List.of("other")),
            broken,
            ToyEngine.factory("better"))) {
      var registration = context.registerService(ScriptEngineFactory.class, engine, first);
      assertEquals("m: published", status());
      assertEquals(
          create("<scriptmapper language='toy'>x</scriptmapper>").map("a"), mapWith("m", "a"));
      registration.unregister();
      assertEquals(List.of("toy"), mapWith("m", "a"));
    }
    assertEquals(before, service("m"));
    toy.unregister();
    assertNull(service("m"));
  }

  @Test
  public void aPluginRunsWithItsBundlesClassLoader() throws Exception {
    update(7);
    assertEquals(List.of("true"), create("<stampmapper/>").map("a"));
  }

  @Test
  public void theRegistrysPropertiesNameTheInstalledProviders() throws Exception {
    String filter =
        "(&(namemap.mapper=stampmapper)(namemap.filter=trim)(namemap.regexp=jdk)(namemap.script=javascript))";
    assertEquals(1, context.getServiceReferences(MapperRegistry.class, filter).size());
    plugin.stop();
    assertEquals(0, context.getServiceReferences(MapperRegistry.class, filter).size());
  }

  @Test
  public void aNewVersionBesideTheOldCausesNoOutage() throws Exception {
    configure("m", "<stampmapper/>");
    ServiceReference<?> before = service("m");
    install(3).start();
    plugin.uninstall();
    assertEquals(List.of("newer"), mapWith("m", "a"));
    assertEquals(before, service("m"));
  }

  @Test
  public void aHigherRankedEngineTakesOverOnceItHasRecovered() throws Exception {
    AtomicBoolean recovered = new AtomicBoolean();
    ScriptEngineFactory shaky =
        ToyEngine.factory("high", () -> recovered.get() ? List.of("toy") : null);
    var low = context.registerService(ScriptEngineFactory.class, ToyEngine.factory("low"), null);
    var high =
        context.registerService(
            ScriptEngineFactory.class,
            shaky,
            FrameworkUtil.asDictionary(Map.of("service.ranking", 9)));
    try {
      configure("m", "<scriptmapper language='toy'>x</scriptmapper>");
      assertEquals(List.of("low"), mapWith("m", "a"));
      recovered.set(true);
      awaitTarget("m", "high");
    } finally {
      high.unregister();
      low.unregister();
    }
  }

  @Test
  public void theRegistryHasNoPropertyForAKindWithoutProviders() throws Exception {
    List<Bundle> engines = new ArrayList<>();
    for (var engine : context.getServiceReferences(org.namemap.spi.RegexpProvider.class, null)) {
      engines.add(engine.getBundle());
    }
    try {
      for (Bundle engine : engines) {
        engine.stop();
      }
      assertEquals(
          0, context.getServiceReferences(MapperRegistry.class, "(namemap.regexp=*)").size());
    } finally {
      for (Bundle engine : engines) {
        engine.start();
      }
    }
  }

  @Test
  public void aProviderThatThrowsIsTriedAgain() throws Exception {
    AtomicBoolean recovered = new AtomicBoolean();
    MapperProvider shaky =
        new MapperProvider() {
          @Override
          public Descriptor descriptor() {
            return Descriptor.of("shakymapper", "Fails at first.");
          }

          @Override
          public FileNameMapper create(Context element) {
            if (!recovered.get()) {
              throw new IllegalStateException("not yet");
            }
            return source -> List.of("recovered");
          }
        };
    var registration = context.registerService(MapperProvider.class, shaky, null);
    try {
      configure("m", "<shakymapper/>");
      assertHas(status(), "not yet");
      recovered.set(true);
      awaitTarget("m", "recovered");
    } finally {
      registration.unregister();
    }
  }
}
