package org.namemap.xml.ant;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Environment;
import org.namemap.xml.syntax.Element;

/** The place of an element in the build: what is known there, on each way that leads to it. */
public final class ElementScopes {
  private final BuildAnalysis build;
  private final List<ScopeOnPath> ways;

  /** One way to the element. The first gives the answer, and any other that differs a doubt. */
  record ScopeOnPath(Scope scope, DoubtReason entry) {}

  /** An element that an id stands for, its place, and why the id may stand for another. */
  public record Referent(Element element, ElementScopes scopes, @Nullable DoubtReason doubt) {}

  ElementScopes(BuildAnalysis build, List<ScopeOnPath> ways) {
    this.build = build;
    this.ways = ways;
  }

  BuildAnalysis build() {
    return build;
  }

  Scope scope() {
    return ways.get(0).scope();
  }

  Property property(String name, PropertyLookup.Purpose purpose) {
    return agreed(name, scope -> build.lookup().find(scope, name, purpose));
  }

  /** Returns null if the macro that is running has no such parameter. */
  @Nullable Property parameter(String name, PropertyLookup.Purpose purpose) {
    return Macro.parameter(scope(), name, purpose) == null
        ? null
        : agreed(
            "@" + name,
            scope -> requireNonNullElse(Macro.parameter(scope, name, purpose), Property.UNSET));
  }

  private Property agreed(String name, Function<Scope, Property> finder) {
    Property first = finder.apply(scope());
    for (int i = 1; i < ways.size() && first.doubt() == null; i++) {
      Property other = finder.apply(ways.get(i).scope());
      first =
          first.doubting(
              DoubtReason.first(
                  other.doubt(),
                  Objects.equals(other.value(), first.value())
                      ? null
                      : ways.get(i).entry().about(name)));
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
    for (ScopeOnPath way : ways) {
      Scope.Binding binding = way.scope().ids().get(id);
      if (binding != null && binding.element().equals(first.element())) {
        found.add(new ScopeOnPath(binding.scope(), way.entry()));
        doubt = DoubtReason.first(doubt, binding.doubt());
      } else if (binding != null) {
        doubt =
            DoubtReason.first(
                doubt, DoubtReason.of(binding.element(), "may have the id \"" + id + "\" instead"));
      }
    }
    return Optional.of(new Referent(first.element(), new ElementScopes(build, found), doubt));
  }

  /** Returns what could not be read before this place, and so may declare anything. */
  public Optional<DoubtReason> unread() {
    return Optional.ofNullable(scope().unread().get(""));
  }

  /**
   * Returns what the call of the running macro gives for {@code element}, if that is a placeholder.
   */
  public Optional<List<Element>> filling(Element element) {
    return Optional.ofNullable(scope().frame())
        .map(frame -> frame.elements().get(element.key()))
        .map(MacroElementArgument::elements);
  }

  /** Returns an expander that adds what it looks up to {@code reads}. */
  public Expander expander(PropertyReads reads) {
    return new Expander(this, reads, PropertyLookup.Purpose.MAPPER);
  }

  /** Returns the given environment with the properties that are set here. */
  public Environment environment() {
    Map<String, String> all = new HashMap<>();
    BiConsumer<String, Property> add =
        (name, unused) -> {
          String value = build.lookup().find(scope(), name, PropertyLookup.Purpose.MAPPER).value();
          if (value != null) {
            all.put(name, value);
          }
        };
    build.lookup().guesses().properties().forEach(add);
    scope().properties().forEach(add);
    return build.given().withProperties(all);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ElementScopes that && ways.equals(that.ways);
  }

  @Override
  public int hashCode() {
    return scope().hashCode();
  }
}
