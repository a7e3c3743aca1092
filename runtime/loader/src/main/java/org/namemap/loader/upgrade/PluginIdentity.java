package org.namemap.loader.upgrade;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.namemap.loader.folder.PluginFiles;
import org.namemap.loader.plugin.JarIdentity;
import org.namemap.loader.plugin.Plugin;
import org.namemap.registry.Installed;

/**
 * The evidence of which plugin a folder's entry is. A damaged file gives less of it.
 *
 * @param jar its jar with providers; if it failed to load, its one jar outside {@code lib/}
 * @param entryName the name of the jar, subfolder or zip file, without version and extension
 * @param providerNames the kind and name of each provider that could be loaded
 */
record PluginIdentity(JarIdentity jar, String entryName, Set<String> providerNames) {
  static PluginIdentity of(PluginFiles files, Plugin plugin) {
    Path entry = files.path();
    JarIdentity byName = JarIdentity.byName(entry);
    List<Path> mainJars =
        files.archives().stream()
            .map(PluginFiles.Fingerprint::file)
            .filter(jar -> jar.equals(entry) || entry.equals(jar.getParent()))
            .toList();
    JarIdentity jar =
        plugin
            .identity()
            .orElseGet(() -> mainJars.size() == 1 ? JarIdentity.read(mainJars.get(0)) : byName);
    return new PluginIdentity(
        new JarIdentity(jar.name(), jar.isDeclared(), jar.version().or(byName::version)),
        byName.name(),
        plugin.providers().stream().map(PluginIdentity::nameOf).collect(toSet()));
  }

  static String nameOf(Installed provider) {
    return provider.kind() + " " + provider.descriptor().name();
  }

  /** Returns whether the evidence says that both are versions of one plugin. */
  boolean isSamePluginAs(PluginIdentity other) {
    return bothDeclareAName(other)
        ? jar.name().equals(other.jar.name())
        : (entryName.equals(other.entryName) || sharesAProviderWith(other));
  }

  /** Returns whether the evidence says that they are not. It may say neither. */
  boolean isOtherPluginThan(PluginIdentity other) {
    return bothDeclareAName(other) && !isSamePluginAs(other) && !sharesAProviderWith(other);
  }

  private boolean bothDeclareAName(PluginIdentity other) {
    return jar.isDeclared() && other.jar.isDeclared();
  }

  boolean sharesAProviderWith(PluginIdentity other) {
    return !Collections.disjoint(providerNames, other.providerNames);
  }

  boolean isOlderThan(PluginIdentity other) {
    return jar.isOlderThan(other.jar);
  }
}
