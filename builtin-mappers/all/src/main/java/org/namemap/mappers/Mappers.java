package org.namemap.mappers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.namemap.api.Definition;

/**
 * Definitions of the built-in mappers. Add other attributes with {@link Definition#with}.
 *
 * <pre>{@code
 * Definition backups = chained(flatten(), glob("*.java", "*.bak").with("casesensitive", "no"));
 * }</pre>
 */
public final class Mappers {
  private Mappers() {}

  /** Maps every name to itself. */
  public static Definition identity() {
    return Definition.of("identitymapper");
  }

  /** Drops all leading directories. */
  public static Definition flatten() {
    return Definition.of("flattenmapper");
  }

  /** Maps every name to {@code target}. */
  public static Definition merge(String target) {
    return Definition.of("mergemapper").with("to", target);
  }

  /** Puts what the {@code *} of {@code from} matches in place of the {@code *} of {@code to}. */
  public static Definition glob(String from, String to) {
    return fromTo("globmapper", from, to);
  }

  /** Is a {@link #glob} that turns the file separators in the match into dots. */
  public static Definition toPackage(String from, String to) {
    return fromTo("packagemapper", from, to);
  }

  /** Is a {@link #glob} that turns the dots in the match into file separators. */
  public static Definition unpackage(String from, String to) {
    return fromTo("unpackagemapper", from, to);
  }

  /**
   * Searches for {@code from}; the target is {@code to}, with {@code \0} to {@code \9} filled in.
   */
  public static Definition regexp(String from, String to) {
    return fromTo("regexpmapper", from, to);
  }

  /** Drops this many leading directories, and ignores a name with fewer. */
  public static Definition cutDirs(int dirs) {
    return Definition.of("cutdirsmapper").with("dirs", Integer.toString(dirs));
  }

  /**
   * Puts a name in lower case; the attribute {@code part} narrows that.
   *
   * @since 0.2.0
   */
  public static Definition lowerCase() {
    return Definition.of("casemapper").with("to", "lower");
  }

  /**
   * Puts a name in upper case; the attribute {@code part} narrows that.
   *
   * @since 0.2.0
   */
  public static Definition upperCase() {
    return Definition.of("casemapper").with("to", "upper");
  }

  /**
   * Applies a mapper to one part of the path: its {@code name}, {@code stem} or {@code extension}.
   *
   * @since 0.3.0
   */
  public static Definition part(String part, Definition mapper) {
    return Definition.of("partmapper").with("part", part).containing(mapper);
  }

  /** Returns the targets of every one of {@code mappers}. */
  public static Definition composite(Definition... mappers) {
    return Definition.of("compositemapper").containing(mappers);
  }

  /** Passes the targets of each of {@code mappers} to the next. */
  public static Definition chained(Definition... mappers) {
    return Definition.of("chainedmapper").containing(mappers);
  }

  /** Returns the targets of the first of {@code mappers} that has any. */
  public static Definition firstMatch(Definition... mappers) {
    return Definition.of("firstmatchmapper").containing(mappers);
  }

  /**
   * Maps like {@code mapper}, and is refused when it is created if an answer is not as expected.
   *
   * @param expected the targets of each source, in order; an empty list if it must be ignored
   * @since 0.4.0
   */
  public static Definition checked(Definition mapper, Map<String, List<String>> expected) {
    List<Definition> children = new ArrayList<>(List.of(mapper));
    // The sources are sorted, so that equal maps give equal definitions.
    for (Map.Entry<String, List<String>> answer : new TreeMap<>(expected).entrySet()) {
      Definition expect = Definition.of("expect").with("source", answer.getKey());
      if (answer.getValue().isEmpty()) {
        children.add(expect.with("ignored", "true"));
      }
      answer.getValue().forEach(target -> children.add(expect.with("target", target)));
    }
    return Definition.of("checkedmapper").containing(children);
  }

  /** Passes a name through {@link Filters}, and ignores it if nothing is left. */
  public static Definition filter(Definition... filters) {
    return Definition.of("filtermapper").containing(filters);
  }

  private static Definition fromTo(String element, String from, String to) {
    return Definition.of(element).with("from", from).with("to", to);
  }
}
