package org.namemap.osgi.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;
import org.namemap.api.Location;
import org.namemap.api.MissingProviderException;
import org.namemap.registry.Installed;
import org.namemap.spi.Descriptor;
import org.namemap.spi.FileAccess;

/** What a configuration and its files said at one moment: a recipe, or a fault. */
final class ConfigSnapshot {
  private final Settings settings;
  private final Inputs inputs = new Inputs();
  private final boolean keysAreValid;
  private CfgLosses losses = new CfgLosses("");
  private List<String> lossWarnings = List.of();
  private @Nullable Recipe recipe;
  private @Nullable DefinitionException fault;

  ConfigSnapshot(Settings settings) {
    this.settings = settings;
    try {
      settings.check();
    } catch (DefinitionException e) {
      fault = e;
    }
    keysAreValid = fault == null;
    settings.plainCfgFile().ifPresent(this::findLosses);
    try {
      recipe = keysAreValid ? settings.read(inputs) : null;
    } catch (DefinitionException e) {
      fault =
          settings.file().filter(Files::notExists).isPresent()
              ? new MissingProviderException(Location.UNKNOWN, String.valueOf(e.getMessage()))
              : e;
    }
  }

  private void findLosses(Path cfg) {
    try {
      byte[] content = FileAccess.read(cfg);
      losses = new CfgLosses(new CfgFile(content).text());
      lossWarnings = settings.warnings(losses);
      if (!lossWarnings.isEmpty()) {
        // Deleting the lost text changes no value, so no event would end the warning.
        inputs.fileRead(cfg, content);
      }
    } catch (IOException e) {
      // Without the file there is nothing to compare the values with.
    }
  }

  Settings settings() {
    return settings;
  }

  /** Returns the recipe, or throws the fault. */
  Recipe recipe() {
    if (fault != null) {
      throw fault;
    }
    return requireNonNull(recipe);
  }

  /**
   * Returns whether the mapper of an earlier snapshot may serve while this one cannot. A trusted
   * one must not serve an untrusted configuration, and wrong keys may be an attempt to say
   * "untrusted". Nor does it serve under a name that the configuration no longer has.
   */
  boolean permitsLastGood(ConfigSnapshot earlier) {
    return keysAreValid
        && settings.label().equals(earlier.settings.label())
        && (!settings.isUntrusted() || earlier.settings.isUntrusted());
  }

  /** See {@link Inputs#aFileHasChanged}. */
  boolean aFileHasChanged(Map<Path, Long> current) {
    return inputs.aFileHasChanged(current);
  }

  /** Returns what is doubtful in the keys, for a mapper that runs on these providers. */
  List<String> warnings(List<Installed> providers) {
    List<String> warnings = new ArrayList<>(lossWarnings);
    if (providers.stream().noneMatch(ConfigSnapshot::mayReadPropertiesWhileMapping)) {
      for (String name : new TreeSet<>(settings.definitionProperties().keySet())) {
        String key = Settings.PROPERTY_PREFIX + name;
        if (!inputs.hasRead(name) && !losses.refersTo(key)) {
          warnings.add("the definition never reads " + key + ".");
        }
      }
    }
    return warnings;
  }

  private static boolean mayReadPropertiesWhileMapping(Installed provider) {
    return !provider.origin().startsWith("org.namemap.")
        || provider.descriptor().has(Descriptor.Trait.RUNS_CODE)
        || provider.descriptor().name().equals("expandproperties");
  }
}
