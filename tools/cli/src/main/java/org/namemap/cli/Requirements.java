package org.namemap.cli;

import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.namemap.registry.CloseableMapper;
import org.namemap.registry.Installed;
import org.namemap.registry.Resolution;

/** The plugins that some mappers use, as requirements for an OSGi resolver. */
final class Requirements {
  private static final String CLAUSE =
      "org.namemap.plugin;filter:=\"(&(kind=%s)(name=%s))\";effective:=active";

  private final Set<String> clauses = new TreeSet<>();

  /** Adds the providers of a mapper, and closes it. */
  void add(Resolution resolution) {
    for (Installed provider : resolution.providers()) {
      String kind = provider.kind().name().toLowerCase(Locale.ROOT);
      clauses.add(CLAUSE.formatted(kind, provider.descriptor().name()));
    }
    if (resolution.mapper() instanceof CloseableMapper mapper) {
      mapper.close();
    }
  }

  String header() {
    return "Require-Capability: " + String.join(",", clauses);
  }
}
