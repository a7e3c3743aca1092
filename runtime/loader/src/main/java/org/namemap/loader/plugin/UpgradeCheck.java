package org.namemap.loader.plugin;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.loader.copies.WorkFolder;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.Installed;
import org.namemap.registry.Kind;
import org.namemap.registry.MapperRegistry;
import org.namemap.registry.PluginBoundary;
import org.namemap.registry.RegistryBuilder;
import org.namemap.spi.Example;

/**
 * Finds out whether a new version of a plugin, which has loaded, can also run. A flaw counts only
 * if the old version does not have it, since the plugin may be able to live with it. Each check
 * adds its reasons to the new version's report.
 *
 * @param application the host's own providers, which an example may use
 */
public record UpgradeCheck(RegistryBuilder application, WorkFolder workFolder) {
  /**
   * Reports each library of {@code upgrade} that would not be loaded, and returns whether there is
   * one.
   */
  public boolean lacksALibrary(Plugin upgrade, Plugin old) {
    Map<String, String> libraries = new TreeMap<>(upgrade.report().unloadedLibraries());
    libraries.keySet().removeAll(old.report().unloadedLibraries().keySet());
    libraries.values().forEach(upgrade.report()::add);
    return !libraries.isEmpty();
  }

  /**
   * Reports each example of {@code upgrade} that needs a class which cannot be loaded or linked.
   * Returns true if there is one, or if the examples could not be set up.
   */
  public boolean lacksAClass(Plugin upgrade, Plugin old) {
    try {
      Map<String, Throwable> errors = linkageErrors(upgrade);
      if (!errors.isEmpty()) {
        errors.keySet().removeAll(linkageErrors(old).keySet());
      }
      errors.forEach(
          (name, error) ->
              upgrade
                  .report()
                  .add(
                      PluginBoundary.problem(
                          upgrade.label(), "the example of " + name + " cannot run", error),
                      error));
      return !errors.isEmpty();
    } catch (IOException e) {
      upgrade.report().addFailure(e);
      return true;
    }
  }

  /** Runs the examples, and returns each provider's first failure to load or link, by its name. */
  private Map<String, Throwable> linkageErrors(Plugin plugin) throws IOException {
    RegistryBuilder providers = application.copy();
    plugin.providers().forEach(providers::include);
    MapperRegistry registry = providers.build();
    Map<String, Throwable> errors = new LinkedHashMap<>();
    for (Installed provider : plugin.providers()) {
      for (Example example : provider.descriptor().examples()) {
        Definition definition =
            provider.kind() == Kind.FILTER
                ? Definition.of("filtermapper").containing(example.definition())
                : example.definition();
        // Any other failure may only mean that the example needs a host's object or another plugin.
        run(example, definition, registry).stream()
            .filter(
                cause -> cause instanceof LinkageError || cause instanceof ClassNotFoundException)
            .forEach(error -> errors.putIfAbsent(provider.descriptor().name(), error));
      }
    }
    return errors;
  }

  /** Returns what the example threw, with its causes, or nothing. Its answers are not compared. */
  private List<Throwable> run(Example example, Definition definition, MapperRegistry registry)
      throws IOException {
    Path folder = workFolder.newSubfolder();
    Environment environment =
        Environment.defaults().withBaseDirectory(folder).withFileSeparator('/');
    try {
      for (Map.Entry<String, String> file : example.files().entrySet()) {
        Path path = folder.resolve(file.getKey()).normalize();
        if (path.startsWith(folder)) {
          Files.createDirectories(requireNonNull(path.getParent()));
          Files.writeString(path, file.getValue());
        }
      }
      try (CloseableMapper mapper = registry.open(definition, environment)) {
        example.targets().keySet().forEach(mapper::map);
      }
      return List.of();
    } catch (RuntimeException e) {
      return LoadReport.causesOf(e);
    } finally {
      workFolder.delete(folder);
    }
  }
}
