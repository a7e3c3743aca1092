package org.namemap.loader.upgrade;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Location;
import org.namemap.loader.plugin.JarIdentity;
import org.namemap.registry.Installed;
import org.namemap.registry.Problem;

/**
 * Logs one line for each change in a plugin folder. It compares two states, so a failure that lasts
 * is logged once.
 */
public record ChangeLog(boolean enabled) {
  void pluginsChanged(FolderState before, FolderState now) {
    if (!enabled) {
      return;
    }
    Set<FolderEntry> removed = new LinkedHashSet<>(before.inService());
    removed.removeAll(now.inService());
    Set<Path> announced = new HashSet<>();
    for (FolderEntry entry : now.inService()) {
      if (!before.inService().contains(entry)) {
        List<FolderEntry> versions = before.versionsInService(entry);
        versions.forEach(removed::remove);
        log(Level.INFO, arrivalOf(entry, versions, now));
        announced.add(entry.path());
      }
    }
    removed.forEach(entry -> log(Level.INFO, "Removed the plugin " + describe(entry) + "."));
    for (FolderEntry entry : now.entries().values()) {
      if (!reasonsOf(entry).isEmpty()
          && !reasonsOf(entry).equals(reasonsOf(before.entries().get(entry.path())))) {
        log(Level.WARNING, failureOf(entry, now) + ": " + reasonsOf(entry));
      }
    }
    for (FolderEntry entry : before.entries().values()) {
      // The line for a repaired plugin that has entered service says that already.
      if (!reasonsOf(entry).isEmpty()
          && reasonsOf(now.entries().get(entry.path())).isEmpty()
          && !announced.contains(entry.path())) {
        log(Level.INFO, "The problem with " + describe(entry) + " is gone.");
      }
    }
  }

  private static String arrivalOf(FolderEntry entry, List<FolderEntry> versions, FolderState now) {
    Optional<FolderEntry> newest = versions.stream().max(FolderEntry.OLDEST_FIRST);
    boolean isOlder =
        newest.filter(old -> entry.identity().isOlderThan(old.identity())).isPresent();
    if (newest.isEmpty() || (isOlder && now.inService().contains(newest.get()))) {
      return "Added the plugin " + describe(entry) + ".";
    }
    return "%s the plugin %s to %s."
        .formatted(isOlder ? "Downgraded" : "Upgraded", describe(newest.get()), describe(entry));
  }

  private static String failureOf(FolderEntry entry, FolderState now) {
    String kept =
        now.keptInPlaceOf(entry).stream()
            .max(FolderEntry.OLDEST_FIRST)
            .map(ChangeLog::describe)
            .orElse("");
    return kept.isEmpty()
        ? "There is a problem with " + describe(entry)
        : "The upgrade to " + describe(entry) + " failed, and " + kept + " stays in service";
  }

  private static String reasonsOf(@Nullable FolderEntry entry) {
    return entry == null
        ? ""
        : entry.plugin().report().problems().stream().map(Problem::reason).collect(joining(" "));
  }

  void folderChanged(@Nullable Problem before, @Nullable Problem now) {
    if (now != null && !now.equals(before)) {
      log(Level.WARNING, now.toString());
    } else if (now == null && before != null) {
      log(Level.INFO, "The problem with " + before.origin() + " is gone.");
    }
  }

  void switchFailed(
      Definition definition,
      List<Installed> serving,
      List<Installed> installed,
      DefinitionException failure) {
    Set<String> names = serving.stream().map(PluginIdentity::nameOf).collect(toSet());
    // The list has the winner of each name first, so this keeps only the winners.
    List<Installed> winners =
        installed.stream()
            .filter(each -> names.remove(PluginIdentity.nameOf(each)))
            .filter(each -> !serving.contains(each))
            .toList();
    log(
        Level.WARNING,
        "%s cannot switch%s, and stays on %s: %s"
            .formatted(
                describe(definition),
                winners.isEmpty() ? "" : " to " + describe(winners),
                describe(serving),
                failure.getMessage()));
  }

  void switchRecovered(Definition definition, List<Installed> serving) {
    log(Level.INFO, describe(definition) + " is up to date again, on " + describe(serving) + ".");
  }

  private static String describe(Definition definition) {
    Location place = definition.location();
    return "The live mapper "
        + definition.tag()
        + (place.equals(Location.UNKNOWN) ? "" : " at " + place);
  }

  private static String describe(FolderEntry entry) {
    JarIdentity jar = entry.plugin().identity().orElse(entry.identity().jar());
    return withVersion(entry.plugin().label(), jar.version());
  }

  private static String describe(List<Installed> providers) {
    return providers.stream()
        .map(each -> withVersion(each.origin(), each.version()))
        .distinct()
        .collect(joining(", "));
  }

  private static String withVersion(String file, Optional<?> version) {
    return file + version.map(known -> " (version " + known + ")").orElse("");
  }

  private void log(Level level, String message) {
    if (enabled) {
      System.getLogger("org.namemap.loader").log(level, message.replaceAll("\\s*\\R\\s*", " "));
    }
  }
}
