package org.namemap.registry;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.MissingProviderException;
import org.namemap.registry.guard.Failures;
import org.namemap.spi.Spelling;

/**
 * The installed providers. It decides which one serves a name, and words the error if none does.
 */
final class ProviderCatalog {

  private final List<Installed> all;
  private final List<Problem> problems;
  private final Map<String, List<Installed>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** The list of all providers. It leads back to its catalog, so that nobody sorts it again. */
  private final class Listing extends AbstractList<Installed> implements RandomAccess {
    private final List<Installed> sorted;

    Listing(List<Installed> sorted) {
      this.sorted = List.copyOf(sorted);
    }

    ProviderCatalog catalog() {
      return ProviderCatalog.this;
    }

    @Override
    public Installed get(int index) {
      return sorted.get(index);
    }

    @Override
    public int size() {
      return sorted.size();
    }
  }

  /**
   * Returns a catalog of what a registry has installed. Each of its live mappers asks after a
   * change.
   */
  static ProviderCatalog of(List<Installed> installed) {
    return installed instanceof Listing listing
        ? listing.catalog()
        : new ProviderCatalog(installed, List.of());
  }

  ProviderCatalog(Collection<Installed> installed, Collection<Problem> problems) {
    List<Installed> sorted = new ArrayList<>(installed);
    sorted.sort(
        (a, b) -> {
          int order =
              a.kind() != b.kind()
                  ? a.kind().compareTo(b.kind())
                  : a.descriptor().name().compareTo(b.descriptor().name());
          return order != 0 ? order : a.compareRank(b);
        });
    for (int start = 0, end = 1; start < sorted.size(); start = end++) {
      while (end < sorted.size() && sorted.get(start).sharesNameWith(sorted.get(end))) {
        end++;
      }
      olderVersionsLast(sorted.subList(start, end));
    }
    for (Installed each : sorted) {
      byName.computeIfAbsent(each.descriptor().name(), unused -> new ArrayList<>(1)).add(each);
    }
    this.all = new Listing(sorted);
    this.problems = List.copyOf(problems);
  }

  /**
   * Versions are comparable only within one plugin, which is a partial order. So we sort by the
   * number of newer rivals.
   */
  private static void olderVersionsLast(List<Installed> rivals) {
    if (rivals.size() > 1) {
      List<Installed> unsorted = List.copyOf(rivals);
      rivals.sort(Comparator.comparingLong(each -> newerVersions(each, unsorted)));
    }
  }

  private static long newerVersions(Installed provider, List<Installed> rivals) {
    return rivals.stream().filter(rival -> rival.supersedes(provider)).count();
  }

  List<Installed> all() {
    return all;
  }

  List<Problem> problems() {
    return problems;
  }

  /** Returns the providers of one kind, the highest rank first and ties by name. */
  List<Installed> ranked(Kind kind) {
    return all.stream().filter(each -> each.kind() == kind).sorted(Installed::compareRank).toList();
  }

  @Nullable Installed byName(Kind kind, String name, Definition user) {
    List<Installed> candidates = new ArrayList<>(byName.getOrDefault(name, List.of()));
    candidates.removeIf(each -> each.kind() != kind);
    return winnerAmong(candidates, kind, name, user);
  }

  @Nullable Installed byType(String type, Definition user) {
    return winner(
        Kind.MAPPER,
        type,
        user,
        each -> type.equalsIgnoreCase(each.descriptor().type().orElse(null)));
  }

  @Nullable Installed byClass(Kind kind, String className, Definition user) {
    Installed exact =
        winner(
            kind, className, user, each -> each.provider().getClass().getName().equals(className));
    return exact != null
        ? exact
        : winner(kind, className, user, each -> each.descriptor().aliases().contains(className));
  }

  List<String> names(Kind kind) {
    return all.stream()
        .filter(each -> each.kind() == kind)
        .map(each -> each.descriptor().name())
        .toList();
  }

  List<String> types() {
    return all.stream().flatMap(each -> each.descriptor().type().stream()).toList();
  }

  List<String> classNames(Kind kind) {
    List<String> names = new ArrayList<>();
    for (Installed each : ranked(kind)) {
      names.add(each.provider().getClass().getName());
      names.addAll(each.descriptor().aliases());
    }
    return names;
  }

  /**
   * Reports a name that no provider has. The message suggests the nearest name, and lists the
   * others.
   */
  MissingProviderException unknown(
      Definition user, String reason, String name, Collection<String> known) {
    return missing(user, reason, alternatives(name, known), name);
  }

  static String alternatives(String name, Collection<String> known) {
    String installed = known.isEmpty() ? "none" : String.join(", ", new TreeSet<>(known));
    return Spelling.suggestion(name, known) + " Installed: " + installed + ".";
  }

  /**
   * Reports a missing provider. The message lists those that failed to load, since it may be one of
   * them.
   */
  MissingProviderException missing(
      Definition user, String reason, String suggestion, @Nullable String missingName) {
    StringBuilder advice = new StringBuilder(suggestion);
    for (Problem problem : problems) {
      advice.append("\n  Failed to load ").append(problem);
    }
    if (!suggestion.contains("Did you mean")) {
      advice.append(adviceForAFatJar());
    }
    return new MissingProviderException(
        user.location(), user.tag() + ": " + reason, advice.toString(), missingName);
  }

  /** If the API is not in a jar of its own, merging the jars may have lost the services files. */
  private static String adviceForAFatJar() {
    String jar = new DefaultOrigins.OfClass(ProviderCatalog.class).label();
    if (!jar.endsWith(".jar") || jar.matches(".*namemap.api.*")) {
      return "";
    }
    return "\n  If the application's jar should hold it, merge the META-INF/services files when you build that jar: with ServicesResourceTransformer in Maven Shade, or mergeServiceFiles() in Gradle Shadow.";
  }

  private @Nullable Installed winner(
      Kind kind, String name, Definition user, Predicate<Installed> answers) {
    List<Installed> candidates = new ArrayList<>();
    for (Installed each : all) {
      if (each.kind() == kind && answers.test(each)) {
        candidates.add(each);
      }
    }
    return winnerAmong(candidates, kind, name, user);
  }

  private static @Nullable Installed winnerAmong(
      List<Installed> candidates, Kind kind, String name, Definition user) {
    Installed best = null;
    Installed rival = null;
    for (Installed each : candidates) {
      if (candidates.size() > 1 && newerVersions(each, candidates) > 0) {
        continue;
      }
      if (best == null || each.compareRank(best) < 0) {
        best = each;
        rival = null;
      } else if (each.compareRank(best) == 0) {
        rival = each;
      }
    }
    if (rival != null) {
      throw Failures.refuse(
          user,
          "two providers of the %s \"%s\" have the same priority: %s, and %s. Remove one, or raise one's priority."
              .formatted(kind.noun(), name, best, rival));
    }
    return best;
  }
}
