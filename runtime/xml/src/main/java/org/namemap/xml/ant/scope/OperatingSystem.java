package org.namemap.xml.ant.scope;

import java.io.File;
import java.util.Locale;
import java.util.stream.Stream;
import org.namemap.xml.syntax.Element;

/** The condition {@code <os>}, for the system that this JVM runs on. */
final class OperatingSystem {
  private OperatingSystem() {}

  static boolean matches(Element os, Expander values) {
    return values
            .attribute(os, "family")
            .map(family -> isOf(family.toLowerCase(Locale.ROOT), os))
            .orElse(true)
        && Stream.of("name", "arch", "version")
            .allMatch(
                key ->
                    values
                        .attribute(os, key)
                        .map(System.getProperty("os." + key, "")::equalsIgnoreCase)
                        .orElse(true));
  }

  private static boolean isOf(String family, Element os) {
    String name = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    return switch (family) {
      case "windows", "winnt" -> name.contains("windows");
      case "dos" -> File.pathSeparatorChar == ';';
      case "mac" -> name.contains("mac") || name.contains("darwin");
      case "unix" -> File.pathSeparatorChar == ':' && !name.contains("openvms");
      case "tandem" -> name.contains("nonstop_kernel");
      case "win9x", "os/2", "netware", "z/os", "os/400", "openvms" -> name.contains(family);
      default -> throw os.refuse("there is no family \"" + family + "\".");
    };
  }
}
