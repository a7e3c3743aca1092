package org.namemap.registry;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.internal.EngineListener;
import org.namemap.registry.guard.Failures;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.ScriptProvider;
import org.namemap.spi.Spelling;

/** Chooses the providers for one definition, as far as its environment allows, and notes them. */
final class ProviderLookup {
  private static final List<String> ENGINE_PROPERTIES =
      List.of("ant.regexp.matcherimpl", "ant.regexp.regexpimpl");

  private final ProviderCatalog catalog;
  private final ClassAccess classes;
  private final Environment environment;
  private final Closeables parts = new Closeables();
  private final Set<Installed> used = new HashSet<>();
  private final Map<List<?>, UsedProviders.Choice> choices = new HashMap<>();

  ProviderLookup(ProviderCatalog catalog, ClassAccess classes, Environment environment) {
    this.catalog = catalog;
    this.classes = classes;
    this.environment = requireNonNull(environment, "environment");
  }

  /** Returns what must be closed with the mapper, which includes providers loaded by class name. */
  Closeables closeables() {
    return parts;
  }

  Environment environment() {
    return environment;
  }

  Set<Installed> used() {
    return used;
  }

  UsedProviders usedProviders() {
    // These copies keep the function from capturing this lookup, and with it every plugin.
    ClassAccess sameClasses = classes;
    Environment sameEnvironment = environment;
    return new UsedProviders(
        used,
        List.copyOf(choices.values()),
        later -> new ProviderLookup(later, sameClasses, sameEnvironment));
  }

  /**
   * Runs a lookup once for each {@code key}, and records it so that it can be repeated on a later
   * catalog. The lookup must therefore use its argument, and not capture this object.
   */
  private @Nullable Installed choose(
      List<?> key, Function<ProviderLookup, @Nullable Installed> lookup) {
    UsedProviders.Choice choice = choices.get(key);
    if (choice == null) {
      choice = new UsedProviders.Choice(lookup, lookup.apply(this));
      choices.put(key, choice);
    }
    return choice.chosen();
  }

  private @Nullable Installed findByName(Kind kind, String name, Definition user) {
    return choose(List.of("name", kind, name), lookup -> lookup.catalog.byName(kind, name, user));
  }

  private @Nullable Installed findByType(String type, Definition user) {
    return choose(List.of("type", type), lookup -> lookup.catalog.byType(type, user));
  }

  private @Nullable Installed findByClass(Kind kind, String name, Definition user) {
    return choose(List.of("class", kind, name), lookup -> lookup.catalog.byClass(kind, name, user));
  }

  static boolean isGenericMapper(Definition element) {
    return element.name().equalsIgnoreCase("mapper");
  }

  Installed mapper(Definition element) {
    if (!isGenericMapper(element)) {
      return use(element(Kind.MAPPER, element.name(), element), element);
    }
    String type = element.attributes().get("type");
    String className = element.attributes().get("classname");
    if (type != null && className != null) {
      throw Failures.refuse(element, "give either type or classname, not both.");
    }
    if (type != null) {
      return use(type(type, element), element);
    }
    if (className != null) {
      return use(byClass(Kind.MAPPER, className, element), element);
    }
    if (element.children().isEmpty()) {
      throw Failures.refuse(element, "needs a type, a classname, or nested mappers.");
    }
    Installed composite = findByName(Kind.MAPPER, "compositemapper", element);
    if (composite == null) {
      throw catalog.missing(
          element,
          "nested mappers need <compositemapper>. Add the jar namemap-mapper-composite.",
          "",
          "compositemapper");
    }
    return use(composite, element);
  }

  Installed filter(Definition element) {
    String name = element.name();
    boolean isClass = name.contains(".") && findByName(Kind.FILTER, name, element) == null;
    return use(
        isClass ? byClass(Kind.FILTER, name, element) : element(Kind.FILTER, name, element),
        element);
  }

  Installed engine(Definition user) {
    Optional<String> choice = user.attribute(Attribute.ENGINE.name());
    String askedBy = "";
    for (String property : ENGINE_PROPERTIES) {
      if (choice.isEmpty()) {
        choice = environment.property(property);
        askedBy = ", which the property " + property + " asks for";
      }
    }
    Installed engine =
        choice.isPresent() ? namedEngine(choice.get(), askedBy, user) : defaultEngine(user);
    if (!isAllowed(engine)) {
      throw Failures.untrusted(
          user,
          "use the regexp engine " + engine.descriptor().name() + ", which has no step budget");
    }
    return use(engine, user);
  }

