package org.namemap.xml.ant;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Environment;
import org.namemap.api.Location;

/** Finds a property in a scope, or else what could have set it there. */
final class PropertyLookup {
  private static final Pattern OF_ANT =
      Pattern.compile(
          "(?s)ant\\.(version|java\\.version|home|core\\.lib|library\\.dir|file\\.type(\\..*)?|project\\.invoked-targets|refid:.*)|toString:.*");

  private final Environment given;

  /** For each property, the targets that may set it. The top level has the empty name. */
  private final Map<String, Map<String, DoubtReason>> setters = new HashMap<>();

  /** The same for each prefix of properties that something unread may set. */
  private final Map<String, Map<String, DoubtReason>> unread = new HashMap<>();

  private Scope guesses = Scope.EMPTY;

  /** Who asks. */
  enum Purpose {
    /** Takes a property that only an unrelated target sets as not set. */
    CONDITION,
    /** Takes that target's value as the best guess. */
    TASK,
    /** Does so also at the top level, where a mapper is declared for the targets. */
    MAPPER
  }

  PropertyLookup(Environment given) {
    this.given = given;
  }

  void noteSetter(String name, String target, DoubtReason cause) {
    setters.computeIfAbsent(name, unused -> new LinkedHashMap<>(2)).putIfAbsent(target, cause);
  }

  void noteUnread(String prefix, String target, DoubtReason cause) {
    unread.computeIfAbsent(prefix, unused -> new LinkedHashMap<>(2)).putIfAbsent(target, cause);
  }

  /** Returns the top level, followed by the {@code <property>} elements of every target. */
  Scope guesses() {
    return guesses;
  }

  void guessFrom(Scope scope) {
    guesses = scope;
  }

  boolean isGiven(String name) {
    return given.givenProperties().containsKey(name)
        || name.equals("basedir")
        || name.equals("file.separator");
  }

  Property find(Scope scope, String name, Purpose purpose) {
    Property own = scope.property(name);
    if (isGiven(name) && (!own.local() || own.doubt() != null)) {
      return Property.known(given.property(name).orElseThrow(), "given");
    }
    if (own.value() != null || own.local()) {
      return own;
    }
    Optional<String> system = given.property(name);
    if (system.isPresent()) {
      return Property.known(system.get(), "a system property");
    }
    if (OF_ANT.matcher(name).matches()) {
      return own.doubting(new DoubtReason(name, Location.UNKNOWN, "only a running Ant knows it"));
    }
    Set<String> reached =
        (scope.targets() == null && purpose == Purpose.MAPPER) ? Set.of() : scope.targets();
    DoubtReason unrelated =
        reached == null
            ? null
            : setterOf(name, target -> !target.isEmpty() && !reached.contains(target));
    Property guess = guesses.property(name);
    boolean guessed = unrelated != null && purpose != Purpose.CONDITION && guess.value() != null;
    return (guessed ? guess : own).doubting(DoubtReason.first(scope.maySet(name), unrelated));
  }

  /**
   * Returns what sets a property that had no value where it was used, unless that was passed over.
   */
  @Nullable DoubtReason tooLate(Scope scope, String name) {
    Property own = scope.property(name);
    DoubtReason setter =
        (own.value() == null && !own.origin().isEmpty()) ? null : setterOf(name, target -> true);
    return setter == null
        ? null
        : new DoubtReason(name, setter.location(), "it is used before " + setter.what());
  }

  private @Nullable DoubtReason setterOf(String name, Predicate<String> byTarget) {
    Stream<Map<String, DoubtReason>> wild =
        unread.entrySet().stream()
            .filter(each -> name.startsWith(each.getKey()))
            .map(Map.Entry::getValue);
    return Stream.concat(Stream.ofNullable(setters.get(name)), wild)
        .flatMap(each -> each.entrySet().stream())
        .filter(each -> byTarget.test(each.getKey()))
        .map(each -> each.getValue().about(name))
        .findFirst()
        .orElse(null);
  }
}
