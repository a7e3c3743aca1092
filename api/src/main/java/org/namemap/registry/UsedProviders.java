package org.namemap.registry;

import static java.util.stream.Collectors.toSet;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;

/**
 * The providers that a mapper was made from, with the lookups that chose them. Repeating the
 * lookups shows whether a change of plugins concerns the mapper, without creating it again.
 *
 * <p>It refers to no provider that the mapper does not use, so it keeps no other plugin alive.
 */
final class UsedProviders extends AbstractSet<Installed> {
  private final Set<Installed> providers;
  private final List<Choice> choices;
  private final Function<ProviderCatalog, ProviderLookup> lookups;

  /**
   * One lookup and its result.
   *
   * @param chosen null if no installed provider matched
   */
  record Choice(Function<ProviderLookup, @Nullable Installed> lookup, @Nullable Installed chosen) {}

  UsedProviders(
      Set<Installed> providers,
      List<Choice> choices,
      Function<ProviderCatalog, ProviderLookup> lookups) {
    this.providers = Set.copyOf(providers);
    this.choices = List.copyOf(choices);
    this.lookups = lookups;
  }

  /** Returns whether each lookup has the same result among the {@code installed} providers. */
  boolean wouldBeChosenFrom(List<Installed> installed) {
    ProviderLookup later = lookups.apply(ProviderCatalog.of(installed));
    try {
      return choices.stream()
          .allMatch(choice -> Objects.equals(choice.lookup().apply(later), choice.chosen()));
    } catch (DefinitionException tieOrFault) {
      return false;
    }
  }

  /** Returns the providers that the registry supplied, without those loaded by class name. */
  Set<Installed> fromRegistry() {
    return choices.stream()
        .flatMap(choice -> Stream.ofNullable(choice.chosen()))
        .filter(providers::contains)
        .collect(toSet());
  }

  @Override
  public Iterator<Installed> iterator() {
    return providers.iterator();
  }

  @Override
  public int size() {
    return providers.size();
  }
}
