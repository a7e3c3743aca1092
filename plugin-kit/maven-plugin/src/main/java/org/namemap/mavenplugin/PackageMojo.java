package org.namemap.mavenplugin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import aQute.bnd.osgi.Jar;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;
import org.namemap.testkit.packaging.Libraries;
import org.namemap.testkit.packaging.ServiceFiles;

/** Adds the libraries, and the descriptors for OSGi and the module path, to the project's jar. */
@Mojo(
    name = "package",
    defaultPhase = LifecyclePhase.PACKAGE,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class PackageMojo extends ProjectMojo {
  private static final String PACKAGED = "Namemap-Plugin";

  /**
   * The name of the module and of the bundle, by which a host recognises another version of the
   * plugin. By default it is the name that the project already has as a module or bundle, or else
   * the group id and the artifact id, with dots for hyphens. A {@code module-info.java} always
   * names the module.
   */
  @Parameter private @Nullable String moduleName;

  /** Instructions for bnd. They win over those in a file {@code bnd.bnd}, and both over ours. */
  @Parameter private String bnd = "";

  @Override
  void run() throws IOException, MojoFailureException {
    Path jar = packagedJar();
    Path content = Path.of(project.getBuild().getDirectory(), "namemap-plugin");
    unpack(jar, content);
    if (Files.exists(content.resolve("BOOT-INF"))) {
      throw new MojoFailureException(
          "Spring Boot has repackaged the jar, so no host would find its classes. Build the plugin in a module without the goal repackage.");
    }
    copyLibraries(content.resolve(Libraries.FOLDER));
    withProvidersIn(
        content,
        providers -> {
          if (providers.isEmpty()) {
            // The module may have inherited this goal from a parent pom.
            getLog().warn("The project has no provider, so its jar stays as it is.");
            return;
          }
          ServiceFiles.write(content, providers);
          try (Descriptors descriptors = new Descriptors(project, content, providers)) {
            descriptors.instruct(moduleName, bnd);
            Jar plugin = descriptors.build(allButTestDependencies(), getLog());
            Libraries.nameIn(plugin.getManifest(), content);
            plugin.getManifest().getMainAttributes().putValue(PACKAGED, "true");
            plugin.setReproducible(
                project.getProperties().getProperty("project.build.outputTimestamp", "true"));
            plugin.write(jar.toFile());
          } catch (IOException | MojoFailureException e) {
            throw e;
          } catch (Exception e) {
            throw new MojoFailureException("bnd failed: " + e, e);
          }
        });
  }

  private static void unpack(Path jar, Path folder) throws IOException, MojoFailureException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      if (Files.readString(zip.getPath(JarFile.MANIFEST_NAME)).contains(PACKAGED + ":")) {
        throw new MojoFailureException(
            jar + " is packaged already. Run the goals register and package, once each.");
      }
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = folder.resolve(entry.toString().substring(1));
        Files.createDirectories(file.resolveSibling(""));
        if (entry.startsWith("/META-INF/maven") && entry.endsWith("pom.properties")) {
          // Older versions of Maven's jar plugin write the time into a comment.
          Files.write(
              file,
              Files.readAllLines(entry, ISO_8859_1).stream()
                  .filter(line -> !line.startsWith("#"))
                  .toList(),
              ISO_8859_1);
        } else {
          Files.copy(entry, file);
        }
      }
    }
  }

  /** Every host brings namemap itself, so that is no library. */
  private void copyLibraries(Path folder) throws IOException {
    Set<String> taken = new HashSet<>();
    for (Artifact library : dependencies("compile", "runtime")) {
      if (!library.getGroupId().equals("org.namemap")) {
        String name =
            library.getArtifactId()
                + "-"
                + library.getBaseVersion()
                + (library.hasClassifier() ? "-" + library.getClassifier() : "")
                + ".jar";
        Files.createDirectories(folder);
        Files.copy(
            library.getFile().toPath(),
            folder.resolve(taken.add(name) ? name : library.getGroupId() + "." + name),
            StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }
}
