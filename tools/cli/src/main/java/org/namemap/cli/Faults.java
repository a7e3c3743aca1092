package org.namemap.cli;

import java.util.ArrayList;
import java.util.List;
import org.namemap.api.DefinitionException;
import org.namemap.api.MissingProviderException;

/** A definition's first fault carries the others as suppressed exceptions. */
final class Faults {
  static final String PLUGIN_HINT =
      "If a plugin provides it, name the plugin's folder with --plugins DIR.";

  private Faults() {}

  static boolean mayNeedAPlugin(DefinitionException fault) {
    return fault instanceof MissingProviderException;
  }

  static List<DefinitionException> of(DefinitionException first) {
    List<DefinitionException> all = new ArrayList<>(List.of(first));
    for (Throwable other : first.getSuppressed()) {
      if (other instanceof DefinitionException fault) {
        all.addAll(of(fault));
      }
    }
    return all;
  }
}
