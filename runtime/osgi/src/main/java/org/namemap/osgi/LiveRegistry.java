package org.namemap.osgi;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.osgi.update.Dependency;
import org.namemap.osgi.update.Log;
import org.namemap.osgi.update.UpdateLoop;
import org.namemap.registry.Explainer;
import org.namemap.registry.Installed;
import org.namemap.registry.MapperRegistry;
import org.namemap.registry.Problem;
import org.namemap.registry.RegistryBuilder;
import org.namemap.registry.Resolution;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.Provider;
import org.namemap.spi.RegexpProvider;
import org.namemap.spi.ScriptProvider;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * The registry that follows the provider services. A change swaps one immutable registry for
 * another. Its lock is held only for that swap, never while the framework or a plugin is called.
 */
@Component(service = LiveRegistry.class, immediate = true)
public final class LiveRegistry implements MapperRegistry {
  private static final RegistryBuilder BASE_BUILDER =
      MapperRegistry.builder().discover(new JdkAndApi());
  private static final MapperRegistry NO_PROVIDERS = MapperRegistry.builder().build();

  private final BundleContext context;
  private final UpdateLoop loop;
  private final Log log;
  private final RegistryPublication publication;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Map<ServiceReference<?>, BoundService<Provider>> bound = new ConcurrentHashMap<>();
  private final Runnable tickListener = this::retryFailedProviders;

  /** For each service, a registry of its one provider or its problem. Guarded by its monitor. */
  private final Map<ServiceReference<?>, MapperRegistry> described = new LinkedHashMap<>();

  /** The services that a Service Loader Mediator, such as SPI Fly, has registered. */
  private final Set<ServiceReference<?>> mediated = ConcurrentHashMap.newKeySet();

  private volatile MapperRegistry current = BASE_BUILDER.build();
  private volatile boolean stopped;

  /** Called by the component runtime. */
  @Activate
  public LiveRegistry(BundleContext context, @Reference UpdateLoop loop) {
    this.context = context;
    this.loop = loop;
    this.log = new Log(context);
    this.publication = new RegistryPublication(context);
  }

  @Activate
  void start(Map<String, Object> componentProperties) {
    loop.addTickListener(tickListener);
    loop.mark(this::tellListenersOfServices);
    loop.mark(publication.start(this, componentProperties));
  }

  @Deactivate
  void stop() {
    stopped = true;
    loop.removeTickListener(tickListener);
    publication.stop();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "add", unbind = "remove")
  void addMapper(ServiceReference<MapperProvider> service) {
    add(service);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "add", unbind = "remove")
  void addFilter(ServiceReference<FilterProvider> service) {
    add(service);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "add", unbind = "remove")
  void addRegexp(ServiceReference<RegexpProvider> service) {
    add(service);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, updated = "add", unbind = "remove")
  void addScript(ServiceReference<ScriptProvider> service) {
    add(service);
  }

  /** Adds a provider, or takes up its new ranking. */
  void add(ServiceReference<? extends Provider> reference) {
    if (reference.getProperty("serviceloader.mediator") != null) {
      mediated.add(reference);
    }
    install(bound.computeIfAbsent(reference, unused -> new BoundService<>(context, reference)));
  }

  void remove(ServiceReference<? extends Provider> reference) {
    BoundService<Provider> service = bound.remove(reference);
    if (service != null) {
      replace(reference, NO_PROVIDERS);
      mediated.remove(reference);
      service.release();
    }
  }

  private void retryFailedProviders() {
    bound.values().stream().filter(BoundService::allowRetryIfDue).forEach(this::install);
  }

  /** A provider is fetched at once, because only its descriptor tells its name. */
  private void install(BoundService<Provider> service) {
    ServiceReference<?> reference = service.reference();
    Provider provider = service.get();
    Bundle bundle = reference.getBundle();
    if (provider != null && bundle != null) {
      replace(
          reference,
          MapperRegistry.builder().add(provider, BundleOrigin.of(bundle, reference)).build());
    }
  }

  private void replace(ServiceReference<?> reference, MapperRegistry next) {
    MapperRegistry previous;
    synchronized (described) {
      // The service may have gone while its provider described itself.
      previous =
          bound.containsKey(reference)
              ? described.put(reference, next)
              : described.remove(reference);
      rebuild();
    }
    Set<Dependency> changed = new HashSet<>(Set.of(Dependency.ANY_PROVIDER));
    Stream.of(requireNonNullElse(previous, NO_PROVIDERS), next)
        .flatMap(registry -> registry.installed().stream())
        .forEach(provider -> changed.addAll(Dependency.waysToFind(provider)));
    listeners.forEach(log::runAndLogFailure);
    loop.changed(changed);
  }

  private void rebuild() {
    synchronized (described) {
      RegistryBuilder builder = BASE_BUILDER.copy();
      Set<Class<?>> registeredDirectly = new HashSet<>();
      described.forEach(
          (service, one) -> {
            if (!mediated.contains(service)) {
              one.installed()
                  .forEach(provider -> registeredDirectly.add(provider.provider().getClass()));
            }
          });
      described.forEach(
          (service, one) -> {
            for (Installed provider : one.installed()) {
              // A mediator registers a provider a second time, and it would then tie with itself.
              if (!mediated.contains(service)
                  || !registeredDirectly.contains(provider.provider().getClass())) {
                builder.include(provider);
              }
            }
            one.problems().forEach(builder::report);
          });
      current = builder.build();
    }
  }

  /** A live mapper may be waiting for the service that its {@code <servicemapper>} names. */
  private Set<Dependency> tellListenersOfServices() {
    if (stopped) {
      return Set.of();
    }
    if (!listeners.isEmpty()) {
      // A live mapper recognises a change by a new list of providers.
      rebuild();
      listeners.forEach(log::runAndLogFailure);
    }
    return Set.of(Dependency.ANY_SERVICE);
  }

  @Override
  public void addChangeListener(Runnable listener) {
    listeners.add(requireNonNull(listener, "listener"));
  }

  @Override
  public void removeChangeListener(Runnable listener) {
    listeners.remove(listener);
  }

  @Override
  public Resolution resolve(Definition definition, Environment environment) {
    return current.resolve(definition, environment);
  }

  @Override
  public Explainer explainer(Definition definition, Environment environment) {
    return current.explainer(definition, environment);
  }

  @Override
  public List<Installed> installed() {
    return current.installed();
  }

  @Override
  public List<Problem> problems() {
    return current.problems();
  }
}
