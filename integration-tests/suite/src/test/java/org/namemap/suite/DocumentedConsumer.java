package org.namemap.suite;

import java.nio.file.Path;

/** The consumer that the page on OSGi shows, as the bundle that bnd makes of it. */
final class DocumentedConsumer {
  static final String CONFIGURATION_FILE = "<regexpmapper from='(.*)[.]txt' to='\\1.bak'/>";
  static final String PRINTS = "notes.txt is saved as [notes.bak]";

  private DocumentedConsumer() {}

  static Path writeTo(Path folder) throws Exception {
    return DocumentedBundle.write("Backups", folder);
  }
}
