package org.namemap.files.execute;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.files.Mapping;
import org.namemap.files.disk.FileIdentity;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.journal.Step;
import org.namemap.files.journal.Step.Action;
import org.namemap.files.plan.Schedule;
import org.namemap.files.plan.Schedule.FolderRename;

/**
 * Turns a schedule into the steps of a journal. Whatever stands where a target goes first moves
 * aside into the staging folder, so that chains, swaps and changes of letter case need no order.
 */
final class MoveSteps {
  private final Schedule schedule;
  private final SourceAndDestination trees;
  private final List<Step> steps = new ArrayList<>();

  /** For each step, the mapping that is complete after it, if one is. */
  private final List<@Nullable Mapping> completes = new ArrayList<>();

  private final Map<String, FolderRename> renamesBySource = new LinkedHashMap<>();
  private final Set<String> renameTargets = new HashSet<>();

  /** The names in the staging folder, by the source name of the file or folder that waits. */
  private final Map<String, String> waiting = new HashMap<>();

  /**
   * Lists the steps. The folders in {@code renames} move in one step, and all else file by file.
   */
  MoveSteps(Schedule schedule, List<FolderRename> renames) {
    this.schedule = schedule;
    this.trees = schedule.trees();
    for (FolderRename rename : renames) {
      renamesBySource.put(rename.source().name(), rename);
      renameTargets.add(rename.target());
    }
    Schedule.Folders folders = schedule.folders();
    addNotes();
    addMovesAside();
    addRemovals(Action.CLEAR, folders.cleared());
    for (Schedule.NewFolder folder : folders.created()) {
      if (!folder.name().isEmpty() && enclosing(folder.name(), renameTargets) == null) {
        // The source folder itself is never the origin of a folder below the destination.
        add(
            Step.onFolder(
                Action.CREATE,
                requireNonNullElse(folder.origin(), ""),
                folder.name(),
                folder.attributes()),
            null);
      }
    }
    addDeliveries();
    addRemovals(Action.PRUNE, folders.emptied());
  }

  List<Step> list() {
    return steps;
  }

  /** Returns the mapping that is complete after a step, if one is. */
  @Nullable Mapping completedBy(int step) {
    return completes.get(step);
  }

  /** A folder that is renamed has no step that describes it, but a new folder may need its ACL. */
  private void addNotes() {
    Schedule.Folders folders = schedule.folders();
    Set<@Nullable String> origins = new HashSet<>();
    folders.created().stream()
        .filter(folder -> enclosing(folder.name(), renameTargets) == null)
        .forEach(folder -> origins.add(folder.origin()));
    Stream<Schedule.SourceFolder> renamedOrigins =
        Stream.concat(folders.cleared().stream(), folders.emptied().stream())
            .filter(folder -> origins.contains(folder.name()) && isRenamed(folder.name()));
    Stream.concat(folders.noted().stream(), renamedOrigins)
        .forEach(
            folder ->
                add(Step.onFolder(Action.NOTE, folder.name(), "", folder.attributes()), null));
  }

  private void addMovesAside() {
    for (String target : schedule.replaced()) {
      add(
          Step.onFile(Action.REPLACE, "", presentSpelling(target), String.valueOf(steps.size())),
          null);
    }
    for (String source : new TreeSet<>(schedule.inTheWay())) {
      if (!isRenamed(source)) {
        add(Step.onFile(Action.WAIT, source, "", newWaitingName(source)), null);
      }
    }
    for (FolderRename rename : renamesBySource.values()) {
      if (rename.waits()) {
        String source = rename.source().name();
        add(
            new Step(
                Action.WAIT_FOLDER,
                source,
                "",
                newWaitingName(source),
                rename.source().attributes(),
                null),
            null);
      }
    }
  }

