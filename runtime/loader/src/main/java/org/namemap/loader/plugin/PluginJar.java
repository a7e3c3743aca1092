package org.namemap.loader.plugin;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.regex.Pattern;
import org.namemap.loader.copies.PluginCopies;

/**
 * A jar of a plugin, as its manifest and module descriptor tell of it.
 *
 * @param classPath the jar itself, and then what its {@code Bundle-ClassPath} adds, unpacked
 * @param namedLibraries the entries of its {@code Class-Path} header
 */
record PluginJar(List<Path> classPath, JarIdentity identity, List<String> namedLibraries) {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern SEPARATOR = Pattern.compile("[,;]");

  /** Verifies a jar and those nested in it, and adds their classes to {@code survey}. */
  static PluginJar read(Path file, PluginCopies copies, ClassSurvey survey) throws IOException {
    Attributes headers = survey.add(file);
    List<Path> classPath = new ArrayList<>(List.of(file));
    for (String entry : clauses(headers, "Bundle-ClassPath")) {
      String nested = entry.replaceAll("^\\.?/|/$", "");
      if (!nested.isEmpty() && !nested.equals(".")) {
        Path unpacked =
            copies
                .unpack(file, name -> name.equals(nested) || name.startsWith(nested + "/"))
                .resolve(nested);
        // OSGi ignores an entry that is not there.
        if (!nested.contains("..") && Files.exists(unpacked)) {
          if (!Files.isDirectory(unpacked)) {
            survey.add(unpacked);
          }
          classPath.add(unpacked);
        }
      }
    }
    String named = requireNonNullElse(headers.getValue(Attributes.Name.CLASS_PATH), "");
    return new PluginJar(
        classPath,
        JarIdentity.of(file, headers, survey.moduleIn(file)),
        List.of(SPACES.split(named.strip())));
  }

  Path file() {
    return classPath.get(0);
  }

  /** Returns the paths or names in an OSGi header, without their parameters. */
  static List<String> clauses(Attributes headers, String header) {
    return SEPARATOR
        .splitAsStream(requireNonNullElse(headers.getValue(header), ""))
        .map(part -> part.replace("\"", "").strip())
        .filter(part -> !part.isEmpty() && !part.contains("="))
        .toList();
  }

  /** Returns a jar's {@code module-info.class}, if it has one that can be read. */
  static Optional<ModuleDescriptor> explicitModuleIn(Path jar) {
    try {
      return ModuleFinder.of(jar).findAll().stream()
          .findFirst()
          .map(ModuleReference::descriptor)
          .filter(module -> !module.isAutomatic());
    } catch (FindException cannotBeAModule) {
      return Optional.empty();
    }
  }
}
