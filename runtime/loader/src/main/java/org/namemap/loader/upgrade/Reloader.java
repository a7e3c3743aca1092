package org.namemap.loader.upgrade;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.namemap.loader.copies.WorkFolder;
import org.namemap.loader.folder.FolderScanner;
import org.namemap.loader.folder.PluginFiles;
import org.namemap.loader.folder.QuietPeriod;
import org.namemap.loader.plugin.OpenPlugins;
import org.namemap.loader.plugin.Plugin;
import org.namemap.loader.plugin.PluginLoader;
import org.namemap.loader.plugin.UpgradeCheck;
import org.namemap.loader.plugin.Warnings;
import org.namemap.registry.Problem;

/**
 * Runs the reloads of one plugin folder, one at a time. The design note is on {@code PluginFolder}.
 */
public final class Reloader {
  private final List<Path> folders;
  private final FolderScanner scanner;
  private final WorkFolder workFolder;
  private final ClassLoader host;
  private final PublishedRegistry registry;
  private final Listeners listeners;
  private final UpgradeCheck check;
  private final OpenPlugins plugins = new OpenPlugins();

  /**
   * Held during a whole reload, and released before the host's listeners run. {@link #close} does
   * not take it.
   */
  private final Object reloading = new Object();

  private volatile FolderState state = FolderState.EMPTY;
  private volatile boolean closed;
  private @Nullable Problem folderProblem;

  private long reloads;

  /** Creates a reloader that has loaded nothing yet. */
  public Reloader(
      List<Path> folders,
      WorkFolder workFolder,
      ClassLoader host,
      PublishedRegistry registry,
      Listeners listeners) {
    this.folders = folders;
    this.scanner = new FolderScanner(folders, InstantSource.system());
    this.workFolder = workFolder;
    this.host = host;
    this.registry = registry;
    this.listeners = listeners;
    this.check = new UpgradeCheck(registry.application(), workFolder);
  }

  /** Takes the files as they are now, and returns whether anything changed. */
  public boolean reload() throws IOException {
    return reload(scan -> Set.of());
  }

  /**
   * Returns a task for the watcher. Each run reloads the entries that have stopped changing, and
   * returns whether there were any.
   */
  public BooleanSupplier newPoll(LongSupplier nanoTime) {
    Map<Path, PluginFiles> loaded = new HashMap<>();
    state.entries().forEach((path, entry) -> loaded.put(path, entry.files()));
    QuietPeriod quietPeriod = new QuietPeriod(loaded);
    return () -> {
      try {
        return reload(scan -> quietPeriod.stillChanging(scan, nanoTime.getAsLong()));
      } catch (IOException e) {
        synchronized (reloading) {
          publish(state, new Problem(names(), "cannot list the folder: " + e));
        }
        return false;
      }
    };
  }

  private boolean reload(Function<Map<Path, PluginFiles>, Set<Path>> stillChanging)
      throws IOException {
    List<Plugin> retiring;
    boolean changed;
    List<VirtualMachineError> fatalErrors = new ArrayList<>();
    synchronized (reloading) {
      if (closed) {
        return false;
      }
      Problem unrestored = restoreCopies();
      Map<Path, PluginFiles> scan = scanner.scan();
      retiring = new ArrayList<>(state.plugins());
      changed = publish(stage(scan, stillChanging.apply(scan), fatalErrors::add), unrestored);
      retiring.removeAll(new HashSet<>(state.plugins()));

      registry.updateLiveMappers();
    }
    // A host's listener may take the host's locks, so it must not run under ours.
    if (changed) {
      listeners.runAll();
    }
    retiring.forEach(plugins::retire);
    if (!fatalErrors.isEmpty()) {
      throw fatalErrors.get(0);
    }
    return changed;
  }

  private @Nullable Problem restoreCopies() {
    try {
      workFolder.restore();
      plugins.restoreCopies();
      return null;
    } catch (IOException e) {
      // The exception may name a new temporary file each time, which would count as a change.
      return requireNonNullElse(
          folderProblem,
          new Problem(names(), "cannot restore the deleted copies of plugins: " + e));
    }
  }

  /**
   * Loads what is new beside what is in service, and returns the state to publish.
   *
   * @param onFatal is told of a fatal error in a plugin, which must not hold up the others
   */
  private FolderState stage(
      Map<Path, PluginFiles> scan, Set<Path> stillChanging, Consumer<VirtualMachineError> onFatal) {
    reloads++;
    Map<Path, FolderEntry> entries = new TreeMap<>(state.entries());
    entries.keySet().retainAll(stillChanging);
    // This includes a last good version whose files have been put back.
    Map<PluginFiles, FolderEntry> serving = new HashMap<>();
    state.inService().forEach(entry -> serving.putIfAbsent(entry.files(), entry));
    Map<PluginFiles, PluginLoader> loaders = new LinkedHashMap<>();
    for (PluginFiles files : scan.values()) {
      if (!stillChanging.contains(files.path())) {
        FolderEntry known = serving.containsKey(files) ? serving.get(files) : failedBefore(files);
        if (known != null && (known.accepted() || !known.plugin().report().isTemporary())) {
          entries.put(files.path(), known);
        } else {
          loaders.put(files, loaderFor(files));
        }
      }
    }
    Verifiers verifiers = new Verifiers(loaders.values());
    try (verifiers) {
      loaders.forEach(
          (files, loader) -> entries.put(files.path(), entryFor(files, loader, onFatal)));
    }
    rejectUpgradesThatCannotRun(entries);
    boolean moreIsArriving =
        stillChanging.stream()
            .filter(scan::containsKey)
            .anyMatch(path -> !entries.containsKey(path) || !entries.get(path).accepted());
    return state.next(entries, moreIsArriving);
  }