  /** Where letter case does not count, a file that is replaced must come back as it was spelled. */
  private String presentSpelling(String target) {
    try {
      Path real = trees.destination().resolve(target).toRealPath(NOFOLLOW_LINKS);
      return trees.join(trees.parentOf(target), String.valueOf(real.getFileName()));
    } catch (IOException reportedByItsStep) {
      return target;
    }
  }

  private String newWaitingName(String source) {
    String name = String.valueOf(steps.size());
    waiting.put(source, name);
    return name;
  }

  /** Inner folders are removed first. */
  private void addRemovals(Action action, List<Schedule.SourceFolder> folders) {
    for (int i = folders.size() - 1; i >= 0; i--) {
      Schedule.SourceFolder folder = folders.get(i);
      if (!isRenamed(folder.name())) {
        add(Step.onFolder(action, folder.name(), "", folder.attributes()), null);
      }
    }
  }

  private void addDeliveries() {
    Map<String, List<Integer>> carried = new HashMap<>();
    List<Integer> single = new ArrayList<>();
    for (int i = 0; i < schedule.mappings().size(); i++) {
      String folder = enclosing(schedule.mappings().get(i).source(), renamesBySource.keySet());
      (folder == null ? single : carried.computeIfAbsent(folder, unused -> new ArrayList<>()))
          .add(i);
    }
    renamesBySource.forEach(
        (source, rename) -> addRename(rename, carried.getOrDefault(source, List.of())));
    single.forEach(index -> addCopies(schedule.mappings().get(index)));
    boolean keepsInodes = isWithinOneDevice();
    for (int index : single) {
      Mapping mapping = schedule.mappings().get(index);
      if (!schedule.staying().contains(mapping.source())) {
        FileIdentity identity = schedule.identities().get(index);
        add(
            new Step(
                Action.MOVE,
                mapping.source(),
                mapping.targets().get(0),
                waitingName(mapping.source()),
                null,
                keepsInodes ? identity : identity.withoutKey()),
            mapping);
      }
    }
  }

  private void addRename(FolderRename rename, List<Integer> files) {
    String folder = rename.source().name();
    add(
        new Step(
            Action.RENAME_FOLDER,
            folder,
            rename.target(),
            waitingName(folder),
            rename.source().attributes(),
            null),
        null);
    for (int index : files) {
      Mapping mapping = schedule.mappings().get(index);
      String whileWaiting =
          rename.waits() ? waitingName(folder) + mapping.source().substring(folder.length()) : "";
      add(
          new Step(
              Action.CARRIED,
              mapping.source(),
              mapping.targets().get(0),
              whileWaiting,
              null,
              schedule.identities().get(index)),
          mapping);
    }
  }

  private void addCopies(Mapping mapping) {
    boolean stays = schedule.staying().contains(mapping.source());
    List<String> targets = mapping.targets();
    for (int i = stays ? 0 : 1; i < targets.size(); i++) {
      add(
          Step.onFile(Action.COPY, mapping.source(), targets.get(i), waitingName(mapping.source())),
          (stays && i == targets.size() - 1) ? mapping : null);
    }
  }

  private boolean isWithinOneDevice() {
    try {
      return SourceAndDestination.areOnOneDevice(
          trees.source(), SourceAndDestination.nearestFolder(trees.destination()));
    } catch (IOException reportedByTheFirstStep) {
      return false;
    }
  }

  private String waitingName(String source) {
    return waiting.getOrDefault(source, "");
  }

  private boolean isRenamed(String source) {
    return enclosing(source, renamesBySource.keySet()) != null;
  }

  /** Returns the one of {@code folders} that is {@code name} or is above it, or null. */
  private @Nullable String enclosing(String name, Set<String> folders) {
    for (String each = name; !each.isEmpty() && !folders.isEmpty(); each = trees.parentOf(each)) {
      if (folders.contains(each)) {
        return each;
      }
    }
    return null;
  }

  private void add(Step step, @Nullable Mapping completed) {
    steps.add(step);
    completes.add(completed);
  }
}
