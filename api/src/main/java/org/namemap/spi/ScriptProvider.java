package org.namemap.spi;

import java.util.Set;
import org.namemap.api.DefinitionException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Supplies a script language, or a bridge to many. Providers are asked in order of priority, and
 * the first that has the language is used. None is used in an untrusted environment.
 */
@ConsumerType
public non-sealed interface ScriptProvider extends Provider {
  /**
   * Compiles a script without running it.
   *
   * @param context the element that holds the script
   * @throws DefinitionException from {@link Context#refuse}, if the script has a syntax error
   */
  Script compile(Script.Source source, Context context);

  /**
   * Returns the languages on offer, in lower case; by default the descriptor's name.
   *
   * @param context the element that asks; a bridge looks for engines in its class loader
   */
  default Set<String> languages(Context context) {
    return Set.of(descriptor().name());
  }

  /** Returns the value of the {@code manager} attribute, besides {@code auto}, that this serves. */
  default String manager() {
    return "javax";
  }
}
