package org.namemap.internal;

import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.registry.Installed;

/** A host object that hears which regexp engine an element gets when it names none. */
public interface EngineListener {
  /**
   * Called before the engine is used.
   *
   * @throws DefinitionException to refuse the engine
   */
  void defaultEngineChosen(Installed engine, Definition user);
}
