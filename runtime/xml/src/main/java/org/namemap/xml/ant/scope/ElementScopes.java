package org.namemap.xml.ant.scope;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Environment;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Property;
import org.namemap.xml.ant.value.PropertyReads;
import org.namemap.xml.ant.value.ReadingLimits;
import org.namemap.xml.syntax.Element;

/**
 * What is known at an element, on each path that leads to it. The first path gives the answer, and
 * any other that differs gives a doubt.
 */
public record ElementScopes(PropertyLookup lookup, ReadingLimits limits, List<ScopeOnPath> paths) {
  /** An element that an id stands for, its scopes, and why the id may stand for another. */
  public record Referent(Element element, ElementScopes scopes, @Nullable DoubtReason doubt) {}

  Scope scope() {
    return paths.get(0).scope();
  }

  /** Returns a property, which is in doubt unless all paths agree on it. */
  public Property property(String name, PropertyLookup.Purpose purpose) {
    return agreed(name, scope -> lookup.find(scope, name, purpose));
  }

  /** Returns a macro's parameter, or null if the macro has none of that name. */
  @Nullable Property parameter(String name, PropertyLookup.Purpose purpose) {
    return scope().frame().parameter(name, purpose) == null
        ? null
        : agreed(
            "@" + name,
            scope -> requireNonNullElse(scope.frame().parameter(name, purpose), Property.UNSET));
  }

  private Property agreed(String name, Function<Scope, Property> finder) {
    Property first = finder.apply(scope());
    for (int i = 1; i < paths.size() && first.doubt() == null; i++) {
      Property other = finder.apply(paths.get(i).scope());
      first =
          first.doubting(
              DoubtReason.first(
                  other.doubt(),
                  Objects.equals(other.value(), first.value())
                      ? null
                      : paths.get(i).entry().about(name)));
    }
    return first;
  }

  /** Returns the element that has an id here, if the build has come to one. */
  public Optional<Referent> withId(String id) {
    Scope.Binding first = scope().ids().get(id);
    if (first == null) {
      return Optional.empty();
    }
    List<ScopeOnPath> found = new ArrayList<>();
    DoubtReason doubt = null;
    for (ScopeOnPath path : paths) {
      Scope.Binding binding = path.scope().ids().get(id);
      if (binding != null && binding.element().equals(first.element())) {
        found.add(new ScopeOnPath(binding.scope(), path.entry()));
        doubt = DoubtReason.first(doubt, binding.doubt());
      } else if (binding != null) {
        doubt =
            DoubtReason.first(
                doubt, DoubtReason.of(binding.element(), "may have the id \"" + id + "\" instead"));
      }
    }
    return Optional.of(
        new Referent(first.element(), new ElementScopes(lookup, limits, found), doubt));
  }

  /** Returns what could not be read before this place, and so may declare anything. */
  public Optional<DoubtReason> unread() {
    return Optional.ofNullable(scope().unread().get(""));
  }

  /**
   * Returns what the call of the running macro gives for {@code element}, if that is a placeholder.
   */
  public Optional<List<Element>> macroArgumentFor(Element element) {
    return Optional.ofNullable(scope().frame().elements().get(element.key()))
        .map(MacroElementArgument::elements);
  }

  /** Returns an expander that adds what it looks up to {@code reads}. */
  public Expander expander(PropertyReads reads) {
    return new Expander(this, reads, PropertyLookup.Purpose.MAPPER);
  }

  /** Returns the given environment with the properties that are set here. */
  public Environment environment() {
    Map<String, String> all = new HashMap<>();
    for (Map.Entry<String, Property> each :
        lookup.guesses().properties().withAll(scope().properties()).entries()) {
      String value = lookup.find(scope(), each.getKey(), PropertyLookup.Purpose.MAPPER).value();
      if (value != null) {
        all.put(each.getKey(), value);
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
    return other instanceof ElementScopes that && paths.equals(that.paths);
  }
}
