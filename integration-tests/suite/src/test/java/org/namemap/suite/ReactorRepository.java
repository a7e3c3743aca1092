package org.namemap.suite;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.namemap.fixtures.Build;

/** A local Maven repository with what this build has made, so that no earlier install is needed. */
final class ReactorRepository {
  private ReactorRepository() {}

  /** Fills {@code folder}. All other artifacts are links into the user's own repository. */
  static Path create(Path folder) throws IOException {
    Path own = Path.of(System.getProperty("local.repository"));
    linkAllBut(own, "org", folder);
    linkAllBut(own.resolve("org"), "namemap", folder.resolve("org"));
    install(Build.file(""), folder);
    // The other test modules may be writing their jars at this moment.
    Matcher modules =
        Pattern.compile("<module>(?!integration-tests/)(.*)</module>")
            .matcher(Files.readString(Build.file("pom.xml")));
    while (modules.find()) {
      install(Build.file(modules.group(1)), folder);
    }
    return folder;
  }

  private static void linkAllBut(Path from, String name, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> entries = Files.list(from)) {
      for (Path entry : entries.filter(each -> !each.endsWith(name)).toList()) {
        Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
      }
    }
  }

  private static void install(Path module, Path repository) throws IOException {
    Matcher artifact =
        Pattern.compile("(?m)^  <artifactId>(.*)</artifactId>")
            .matcher(Files.readString(module.resolve("pom.xml")));
    assertTrue(module.toString(), artifact.find());
    String name = artifact.group(1) + "-" + Build.version();
    Path folder =
        Files.createDirectories(
            repository.resolve("org/namemap").resolve(artifact.group(1)).resolve(Build.version()));
    Files.copy(module.resolve("pom.xml"), folder.resolve(name + ".pom"));
    Path jar = module.resolve("target").resolve(name + ".jar");
    if (Files.exists(jar)) {
      Files.copy(jar, folder.resolve(name + ".jar"));
    }
  }
}
