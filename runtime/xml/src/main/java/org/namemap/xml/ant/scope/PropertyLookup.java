package org.namemap.xml.ant.scope;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Environment;
import org.namemap.api.Location;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.Property;

/**
 * Finds a property in a scope, or else what could have set it there.
 *
 * @param given what the host has given, which wins over the build
 * @param guesses the top level, followed by the {@code <property>} elements of every target
 * @param setters the tasks that may set each property
 * @param otherInputs if not null, why any condition that reads a property may come out otherwise
 */
public record PropertyLookup(
    Environment given, Scope guesses, PossibleSetters setters, @Nullable DoubtReason otherInputs) {
  private static final Pattern SET_BY_ANT =
      Pattern.compile(
          "(?s)ant\\.(version|java\\.version|home|core\\.lib|library\\.dir|file\\.type(\\..*)?|project\\.invoked-targets|refid:.*)|toString:.*");

  /** Who asks. This matters for a property that only an unrelated target sets. */
  public enum Purpose {
    /** A condition takes that property as not set. */
    CONDITION,
    /** A task in a target takes the other target's value as its best guess. */
    TASK,
    /** A mapper does so even at the top level, where it is declared for the targets to use. */
    MAPPER
  }

  /** Returns whether the host has decided a property, so that the build cannot set it. */
  public boolean isGiven(String name) {
    return given.givenProperties().containsKey(name)
        || name.equals("basedir")
        || name.equals("file.separator");
  }

  /** Returns whether a running Ant has a value of its own for a property. */
  public static boolean isSetByAnt(String name) {
    return SET_BY_ANT.matcher(name).matches();
  }

  Property find(Scope scope, String name, Purpose purpose) {
    Property found = findInBuild(scope, name, purpose);
    return (purpose == Purpose.CONDITION && !isGiven(name)) ? found.withDoubt(otherInputs) : found;
  }

  private Property findInBuild(Scope scope, String name, Purpose purpose) {
    Property own = scope.property(name);
    if (isGiven(name) && (!own.local() || own.doubt() != null)) {
      Property value = Property.known(given.property(name).orElseThrow(), "given");
      // Unless the user has given it, a call can change the base directory.
      return (name.equals("basedir") && !given.givenProperties().containsKey(name))
          ? value.withDoubt(own.doubt())
          : value;
    }
    if (own.value() != null || own.local()) {
      return own;
    }
    Optional<String> system = given.property(name);
    if (system.isPresent()) {
      return Property.known(system.get(), "a system property");
    }
    if (isSetByAnt(name)) {
      return own.withDoubt(new DoubtReason(name, Location.UNKNOWN, "only a running Ant knows it"));
    }
    Set<String> reached =
        (scope.targets() == null && purpose == Purpose.MAPPER) ? Set.of() : scope.targets();
    DoubtReason unrelated =
        reached == null
            ? null
            : setters.of(
                name,
                target -> !target.equals(PossibleSetters.TOP_LEVEL) && !reached.contains(target));
    Property guess = guesses.property(name);
    boolean guessed = unrelated != null && purpose != Purpose.CONDITION && guess.value() != null;
    return (guessed ? guess : own)
        .withDoubt(scope.whyItMayBeSet(name))
        .withDoubt(unrelated == null ? null : unrelated.asBetweenTargets());
  }

  /** Returns what sets a property after it was used. A task that was skipped does not count. */
  @Nullable DoubtReason laterSetter(Scope scope, String name) {
    Property own = scope.property(name);
    boolean skipped = own.value() == null && !own.origin().isEmpty();
    DoubtReason setter = skipped ? null : setters.of(name, target -> true);
    return setter == null
        ? null
        : new DoubtReason(name, setter.location(), "it is used before " + setter.what());
  }
}
