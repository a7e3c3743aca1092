package org.namemap.registry;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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

  private final Set<Installed> installed = new LinkedHashSet<>();
  private final Set<Problem> problems = new LinkedHashSet<>();
  private @Nullable ClassResolver resolver;
  private ClassLoader application = OWN_LOADER;

  RegistryBuilder() {}

  /** Adds a provider. */
  public RegistryBuilder add(Provider provider) {
    return add(provider, new Origins.OfClass(requireNonNull(provider, "provider").getClass()));
  }

  /**
   * Adds a provider on behalf of a host.
   *
   * @param origin the jar or bundle, for messages
   * @param ranking counts before the provider's own priority; higher wins
   */
  public RegistryBuilder add(Provider provider, String origin, int ranking) {
    return add(provider, new Origins.Labelled(origin, ranking));
  }

  /** Adds a provider on behalf of a host that knows its version, or decides how long it lives. */
  public RegistryBuilder add(Provider provider, Origin origin) {
    requireNonNull(provider, "provider");
    try {
      installed.add(new Installed(provider, origin));
    } catch (RuntimeException | LinkageError | AssertionError | ServiceConfigurationError e) {
      report(
          new Problem(
              origin.label(),
              provider.getClass().getName() + " cannot describe itself: " + Failures.describe(e)));
    }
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
      loadEach(ServiceLoader.load(kind.service(), loader), this::discovered);
    }
    loadEach(ServiceLoader.load(ClassResolver.class, loader), this::discovered);
    return this;
  }

  /** Adds the providers in {@code layer} and its parents. */
  public RegistryBuilder discover(ModuleLayer layer) {
    for (Kind kind : Kind.values()) {
      loadEach(ServiceLoader.load(layer, kind.service()), this::discovered);
    }
    loadEach(ServiceLoader.load(layer, ClassResolver.class), this::discovered);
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
        new Catalog(installed, problems), new ClassAccess(resolver, application));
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

  private <T> void loadEach(ServiceLoader<T> services, Consumer<Object> sink) {
    Iterator<ServiceLoader.Provider<T>> candidates = services.stream().iterator();
    // ServiceLoader moves past a bad entry, but fails for ever where it cannot list the entries.
    int failuresLeft = 1000;
    while (failuresLeft > 0) {
      Class<?> type = null;
      try {
        if (!candidates.hasNext()) {
          return;
        }
        ServiceLoader.Provider<T> candidate = candidates.next();
        type = candidate.type();
        sink.accept(candidate.get());
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        report(
            new Problem(
                type == null ? "a service declaration" : new Origins.OfClass(type).label(),
                Failures.describe(e)));
        failuresLeft--;
      }
    }
  }
}
