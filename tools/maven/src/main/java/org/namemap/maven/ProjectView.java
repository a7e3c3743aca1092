package org.namemap.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.namemap.api.DefinitionException;
import org.namemap.api.Location;

/** What a definition sees of a Maven project. Reflection keeps Maven's own API out of this jar. */
record ProjectView(Object project) {
  private static final List<String> ELEMENTS =
      List.of(
          "groupId",
          "artifactId",
          "version",
          "name",
          "packaging",
          "basedir",
          "build.directory",
          "build.outputDirectory",
          "build.finalName");

  Path baseDirectory() {
    return ((File) get("basedir").orElseThrow()).toPath();
  }

  Map<String, String> properties() {
    Map<String, String> all = new HashMap<>();
    Properties declared = (Properties) get("properties").orElseThrow();
    // As in Maven, -D wins over the pom.
    declared
        .stringPropertyNames()
        .forEach(name -> all.put(name, System.getProperty(name, declared.getProperty(name))));
    ELEMENTS.forEach(
        path -> get(path).ifPresent(value -> all.put("project." + path, value.toString())));
    return all;
  }

  private Optional<Object> get(String path) {
    Object value = project;
    try {
      for (String name : path.split("\\.", -1)) {
        value =
            value == null
                ? null
                : value
                    .getClass()
                    .getMethod(
                        "get" + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1))
                    .invoke(value);
      }
    } catch (ReflectiveOperationException e) {
      throw new DefinitionException(
          Location.UNKNOWN,
          "<fileMapper>: write <project>${project}</project>, and no other value.",
          e);
    }
    return Optional.ofNullable(value);
  }
}
