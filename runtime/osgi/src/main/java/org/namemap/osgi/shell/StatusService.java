package org.namemap.osgi.shell;

import java.util.List;
import java.util.stream.Stream;
import org.namemap.osgi.LiveRegistry;
import org.namemap.osgi.config.Configurations;
import org.namemap.osgi.status.MapperDTO;
import org.namemap.osgi.status.MapperStatus;
import org.namemap.osgi.status.ProblemDTO;
import org.namemap.osgi.update.UpdateLoop;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** Publishes the {@link MapperStatus} service. */
@Component
public final class StatusService implements MapperStatus {
  private final LiveRegistry registry;
  private final Configurations configurations;
  private final UpdateLoop loop;
  private final FailedPlugins failed;

  /** Called by the component runtime. */
  @Activate
  public StatusService(
      BundleContext context,
      @Reference LiveRegistry registry,
      @Reference Configurations configurations,
      @Reference UpdateLoop loop,
      @Reference ServiceComponentRuntime components) {
    this.registry = registry;
    this.configurations = configurations;
    this.loop = loop;
    this.failed = new FailedPlugins(context, components);
  }

  @Override
  public List<MapperDTO> mappers() {
    return configurations.describeAll();
  }

  @Override
  public List<ProblemDTO> problems() {
    return Stream.of(registry.problems(), failed.find(), loop.stall().stream().toList())
        .flatMap(List::stream)
        .map(
            problem -> {
              ProblemDTO described = new ProblemDTO();
              described.bundle = problem.origin();
              described.reason = problem.reason();
              return described;
            })
        .toList();
  }
}
