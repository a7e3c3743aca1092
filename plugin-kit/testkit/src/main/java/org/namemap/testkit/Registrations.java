package org.namemap.testkit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.namemap.registry.Kind;
import org.namemap.testkit.packaging.Capability;
import org.namemap.testkit.packaging.ServiceFiles;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * The providers that a plugin registers with each host, as entries of the form {@code
 * interface=class}. A plugin works in every host if the three sets are equal.
 *
 * @param classPath those in {@code META-INF/services}
 * @param modulePath those in {@code module-info.class}
 * @param osgi those in the Declarative Services descriptors that the manifest names
 */
public record Registrations(Set<String> classPath, Set<String> modulePath, Set<String> osgi) {
  /**
   * Reads a plugin's jar, or its folder of classes.
   *
   * @throws IOException if it cannot be read
   */
  public static Registrations of(Path plugin) throws IOException {
    return read(
        plugin, root -> new Registrations(services(root), provides(root), components(root)));
  }

  static Set<Capability> capabilities(Path plugin) throws IOException {
    return Capability.in(read(plugin, root -> header(root, "Provide-Capability")).orElse(""));
  }

  static boolean declaresModule(Path plugin) throws IOException {
    return read(plugin, root -> Files.exists(root.resolve("module-info.class")));
  }

  static boolean declaresComponents(Path plugin) throws IOException {
    return read(plugin, root -> header(root, "Service-Component")).isPresent();
  }

  /** Returns the names of the classes that are registered with any host. */
  List<String> classNames() {
    return Stream.of(classPath, modulePath, osgi)
        .flatMap(Set::stream)
        .map(entry -> entry.substring(entry.indexOf('=') + 1))
        .distinct()
        .toList();
  }

  private interface RootReader<T> {
    T read(Path root) throws IOException;
  }

  private static <T> T read(Path plugin, RootReader<T> reader) throws IOException {
    if (Files.isDirectory(plugin)) {
      return reader.read(plugin);
    }
    try (FileSystem jar = FileSystems.newFileSystem(plugin)) {
      return reader.read(jar.getPath("/"));
    }
  }

  private static Optional<String> header(Path root, String name) throws IOException {
    Path manifest = root.resolve(JarFile.MANIFEST_NAME);
    return Files.exists(manifest)
        ? Optional.ofNullable(
            new Manifest(new ByteArrayInputStream(Files.readAllBytes(manifest)))
                .getMainAttributes()
                .getValue(name))
        : Optional.empty();
  }

  private static Set<String> services(Path root) throws IOException {
    Set<String> found = new TreeSet<>();
    for (Kind kind : Kind.values()) {
      Path file = root.resolve("META-INF/services").resolve(kind.service().getName());
      ServiceFiles.classNamesIn(file)
          .forEach(className -> add(found, kind.service().getName(), className));
    }
    return found;
  }

  private static Set<String> provides(Path root) throws IOException {
    Set<String> found = new TreeSet<>();
    Path file = root.resolve("module-info.class");
    if (Files.exists(file)) {
      for (var provides :
          ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(file))).provides()) {
        provides.providers().forEach(className -> add(found, provides.service(), className));
      }
    }
    return found;
  }

  private static Set<String> components(Path root) throws IOException {
    Set<String> found = new TreeSet<>();
    for (Path descriptor : descriptors(root)) {
      try (InputStream in = Files.newInputStream(descriptor)) {
        Document xml = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(in);
        String className =
            ((Element) xml.getElementsByTagName("implementation").item(0)).getAttribute("class");
        NodeList services = xml.getElementsByTagName("provide");
        for (int i = 0; i < services.getLength(); i++) {
          add(found, ((Element) services.item(i)).getAttribute("interface"), className);
        }
      } catch (ParserConfigurationException | SAXException e) {
        throw new IOException(descriptor + " is no component descriptor", e);
      }
    }
    return found;
  }

  private static List<Path> descriptors(Path root) throws IOException {
    String header = header(root, "Service-Component").orElse(null);
    List<Path> files = new ArrayList<>();
    for (String entry : header == null ? new String[0] : header.split(",", -1)) {
      String name = entry.strip();
      int fileName = name.lastIndexOf('/') + 1;
      Path folder = root.resolve(name.substring(0, fileName));
      if (Files.isDirectory(folder)) {
        // The last part of an entry may hold a wildcard.
        try (DirectoryStream<Path> matches =
            Files.newDirectoryStream(folder, name.substring(fileName))) {
          matches.forEach(files::add);
        }
      }
    }
    return files;
  }

  private static void add(Set<String> found, String service, String className) {
    if (Stream.of(Kind.values()).anyMatch(kind -> kind.service().getName().equals(service))) {
      found.add(service + "=" + className);
    }
  }
}
