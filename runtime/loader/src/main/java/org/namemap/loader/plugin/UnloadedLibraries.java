package org.namemap.loader.plugin;

import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.namemap.loader.folder.Layout;

/**
 * Collects the libraries that a plugin seems to need, and that its class loader will not read. A
 * library is known by its file name without the version, which may differ in the next release.
 */
final class UnloadedLibraries {
  private final Map<String, String> reasons = new TreeMap<>();

  /** The host has the API, which a build may still name in {@code Class-Path}. */
  private final Set<String> present = new HashSet<>(Set.of("namemap.api"));

  /** Notes a file in the plugin's folder that the layout leaves out. */
  void addUnread(Path file) {
    if (Layout.hasExtension(file, ".jar")) {
      reasons.put(
          nameOf(file),
          "its library "
              + file.getFileName()
              + " would not be loaded. Move it to the plugin's lib/, or remove it.");
    }
  }

  /**
   * Notes the {@code Class-Path} of a jar that has providers. The headers of other jars do not
   * count, because many libraries name optional jars there.
   */
  void addNamedBy(PluginJar jar) {
    for (String entry : jar.namedLibraries()) {
      if (entry.toLowerCase(Locale.ROOT).endsWith(".jar")) {
        String name = JarIdentity.baseName(entry.substring(entry.lastIndexOf('/') + 1));
        reasons.put(
            name,
            "its manifest names "
                + entry
                + " in Class-Path, which a plugin folder does not follow. Put the plugin in a subfolder with that jar in lib/, or remove the header.");
        if (isReachable(entry, jar.file())) {
          present.add(name);
        }
      }
    }
  }

  /**
   * The JDK resolves {@code Class-Path} against the jar's temporary copy. It therefore finds an
   * absolute path, and a jar that was unpacked from the same zip file.
   */
  private static boolean isReachable(String entry, Path copy) {
    try {
      return Files.exists(Path.of(copy.toUri().resolve(entry)));
    } catch (IllegalArgumentException | FileSystemNotFoundException noLocalFile) {
      return false;
    }
  }

  /** Returns a message for each library that is not on {@code classPath}, by the library's name. */
  Map<String, String> missingFrom(List<Path> classPath) {
    Map<String, String> missing = new TreeMap<>(reasons);
    missing.keySet().removeAll(present);
    classPath.forEach(jar -> missing.remove(nameOf(jar)));
    return missing;
  }

  private static String nameOf(Path jar) {
    return JarIdentity.baseName(String.valueOf(jar.getFileName()));
  }
}
