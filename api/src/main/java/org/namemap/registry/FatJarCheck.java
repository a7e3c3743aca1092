package org.namemap.registry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.spi.Provider;

/**
 * Finds the providers that were packed into one jar with the API, and lost their line in {@code
 * META-INF/services} on the way. The jar is read once, when something is first found missing.
 */
final class FatJarCheck {
  private static final Pattern OWN_PACKAGES = Pattern.compile("org/namemap/(api|spi|registry)/.*");
  private static final int MOST_SHOWN = 3;

  private @Nullable List<String> packed;

  /** Returns a line to append to a message, or nothing. */
  synchronized String advice(List<Installed> installed) {
    if (packed == null) {
      packed = unlistedProviders();
    }
    List<String> lost = new ArrayList<>(packed);
    installed.forEach(each -> lost.remove(each.provider().getClass().getName()));
    if (lost.isEmpty()) {
      return "";
    }
    return "\n  "
        + new DefaultOrigins.OfClass(FatJarCheck.class).label()
        + " holds providers that its META-INF/services files do not list, such as "
        + String.join(", ", lost.subList(0, Math.min(MOST_SHOWN, lost.size())))
        + ". Merge those files when you build the jar: with ServicesResourceTransformer in Maven Shade, or mergeServiceFiles() in Gradle Shadow.";
  }

  private static List<String> unlistedProviders() {
    CodeSource source = FatJarCheck.class.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return List.of();
    }
    List<String> found = new ArrayList<>();
    StringBuilder lists = new StringBuilder();
    try (JarFile jar = new JarFile(new File(source.getLocation().toURI()))) {
      for (JarEntry entry : jar.stream().toList()) {
        String name = entry.getName();
        if (name.startsWith("META-INF/services/")) {
          lists.append(text(jar, entry)).append('\n');
        } else if (name.endsWith(".class") && !OWN_PACKAGES.matcher(name).matches()) {
          String className = name.substring(0, name.lastIndexOf('.')).replace('/', '.');
          if (mentionsAKind(text(jar, entry)) && isProvider(className)) {
            found.add(className);
          }
        }
      }
    } catch (IOException | URISyntaxException | IllegalArgumentException noJarFile) {
      return List.of();
    }
    lists.toString().lines().map(String::strip).forEach(found::remove);
    return found;
  }

  private static String text(JarFile jar, JarEntry entry) throws IOException {
    try (InputStream in = jar.getInputStream(entry)) {
      return new String(in.readAllBytes(), ISO_8859_1);
    }
  }

  private static boolean mentionsAKind(String classFile) {
    return Stream.of(Kind.values())
        .anyMatch(kind -> classFile.contains(kind.service().getName().replace('.', '/')));
  }

  private static boolean isProvider(String className) {
    try {
      Class<?> type = Class.forName(className, false, RegistryBuilder.OWN_LOADER);
      return Provider.class.isAssignableFrom(type)
          && !Modifier.isAbstract(type.getModifiers())
          && Modifier.isPublic(type.getConstructor().getModifiers());
    } catch (ReflectiveOperationException | LinkageError unusable) {
      return false;
    }
  }
}
