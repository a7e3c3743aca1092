package org.namemap.loader.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.namemap.loader.copies.UnusablePluginException;

/** Refuses a jar that was built for a newer namemap, which would otherwise fail at some call. */
final class ApiVersion {
  private static final Pattern IMPORTED_API =
      Pattern.compile("org\\.namemap\\.spi;\\s*version=\"?\\[?(\\d{1,9})\\.(\\d{1,9})");
  private static final Pattern VERSION = Pattern.compile("^(\\d{1,9})\\.(\\d{1,9})");

  private static final String RUNNING = runningVersion();

  private ApiVersion() {}

  static void check(JarFile jar, Path file) throws IOException {
    int[] built = builtFor(jar);
    int[] running = version(VERSION, RUNNING);
    if (running.length > 0 && Arrays.compare(built, running) > 0) {
      throw new UnusablePluginException(
          "%s was built for namemap %s.%s, which is newer than this one, %s."
              .formatted(file.getFileName(), built[0], built[1], RUNNING));
    }
  }

  /** Reads the API's version from the bundle's imports, else from the module's descriptor. */
  private static int[] builtFor(JarFile jar) throws IOException {
    Manifest manifest = jar.getManifest();
    int[] imported =
        version(
            IMPORTED_API,
            manifest == null ? null : manifest.getMainAttributes().getValue("Import-Package"));
    ZipEntry descriptor = jar.getEntry("module-info.class");
    if (imported.length > 0 || descriptor == null) {
      return imported;
    }
    try (InputStream in = jar.getInputStream(descriptor)) {
      return version(
          VERSION,
          ModuleDescriptor.read(in).requires().stream()
              .filter(each -> each.name().equals("org.namemap.api"))
              .flatMap(each -> each.rawCompiledVersion().stream())
              .findFirst()
              .orElse(null));
    } catch (InvalidModuleDescriptorException newerJava) {
      // The jar's classes show that, and the jar may still work on a class path.
      return imported;
    }
  }

  /** The build writes this resource. In a fat jar, the manifest has the application's version. */
  private static String runningVersion() {
    try (InputStream in = ApiVersion.class.getResourceAsStream("version.txt")) {
      return in == null ? "" : new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the major and minor version, or nothing. */
  private static int[] version(Pattern pattern, @Nullable String text) {
    Matcher match = pattern.matcher(requireNonNullElse(text, ""));
    return match.find()
        ? new int[] {Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2))}
        : new int[0];
  }
}
