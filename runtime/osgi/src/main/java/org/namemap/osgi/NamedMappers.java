package org.namemap.osgi;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.api.MissingProviderException;
import org.namemap.osgi.update.Dependency;
import org.namemap.osgi.update.UpdateLoop;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.Spelling;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The provider of {@code <servicemapper>}, which nests a {@link FileNameMapper} service. */
@Component(
    service = {MapperProvider.class, NamedMappers.class},
    immediate = true)
public final class NamedMappers implements MapperProvider {
  /** The service property that names a mapper. */
  public static final String PROPERTY = "namemap.name";

  private static final String ELEMENT = "servicemapper";
  private static final Attribute<String> NAME =
      Attribute.nonEmptyText("name", "The namemap.name of the service.").required();

  /** A third party's service may call back into one of ours, which no definition shows. */
  private static final ThreadLocal<List<String>> ENTERED = ThreadLocal.withInitial(ArrayList::new);

  private final BundleContext context;
  private final UpdateLoop loop;
  private final MapperServices services = new MapperServices();
  private final Runnable tickListener = this::retryWhatIsDue;
  private volatile boolean stopped;

  /** A host object that hears of each service that a definition nests, however indirectly. */
  public interface NestingListener {
    /**
     * Called while the mapper is created.
     *
     * @throws DefinitionException to refuse the element of {@code context}
     */
    void nests(String name, boolean present, Context context);
  }

  /** Called by the component runtime. */
  @Activate
  public NamedMappers(BundleContext context, @Reference UpdateLoop loop) {
    this.context = context;
    this.loop = loop;
  }

  @Activate
  void start() {
    loop.addTickListener(tickListener);
    // A component that builds its mapper from the registry may have failed for lack of a plugin.
    loop.mark(
        () -> {
          retry(BoundService::allowRetry);
          return stopped ? Set.of() : Set.of(Dependency.ANY_PROVIDER);
        });
  }

  @Deactivate
  void stop() {
    stopped = true;
    loop.removeTickListener(tickListener);
  }

  @Reference(
      target = "(" + PROPERTY + "=*)",
      cardinality = MULTIPLE,
      policy = DYNAMIC,
      updated = "put",
      unbind = "remove")
  void put(ServiceReference<FileNameMapper> service) {
    announce(services.put(context, service));
  }

  void remove(ServiceReference<FileNameMapper> service) {
    announce(services.remove(service));
  }

  private void retryWhatIsDue() {
    retry(BoundService::allowRetryIfDue);
  }

  private void retry(Predicate<BoundService<?>> allowsRetry) {
    announce(services.retry(allowsRetry));
  }

  private void announce(Set<String> names) {
    if (!names.isEmpty()) {
      List<Dependency> changed = new ArrayList<>(List.of(Dependency.ANY_SERVICE));
      for (String name : names) {
        changed.add(Dependency.service(name));
        if (services.referencesNamed(name).size() > 1) {
          changed.add(Dependency.sharedName(name));
        }
      }
      loop.changed(changed);
    }
  }

  /** Returns the PID or the bundle of another service with the same name and ranking. */
  public Optional<String> tiedWith(ServiceReference<FileNameMapper> service) {
    int ranking = BundleOrigin.rankingOf(service);
    return services.referencesNamed(String.valueOf(service.getProperty(PROPERTY))).stream()
        .filter(rival -> !rival.equals(service) && BundleOrigin.rankingOf(rival) == ranking)
        .findFirst()
        .map(
            rival ->
                rival.getProperty(Constants.SERVICE_PID) instanceof String pid
                    ? pid
                    : "a service of " + rival.getBundle());
  }

  /** Returns the service that {@code <servicemapper>} would use for this name. */
  public Optional<FileNameMapper> named(String name) {
    return Optional.ofNullable(services.named(name));
  }

  /** Returns a definition that nests the service called {@code name}. */
  public static Definition nesting(String name) {
    return Definition.of("mapper")
        .with("classname", NamedMappers.class.getName())
        .with(NAME.name(), name);
  }

  /** Says why there is no service of this name. */
  public String whyAbsent(String name) {
    String property = PROPERTY + " \"" + name + "\"";
    return services.names().contains(name)
        ? "the FileNameMapper service with the " + property + " failed to activate."
        : "no FileNameMapper service has the " + property + ".";
  }

  /** Returns a sentence with the nearest name of a service, or nothing. */
  public String suggestion(String name) {
    return services.names().contains(name) ? "" : Spelling.suggestion(name, services.names());
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(ELEMENT, "Nests the FileNameMapper service of a name, and follows it.")
        .withPriority(Integer.MIN_VALUE)
        .with(NAME);
  }

  @Override
  public FileNameMapper create(Context element) {
    String name = element.get(NAME);
    if (!element.environment().isTrusted()) {
      throw element.refuse("an untrusted definition cannot use a service, which may run any code.");
    }
    Optional<NestingListener> configured = element.environment().hostObject(NestingListener.class);
    // Thousands of configured mappers may nest one service, so they wait for the next retry, and
    // get their suggestion only when someone reads the status.
    if (configured.isEmpty()) {
      services.allowRetry(name);
    }
    boolean present = named(name).isPresent();
    configured.ifPresent(listener -> listener.nests(name, present, element));
    if (!present) {
      Definition definition = element.definition();
      throw new MissingProviderException(
          definition.location(),
          definition.tag()
              + ": "
              + whyAbsent(name)
              + (configured.isEmpty() ? suggestion(name) : ""));
    }
    return source -> map(name, source);
  }

  private List<String> map(String name, String source) {
    FileNameMapper service = services.named(name);
    if (service == null) {
      throw new MappingException(source, whyAbsent(name));
    }
    List<String> entered = ENTERED.get();
    if (entered.contains(name)) {
      throw new MappingException(
          source, "the services form a cycle: " + String.join(" -> ", entered) + " -> " + name);
    }
    entered.add(name);
    try {
      return service.map(source);
    } finally {
      entered.remove(entered.size() - 1);
    }
  }
}
