package org.namemap.script.bsf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.apache.bsf.BSFEngine;

/**
 * Finds the BSF engines that can run. BSF's own list is read once for the whole JVM, and includes
 * engines that are not installed.
 */
final class Engines {
  private static final String LIST = "org/apache/bsf/Languages.properties";

  private Engines() {}

  static Map<String, Class<? extends BSFEngine>> installed(ClassLoader loader) {
    Map<String, Class<? extends BSFEngine>> engines = new HashMap<>();
    Properties declared = declared(loader);
    for (String language : declared.stringPropertyNames()) {
      String className = declared.getProperty(language).replaceFirst(",.*", "").strip();
      load(className, loader)
          .ifPresent(engine -> engines.put(language.toLowerCase(Locale.ROOT), engine));
    }
    return engines;
  }

  private static Properties declared(ClassLoader loader) {
    Properties languages = new Properties();
    for (URL list : loader.resources(LIST).toList()) {
      try {
        URLConnection connection = list.openConnection();
        // A cached connection would hold its jar open for good.
        connection.setUseCaches(false);
        try (InputStream in = connection.getInputStream()) {
          languages.load(in);
        }
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read " + list, e);
      }
    }
    return languages;
  }

  private static Optional<Class<? extends BSFEngine>> load(String className, ClassLoader loader) {
    try {
      Class<? extends BSFEngine> engine =
          Class.forName(className, false, loader).asSubclass(BSFEngine.class);
      // These link the class, which fails where the language's own jar is missing.
      var unusedFields = engine.getDeclaredFields();
      var unusedConstructor = engine.getConstructor();
      return Optional.of(engine);
    } catch (ReflectiveOperationException | LinkageError | ClassCastException absent) {
      return Optional.empty();
    }
  }
}
