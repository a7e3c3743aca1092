package org.namemap.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.namemap.cli.io.Console;
import org.namemap.loader.PluginFolder;
import org.namemap.registry.MapperRegistry;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Where providers come from. Closing this closes the plugin folder. */
public final class PluginOptions implements AutoCloseable {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description =
          "A folder of plugins: jars, folders of jars, or zip files of those. May be repeated.")
  public List<Path> folders = new ArrayList<>();

  private @Nullable PluginFolder opened;

  public MapperRegistry open(CommandLine line) {
    if (folders.isEmpty()) {
      return MapperRegistry.load();
    }
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new ParameterException(line, "--plugins " + folder + ": there is no such folder.");
      }
    }
    try {
      PluginFolder plugins = PluginFolder.builder(folders).logChanges(false).open();
      opened = plugins;
      // The plugins run from temporary copies, which Ctrl-C must not leave behind.
      Runtime.getRuntime().addShutdownHook(new Thread(plugins::close));
      return plugins;
    } catch (IOException e) {
      throw new ParameterException(line, "--plugins: cannot list a folder: " + e, e);
    }
  }

  /** Opens the registry, and warns of what failed to load. */
  public MapperRegistry open(Console console, CommandLine line) {
    MapperRegistry registry = open(line);
    registry.problems().forEach(problem -> console.warn("failed to load " + problem));
    return registry;
  }

  @Override
  public void close() {
    if (opened != null) {
      opened.close();
    }
  }
}