  /** Returns the entry for which these very files failed to load, or null. */
  private @Nullable FolderEntry failedBefore(PluginFiles files) {
    FolderEntry entry = state.entries().get(files.path());
    return (entry != null && entry.files().equals(files)) ? entry : null;
  }

  private PluginLoader loaderFor(PluginFiles files) {
    Path label = folders.size() > 1 ? files.path() : files.path().getFileName();
    return new PluginLoader(plugins.create(String.valueOf(label)), files, workFolder, host);
  }

  private FolderEntry entryFor(
      PluginFiles files, PluginLoader loader, Consumer<VirtualMachineError> onFatal) {
    FolderEntry failed = failedBefore(files);
    FolderEntry entry = load(files, loader, failed == null ? reloads : failed.arrival(), onFatal);
    // If it fails again, the message may name another temporary file, which would count as a
    // change.
    return (failed != null && !entry.accepted() && entry.plugin().report().isTemporary())
        ? failed
        : entry;
  }

  private FolderEntry load(
      PluginFiles files, PluginLoader loader, long arrival, Consumer<VirtualMachineError> onFatal) {
    Plugin plugin = loader.plugin();
    try {
      loader.load();
      FolderEntry entry = FolderEntry.of(files, arrival, plugin);
      return entry.accepted() && isWorseThanVersionInService(entry) ? entry.reject() : entry;
    } catch (VirtualMachineError e) {
      plugin.report().addFailure(e);
      onFatal.accept(e);
      return FolderEntry.of(files, arrival, plugin).reject();
    }
  }

  private boolean isWorseThanVersionInService(FolderEntry candidate) {
    List<FolderEntry> versions = state.versionsInService(candidate);
    return versions.stream().anyMatch(candidate::hasNewFaultSince)
        || versions.stream()
            .max(FolderEntry.OLDEST_FIRST)
            .map(FolderEntry::plugin)
            .filter(
                old ->
                    check.lacksALibrary(candidate.plugin(), old)
                        || check.lacksAClass(candidate.plugin(), old))
            .isPresent();
  }

  /**
   * A refused upgrade stays in the folder beside the old version. After a restart both arrive
   * together, and the upgrade must not take over then.
   */
  private void rejectUpgradesThatCannotRun(Map<Path, FolderEntry> entries) {
    Map<String, List<FolderEntry>> arrivalsByName =
        entries.values().stream()
            .filter(entry -> entry.accepted() && !state.inService().contains(entry))
            .filter(entry -> state.versionsInService(entry).isEmpty())
            .collect(groupingBy(entry -> entry.identity().jar().name()));
    for (List<FolderEntry> versions : arrivalsByName.values()) {
      versions.sort(FolderEntry.OLDEST_FIRST);
      FolderEntry lastGood = versions.get(0);
      for (FolderEntry entry : versions.subList(1, versions.size())) {
        if (entry.isUpgradeOf(lastGood) && check.lacksAClass(entry.plugin(), lastGood.plugin())) {
          entries.put(entry.path(), entry.reject());
        } else {
          lastGood = entry;
        }
      }
    }
  }

  private boolean publish(FolderState next, @Nullable Problem problem) {
    if (closed || (next.equals(state) && Objects.equals(problem, folderProblem))) {
      return false;
    }
    List<Problem> problems = next.problems();
    if (problem != null) {
      problems.add(problem);
    }
    for (FolderEntry entry : state.failedUpgrades().keySet()) {
      if (!next.inService().contains(entry)) {
        entry.plugin().setFailedUpgrade(null);
      }
    }
    next.announceFailedUpgrades();
    FolderState previous = state;
    Problem previousProblem = folderProblem;
    state = next;
    folderProblem = problem;
    registry.publish(next.plugins(), problems);
    registry.log().pluginsChanged(previous, next);
    registry.log().folderChanged(previousProblem, problem);
    return true;
  }

  /** Returns how messages name the folders. */
  public String names() {
    return folders.stream().map(Path::toString).collect(joining(", "));
  }

  /** Closes every plugin and deletes the copies, without waiting for a reload that is running. */
  public void close() {
    closed = true;
    registry.close();
    state = FolderState.EMPTY;
    plugins.close().ifPresent(Watcher::awaitEnd);
    try {
      workFolder.close();
    } catch (IOException e) {
      Warnings.log("Cannot delete the copies of " + names(), e);
    }
  }
}
