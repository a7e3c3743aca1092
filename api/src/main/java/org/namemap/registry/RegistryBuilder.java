package org.namemap.registry;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.namemap.registry.guard.Failures;
import org.namemap.spi.ClassResolver;
import org.namemap.spi.Provider;

/**
 * Gathers the providers of a registry. Not safe on several threads. No method throws because of a
 * broken provider: it becomes a {@link Problem} of the registry.
 */
public final class RegistryBuilder {
  static final ClassLoader OWN_LOADER =
      Objects.requireNonNullElse(
          RegistryBuilder.class.getClassLoader(), ClassLoader.getSystemClassLoader());

  private static final int MOST_FAILURES = 1000;

  private final Set<Installed> installed = new LinkedHashSet<>();
  private final Set<Problem> problems = new LinkedHashSet<>();
  private @Nullable ClassResolver resolver;
  private ClassLoader application = OWN_LOADER;

  RegistryBuilder() {}

  /** Adds a provider. */
  public RegistryBuilder add(Provider provider) {
    return add(
        provider, new DefaultOrigins.OfClass(requireNonNull(provider, "provider").getClass()));
  }

  /**
   * Adds a provider on behalf of a host.
   *
   * @param origin the jar or bundle, for messages
   * @param ranking counts before the provider's own priority; higher wins
   */
  public RegistryBuilder add(Provider provider, String origin, int ranking) {
    return add(provider, new DefaultOrigins.Labelled(origin, ranking));
  }

  /**
   * Adds a provider on behalf of a host that knows its version, or decides how long it lives.
   *
   * @since 0.2.0
   */
  public RegistryBuilder add(Provider provider, Origin origin) {
    requireNonNull(provider, "provider");
    return PluginBoundary.WITHOUT_LOADER.call(
        () -> include(new Installed(provider, origin)),
        thrown ->
            report(
                PluginBoundary.problem(
                    origin.label(),
                    provider.getClass().getName() + " cannot describe itself",
                    thrown)));
  }

  /**
   * Adds a provider of another registry, with its origin. None of the plugin's code runs, so a host
   * can rebuild its registry without the risk that a plugin fails or hangs.
   *
   * @since 0.3.0
   */
  public RegistryBuilder include(Installed provider) {
    installed.add(requireNonNull(provider, "provider"));
    return this;
  }

  /** Records something that the host failed to load. */
  public RegistryBuilder report(Problem problem) {
    problems.add(problem);
    return this;
  }

  /** Lets definitions load classes through {@code classResolver}, in place of a discovered one. */
  public RegistryBuilder classResolver(ClassResolver classResolver) {
    resolver = requireNonNull(classResolver, "classResolver");
    return this;
  }

  /** Adds the providers that {@code loader} sees. It is also where {@code classname} looks. */
  public RegistryBuilder discover(ClassLoader loader) {
    application = requireNonNull(loader, "loader");
    for (Kind kind : Kind.values()) {
      loadEach(ServiceLoader.load(kind.service(), loader));
    }
    loadEach(ServiceLoader.load(ClassResolver.class, loader));
    return this;
  }

  /** Adds the providers in {@code layer} and its parents. */
  public RegistryBuilder discover(ModuleLayer layer) {
    for (Kind kind : Kind.values()) {
      loadEach(ServiceLoader.load(layer, kind.service()));
    }
    loadEach(ServiceLoader.load(layer, ClassResolver.class));
    return this;
  }

  /** Returns an independent builder with the same content. */
  public RegistryBuilder copy() {
    RegistryBuilder copy = new RegistryBuilder();
    copy.installed.addAll(installed);
    copy.problems.addAll(problems);
    copy.resolver = resolver;
    copy.application = application;
    return copy;
  }

  /** Returns an immutable registry of what was added so far. */
  public MapperRegistry build() {
    return new FixedRegistry(
        new ProviderCatalog(installed, problems), new ClassAccess(resolver, application));
  }

  private void discovered(Object service) {
    if (service instanceof Provider provider) {
      // Two loaders or layers with one parent both find the parent's providers.
      for (Installed known : installed) {
        if (known.provider().getClass() == provider.getClass()) {
          return;
        }
      }
      add(provider);
    } else if (resolver == null) {
      resolver = (ClassResolver) service;
    }
  }

  private <T> void loadEach(ServiceLoader<T> services) {
    Iterator<ServiceLoader.Provider<T>> candidates = services.stream().iterator();
    // ServiceLoader skips a bad entry, but keeps failing if it cannot list the entries at all.
    for (int failures = 0; failures < MOST_FAILURES; failures++) {
      if (succeeds(() -> "a service declaration", () -> candidates.forEachRemaining(this::load))) {
        return;
      }
    }
  }

  private void load(ServiceLoader.Provider<?> candidate) {
    succeeds(
        new DefaultOrigins.OfClass(candidate.type())::label, () -> discovered(candidate.get()));
  }

  /** Runs code that loads plugins, and records a failure as a problem of {@code origin}. */
  private boolean succeeds(Supplier<String> origin, Runnable loading) {
    return PluginBoundary.WITHOUT_LOADER.call(
        () -> {
          loading.run();
          return true;
        },
        thrown -> {
          report(new Problem(origin.get(), Failures.describe(thrown) + Failures.placeOf(thrown)));
          return false;
        });
  }
}
