package org.namemap.osgi;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.FileNameMapper;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** The {@link FileNameMapper} services by name. Safe on many threads; a lookup takes no lock. */
final class MapperServices {
  private final Map<ServiceReference<?>, Binding> bindings = new ConcurrentHashMap<>();

  /** For each name, its services with the highest ranking first. */
  private final Map<String, List<BoundService<FileNameMapper>>> byName = new ConcurrentHashMap<>();

  private record Binding(BoundService<FileNameMapper> service, Set<String> names) {}

  /** Adds a service or notes its new properties, and returns the names that this affects. */
  Set<String> put(BundleContext context, ServiceReference<FileNameMapper> reference) {
    Set<String> names = namesIn(reference.getProperty(NamedMappers.PROPERTY));
    synchronized (this) {
      Binding old = bindings.get(reference);
      Binding next =
          new Binding(old == null ? new BoundService<>(context, reference) : old.service(), names);
      bindings.put(reference, next);
      Set<String> affected = new HashSet<>(names);
      affected.addAll(old == null ? Set.of() : old.names());
      affected.forEach(name -> relist(name, next.service(), names.contains(name)));
      return affected;
    }
  }

  /** Removes a service, and returns the names that it had. */
  Set<String> remove(ServiceReference<FileNameMapper> reference) {
    Binding old;
    synchronized (this) {
      old = bindings.remove(reference);
      if (old == null) {
        return Set.of();
      }
      old.names().forEach(name -> relist(name, old.service(), false));
    }
    old.service().release();
    return old.names();
  }

  /** A filter matches each value of a property that has several, so each of them is a name. */
  private static Set<String> namesIn(@Nullable Object property) {
    Collection<?> values = Stream.ofNullable(property).toList();
    if (property instanceof Object[] array) {
      values = Arrays.asList(array);
    } else if (property instanceof Collection<?> collection) {
      values = collection;
    }
    return values.stream().map(String::valueOf).collect(toSet());
  }

  /** Replaces the name's list in one step, so that a lookup never misses a service that stays. */
  private void relist(String name, BoundService<FileNameMapper> service, boolean hasTheName) {
    List<BoundService<FileNameMapper>> ranked =
        new ArrayList<>(byName.getOrDefault(name, List.of()));
    ranked.remove(service);
    if (hasTheName) {
      ranked.add(service);
    }
    ranked.sort((first, second) -> second.reference().compareTo(first.reference()));
    byName.compute(name, (unused, old) -> ranked.isEmpty() ? null : List.copyOf(ranked));
  }

  /** Returns the highest ranking service of this name that can be fetched, or null. */
  @Nullable FileNameMapper named(String name) {
    for (BoundService<FileNameMapper> service : byName.getOrDefault(name, List.of())) {
      FileNameMapper mapper = service.get();
      if (mapper != null) {
        return mapper;
      }
    }
    return null;
  }

  List<? extends ServiceReference<?>> referencesNamed(String name) {
    return byName.getOrDefault(name, List.of()).stream().map(BoundService::reference).toList();
  }

  Set<String> names() {
    return byName.keySet();
  }

  void allowRetry(String name) {
    byName.getOrDefault(name, List.of()).forEach(BoundService::allowRetry);
  }

  /** Returns the names of the services for which {@code allowsRetry} returns true. */
  Set<String> retry(Predicate<BoundService<?>> allowsRetry) {
    return bindings.values().stream()
        .filter(binding -> allowsRetry.test(binding.service()))
        .flatMap(binding -> binding.names().stream())
        .collect(toSet());
  }
}
