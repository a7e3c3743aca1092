package org.namemap.osgitests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.Test;
import org.namemap.api.FileNameMapper;
import org.namemap.osgi.status.MapperDTO;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.MapperProvider;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** A mapper is published with no warning only if it answers as its configuration says. */
public class StatusIT extends WithConfigurations {
  private static final String FIRST_WORD = "<regexpmapper from='^(\\w+)' to='\\1'/>";

  private MapperDTO only() {
    List<MapperDTO> all = mapperStatus.mappers();
    assertEquals(1, all.size());
    return all.get(0);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(context.getDataFile(name).toPath(), text);
  }

  private static MapperProvider provider(String name, Function<Context, FileNameMapper> create) {
    return new MapperProvider() {
      @Override
      public Descriptor descriptor() {
        return Descriptor.of(name, "Test.");
      }

      @Override
      public FileNameMapper create(Context element) {
        return create.apply(element);
      }
    };
  }

  @Test
  public void theStatusListsThePluginsWithTheirVersions() throws Exception {
    configure("m", "<flattenmapper/>");
    String plugin =
        "org.namemap.mapper.flatten " + named("org.namemap.mapper.flatten").getVersion();
    assertEquals(List.of(plugin), only().plugins);
    assertEquals("m: published\n  plugins: " + plugin, run("namemap:status"));
  }

  @Test
  public void anEmptyPropertyIsAValue() throws Exception {
    update("m", Map.of("xml", merge("${prefix}b"), "namemap.property.prefix", ""));
    awaitTarget("m", "b");
    awaitStatus("^m: published$");
  }

  @Test
  public void aPropertyThatIsNeverReadGetsAWarning() throws Exception {
    update("m", Map.of("xml", merge("b"), "namemap.property.folder", "old"));
    awaitStatus("never reads namemap.property.folder");
  }

  @Test
  public void aPropertyThatAFilterReadsWhileMappingGetsNoWarning() throws Exception {
    update(
        "m",
        Map.of(
            "xml",
            "<filtermapper><expandproperties/></filtermapper>",
            "namemap.property.folder",
            "old"));
    awaitStatus("^m: published$");
  }

  @Test
  public void twoConfigurationsWithOneNameAndRankingWarnUntilOneIsRanked() throws Exception {
    configure("m", merge("first"));
    var copy = configurations.getFactoryConfiguration("org.namemap.mapper", "copy", "?");
    copy.update(FrameworkUtil.asDictionary(Map.of("name", "m", "xml", merge("second"))));
    awaitStatus("~m and org.namemap.mapper~copy have one name");
    awaitStatus("~copy and org.namemap.mapper~m have one name");

    copy.update(
        FrameworkUtil.asDictionary(
            Map.of("name", "m", "xml", merge("second"), "service.ranking", 1)));
    awaitStatus("^m: published\nm: published$");
  }

  @Test
  public void aFileThatAPluginReadsIsFollowedFromBeforeItExists() throws Exception {
    String table = context.getDataFile("table.txt").toString();
    var plugin =
        context.registerService(
            MapperProvider.class,
            provider(
                "tablemapper",
                element -> {
                  String target = element.readFile(table, UTF_8);
                  return source -> List.of(target);
                }),
            null);
    configure("m", "<tablemapper/>");
    assertHas(status(), "no such file");

    file("table.txt", "first");
    awaitTarget("m", "first");
    file("table.txt", "other");
    awaitTarget("m", "other");
    plugin.unregister();
  }

  @Test
  public void aPropertyFileThatTheDefinitionReadsIsFollowed() throws Exception {
    Path properties = file("m.properties", "target=first");
    configure(
        "m", "<mappers><property file='" + properties + "'/>" + merge("${target}") + "</mappers>");
    awaitTarget("m", "first");
    file("m.properties", "target=other");
    awaitTarget("m", "other");
  }

  @Test
  public void aMapperWaitsWhileItsEngineIsStopped() throws Exception {
    configure("m", FIRST_WORD);
    named("org.namemap.regexp.jdk").stop();
    try {
      assertNull(service("m"));
      assertHas(status(), "its regexp engine jdk is absent");
    } finally {
      named("org.namemap.regexp.jdk").start();
    }
    awaitStatus("^m: published$");
  }

  @Test
  public void anUninstalledEngineIsReplacedWithAWarningThatAnEditEnds() throws Exception {
    configure("m", FIRST_WORD);
    Bundle engine = named("org.namemap.regexp.jdk");
    engine.uninstall();
    try {
      awaitStatus("m: published; the regexp engine jdk was uninstalled");
      update("m", Map.of("xml", FIRST_WORD, ".revision", "2"));
      awaitStatus("^m: published$");
    } finally {
      context.installBundle(engine.getLocation()).start();
    }
  }

  @Test
  public void aProviderThatAMediatorRegistersAgainCountsOnce() throws Exception {
    Function<Context, FileNameMapper> create = element -> List::of;
    var mediated =
        context.registerService(
            MapperProvider.class,
            provider("twicemapper", create),
            FrameworkUtil.asDictionary(Map.of("serviceloader.mediator", 1L)));
    var direct =
        context.registerService(MapperProvider.class, provider("twicemapper", create), null);
    assertEquals(List.of("a"), create("<twicemapper/>").map("a"));
    direct.unregister();
    assertEquals(List.of("a"), create("<twicemapper/>").map("a"));
    mediated.unregister();
  }

  @Test
  public void aPluginThatHangsIsAProblemAndEveryMapperHasAWarning() throws Exception {
    CompletableFuture<FileNameMapper> release = new CompletableFuture<>();
    var plugin =
        context.registerService(
            MapperProvider.class, provider("slowmapper", element -> release.join()), null);
    update("m", Map.of("file", file("hang.xml", merge("b")).toString()));
    awaitTarget("m", "b");
    try {
      file("hang.xml", "<slowmapper/>");
      awaitStatus("may be out of date");
      assertHas(mapperStatus.problems().get(0).bundle, context.getBundle().getSymbolicName());
    } finally {
      release.complete(List::of);
    }
    awaitStatus("^m: published$");
    assertEquals(List.of(), mapperStatus.problems());
    plugin.unregister();
  }

  @Test
  public void theListKeepsALongNameApartFromItsBundle() throws Exception {
    String name = "aratherlongnamethatfillsthewholecolumnmapper";
    var plugin =
        context.registerService(MapperProvider.class, provider(name, element -> List::of), null);
    assertHas(run("namemap:list"), name + " ");
    plugin.unregister();
  }
}
