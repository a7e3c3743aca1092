package org.namemap.osgi.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.namemap.api.FileNameMapper;
import org.namemap.osgi.LiveRegistry;
import org.namemap.osgi.NamedMappers;
import org.namemap.osgi.status.MapperDTO;
import org.namemap.osgi.update.Dependency;
import org.namemap.osgi.update.UpdateLoop;
import org.namemap.registry.Installed;
import org.namemap.registry.Kind;
import org.namemap.registry.Problem;
import org.namemap.spi.Spelling;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The configured mappers, by the PID of their configuration. Safe on many threads. */
@Component(
    name = "org.namemap.osgi.Configurations",
    service = Configurations.class,
    immediate = true)
public final class Configurations {
  private final ConfiguredMapper.SharedServices shared;
  private final Map<String, ConfiguredMapper> mappers = new ConcurrentHashMap<>();
  private final Runnable tickListener = this::poll;
  private final BundleListener bundleListener = this::bundleChanged;

  /** Called by the component runtime. */
  @Activate
  public Configurations(
      BundleContext context,
      @Reference UpdateLoop loop,
      @Reference LiveRegistry registry,
      @Reference NamedMappers services) {
    shared =
        new ConfiguredMapper.SharedServices(
            context, loop, registry, services, new NestingGraph(), new StatusLog(context));
  }

  @Activate
  void start() {
    shared.loop().addTickListener(tickListener);
    shared.context().addBundleListener(bundleListener);
  }

  @Deactivate
  void stop() {
    shared.loop().removeTickListener(tickListener);
    shared.context().removeBundleListener(bundleListener);
    shared.log().stop();
    deleteAll();
  }

  private void poll() {
    // The log holds back "waiting" for some ticks. They are not counted while the loop is busy,
    // because it may be about to bring the waiting mappers back.
    if (!shared.loop().isRunning()) {
      shared.log().tick();
    }
    Map<Path, Long> checksums = new HashMap<>();
    mappers.values().forEach(mapper -> mapper.poll(checksums));
  }

  /** A mapper may be waiting for the regexp engine of a bundle that has now gone for good. */
  private void bundleChanged(BundleEvent event) {
    if (event.getType() == BundleEvent.UNINSTALLED) {
      shared.loop().changed(List.of(Dependency.ANY_PROVIDER, Dependency.kind(Kind.REGEXP)));
    }
  }

  void update(String pid, Settings settings) {
    mappers
        .computeIfAbsent(pid, unused -> new ConfiguredMapper(pid, settings, shared))
        .configure(settings);
  }

  void delete(String pid) {
    ConfiguredMapper mapper = mappers.remove(pid);
    if (mapper != null) {
      mapper.configure(null);
    }
  }

  void retainOnly(Set<String> pids) {
    mappers.keySet().stream().filter(pid -> !pids.contains(pid)).forEach(this::delete);
  }

  /** Deletes them in one run of the loop, so that none is created again while the others leave. */
  void deleteAll() {
    shared
        .loop()
        .mark(
            () -> {
              mappers.keySet().forEach(this::delete);
              return Set.of();
            });
  }

  /** Returns what {@code service} was made from, if it is a configured mapper. */
  public Optional<Recipe> recipeOf(FileNameMapper service) {
    return mappers.values().stream().flatMap(each -> each.recipeOf(service).stream()).findFirst();
  }

  /** Returns the status of each mapper, sorted by name. */
  public List<MapperDTO> describeAll() {
    // Suggestions are made now, because what is installed changes while a mapper waits.
    Set<String> installed = new HashSet<>();
    for (Installed provider : shared.registry().installed()) {
      installed.add(provider.descriptor().name());
      provider.descriptor().type().ifPresent(installed::add);
    }
    Map<String, String> forServices = new HashMap<>();
    Optional<Problem> stall = shared.loop().stall();
    List<MapperDTO> all = new ArrayList<>();
    for (ConfiguredMapper mapper : mappers.values()) {
      Outcome outcome = mapper.outcome();
      MapperDTO dto = outcome.toDto();
      if (outcome.state() == MapperDTO.State.WAITING) {
        dto.reason += suggestion(outcome.failure().orElseThrow(), installed, forServices);
      }
      // The thread that hangs may be the one that delivers edits, so any mapper may be out of date.
      stall.ifPresent(
          problem ->
              dto.warnings.add(
                  "it may be out of date, because " + problem.origin() + " holds up all changes."));
      all.add(dto);
    }
    all.sort(Comparator.comparing((MapperDTO dto) -> dto.name).thenComparing(dto -> dto.pid));
    return all;
  }

  /**
   * Returns a sentence with the nearest name of a provider or service, or nothing.
   *
   * @param forServices the sentences so far, since many mappers may wait for one service
   */
  private String suggestion(
      Failure failure, Set<String> installed, Map<String, String> forServices) {
    if (failure.missingProvider().isPresent()) {
      String name = failure.missingProvider().get();
      return installed.contains(name) ? "" : Spelling.suggestion(name, installed);
    }
    return failure
        .nesting()
        .firstAbsent()
        .map(name -> forServices.computeIfAbsent(name, shared.services()::suggestion))
        .orElse("");
  }
}
