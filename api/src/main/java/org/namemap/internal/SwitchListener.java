package org.namemap.internal;

import java.util.List;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.registry.Installed;

/** A registry that implements this hears when one of its live mappers fails to switch. */
public interface SwitchListener {
  /** Called once for each new reason why the mapper of {@code definition} keeps its old code. */
  void switchFailed(Definition definition, List<Installed> serving, DefinitionException failure);

  /** Called when the mapper of {@code definition} is up to date again. */
  void switchRecovered(Definition definition, List<Installed> serving);
}
