package org.namemap.suite;

import static org.junit.Assert.assertEquals;

import aQute.bnd.osgi.Builder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.TestJar;

/** Makes a bundle of a class that a page shows, with bnd. */
final class DocumentedBundle {
  private static final Pattern JAVA = Pattern.compile("(?s)```java\n(.*?)```");
  private static final String LIBRARIES =
      "namemap-(api|osgi)|osgi.(core|annotation)|org.osgi.service.component.annotations|org.apache.felix.healthcheck.api";

  private DocumentedBundle() {}

  /** The bundle, its file and its package are named after the class, in lower case. */
  static Path write(String className, Path folder) throws Exception {
    return write("docs/osgi.md", className, folder);
  }

  static Path write(String page, String className, Path folder) throws Exception {
    String code =
        JAVA.matcher(Files.readString(Build.file(page)))
            .results()
            .map(block -> block.group(1))
            .filter(block -> block.contains("class " + className + " "))
            .findFirst()
            .orElseThrow();
    String name = className.toLowerCase(Locale.ROOT);
    Path[] libraries = Build.jars(LIBRARIES).toArray(Path[]::new);
    Path classes =
        new TestJar()
            .source(name + "." + className, "package " + name + ";" + code)
            .writeTo(folder.resolve("classes.jar"), libraries);
    try (Builder bnd = new Builder()) {
      bnd.addClasspath(classes.toFile());
      for (Path library : libraries) {
        bnd.addClasspath(library.toFile());
      }
      bnd.setProperty("Bundle-SymbolicName", name);
      bnd.setProperty("-includepackage", name);
      Path bundle = folder.resolve(name + ".jar");
      bnd.build().write(bundle.toFile());
      assertEquals(List.of(), bnd.getErrors());
      return bundle;
    } finally {
      Files.delete(classes);
    }
  }
}
