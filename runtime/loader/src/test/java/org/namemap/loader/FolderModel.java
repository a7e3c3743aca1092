package org.namemap.loader;

import static java.util.stream.Collectors.toCollection;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The rules of docs/design/plugin-folder.md for which plugins are in service, without files or
 * classes. Each plugin is a bundle with one mapper of its own name.
 */
final class FolderModel {
  enum Condition {
    GOOD,
    /** It loads, but its mappers cannot be created. */
    FAILS_TO_CREATE,
    /** It loads, but gives another answer than a checked mapper expects. */
    CHANGES_AN_ANSWER,
    /** It loads, but lacks a class that each name needs. Its example shows that. */
    THIN,
    FAILS_TO_LOAD,
    /** Its manifest still tells its name and version. */
    HALF_COPIED,
    UNRECOGNISABLE
  }

  record Jar(String plugin, int version, boolean snapshot, Condition condition) {
    boolean loads() {
      return !Set.of(Condition.FAILS_TO_LOAD, Condition.HALF_COPIED, Condition.UNRECOGNISABLE)
          .contains(condition);
    }

    /** A snapshot ranks between its own release and the release before. */
    int rank() {
      return 2 * version - (snapshot ? 1 : 0);
    }

    String answer() {
      return condition == Condition.THIN ? "no answer" : plugin + rank();
    }
  }

  /** A jar in the folder, with the step at which it was put there. */
  record Placed(String file, Jar jar, int step) {}

  final Map<String, Placed> files = new TreeMap<>();
  private Set<Placed> inService = Set.of();

  /** A jar is judged once, against the versions that are in service when it arrives. */
  private final Map<Placed, Boolean> accepted = new HashMap<>();

  private boolean isAccepted(Placed jar) {
    return accepted.get(jar);
  }

  private boolean judge(Placed arrival) {
    if (arrival.jar().condition() != Condition.THIN) {
      return arrival.jar().loads();
    }
    List<Placed> versions =
        inService.stream()
            .filter(
                old ->
                    old.file().equals(arrival.file())
                        || old.jar().plugin().equals(arrival.jar().plugin()))
            .toList();
    return versions.stream()
        .max(Comparator.comparingInt(old -> old.jar().rank()))
        .map(newest -> newest.jar().condition() == Condition.THIN)
        .orElse(true);
  }

  void reload() {
    files.values().forEach(each -> accepted.computeIfAbsent(each, this::judge));
    Set<Placed> next =
        files.values().stream().filter(this::isAccepted).collect(toCollection(HashSet::new));
    List<Placed> lastGood =
        inService.stream()
            .filter(old -> next.stream().noneMatch(working -> replaces(working, old)))
            .filter(old -> broken().anyMatch(bad -> isUpgrade(bad, old) || mayBeUpgrade(bad, old)))
            .toList();
    next.addAll(lastGood);
    inService = next;
  }

  private static boolean replaces(Placed working, Placed old) {
    return working.file().equals(old.file())
        || (working.jar().plugin().equals(old.jar().plugin())
            && working.jar().rank() >= old.jar().rank());
  }

  private Stream<Placed> broken() {
    return files.values().stream().filter(each -> !isAccepted(each));
  }

  private static boolean isRecognisable(Placed bad) {
    return bad.jar().condition() != Condition.UNRECOGNISABLE;
  }

  private static boolean isUpgrade(Placed bad, Placed old) {
    int newer = bad.jar().rank() - old.jar().rank();
    return bad.file().equals(old.file())
        || (isRecognisable(bad)
            && bad.jar().plugin().equals(old.jar().plugin())
            && (newer > 0 || (newer == 0 && bad.step() >= old.step())));
  }

  private boolean mayBeUpgrade(Placed bad, Placed removed) {
    return bad.step() > removed.step()
        && (!isRecognisable(bad) || bad.jar().plugin().equals(removed.jar().plugin()))
        && inService.stream().noneMatch(other -> isUpgrade(bad, other));
  }

  Optional<Placed> winner(String plugin) {
    return inService.stream()
        .filter(each -> each.jar().plugin().equals(plugin))
        .max(Comparator.comparingInt(each -> each.jar().rank()));
  }

  /** A mapper takes no step back while the file that it came from is broken. */
  boolean wouldBeAFallback(Placed source) {
    return !inService.contains(source)
        && broken().anyMatch(bad -> bad.file().equals(source.file()))
        && inService.stream()
            .filter(each -> each.jar().plugin().equals(source.jar().plugin()))
            .noneMatch(each -> replaces(each, source));
  }

  boolean hasFailedUpgrade(Placed serving) {
    return !files.containsValue(serving) || broken().anyMatch(bad -> isUpgrade(bad, serving));
  }

  long brokenFiles() {
    return broken().count();
  }
}