  /**
   * Returns the provider of a script language.
   *
   * @param contextIn makes the element's context from a lookup. It is kept to repeat the search
   *     later, so it must not capture a lookup or a context
   */
  ScriptProvider script(
      String language,
      String manager,
      Definition user,
      Function<ProviderLookup, Context> contextIn) {
    if (!environment.isTrusted()) {
      throw Failures.untrusted(user, "run a script");
    }
    ScriptSearch search = new ScriptSearch(language, manager);
    // A bridge finds its engines on the element's class path.
    Installed found =
        choose(
            List.of("script", search, user.attributes()),
            lookup -> search.findIn(lookup.catalog, contextIn.apply(lookup)));
    if (found == null) {
      throw search.notFound(catalog, contextIn.apply(this));
    }
    return use(found, user).scope().scripts((ScriptProvider) found.provider());
  }

  ClassLoader classLoader(Definition element) {
    return classes.loaderFor(element, environment);
  }

  private Installed element(Kind kind, String name, Definition element) {
    Installed found = findByName(kind, name, element);
    if (found != null) {
      return found;
    }
    if (kind == Kind.MAPPER && findByName(Kind.FILTER, name, element) != null) {
      throw Failures.refuse(
          element, "this is a filter, and a mapper is needed here. Put it in a <filtermapper>.");
    }
    if (kind == Kind.FILTER
        && (isGenericMapper(element) || findByName(Kind.MAPPER, name, element) != null)) {
      throw Failures.refuse(
          element,
          "this is a mapper, and a filter is needed here. To run mappers in turn, use <chainedmapper>.");
    }
    throw catalog.unknown(element, "no such " + kind.noun() + ".", name, catalog.names(kind));
  }

  private Installed type(String type, Definition element) {
    Installed found = findByType(type, element);
    if (found != null) {
      return found;
    }
    for (String name : List.of(type + "mapper", type)) {
      Installed meant = findByName(Kind.MAPPER, name, element);
      if (meant != null) {
        throw Failures.refuse(
            element, "no such type. Write <" + meant.descriptor().name() + "> instead.");
      }
    }
    throw catalog.unknown(element, "no such type.", type, catalog.types());
  }

  private Installed byClass(Kind kind, String className, Definition element) {
    Installed found = findByClass(kind, className, element);
    if (found == null) {
      found = load(kind, className, element);
    }
    if (found == null) {
      throw catalog.missing(
          element,
          "no "
              + kind.noun()
              + " class "
              + className
              + ". "
              + classes.whereSearched(element, environment),
          Spelling.suggestion(className, catalog.classNames(kind)),
          className);
    }
    return found;
  }

  /** A provider that is loaded for this definition belongs to its mapper. */
  private @Nullable Installed load(Kind kind, String className, Definition user) {
    Installed loaded = classes.load(kind, className, user, environment);
    if (loaded != null) {
      parts.adopt(loaded.provider(), loaded);
    }
    return loaded;
  }

  private Installed namedEngine(String name, String askedBy, Definition user) {
    Installed found = findByName(Kind.REGEXP, name, user);
    if (found == null) {
      found = findByClass(Kind.REGEXP, name, user);
    }
    if (found == null && name.contains(".")) {
      found = load(Kind.REGEXP, name, user);
    }
    if (found == null) {
      throw catalog.unknown(
          user,
          "no regexp engine \""
              + name
              + "\""
              + askedBy
              + ". Add its jar, such as namemap-regexp-jdk, -oro or -jakarta.",
          name,
          catalog.names(Kind.REGEXP));
    }
    return found;
  }

  private Installed defaultEngine(Definition user) {
    Installed engine = choose(List.of("default engine"), lookup -> lookup.bestEngine(user));
    if (engine == null) {
      throw catalog.missing(
          user, "no regexp engine is installed. Add the jar namemap-regexp-jdk.", "", null);
    }
    environment
        .hostObject(EngineListener.class)
        .ifPresent(listener -> listener.defaultEngineChosen(engine, user));
    return engine;
  }

  private @Nullable Installed bestEngine(Definition user) {
    List<Installed> engines = catalog.ranked(Kind.REGEXP);
    if (engines.isEmpty()) {
      return null;
    }
    Installed first = engines.stream().filter(this::isAllowed).findFirst().orElse(engines.get(0));
    // Looking the name up again finds the newest version, and reports a tie.
    return catalog.byName(Kind.REGEXP, first.descriptor().name(), user);
  }

  private boolean isAllowed(Installed engine) {
    return environment.isTrusted() || engine.descriptor().has(Trait.STEP_BUDGET);
  }

  private Installed use(Installed provider, Definition user) {
    if (!environment.isTrusted() && provider.descriptor().has(Trait.RUNS_CODE)) {
      throw Failures.untrusted(user, "run a script or other code");
    }
    if (!environment.isTrusted() && provider.descriptor().has(Trait.READS_FILES)) {
      throw Failures.untrusted(user, "read a file");
    }
    used.add(provider);
    return provider;
  }
}
