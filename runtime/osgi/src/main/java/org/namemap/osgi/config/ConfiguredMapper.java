package org.namemap.osgi.config;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.FileNameMapper;
import org.namemap.osgi.NamedMappers;
import org.namemap.osgi.update.Backoff;
import org.namemap.osgi.update.Dependency;
import org.namemap.osgi.update.Log;
import org.namemap.osgi.update.UpdateLoop;
import org.namemap.registry.MapperRegistry;
import org.osgi.framework.BundleContext;

/**
 * Keeps the service of one configuration in its desired state. That state depends only on the
 * current configuration, the last good mapper, and the providers and services that are present:
 *
 * <ol>
 *   <li>If the current definition can be created, it is in service.
 *   <li>Otherwise the mapper that is in service stays, for as long as its providers and nested
 *       services are present and the configuration permits it.
 *   <li>Otherwise there is no service. The last good mapper is closed, and does not return.
 * </ol>
 *
 * <p>A definition that failed is not remembered, so once it is overwritten it cannot enter service.
 *
 * <p>The status keeps one rule: a mapper is published with no warning only if it runs its current
 * configuration, on the files and plugins that this names now. In every other state the status and
 * the log say what differs. Files are polled, so for them the rule holds within a second. A step
 * that hangs is reported after ten.
 */
final class ConfiguredMapper implements UpdateLoop.Task {
  private final String pid;
  private final SharedServices shared;
  private final EngineMemory engines;

  /** Null once the configuration is deleted. */
  private volatile @Nullable Settings settings;

  // Only the update loop changes these.
  private volatile @Nullable ConfigSnapshot snapshot;
  private volatile @Nullable Publication publication;
  private volatile Outcome outcome;
  private volatile @Nullable Settings applied;
  private @Nullable ConfigSnapshot served;
  private NestingGraph.@Nullable Node node;

  private volatile Backoff backoff = new Backoff();

  /** What all configured mappers share. */
  record SharedServices(
      BundleContext context,
      UpdateLoop loop,
      MapperRegistry registry,
      NamedMappers services,
      NestingGraph graph,
      StatusLog log) {}

  ConfiguredMapper(String pid, Settings settings, SharedServices shared) {
    this.pid = pid;
    this.settings = settings;
    this.shared = shared;
    this.engines = new EngineMemory(shared.context(), shared.registry());
    this.outcome = Outcome.starting(pid, settings.label());
  }

  /** Takes new settings, or null if the configuration was deleted. */
  void configure(@Nullable Settings next) {
    settings = next;
    backoff = new Backoff();
    shared.loop().mark(this);
  }

  /** Looks for what no event reports: an edit of a file, or a script engine that has recovered. */
  void poll(Map<Path, Long> checksums) {
    ConfigSnapshot last = snapshot;
    if ((last != null && last.aFileHasChanged(checksums))
        || (outcome.isWorthRetrying() && backoff.isDue())) {
      shared.loop().mark(this);
    }
  }

  Outcome outcome() {
    boolean upToDate = Objects.equals(applied, settings);
    return upToDate ? outcome : outcome.withEditPending();
  }

  /** Returns what {@code service} was made from, if this publishes it. */
  Optional<Recipe> recipeOf(FileNameMapper service) {
    return Optional.ofNullable(publication)
        .filter(current -> current.publishes(service))
        .map(current -> current.source().recipe());
  }

  @Override
  public void withdrawIfUnsupported() {
    Publication current = publication;
    if (current != null && settings != null) {
      current.followProviders();
      if (current.isOrphaned() || !hasServices(current)) {
        withdraw();
      }
    }
  }

  @Override
  public Set<Dependency> update() {
    Settings current = settings;
    if (current == null) {
      withdraw();
      enterInGraph(null);
      shared.log().forget(this);
      return Set.of();
    }
    if (!current.equals(applied)) {
      engines.acceptFallback();
    }
    ConfigSnapshot config = snapshot;
    if (config == null
        || !config.settings().equals(current)
        || config.aFileHasChanged(new HashMap<>())) {

      config = new ConfigSnapshot(current);
      snapshot = config;
    }
    Optional<Failure> failure = reachDesiredState(config);
    Optional<String> tie = tie();
    record(current.label(), failure, tie);
    applied = current;

    Set<Dependency> dependencies = new HashSet<>();
    Stream.ofNullable(publication).flatMap(Publication::dependencies).forEach(dependencies::add);
    failure.stream().flatMap(Failure::dependencies).forEach(dependencies::add);
    dependencies.add(
        tie.isPresent()
            ? Dependency.service(current.label())
            : Dependency.sharedName(current.label()));
    return dependencies;
  }

  /** Returns a warning if another service has the same name and ranking. */
  private Optional<String> tie() {
    return Optional.ofNullable(publication)
        .flatMap(current -> shared.services().tiedWith(current.reference()))
        .map(
            rival ->
                pid
                    + " and "
                    + rival
                    + " have one name and one ranking, so a restart may change which of them answers. Rename one, or give it a service.ranking.");
  }

  private Optional<Failure> reachDesiredState(ConfigSnapshot config) {
    Publication current = publication;
    if (current != null) {
      Optional<Failure> failure =
          current.source().equals(config)
              ? Optional.empty()
              : attempt(config, nesting -> current.switchTo(config, nesting));
      if (config.permitsLastGood(current.source())) {
        return failure.or(
            () -> current.failure().map(thrown -> Failure.of(thrown, current.nesting())));
      }
      withdraw();
      return failure;
    }
    return attempt(
        config,
        nesting ->
            publication =
                new Publication(shared.context(), shared.registry(), engines, config, nesting));
  }

  private Optional<Failure> attempt(ConfigSnapshot config, Consumer<Nesting> change) {
    Nesting nesting = new Nesting(config.settings().label(), shared.graph());
    try {
      change.accept(nesting);
      return Optional.empty();
    } catch (RuntimeException | Error e) {
      // Even a fatal error belongs in this mapper's status.
      return Optional.of(Failure.of(e, nesting));
    }
  }

  private boolean hasServices(Publication current) {
    return current.nesting().nested().stream()
        .allMatch(name -> shared.services().named(name).isPresent());
  }

  private void withdraw() {
    Publication current = publication;
    publication = null;
    if (current != null) {
      new Log(shared.context()).runAndLogFailure(current::withdraw);
    }
  }

  private void record(String name, Optional<Failure> failure, Optional<String> tie) {
    Publication current = publication;
    Outcome before = outcome;
    outcome =
        current == null
            ? Outcome.outOfService(pid, name, failure.orElseThrow())
            : Outcome.inService(pid, name, failure, current, tie);
    ConfigSnapshot serving = current == null ? null : current.source();
    boolean redefined = !Objects.equals(serving, served);
    served = serving;
    shared.log().report(this, before, outcome, redefined);
    enterInGraph(
        current == null
            ? new NestingGraph.Node(name, failure.orElseThrow().nesting().nested(), false)
            : new NestingGraph.Node(
                current.source().settings().label(), current.nesting().nested(), true));
  }

  /** A change in what this nests may close or end a cycle for the mappers that nest it. */
  private void enterInGraph(NestingGraph.@Nullable Node next) {
    NestingGraph.Node previous = node;
    if (!Objects.equals(previous, next)) {
      node = next;
      Stream.ofNullable(previous).forEach(shared.graph()::remove);
      Stream.ofNullable(next).forEach(shared.graph()::add);
      shared
          .loop()
          .changed(
              Stream.of(previous, next)
                  .filter(Objects::nonNull)
                  .map(each -> Dependency.service(each.name()))
                  .toList());
    }
  }
}
