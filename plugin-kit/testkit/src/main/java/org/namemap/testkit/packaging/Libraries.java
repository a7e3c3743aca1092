package org.namemap.testkit.packaging;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The libraries in a plugin's {@code META-INF/lib}.
 *
 * <p>The libraries stay whole jars, so their resources, services and licences stay as they are.
 * OSGi and plugin folders find them through {@code Bundle-ClassPath}. A class path or module path
 * ignores them, and uses the plugin's Maven dependencies.
 *
 * <p>bnd must not analyse them itself. It would make the bundle need every package and capability
 * that a library mentions, and would list the libraries' packages in the module descriptor.
 */
public final class Libraries {
  /** Where the libraries are, within the plugin. */
  public static final String FOLDER = "META-INF/lib";

  private Libraries() {}

  /** Changes the manifest so that it names the libraries in the folder of classes. */
  public static void nameIn(Manifest manifest, Path classes) throws IOException {
    List<Path> libraries = librariesIn(classes);
    if (libraries.isEmpty()) {
      return;
    }
    Attributes headers = manifest.getMainAttributes();
    Set<String> classPath =
        new LinkedHashSet<>(
            Capability.clauses(requireNonNullElse(headers.getValue("Bundle-ClassPath"), ".")));
    Set<String> contained = new HashSet<>();
    for (Path library : libraries) {
      classPath.add(FOLDER + "/" + library.getFileName());
      contained.addAll(packagesIn(library));
    }
    headers.putValue("Bundle-ClassPath", String.join(",", classPath));
    headers.putValue(
        "Import-Package",
        Capability.clauses(requireNonNullElse(headers.getValue("Import-Package"), "")).stream()
            .filter(clause -> !contained.contains(clause.split(";", -1)[0]))
            .collect(joining(",")));
    // What a library needs beyond these jars is imported when it is first used, if anyone has it.
    headers.putValue("DynamicImport-Package", "*");
  }

  /** Returns the names of the libraries that are explicit modules, which a module must require. */
  static List<String> moduleNamesIn(Path classes) throws IOException {
    List<String> names = new ArrayList<>();
    Map<String, String> modulesByPackage = new HashMap<>();
    for (Path library : librariesIn(classes)) {
      try {
        ModuleFinder.of(library).findAll().stream()
            .map(ModuleReference::descriptor)
            // One without packages holds no code, as a placeholder or a jar of licences does.
            .filter(module -> !module.packages().isEmpty())
            .forEach(
                module -> {
                  // jlink refuses automatic modules. bnd requires those that the plugin's classes
                  // use.
                  if (!module.isAutomatic()) {
                    names.add(module.name());
                  }
                  module.packages().stream()
                      .filter(
                          name ->
                              !modulesByPackage
                                  .computeIfAbsent(name, unused -> module.name())
                                  .equals(module.name()))
                      .findFirst()
                      .ifPresent(
                          name ->
                              warn(
                                  library,
                                  "its package %s is also in %s"
                                      .formatted(name, modulesByPackage.get(name))));
                });
      } catch (FindException e) {
        warn(library, requireNonNullElse(e.getCause(), e).getMessage());
      }
    }
    return names;
  }

  private static void warn(Path library, @Nullable String reason) {
    System.err.println(
        "[WARNING] " + library.getFileName() + " cannot be used on a module path: " + reason);
  }

  private static List<Path> librariesIn(Path classes) throws IOException {
    if (!Files.isDirectory(classes.resolve(FOLDER))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(classes.resolve(FOLDER))) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  private static Set<String> packagesIn(Path library) throws IOException {
    try (JarFile jar = new JarFile(library.toFile())) {
      return jar.stream()
          .map(JarEntry::getName)
          .filter(name -> name.endsWith(".class") && name.contains("/"))
          .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
          .collect(toSet());
    }
  }
}
