package org.namemap.registry;

import static java.util.Objects.requireNonNull;

import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.internal.Versions;
import org.namemap.registry.guard.ContextLoaderGuard;
import org.namemap.registry.guard.Failures;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Provider;

/** A provider in a registry. Two are equal if they hold the very same provider object. */
public final class Installed {
  private final Provider provider;
  private final Kind kind;
  private final Descriptor descriptor;
  private final Origin origin;
  private final int ranking;
  private final ContextLoaderGuard scope;

  Installed(Provider provider) {
    this(provider, new DefaultOrigins.OfClass(provider.getClass()));
  }

  Installed(Provider provider, Origin origin) {
    this.provider = provider;
    this.kind = Kind.of(provider);
    this.origin = origin;
    this.ranking = origin.ranking();
    this.scope = new ContextLoaderGuard(origin.contextClassLoader().orElse(null));
    this.descriptor =
        requireNonNull(scope.call(provider::descriptor), "descriptor() returned null");
  }

  /** Returns the provider. */
  public Provider provider() {
    return provider;
  }

  /** Returns the provider's kind. */
  public Kind kind() {
    return kind;
  }

  /** Returns what the provider said of itself when it was installed. */
  public Descriptor descriptor() {
    return descriptor;
  }

  /** Returns the name of the jar, module or bundle that it came from. */
  public String origin() {
    return origin.label();
  }

  /**
   * Returns the version of its plugin, if the host knows it, or else the version of its module.
   *
   * @since 0.2.0
   */
  public Optional<String> version() {
    return origin.version().map(Object::toString).or(this::moduleVersion);
  }

  private Optional<String> moduleVersion() {
    return Optional.ofNullable(provider.getClass().getModule().getDescriptor())
        .flatMap(ModuleDescriptor::rawVersion);
  }

  /** Returns the host's ranking, which counts before the descriptor's priority. */
  public int ranking() {
    return ranking;
  }

  /**
   * Returns why this does not win its name, such as "outranked by a.jar" or "tied with b.jar", or
   * nothing if it does.
   *
   * @param installed what {@link MapperRegistry#installed} returns
   * @since 0.2.0
   */
  public Optional<String> standingAmong(List<Installed> installed) {
    return installed.stream()
        .filter(rival -> !equals(rival) && sharesNameWith(rival) && !outranks(rival))
        .map(rival -> (rival.outranks(this) ? "outranked by " : "tied with ") + rival.origin())
        .findFirst();
  }

  boolean sharesNameWith(Installed other) {
    return kind == other.kind && descriptor.name().equals(other.descriptor.name());
  }

  /**
   * Returns whether this provider would win over {@code other} if both had the same name.
   *
   * @since 0.3.0
   */
  public boolean outranks(Installed other) {
    return supersedes(other) || (!other.supersedes(this) && compareRank(other) < 0);
  }

  /** Returns whether this is a higher version of the same plugin, and not ranked lower. */
  boolean supersedes(Installed other) {
    return ranking >= other.ranking
        && origin.pluginName().isPresent()
        && origin.pluginName().equals(other.origin.pluginName())
        && origin
                .version()
                .flatMap(own -> other.origin.version().map(theirs -> Versions.compare(own, theirs)))
                .orElse(0)
            > 0;
  }

  Optional<AutoCloseable> holdWhileReachable(Object owner) {
    return origin.holdWhileReachable(owner);
  }

  Optional<DefinitionException> failedUpgrade() {
    return origin.failedUpgrade();
  }

  /** Runs this provider's code for {@code element}. Any failure is a DefinitionException. */
  <T> T callFor(Definition element, Callable<T> code) {
    return boundary()
        .call(
            code,
            thrown -> {
              throw Failures.whileCreating(element, this, thrown);
            });
  }

  PluginBoundary boundary() {
    return new PluginBoundary(scope.loader());
  }

  ContextLoaderGuard scope() {
    return scope;
  }

  /** Returns less than 0 if this has the higher ranking or priority, and 0 if both are equal. */
  int compareRank(Installed other) {
    if (yieldsToAll() != other.yieldsToAll()) {
      return Boolean.compare(yieldsToAll(), other.yieldsToAll());
    }
    return ranking != other.ranking
        ? Integer.compare(other.ranking, ranking)
        : Integer.compare(other.descriptor.priority(), descriptor.priority());
  }

  private boolean yieldsToAll() {
    return descriptor.priority() == Integer.MIN_VALUE;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Installed that && provider == that.provider;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(provider);
  }

  /** Returns the provider's class and origin. */
  @Override
  public String toString() {
    return provider.getClass().getName() + " in " + origin();
  }
}
