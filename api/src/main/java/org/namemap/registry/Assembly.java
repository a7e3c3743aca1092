package org.namemap.registry;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.FileNameMapper;
import org.namemap.api.Warning;
import org.namemap.internal.DocumentWarnings;
import org.namemap.registry.guard.CallCountGuard;
import org.namemap.registry.guard.DeadlineGuard;
import org.namemap.registry.guard.FilterGuard;
import org.namemap.registry.guard.HeldTargetsGuard;
import org.namemap.registry.guard.MapperGuard;
import org.namemap.registry.guard.PatternBudget;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.Provider;

/** Builds the mappers and filters of one definition, each inside its guard. */
final class Assembly {
  private final Closeables parts;
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final PatternBudget patterns = new PatternBudget();
  private final Definition root;
  private final ProviderLookup lookup;
  private final @Nullable Tracer tracer;
  private final @Nullable CallCountGuard meter;

  // An element that a definition shares among many places, as refid does, is built once.
  private final IdentityHashMap<Definition, FileNameMapper> mappers = new IdentityHashMap<>();
  private final IdentityHashMap<Definition, Filter> filters = new IdentityHashMap<>();

  Assembly(ProviderLookup lookup, @Nullable Tracer tracer, Definition root) {
    this.root = root;
    this.lookup = lookup;
    this.parts = lookup.closeables();
    this.tracer = tracer;
    this.meter = CallCountGuard.isNeededFor(root) ? new CallCountGuard() : null;
    lookup
        .environment()
        .hostObject(DocumentWarnings.class)
        .ifPresent(given -> warnings.addAll(given.warnings()));
  }

  /** Builds the whole mapper. If that fails, what was built is closed. */
  Resolution build() {
    // Only the root of the mapper refers to this, so it is collected with the mapper.
    Closeables holds = new Closeables();
    FileNameMapper mapper;
    try {
      mapper = mapper(root);
      for (Installed provider : lookup.used()) {
        provider.holdWhileReachable(holds).ifPresent(hold -> holds.add(hold, provider));
      }
    } catch (RuntimeException | Error e) {
      parts.close().forEach(e::addSuppressed);
      holds.close().forEach(e::addSuppressed);
      throw e;
    }
    boolean plain = parts.isEmpty() && holds.isEmpty() && warnings.isEmpty();
    return new Resolution(
        plain ? mapper : OwningMapper.of(mapper, parts, holds, List.copyOf(warnings)),
        lookup.usedProviders());
  }

  void warn(Warning warning) {
    warnings.add(warning);
  }

  PatternBudget patterns() {
    return patterns;
  }

  ProviderLookup lookup() {
    return lookup;
  }

  FileNameMapper mapper(Definition element) {
    FileNameMapper mapper = mappers.get(element);
    if (mapper == null) {
      Installed installed = lookup.mapper(element);
      mapper =
          create(
              installed,
              element,
              (provider, context) -> ((MapperProvider) provider).create(context));
      mapper = installed.scope().mapper(mapper);
      if (meter != null) {
        // A nested mapper counts its own calls, but a filter is counted with its mapper.
        boolean holdsMappers = installed.descriptor().has(Trait.CONTAINS_MAPPERS);
        mapper = meter.around(mapper, holdsMappers ? 1 : 1 + element.children().size());
      }
      mapper =
          MapperGuard.around(
              lookup.environment().isTrusted()
                  ? mapper
                  : HeldTargetsGuard.around(DeadlineGuard.mapper(mapper)),
              element);
      if (tracer != null) {
        mapper = tracer.aroundMapper(mapper, element, installed.descriptor());
      }
      mappers.put(element, mapper);
    }
    return mapper;
  }

  Filter filter(Definition element) {
    Filter filter = filters.get(element);
    if (filter == null) {
      Installed installed = lookup.filter(element);
      filter =
          create(
              installed,
              element,
              (provider, context) -> ((FilterProvider) provider).create(context));
      filter = installed.scope().filter(filter);
      filter =
          new FilterGuard(element)
              .around(
                  lookup.environment().isTrusted() ? filter : new DeadlineGuard().around(filter));
      if (tracer != null) {
        filter = tracer.aroundFilter(filter, element);
      }
      filters.put(element, filter);
    }
    return filter;
  }

  private <T> T create(
      Installed installed, Definition element, BiFunction<Provider, Context, T> factory) {
    Context context = ElementContext.checked(this, installed, installed.descriptor(), element);
    T part =
        installed.callFor(
            element,
            () ->
                requireNonNull(
                    factory.apply(installed.provider(), context), "create() returned null"));
    // Do not close a provider that returned itself, or a host's object. Both outlive this mapper.
    if (part instanceof AutoCloseable
        && part != installed.provider()
        && !isHostObject(part, part.getClass())) {
      parts.adopt(part, installed);
    }
    return part;
  }

  /** Returns whether the host gave {@code part} under {@code type} or one of its supertypes. */
  private boolean isHostObject(Object part, @Nullable Class<?> type) {
    return type != null
        && (hostObject(type) == part
            || isHostObject(part, type.getSuperclass())
            || Stream.of(type.getInterfaces()).anyMatch(each -> isHostObject(part, each)));
  }

  private @Nullable Object hostObject(Class<?> type) {
    try {
      return lookup.environment().hostObject(type).orElse(null);
    } catch (DefinitionException typeIsThePluginsCopy) {
      return null;
    }
  }
}
