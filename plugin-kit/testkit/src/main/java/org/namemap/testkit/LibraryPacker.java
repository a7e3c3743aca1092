package org.namemap.testkit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.namemap.testkit.packaging.Libraries;

/**
 * The build step that makes a plugin use the libraries in its {@code META-INF/lib}. It runs after
 * bnd, and changes the manifest. A new project uses {@code namemap-maven-plugin}, which includes
 * it.
 *
 * @since 0.3.0
 */
public final class LibraryPacker {
  private LibraryPacker() {}

  /**
   * Takes the folder of classes.
   *
   * @throws IOException if a library or the manifest cannot be read, or the manifest be written
   */
  public static void main(String[] arguments) throws IOException {
    Path classes = Path.of(arguments[0]);
    if (!Files.isDirectory(classes.resolve(Libraries.FOLDER))) {
      return;
    }
    Path file = classes.resolve(JarFile.MANIFEST_NAME);
    Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
    Libraries.nameIn(manifest, classes);
    try (OutputStream out = Files.newOutputStream(file)) {
      manifest.write(out);
    }
  }
}
