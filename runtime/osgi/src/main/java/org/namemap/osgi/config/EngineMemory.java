package org.namemap.osgi.config;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.MissingProviderException;
import org.namemap.internal.EngineListener;
import org.namemap.registry.Installed;
import org.namemap.registry.Kind;
import org.namemap.registry.MapperRegistry;
import org.osgi.framework.BundleContext;

/**
 * Keeps one configured mapper from changing to a lower-ranked regexp engine in silence, since
 * engines differ in their answers. Only the update loop uses it.
 */
final class EngineMemory implements EngineListener {
  /** The usual engine. Its priority here is the highest, so only a ranking puts another first. */
  private static final Engine JDK =
      new Engine("jdk", "org.namemap.regexp.jdk", 0, Integer.MAX_VALUE);

  private final BundleContext context;
  private final MapperRegistry registry;
  private @Nullable Engine preferred;

  /** The default engine that was chosen last. */
  private @Nullable Engine current;

  /** This holds no provider, which would keep the classes of an uninstalled bundle alive. */
  private record Engine(String name, String bundle, int ranking, int priority) {
    static Engine of(Installed engine) {
      String symbolicName = engine.origin().split(" ", 2)[0];
      return new Engine(
          engine.descriptor().name(),
          symbolicName,
          engine.ranking(),
          engine.descriptor().priority());
    }

    boolean outranks(Engine other) {
      return ranking == other.ranking ? priority > other.priority : ranking > other.ranking;
    }
  }

  EngineMemory(BundleContext context, MapperRegistry registry) {
    this.context = context;
    this.registry = registry;
  }

  @Override
  public void defaultEngineChosen(Installed engine, Definition user) {
    Engine chosen = Engine.of(engine);
    Engine before = preferred;
    if (before == null || chosen.outranks(before) || isRegistered(before)) {
      preferred = chosen;
    } else if (isInstalled(before)) {
      throw new MissingProviderException(
          user.location(),
          "%s: its regexp engine %s is absent. The engine %s may answer differently, so it takes over only once the bundle %s is uninstalled."
              .formatted(user.tag(), before.name(), chosen.name(), before.bundle()));
    }
    current = chosen;
  }

  private boolean isRegistered(Engine engine) {
    return registry.installed().stream()
        .anyMatch(
            each -> each.kind() == Kind.REGEXP && each.descriptor().name().equals(engine.name()));
  }

  private boolean isInstalled(Engine engine) {
    return Stream.of(context.getBundles())
        .anyMatch(bundle -> engine.bundle().equals(bundle.getSymbolicName()));
  }

  /** Whoever changes the configuration after a fallback has accepted it. */
  void acceptFallback() {
    if (preferred != null && !isInstalled(preferred)) {
      preferred = null;
    }
  }

  /** Returns a warning if a mapper on these providers runs on a fallback engine. */
  Optional<String> warning(List<Installed> providers) {
    if (preferred == null
        || current == null
        || !providers.stream().map(Engine::of).toList().contains(current)) {
      return Optional.empty();
    }
    if (!current.equals(preferred)) {
      return Optional.of(
          "the regexp engine %s was uninstalled, and %s may answer differently. To accept that, change any value of the configuration."
              .formatted(preferred.name(), current.name()));
    }
    // A mapper that was created while the JDK's engine was stopped does not remember it.
    if (JDK.outranks(current) && !isRegistered(JDK) && isInstalled(JDK)) {
      return Optional.of(
          "the bundle %s is not started, and the regexp engine %s may answer differently."
              .formatted(JDK.bundle(), current.name()));
    }
    return Optional.empty();
  }
}
