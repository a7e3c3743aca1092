package org.namemap.osgi.update;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.namemap.registry.Installed;
import org.namemap.registry.Kind;
import org.namemap.spi.Descriptor;

/** Something that a task of the {@link UpdateLoop} can depend on, and that an event can change. */
public record Dependency(Subject subject, String name) {
  /** Changes with every provider. It is for a task that cannot tell which provider it needs. */
  public static final Dependency ANY_PROVIDER = new Dependency(Subject.PROVIDER, "*");

  /** Changes with every mapper service. */
  public static final Dependency ANY_SERVICE = new Dependency(Subject.ANY_SERVICE, "");

  /** What kind of thing the name stands for. */
  public enum Subject {
    PROVIDER,
    PROVIDER_KIND,
    SERVICE,
    SHARED_NAME,
    ANY_SERVICE
  }

  /** Stands for the providers that have this element name, type or class name. */
  public static Dependency provider(String name) {
    return new Dependency(Subject.PROVIDER, name.toLowerCase(Locale.ROOT));
  }

  /** Stands for all regexp engines, or all script languages. */
  public static Dependency kind(Kind kind) {
    return new Dependency(Subject.PROVIDER_KIND, kind.name());
  }

  /** Stands for the mapper services of this name. */
  public static Dependency service(String name) {
    return new Dependency(Subject.SERVICE, name);
  }

  /** Stands for the mapper services of this name, but changes only while there are several. */
  public static Dependency sharedName(String name) {
    return new Dependency(Subject.SHARED_NAME, name);
  }

  /**
   * Returns each way to find {@code provider}. A rival that could replace it shares one of them.
   */
  public static Set<Dependency> waysToFind(Installed provider) {
    Descriptor descriptor = provider.descriptor();
    Set<Dependency> ways = new HashSet<>();
    ways.add(provider(descriptor.name()));
    ways.add(provider(provider.provider().getClass().getName()));
    descriptor.type().ifPresent(type -> ways.add(provider(type)));
    descriptor.aliases().forEach(alias -> ways.add(provider(alias)));
    // Engines and languages are chosen among all of their kind.
    if (provider.kind() == Kind.REGEXP || provider.kind() == Kind.SCRIPT) {
      ways.add(kind(provider.kind()));
    }
    return ways;
  }
}
