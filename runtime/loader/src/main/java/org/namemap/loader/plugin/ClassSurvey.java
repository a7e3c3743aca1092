package org.namemap.loader.plugin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.namemap.api.Limits;
import org.namemap.loader.copies.UnusablePluginException;
import org.namemap.loader.copies.VerifiedEntry;
import org.namemap.registry.Kind;

/**
 * Reads every entry of a plugin's jars once, before any class is loaded. It verifies the entries,
 * and collects what the loader must know about the classes.
 */
final class ClassSurvey {
  private static final String API_CLASS = "org/namemap/spi/Provider.class";
  private static final Pattern VERSIONED = Pattern.compile("META-INF/versions/(\\d{1,9})/.*");
  private static final int JAVA = Runtime.version().feature();

  /** The class files of Java N have the major version N + 44. */
  private static final int MAJOR_VERSION_OFFSET = 44;

  private static final int MAJOR_VERSION_POSITION = 6;
  private static final int BUFFER_BYTES = 8192;

  private final Map<String, Path> jarsByClass = new HashMap<>();
  private final Map<String, String> duplicates = new HashMap<>();
  private final Set<List<Path>> overlappingJars = new HashSet<>();
  private final Set<Path> jarsWithModuleInfo = new HashSet<>();
  private final Set<String> hostObjectTypes = new HashSet<>();
  private final Set<Kind> mentionedKinds = EnumSet.noneOf(Kind.class);
  private final Map<String, String> tooNew = new LinkedHashMap<>();
  private boolean usesJdbc;

  /**
   * Adds a jar, and returns its headers. It throws if the jar is damaged, or can never work here.
   */
  Attributes add(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      if (jar.getEntry(API_CLASS) != null) {
        throw new UnusablePluginException(
            file.getFileName()
                + " holds its own copy of the namemap API. Leave it out: the dependency's scope is \"provided\".");
      }
      byte[] buffer = new byte[BUFFER_BYTES];
      for (JarEntry entry : Collections.list(jar.entries())) {
        try (InputStream in = new VerifiedEntry(jar, entry)) {
          byte[] code = isLoadableClass(entry.getName()) ? in.readNBytes(Limits.FILE_BYTES) : null;
          while (in.read(buffer) >= 0) {
            // Reading an entry to its end verifies it.
          }
          if (code != null) {
            addClass(entry.getName(), code, file);
          }
        }
        if (entry.getName().endsWith("module-info.class")) {
          jarsWithModuleInfo.add(file);
        }
      }
      ApiVersion.check(jar, file);
      usesJdbc |= jar.getEntry("META-INF/services/java.sql.Driver") != null;
      return requireNonNullElse(jar.getManifest(), new Manifest()).getMainAttributes();
    } catch (ZipException | EOFException e) {
      throw new UnusablePluginException(file, e);
    }
  }

  /** A multi-release jar has classes for later versions of Java, which this one never loads. */
  private static boolean isLoadableClass(String entry) {
    if (!entry.endsWith(".class") || entry.endsWith("module-info.class")) {
      return false;
    }
    Matcher versioned = VERSIONED.matcher(entry);
    return !(versioned.matches() && Integer.parseInt(versioned.group(1)) > JAVA);
  }

  private void addClass(String entry, byte[] code, Path jar) {
    ByteBuffer header = ByteBuffer.wrap(code);
    if (code.length < MAJOR_VERSION_POSITION + 2 || header.getInt() != 0xCAFEBABE) {
      return;
    }
    String name = entry.substring(0, entry.lastIndexOf('.')).replace('/', '.');
    Path first = jarsByClass.putIfAbsent(name, jar);
    if (first != null && !first.equals(jar)) {
      duplicates.put(name, first.getFileName() + " and " + jar.getFileName());
      overlappingJars.add(List.of(first, jar));
    }
    int java = header.getChar(MAJOR_VERSION_POSITION) - MAJOR_VERSION_OFFSET;
    if (java > JAVA) {
      tooNew.put(
          name,
          "%s was built for a newer Java: %s needs Java %s, and this is Java %s."
              .formatted(jar.getFileName(), name, java, JAVA));
    }
    // The names that a class refers to stand in it as plain text.
    String text = new String(code, ISO_8859_1);
    usesJdbc |= text.contains("java/sql/DriverManager");
    if (text.contains("org/namemap/")) {
      hostObjectTypes.addAll(HostObjectCalls.typesIn(code));
      Stream.of(Kind.values())
          .filter(kind -> text.contains(kind.service().getName().replace('.', '/')))
          .forEach(mentionedKinds::add);
    }
  }

  /**
   * Returns a jar's module descriptor. The JDK's finder is slow, so it gets only jars that have
   * one.
   */
  Optional<ModuleDescriptor> moduleIn(Path jar) {
    return jarsWithModuleInfo.contains(jar) ? PluginJar.explicitModuleIn(jar) : Optional.empty();
  }

  boolean defines(String className) {
    return jarsByClass.containsKey(className);
  }

  /** Names two jars that both hold this class, if there are such. */
  Optional<String> jarsThatShare(String className) {
    return Optional.ofNullable(duplicates.get(className));
  }

  /** Returns whether {@code first} hides a class of {@code later}. */
  boolean hides(Path first, Path later) {
    return overlappingJars.contains(List.of(first, later));
  }

  /** Returns the classes that the plugin asks its host for, and also has a copy of. */
  List<String> bundledHostObjectTypes() {
    return hostObjectTypes.stream().filter(this::defines).toList();
  }

  /** Returns a kind of provider that one of the classes seems to be. */
  Optional<Kind> mentionedKind() {
    return mentionedKinds.stream().findFirst();
  }

  /** Returns a message for each class that needs a newer Java, by the class's name. */
  Map<String, String> classesForNewerJava() {
    return tooNew;
  }

  boolean usesJdbc() {
    return usesJdbc;
  }
}
