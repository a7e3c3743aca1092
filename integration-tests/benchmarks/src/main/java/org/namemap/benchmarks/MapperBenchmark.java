package org.namemap.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.fixtures.Build;
import org.namemap.loader.PluginFolder;
import org.namemap.registry.MapperRegistry;
import org.namemap.xml.MapperXml;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.osgi.framework.BundleException;

/** One contender maps one name. Threads share the mapper. */
@State(Scope.Benchmark)
public class MapperBenchmark {
  @Param("glob")
  public String workload = "";

  @Param("namemap")
  public String contender = "";

  private Function<String, @Nullable Object> mapper = name -> name;
  private @Nullable Felix felix;
  private @Nullable PluginFolder plugins;

  /** One thread's place in the names. */
  @State(Scope.Thread)
  public static class Cursor {
    private static final int MIDDLE = 32;

    private final String[] names = Names.ALL.toArray(String[]::new);

    /** Only the middle is used, so that no other thread's data shares its cache line. */
    private final int[] place = new int[2 * MIDDLE];

    String next() {
      place[MIDDLE] = place[MIDDLE] + 1 < names.length ? place[MIDDLE] + 1 : 0;
      return names[place[MIDDLE]];
    }
  }

  /** Runs every workload first, so that the JIT sees many kinds of mapper, as in an application. */
  @Setup
  public void create() throws Exception {
    felix = contender.equals("osgi") ? Felix.start() : null;
    MapperRegistry registry = felix == null ? MapperRegistry.load() : felix.registry();
    for (Workload each : Workload.ALL) {
      if (!each.name().equals("javascript")) {
        each.checkAgreement(registry, 2_000);
      }
    }
    Workload chosen = Workload.named(workload);
    mapper =
        switch (contender) {
          case "ant" -> chosen.inAnt()::mapFileName;
          case "hand" -> chosen.byHand()::map;
          case "plexus" -> requireNonNull(chosen.plexus())::getMappedFileName;
          case "untrusted" -> chosen.in(registry, Environment.untrusted())::map;
          case "live" -> liveFromPluginFolder(chosen)::map;
          default -> chosen.in(registry)::map;
        };
  }

  private FileNameMapper liveFromPluginFolder(Workload chosen) throws IOException {
    Path folder = Files.createDirectories(Path.of("plugin-folder").toAbsolutePath());
    Files.copy(
        Build.jar("namemap-mapper-glob"),
        folder.resolve("glob.jar"),
        StandardCopyOption.REPLACE_EXISTING);
    plugins =
        PluginFolder.builder(List.of(folder))
            .logChanges(false)
            .application(MapperRegistry.builder())
            .open();
    return plugins.live(
        MapperXml.parseMapper(chosen.xml(), Environment.defaults()).definition(),
        Environment.defaults());
  }

  /** Stops the framework or the plugin folder, if one was started. */
  @TearDown
  public void stop() throws BundleException {
    if (plugins != null) {
      plugins.close();
    }
    if (felix != null) {
      felix.framework().stop();
    }
  }

  /** Maps the next name. */
  @Benchmark
  public @Nullable Object map(Cursor cursor) {
    return mapper.apply(cursor.next());
  }
}
