package org.namemap.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import aQute.bnd.osgi.Builder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.namemap.fixtures.Build;
import org.namemap.fixtures.TestJar;

/** The consumer that the page on OSGi shows, as the bundle that bnd makes of it. */
final class DocumentedConsumer {
  static final String CONFIGURATION_FILE = "<regexpmapper from='(.*)[.]txt' to='\\1.bak'/>";
  static final String PRINTS = "notes.txt is saved as [notes.bak]";

  private DocumentedConsumer() {}

  static Path writeTo(Path folder) throws Exception {
    Matcher snippet =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Build.file("docs/osgi.md")));
    assertTrue(snippet.find());
    Path[] libraries =
        Build.jars("namemap-api|osgi.annotation|org.osgi.service.component.annotations")
            .toArray(Path[]::new);
    Path classes =
        new TestJar()
            .source(
                "backups.Backups",
                "package backups; import org.namemap.api.*; import org.osgi.annotation.bundle.*; import org.osgi.service.component.annotations.*;"
                    + snippet.group(1))
            .writeTo(folder.resolve("classes.jar"), libraries);
    try (Builder bnd = new Builder()) {
      bnd.addClasspath(classes.toFile());
      for (Path library : libraries) {
        bnd.addClasspath(library.toFile());
      }
      bnd.setProperty("Bundle-SymbolicName", "backups");
      bnd.setProperty("-includepackage", "backups");
      Path bundle = folder.resolve("backups.jar");
      bnd.build().write(bundle.toFile());
      assertEquals(List.of(), bnd.getErrors());
      return bundle;
    }
  }
}
