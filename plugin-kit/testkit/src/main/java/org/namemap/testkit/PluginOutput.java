package org.namemap.testkit;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import org.namemap.registry.Kind;
import org.namemap.testkit.packaging.Capability;

/**
 * What a build made of one plugin: a jar, or one or more folders. Gradle keeps classes and
 * resources in separate folders.
 *
 * @param roots the jar, or the folders
 */
record PluginOutput(Set<Path> roots) {
  /**
   * Finds the plugin of a provider. Another folder of its class loader belongs to the plugin if it
   * registers one of the plugin's classes. Another jar never does.
   */
  static PluginOutput of(Class<?> provider) throws IOException, URISyntaxException {
    Path classes = Path.of(provider.getProtectionDomain().getCodeSource().getLocation().toURI());
    Set<Path> roots = new LinkedHashSet<>(List.of(classes));
    if (Files.isDirectory(classes)) {
      for (Path folder : foldersWithDescriptors(provider.getClassLoader())) {
        if (Registrations.of(folder).classNames().stream()
            .anyMatch(name -> Files.exists(classes.resolve(name.replace('.', '/') + ".class")))) {
          roots.add(folder);
        }
      }
    }
    return new PluginOutput(roots);
  }

  private static Set<Path> foldersWithDescriptors(ClassLoader loader)
      throws IOException, URISyntaxException {
    List<String> names = new ArrayList<>(List.of(JarFile.MANIFEST_NAME, "module-info.class"));
    for (Kind kind : Kind.values()) {
      names.add("META-INF/services/" + kind.service().getName());
    }
    Set<Path> folders = new LinkedHashSet<>();
    for (String name : names) {
      String upToRoot = "../".repeat(Path.of(name).getNameCount());
      for (URL resource : Collections.list(loader.getResources(name))) {
        if (resource.getProtocol().equals("file")) {
          folders.add(Path.of(resource.toURI()).resolve(upToRoot).normalize());
        }
      }
    }
    return folders;
  }

  Registrations registrations() throws IOException {
    Set<String> classPath = new HashSet<>();
    Set<String> modulePath = new HashSet<>();
    Set<String> osgi = new HashSet<>();
    for (Path root : roots) {
      Registrations found = Registrations.of(root);
      classPath.addAll(found.classPath());
      modulePath.addAll(found.modulePath());
      osgi.addAll(found.osgi());
    }
    return new Registrations(classPath, modulePath, osgi);
  }

  Set<Capability> capabilities() throws IOException {
    Set<Capability> capabilities = new HashSet<>();
    for (Path root : roots) {
      capabilities.addAll(Registrations.capabilities(root));
    }
    return capabilities;
  }

  boolean declaresModule() throws IOException {
    for (Path root : roots) {
      if (Registrations.declaresModule(root)) {
        return true;
      }
    }
    return false;
  }

  boolean declaresComponents() throws IOException {
    for (Path root : roots) {
      if (Registrations.declaresComponents(root)) {
        return true;
      }
    }
    return false;
  }
}
