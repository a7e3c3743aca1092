package org.namemap.registry;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;
import org.namemap.api.MissingProviderException;
import org.namemap.registry.guard.Failures;
import org.namemap.spi.Context;
import org.namemap.spi.ScriptProvider;

/**
 * Finds the provider of a script language. The providers are asked in order of rank.
 *
 * @param manager {@code auto}, or the {@link ScriptProvider#manager} that is wanted
 */
record ScriptSearch(String language, String manager) {
  @Nullable Installed findIn(ProviderCatalog catalog, Context context) {
    for (Installed candidate : catalog.ranked(Kind.SCRIPT)) {
      // Looking the name up again drops a provider that another outranks, and reports a tie.
      if (languagesOf(candidate, context, failure -> {}).contains(language)
          && candidate.equals(
              catalog.byName(Kind.SCRIPT, candidate.descriptor().name(), context.definition()))) {
        return candidate;
      }
    }
    return null;
  }

  MissingProviderException notFound(ProviderCatalog catalog, Context context) {
    StringBuilder reason = new StringBuilder("no script language \"" + language + "\"");
    if (!manager.equals("auto")) {
      reason.append(" for manager=\"").append(manager).append('"');
    }
    reason.append(". Add its jar, and the namemap-script-* jar that runs it.");
    Set<String> known = new HashSet<>();
    for (Installed candidate : catalog.ranked(Kind.SCRIPT)) {
      known.addAll(
          languagesOf(
              candidate,
              context,
              failure ->
                  reason.append(
                      " The provider "
                          + candidate
                          + " failed: "
                          + Failures.describe(failure)
                          + ".")));
    }
    return catalog.missing(
        context.definition(),
        reason.toString(),
        ProviderCatalog.alternatives(language, known),
        null);
  }

  /**
   * A provider that fails to list its languages must not hide the others. It fails only the
   * language that it is named after, so that no other provider takes that over in silence.
   */
  private Set<String> languagesOf(
      Installed candidate, Context context, Consumer<Throwable> unrelatedFailures) {
    ScriptProvider provider = (ScriptProvider) candidate.provider();
    return candidate
        .boundary()
        .call(
            () ->
                manager.equals("auto") || manager.equals(provider.manager())
                    ? Set.copyOf(provider.languages(context))
                    : Set.of(),
            thrown -> {
              if (thrown instanceof DefinitionException
                  || candidate.descriptor().name().equals(language)) {
                throw Failures.whileCreating(context.definition(), candidate, thrown);
              }
              unrelatedFailures.accept(thrown);
              return Set.of();
            });
  }
}
