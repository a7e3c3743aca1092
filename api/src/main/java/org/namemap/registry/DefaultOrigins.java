package org.namemap.registry;

import static java.util.Objects.requireNonNullElse;

import java.net.URISyntaxException;
import java.security.CodeSource;

/** The origins of providers whose host tells little or nothing about them. */
final class DefaultOrigins {
  private DefaultOrigins() {}

  /** The host gave a label and a ranking. */
  record Labelled(String label, int ranking) implements Origin {}

  /** The host gave the provider alone. */
  record OfClass(Class<?> type) implements Origin {
    @Override
    public String label() {
      CodeSource source = type.getProtectionDomain().getCodeSource();
      if (source == null || source.getLocation() == null) {
        return type.getName();
      }
      String path = source.getLocation().getPath();
      try {
        path = requireNonNullElse(source.getLocation().toURI().getPath(), path);
      } catch (URISyntaxException neverEncoded) {
        // The path is readable as it is.
      }
      return path.endsWith("/") ? path : path.substring(path.lastIndexOf('/') + 1);
    }
  }
}
