package org.namemap.osgi.config;

import java.util.ArrayList;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.FileNameMapper;
import org.namemap.internal.EngineListener;
import org.namemap.osgi.NamedMappers;
import org.namemap.osgi.update.Dependency;
import org.namemap.registry.Explainer;
import org.namemap.registry.Installed;
import org.namemap.registry.LiveMapper;
import org.namemap.registry.MapperRegistry;
import org.namemap.registry.Problem;
import org.namemap.registry.Resolution;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;

/**
 * One mapper as a service. It stays the same service through every change, and only a definition
 * that could be created ever enters it. Only the update loop changes it.
 */
final class Publication {
  private final RegistryView registry;
  private final EngineMemory engines;
  private final LiveMapper mapper;
  private final FileNameMapper published;
  private final ServiceRegistration<FileNameMapper> service;
  private volatile ConfigSnapshot source;
  private Nesting nesting;

  /**
   * The live mapper's view of the registry. It keeps the mapper's listener, so that the update loop
   * decides when the mapper follows, and notes which providers were used.
   */
  private static final class RegistryView implements MapperRegistry {
    private final MapperRegistry shared;
    private Runnable listener = () -> {};
    private Set<Installed> used = Set.of();

    RegistryView(MapperRegistry shared) {
      this.shared = shared;
    }

    @Override
    public Resolution resolve(Definition definition, Environment environment) {
      Resolution resolution = shared.resolve(definition, environment);
      used = resolution.providers();
      return resolution;
    }

    @Override
    public Explainer explainer(Definition definition, Environment environment) {
      return shared.explainer(definition, environment);
    }

    @Override
    public List<Installed> installed() {
      return shared.installed();
    }

    @Override
    public List<Problem> problems() {
      return shared.problems();
    }

    @Override
    public void addChangeListener(Runnable liveMappers) {
      listener = liveMappers;
    }
  }

  @SuppressWarnings("UnnecessaryMethodReference")
  Publication(
      BundleContext context,
      MapperRegistry shared,
      EngineMemory engines,
      ConfigSnapshot first,
      Nesting nesting) {
    this.engines = engines;
    this.source = first;
    this.nesting = nesting;
    registry = new RegistryView(shared);
    mapper = registry.live(first.recipe().definition(), environmentOf(first, nesting));
    // The service is not the live mapper itself, which a consumer could close.
    published = mapper::map;
    try {
      service = context.registerService(FileNameMapper.class, published, propertiesOf(first));
    } catch (RuntimeException e) {
      mapper.close();
      throw e;
    }
  }

  private Environment environmentOf(ConfigSnapshot config, Nesting nesting) {
    return config
        .recipe()
        .environment()
        .withHostObject(NamedMappers.NestingListener.class, nesting)
        .withHostObject(EngineListener.class, engines);
  }

  private static Dictionary<String, Object> propertiesOf(ConfigSnapshot config) {
    return FrameworkUtil.asDictionary(config.settings().serviceProperties());
  }

  /** Switches to {@code next}, or throws and changes nothing. */
  void switchTo(ConfigSnapshot next, Nesting nextNesting) {
    mapper.redefineOrThrow(next.recipe().definition(), environmentOf(next, nextNesting));
    Map<String, Object> before = source.settings().serviceProperties();
    source = next;
    nesting = nextNesting;
    if (!before.equals(next.settings().serviceProperties())) {
      service.setProperties(propertiesOf(next));
    }
  }

  /** Takes up the providers that are installed now. */
  void followProviders() {
    registry.listener.run();
  }

  /** Returns why it could not take them up. */
  Optional<DefinitionException> failure() {
    return mapper.failure();
  }

  /** Returns whether a provider that it runs on has left, with no replacement that works. */
  boolean isOrphaned() {
    return mapper.isOrphaned();
  }

  ConfigSnapshot source() {
    return source;
  }

  Nesting nesting() {
    return nesting;
  }

  /** Returns each way in which the answers may differ from what the configuration says. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>(source.warnings(mapper.providers()));
    mapper.warnings().forEach(warning -> warnings.add(warning.toString()));
    source.recipe().warnings().forEach(warning -> warnings.add(warning.toString()));
    engines.warning(mapper.providers()).ifPresent(warnings::add);
    return warnings;
  }

  /** Returns the symbolic name and version of each bundle whose code answers. */
  List<String> plugins() {
    return mapper.providers().stream().map(Installed::origin).distinct().sorted().toList();
  }

  ServiceReference<FileNameMapper> reference() {
    return service.getReference();
  }

  Stream<Dependency> dependencies() {
    return Stream.concat(
        registry.used.stream().flatMap(provider -> Dependency.waysToFind(provider).stream()),
        nesting.dependencies());
  }

  boolean publishes(FileNameMapper candidate) {
    return published.equals(candidate);
  }

  void withdraw() {
    try {
      service.unregister();
    } catch (IllegalStateException bundleHasStopped) {
      // The framework has withdrawn it.
    }
    mapper.close();
  }
}
