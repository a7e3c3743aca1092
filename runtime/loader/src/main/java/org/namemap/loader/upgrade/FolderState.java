package org.namemap.loader.upgrade;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.namemap.loader.plugin.Plugin;
import org.namemap.registry.Problem;

/**
 * What a plugin folder holds, and which plugins are in service. Immutable.
 *
 * @param entries what is in the folder, whether it loaded or not
 * @param inService the entries that loaded, and the last good versions of those that did not
 * @param failedUpgrades for a plugin in service, the entry that failed to replace it
 */
record FolderState(
    Map<Path, FolderEntry> entries,
    Set<FolderEntry> inService,
    Map<FolderEntry, FolderEntry> failedUpgrades) {
  static final FolderState EMPTY = new FolderState(Map.of(), Set.of(), Map.of());

  /**
   * Returns the state that follows this one when the folder holds {@code found}.
   *
   * @param moreIsArriving whether files are still being written that may replace a removed plugin
   */
  FolderState next(Map<Path, FolderEntry> found, boolean moreIsArriving) {
    List<FolderEntry> failed = found.values().stream().filter(entry -> !entry.accepted()).toList();
    Set<FolderEntry> serving = new LinkedHashSet<>();
    Map<FolderEntry, FolderEntry> upgrades = new LinkedHashMap<>();
    for (FolderEntry entry : found.values()) {
      if (entry.accepted()) {
        serving.add(entry);
        knownUpgrade(entry, failed).ifPresent(upgrade -> upgrades.put(entry, upgrade));
      }
    }
    for (FolderEntry gone : inService) {
      if (!serving.contains(gone)
          && found.values().stream().noneMatch(each -> each.replaces(gone))) {
        Optional<FolderEntry> upgrade =
            knownUpgrade(gone, failed).or(() -> possibleUpgrade(gone, found.values()));
        upgrade.ifPresent(entry -> upgrades.put(gone, entry));
        if (upgrade.isPresent() || moreIsArriving) {
          serving.add(gone);
        }
      }
    }
    return new FolderState(found, serving, upgrades);
  }

  private static Optional<FolderEntry> knownUpgrade(FolderEntry old, List<FolderEntry> failed) {
    return failed.stream().filter(entry -> entry.isUpgradeOf(old)).findFirst();
  }

  /** A damaged file may not show which plugin it is. Keeping the removed plugin is then safer. */
  private Optional<FolderEntry> possibleUpgrade(
      FolderEntry removed, Collection<FolderEntry> found) {
    return found.stream()
        .filter(entry -> entry.hasFailed() && entry.mayBeUpgradeOf(removed))
        .filter(
            entry ->
                inService.stream()
                    .noneMatch(other -> !other.equals(entry) && entry.isUpgradeOf(other)))
        .findFirst();
  }

  /** Returns the versions of the same plugin that are in service. */
  List<FolderEntry> versionsInService(FolderEntry entry) {
    return inService.stream().filter(entry::isVersionOf).toList();
  }

  List<Plugin> plugins() {
    return inService.stream().map(FolderEntry::plugin).toList();
  }

  /** Returns the last good versions that stay in service because {@code entry} failed. */
  List<FolderEntry> keptInPlaceOf(FolderEntry entry) {
    return failedUpgrades.keySet().stream()
        .filter(old -> entry.equals(failedUpgrades.get(old)))
        .toList();
  }

  /** Returns what failed to load, and says where a last good version is in service instead. */
  List<Problem> problems() {
    List<Problem> problems = new ArrayList<>();
    for (FolderEntry entry : entries.values()) {
      String kept =
          keptInPlaceOf(entry).stream()
              .filter(this::isNewestInService)
              .map(old -> old.plugin().label())
              .collect(joining(" and "));
      String note =
          kept.isEmpty()
              ? ""
              : " Until it is repaired or removed, the last good code stays in service: "
                  + kept
                  + ".";
      for (Problem problem : entry.plugin().report().problems()) {
        String stop = note.isEmpty() || problem.reason().endsWith(".") ? "" : ".";
        problems.add(new Problem(problem.origin(), problem.reason() + stop + note));
      }
    }
    return problems;
  }

  private boolean isNewestInService(FolderEntry entry) {
    return versionsInService(entry).stream()
        .noneMatch(other -> entry.identity().isOlderThan(other.identity()));
  }

  /** Tells each plugin in service, and through it the live mappers, whether its upgrade failed. */
  void announceFailedUpgrades() {
    for (FolderEntry entry : inService) {
      FolderEntry upgrade = failedUpgrades.get(entry);
      entry
          .plugin()
          .setFailedUpgrade(
              upgrade == null
                  ? null
                  : upgrade
                      .plugin()
                      .report()
                      .asException(
                          "The last good %s is still in use, because its replacement failed to load. "
                              .formatted(entry.plugin().label())));
    }
  }
}
