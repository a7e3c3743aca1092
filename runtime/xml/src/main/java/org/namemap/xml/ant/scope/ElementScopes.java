package org.namemap.xml.ant.scope;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Environment;
import org.namemap.xml.ant.scope.PropertyLookup.Purpose;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.ant.value.PropertyReads;
import org.namemap.xml.ant.value.ReadingLimits;
import org.namemap.xml.syntax.Element;

/**
 * What is known at an element, on each path that leads to it.
 *
 * <p>If the cautious paths agree on a value, that is the answer. Otherwise the first usual path
 * gives the best answer, and the doubt blocks only if the usual paths have one too.
 *
 * @param paths those of the usual reading; there is at least one
 * @param cautiousPaths those of the cautious reading, if it has any
 */
public record ElementScopes(
    PropertyLookup lookup,
    ReadingLimits limits,
    List<ScopeOnPath> paths,
    List<ScopeOnPath> cautiousPaths) {
  /** An element that an id stands for, and its scopes. */
  public record Referent(Element element, ElementScopes scopes) {}

  Scope scope() {
    return paths.get(0).scope();
  }

  /** Returns a property, which is in doubt unless all paths agree on it. */
  public Property property(String name, Purpose purpose) {
    return decide(name, purpose, scope -> lookup.find(scope, name, purpose));
  }

  /** Returns a macro's parameter, or null if the macro has none of that name. */
  @Nullable Property parameter(String name, Purpose purpose) {
    if (scope().frame().parameter(name, purpose) == null) {
      return null;
    }
    return decide(
        "@" + name,
        purpose,
        scope ->
            requireNonNullElseGet(
                scope.frame().parameter(name, purpose),
                () -> Property.UNSET.withDoubt(scope.whyItMayBeSet(name))));
  }

  private Property decide(String name, Purpose purpose, Function<Scope, Property> finder) {
    Property best = finder.apply(scope());
    DoubtReason cautious = null;
    if (!cautiousPaths.isEmpty()) {
      Property first = finder.apply(cautiousPaths.get(0).scope());
      if (objection(cautiousPaths, name, finder, first) == null) {
        return first;
      }
      cautious = requireNonNull(objection(cautiousPaths, name, finder, best));
      // A reference without a value would end up in a name, so that always blocks.
      cautious =
          (best.value() == null && purpose != Purpose.CONDITION) ? cautious : cautious.asWarning();
    }
    return best.withDoubt(objection(paths, name, finder, best)).withDoubt(cautious);
  }

  /** Returns why one of the paths may not give {@code answer}, or null if all do. */
  private static @Nullable DoubtReason objection(
      List<ScopeOnPath> paths, String name, Function<Scope, Property> finder, Property answer) {
    for (ScopeOnPath path : paths) {
      Property found = finder.apply(path.scope());
      if (found.doubt() != null) {
        return found.doubt();
      }
      if (!Objects.equals(found.value(), answer.value())) {
        return path.entry().about(name);
      }
    }
    return null;
  }

  /** Returns the doubts about all properties, for a mapper that may read any. */
  List<DoubtReason> allDoubts(Element mapper) {
    List<DoubtReason> doubts = new ArrayList<>();
    Set<String> names = new TreeSet<>();
    for (ScopeOnPath path : cautiousPaths) {
      path.scope().unread().entries().forEach(each -> doubts.add(each.getValue()));
      path.scope().properties().entries().forEach(each -> names.add(each.getKey()));
      limits.grow(mapper, names.size());
    }
    for (String name : names) {
      DoubtReason doubt = property(name, Purpose.MAPPER).doubt();
      if (doubt != null) {
        doubts.add(doubt.about(name));
      }
    }
    return doubts;
  }

  /** Returns the element that has an id on the first path, if the build has come to one. */
  public Optional<Element> boundTo(String id) {
    return Optional.ofNullable(scope().ids().get(id)).map(Scope.Binding::element);
  }

  /**
   * Returns the scopes in which the build gave an id to an element.
   *
   * @param own the element's own scopes, for where no path has come to it
   */
  public ElementScopes atBinding(String id, Element element, ElementScopes own) {
    return new ElementScopes(
        lookup,
        limits,
        atBinding(paths, id, element, own.paths),
        atBinding(cautiousPaths, id, element, own.cautiousPaths));
  }

  private static List<ScopeOnPath> atBinding(
      List<ScopeOnPath> paths, String id, Element element, List<ScopeOnPath> otherwise) {
    List<ScopeOnPath> found = new ArrayList<>();
    for (ScopeOnPath path : paths) {
      Scope.Binding binding = path.scope().ids().get(id);
      if (binding != null && binding.element().equals(element)) {
        found.add(new ScopeOnPath(binding.scope(), path.entry()));
      } else if (binding == null
          && path.scope().ids().equals(Scope.EMPTY.ids())
          && !found.isEmpty()) {
        // It stands for the paths that were not followed.
        found.add(path);
      }
    }
    return found.isEmpty() ? otherwise : found;
  }

  /** Returns why an id may stand for something other than {@code element} on some path. */
  public Optional<DoubtReason> doubtAbout(String id, Element element) {
    return doubtAbout(paths, id, element)
        .or(() -> doubtAbout(cautiousPaths, id, element).map(DoubtReason::asWarning));
  }

  private static Optional<DoubtReason> doubtAbout(
      List<ScopeOnPath> paths, String id, Element element) {
    return paths.stream()
        .map(path -> path.scope().ids().get(id))
        .filter(Objects::nonNull)
        .map(
            binding ->
                binding.element().equals(element)
                    ? binding.doubt()
                    : DoubtReason.of(binding.element(), "may define \"" + id + "\" instead")
                        .asBetweenTargets())
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Returns what could not be read before this place, and so may declare anything. */
  public Optional<DoubtReason> unread() {
    return Optional.ofNullable(scope().unread().get(""));
  }

  /** Returns what the macro's call gives for {@code element}, if that is a placeholder. */
  public Optional<List<Element>> macroArgumentFor(Element element) {
    return Optional.ofNullable(scope().frame().elements().get(element.key()))
        .map(MacroElementArgument::elements);
  }

  /** Returns an expander that adds what it looks up to {@code reads}. */
  public Expander expander(PropertyReads reads) {
    return new Expander(this, reads, Purpose.MAPPER);
  }

  /** Returns the given environment with the properties that are set here. */
  public Environment environment() {
    Scope cautious = cautiousPaths.isEmpty() ? scope() : cautiousPaths.get(0).scope();
    Map<String, String> all = new HashMap<>();
    for (Scope each : new HashSet<>(List.of(lookup.guesses(), scope(), cautious))) {
      for (Map.Entry<String, Property> entry : each.properties().entries()) {
        all.computeIfAbsent(
            entry.getKey(),
            name -> {
              String value = lookup.find(scope(), name, Purpose.MAPPER).value();
              // Comparing all paths is slow, and can change the answer only where these two differ.
              return Objects.equals(value, lookup.find(cautious, name, Purpose.MAPPER).value())
                  ? value
                  : property(name, Purpose.MAPPER).value();
            });
      }
    }
    return lookup.given().withProperties(all);
  }

  /** There may be thousands of paths, so only the first is hashed. */
  @Override
  public int hashCode() {
    return scope().hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ElementScopes that
        && paths.equals(that.paths)
        && cautiousPaths.equals(that.cautiousPaths);
  }
}
