package org.namemap.xml.ant.scope;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.namemap.api.DefinitionException;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.PropertyReads;
import org.namemap.xml.ant.value.Truth;
import org.namemap.xml.syntax.Element;

/** Evaluates Ant's conditions. One that is not in the table is in doubt. */
public final class Conditions {
  private Conditions() {}

  public static boolean isTrue(String value) {
    return value.equalsIgnoreCase("true")
        || value.equalsIgnoreCase("yes")
        || value.equalsIgnoreCase("on");
  }

  public static Truth of(Element condition, ElementScopes scopes) {
    List<Element> nested = condition.children();
    return switch (condition.key()) {
      case "and" -> all(nested, scopes, each -> each);
      case "or" -> all(nested, scopes, Truth::not).not();
      case "not" -> all(nested, scopes, each -> each).not();
      case "isset" ->
          test(scopes, values -> values.lookUp(values.required(condition, "property")).isPresent());
      case "istrue" -> test(scopes, values -> isTrue(values.required(condition, "value")));
      case "isfalse" -> test(scopes, values -> !isTrue(values.required(condition, "value")));
      case "equals" -> test(scopes, values -> areEqual(condition, values));
      case "os" ->
          scopes.lookup().given().isTrusted()
              ? test(scopes, values -> OperatingSystem.matches(condition, values))
              : unknown(condition);
      case "available" ->
          (asksForAFile(condition) && scopes.lookup().given().isTrusted())
              ? test(scopes, values -> isAvailable(condition, values))
              : unknown(condition);
      default -> unknown(condition);
    };
  }

  /** Returns whether all of {@code conditions} hold, each seen through {@code view}. */
  public static Truth all(
      List<Element> conditions, ElementScopes scopes, UnaryOperator<Truth> view) {
    Truth all = Truth.TRUE;
    for (Element condition : conditions) {
      // A condition fails only if Ant takes it, which its if: and unless: attributes decide.
      Truth fails = ofAttributes(condition, scopes).and(view.apply(of(condition, scopes)).not());
      all = all.and(fails.not());
    }
    return all;
  }

  /** Evaluates the attributes in the namespaces {@code ant:if} and {@code ant:unless}. */
  public static Truth ofAttributes(Element element, ElementScopes scopes) {
    Truth all = Truth.TRUE;
    for (String key : element.attributes().keySet()) {
      if (key.startsWith("if:") || key.startsWith("unless:")) {
        Truth truth =
            switch (key.substring(key.indexOf(':') + 1)) {
              case "set" ->
                  test(scopes, values -> values.lookUp(values.required(element, key)).isPresent());
              case "true" -> test(scopes, values -> isTrue(values.required(element, key)));
              case "blank" -> test(scopes, values -> values.required(element, key).isEmpty());
              default ->
                  throw element.refuse(
                      "has no attribute \"" + key + "\". There are set, true and blank.");
            };
        all = all.and(key.startsWith("if:") ? truth : truth.not());
      }
    }
    return all;
  }

  /**
   * Evaluates a target's {@code if} and {@code unless}: each is a flag, or the name of a property.
   */
  public static Truth ofTarget(Element target, ElementScopes scopes) {
    try {
      return test(scopes, values -> holds(target, "if", values).orElse(true))
          .and(test(scopes, values -> !holds(target, "unless", values).orElse(false)));
    } catch (DefinitionException e) {
      return new Truth(true, DoubtReason.of(target, "has a condition that cannot be read"));
    }
  }

  /**
   * Returns the properties that the {@code if} and {@code unless} attributes of an element may
   * test.
   */
  public static Set<String> testedBy(Element element, Expander values) {
    Set<String> names = new HashSet<>();
    for (String key : element.attributes().keySet()) {
      if (key.matches("(if|unless)(:.*)?")) {
        names.add(values.required(element, key));
      }
    }
    names.addAll(values.reads().values().keySet());
    names.addAll(values.reads().undefined());
    return names;
  }

  private static Optional<Boolean> holds(Element target, String attribute, Expander values) {
    return values
        .attribute(target, attribute)
        .filter(text -> !text.isEmpty())
        .map(
            text ->
                isTrue(text)
                    || (!text.matches("(?i)false|no|off") && values.lookUp(text).isPresent()));
  }

  private static Truth test(ElementScopes scopes, Predicate<Expander> test) {
    PropertyReads reads = new PropertyReads();
    return new Truth(
        test.test(new Expander(scopes, reads, PropertyLookup.Purpose.CONDITION)),
        reads.firstDoubt());
  }

  private static Truth unknown(Element condition) {
    return new Truth(false, DoubtReason.of(condition, "decides it, and is not evaluated"));
  }

  private static boolean areEqual(Element equals, Expander values) {
    UnaryOperator<String> trim = values.flag(equals, "trim", false) ? String::trim : text -> text;
    String one = trim.apply(values.required(equals, "arg1"));
    String other = trim.apply(values.required(equals, "arg2"));
    return values.flag(equals, "casesensitive", true)
        ? one.equals(other)
        : one.equalsIgnoreCase(other);
  }

  private static boolean asksForAFile(Element available) {
    return available.children().isEmpty()
        && Collections.disjoint(
            available.attributes().keySet(), Set.of("classname", "resource", "filepath"));
  }

  private static boolean isAvailable(Element available, Expander values) {
    Path file = values.toRead(values.file(available, values.required(available, "file")));
    return switch (values.attribute(available, "type").orElse("").toLowerCase(Locale.ROOT)) {
      case "dir" -> Files.isDirectory(file);
      case "file" -> Files.isRegularFile(file);
      default -> Files.exists(file);
    };
  }
}
