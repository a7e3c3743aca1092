package org.namemap.testkit.packaging;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.namemap.registry.Kind;
import org.namemap.spi.Provider;

/** A plugin's files in {@code META-INF/services}, and what bnd must be told of them. */
public final class ServiceFiles {
  private ServiceFiles() {}

  /** Writes a file for each kind of provider that the plugin has, and deletes the others. */
  public static void write(Path classes, List<Provider> providers) throws IOException {
    for (Kind kind : Kind.values()) {
      String names =
          providers.stream()
              .filter(provider -> Kind.of(provider) == kind)
              .map(provider -> provider.getClass().getName() + "\n")
              .collect(joining());
      Path file = classes.resolve("META-INF/services").resolve(kind.service().getName());
      Files.deleteIfExists(file);
      if (!names.isEmpty()) {
        Files.createDirectories(file.resolveSibling(""));
        Files.writeString(file, names);
      }
    }
  }

  /** Returns the classes that a file names, or none if it does not exist. */
  public static List<String> classNamesIn(Path servicesFile) throws IOException {
    return (Files.exists(servicesFile) ? Files.readAllLines(servicesFile) : List.<String>of())
        .stream()
            .map(line -> line.replaceFirst("#.*", "").strip())
            .filter(name -> !name.isEmpty())
            .toList();
  }

  /** Returns the properties for bnd that {@code Registrar} describes. */
  public static Map<String, String> bndProperties(Path classes, List<Provider> providers)
      throws IOException {
    StringJoiner capabilities = new StringJoiner(",");
    StringJoiner services = new StringJoiner(",");
    for (Provider provider : providers.stream().sorted(Comparator.comparing(Kind::of)).toList()) {
      capabilities.add(Capability.of(provider).toString());
      services.add(provides(Kind.of(provider).service().getName(), provider.getClass().getName()));
    }
    StringJoiner uses = new StringJoiner(",");
    otherServicesIn(classes)
        .forEach(
            (service, implementations) -> {
              implementations.forEach(each -> services.add(provides(service, each)));
              uses.add(
                  "osgi.serviceloader;filter:=\"(osgi.serviceloader=%1$s)\";osgi.serviceloader=%1$s;resolution:=optional"
                      .formatted(service));
            });

    List<String> modules = Libraries.moduleNamesIn(classes);
    return new TreeMap<>(
        Map.of(
            "namemap.capabilities", capabilities.toString(),
            "namemap.services", services.toString(),
            "namemap.uses", uses.toString(),
            "namemap.modules", String.join(",", modules),
            // bnd would require a module only at compile time if no class refers to it.
            "-jpms-module-info-options",
                modules.stream().map(name -> name + ";static=false").collect(joining(","))));
  }

  /** A dollar sign before a letter starts no macro in bnd, so nested classes need no escape. */
  private static String provides(String service, String implementation) {
    return "osgi.serviceloader;osgi.serviceloader="
        + service
        + ";register:=\""
        + implementation
        + "\"";
  }

  /** Returns the plugin's other services files, which a module must declare again to use them. */
  private static Map<String, List<String>> otherServicesIn(Path classes) throws IOException {
    Map<String, List<String>> found = new TreeMap<>();
    Path folder = classes.resolve("META-INF/services");
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      for (Path file : files.toList()) {
        found.put(
            String.valueOf(file.getFileName()),
            classNamesIn(file).stream()
                .filter(name -> Files.exists(classes.resolve(name.replace('.', '/') + ".class")))
                .toList());
      }
    }
    Stream.of(Kind.values()).forEach(kind -> found.remove(kind.service().getName()));
    return found;
  }
}
