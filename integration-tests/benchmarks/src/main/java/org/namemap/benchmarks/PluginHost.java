package org.namemap.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.loader.PluginFolder;
import org.namemap.registry.LiveMapper;
import org.pf4j.DefaultPluginManager;
import org.pf4j.PluginManager;

/** A program that starts all plugins of a folder, upgrades one, and prints what that cost. */
abstract class PluginHost {
  /** Loads the plugins, and returns the answer of each to {@code name}. */
  abstract List<String> start(Path folder, int count, String name) throws IOException;

  /** Replaces the first plugin's jar by {@code upgrade}, and returns its new answer. */
  abstract String upgrade(Path jar, Path upgrade, String name) throws IOException;

  abstract void stop();

  /**
   * Takes the host's name, the folder, the number of plugins, and the upgrade. Prints the
   * milliseconds of the start and of the upgrade, and the megabytes of heap after the start.
   */
  public static void main(String[] arguments) throws IOException {
    PluginHost host = arguments[0].equals("pf4j") ? new Pf4j() : new Namemap();
    Path folder = Path.of(arguments[1]);
    int count = Integer.parseInt(arguments[2]);
    Path first = folder.resolve("p0.jar");
    byte[] firstVersion = Files.readAllBytes(first);

    long begin = System.nanoTime();
    List<String> answers = host.start(folder, count, "a");
    long start = System.nanoTime() - begin;
    System.gc();
    long heap = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();

    begin = System.nanoTime();
    String upgraded = host.upgrade(first, Path.of(arguments[3]), "a");
    long upgrade = System.nanoTime() - begin;
    host.stop();
    Files.write(first, firstVersion);

    if (Set.copyOf(answers).size() != count || !upgraded.equals("a" + count)) {
      throw new IllegalStateException("a plugin gave a wrong answer");
    }
    System.out.println(start / 1e6 + " " + upgrade / 1e6 + " " + heap / 1e6);
  }

  @SuppressWarnings("NullAway.Init") // The method start sets the field.
  private static final class Namemap extends PluginHost {
    private final List<LiveMapper> mappers = new ArrayList<>();
    private PluginFolder plugins;

    @Override
    List<String> start(Path folder, int count, String name) throws IOException {
      plugins = PluginFolder.builder(List.of(folder)).logChanges(false).open();
      List<String> answers = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        // The first use of + on strings takes tens of milliseconds, which are not the host's.
        mappers.add(
            plugins.live(
                Definition.of("p".concat(String.valueOf(i)).concat("mapper")),
                Environment.defaults()));
        answers.addAll(mappers.get(i).map(name));
      }
      return answers;
    }

    @Override
    String upgrade(Path jar, Path upgrade, String name) throws IOException {
      Files.copy(upgrade, jar, StandardCopyOption.REPLACE_EXISTING);
      plugins.reload();
      return mappers.get(0).map(name).get(0);
    }

    @Override
    void stop() {
      mappers.forEach(LiveMapper::close);
      plugins.close();
    }
  }

  @SuppressWarnings({
    "NullAway.Init",
    "unchecked",
    "rawtypes"
  }) // PF4J finds extensions by a raw class.
  private static final class Pf4j extends PluginHost {
    private PluginManager plugins;
    private List<UnaryOperator> extensions = List.of();

    @Override
    List<String> start(Path folder, int count, String name) {
      plugins = new DefaultPluginManager(folder);
      plugins.loadPlugins();
      plugins.startPlugins();
      extensions = plugins.getExtensions(UnaryOperator.class);
      return extensions.stream().map(each -> (String) each.apply(name)).toList();
    }

    @Override
    String upgrade(Path jar, Path upgrade, String name) throws IOException {
      plugins.unloadPlugin("p0");
      Files.copy(upgrade, jar, StandardCopyOption.REPLACE_EXISTING);
      plugins.startPlugin(plugins.loadPlugin(jar));
      return (String) plugins.getExtensions(UnaryOperator.class, "p0").get(0).apply(name);
    }

    @Override
    void stop() {
      plugins.stopPlugins();
    }
  }
}
