package org.namemap.loader.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.namemap.api.Limits;
import org.namemap.registry.Kind;
import org.namemap.spi.FileAccess;
import org.namemap.spi.Provider;

/**
 * A provider class that a jar declares. We read declarations ourselves, because ServiceLoader would
 * also load the host's providers, and cannot say which class or jar failed.
 *
 * @param inModule whether a module descriptor declares it, which allows a {@code provider()} method
 */
record ProviderDeclaration(Kind kind, String className, boolean inModule) {
  /**
   * Returns the declarations of one entry of a class path.
   *
   * @param module its module descriptor, which counts only in a modular application
   */
  static List<ProviderDeclaration> in(Path entry, Optional<ModuleDescriptor> module)
      throws IOException {
    if (Files.isDirectory(entry)) {
      return in(
          module,
          name ->
              Files.exists(entry.resolve(name))
                  ? FileAccess.read(entry.resolve(name))
                  : new byte[0]);
    }
    try (ZipFile jar = new ZipFile(entry.toFile())) {
      return in(module, name -> read(jar, name));
    }
  }

  private static List<ProviderDeclaration> in(
      Optional<ModuleDescriptor> module, Resources resources) throws IOException {
    List<ProviderDeclaration> declared = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      String service = kind.service().getName();
      List<String> provided =
          module.stream()
              .flatMap(descriptor -> descriptor.provides().stream())
              .filter(provides -> provides.service().equals(service))
              .flatMap(provides -> provides.providers().stream())
              .toList();
      boolean inModule = !provided.isEmpty();
      for (String name :
          inModule ? provided : namesIn(resources.read("META-INF/services/" + service))) {
        declared.add(new ProviderDeclaration(kind, name, inModule));
      }
    }
    return declared;
  }

  private static List<String> namesIn(byte[] servicesFile) {
    return new String(servicesFile, UTF_8)
        .lines()
        .map(line -> line.split("#", 2)[0].replace("\uFEFF", "").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static byte[] read(ZipFile jar, String name) throws IOException {
    ZipEntry file = jar.getEntry(name);
    return file == null ? new byte[0] : jar.getInputStream(file).readNBytes(Limits.FILE_BYTES);
  }

  /** The files of a jar or folder. One that is absent is empty. */
  private interface Resources {
    byte[] read(String name) throws IOException;
  }

  /** Runs the plugin's code to make the provider. */
  Provider instantiate(Class<?> type) throws ReflectiveOperationException {
    Optional<Method> factory =
        inModule
            ? Stream.of(type.getDeclaredMethods())
                .filter(ProviderDeclaration::isFactory)
                .findFirst()
            : Optional.empty();
    if (factory.isPresent()) {
      return kind.service()
          .cast(requireNonNull(factory.get().invoke(null), "provider() returned null"));
    }
    if (!kind.service().isAssignableFrom(type)) {
      throw new InstantiationException("it does not implement " + kind.service().getName());
    }
    return type.asSubclass(kind.service()).getConstructor().newInstance();
  }

  private static boolean isFactory(Method method) {
    return method.getName().equals("provider")
        && method.getParameterCount() == 0
        && Modifier.isStatic(method.getModifiers())
        && Modifier.isPublic(method.getModifiers());
  }
}
