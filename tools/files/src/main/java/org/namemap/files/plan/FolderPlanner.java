package org.namemap.files.plan;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.FolderAttributes;
import org.namemap.files.disk.NameFolding;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.select.WalkedFolder;

/** Decides which folders are created, with whose attributes, and which a move removes. */
final class FolderPlanner {
  private final SourceAndDestination trees;
  private final NameFolding folding;
  private final Destination destination;
  private final Findings findings;
  private final WalkedFolder root;
  private final boolean moves;

  /** The folders that targets need, by their key. */
  private final Map<String, String> needed = new HashMap<>();

  private final Map<String, Set<WalkedFolder>> origins = new HashMap<>();
  private final Map<String, WalkedFolder> sourcesByKey = new HashMap<>();
  private final Set<WalkedFolder> takenAlong = new HashSet<>();

  /** The source folders in which nothing stays. */
  private final Set<WalkedFolder> vacated = new HashSet<>();

  private final Set<WalkedFolder> renamed = new HashSet<>();

  /** The source folders from which a file goes to another folder. */
  private final Set<WalkedFolder> left = new HashSet<>();

  /** Those of them that are removed early, because their names are needed. */
  private final Set<WalkedFolder> cleared = new HashSet<>();

  private final Map<WalkedFolder, FolderAttributes> attributes = new HashMap<>();

  private List<FolderRoutes.Route> whole = List.of();

  FolderPlanner(
      SourceAndDestination trees,
      NameFolding folding,
      Destination destination,
      Findings findings,
      WalkedFolder root,
      boolean moves) {
    this.trees = trees;
    this.folding = folding;
    this.destination = destination;
    this.findings = findings;
    this.root = root;
    this.moves = moves;
  }

  /** Works out what the routes need. The two tests take a name below the destination. */
  void planFor(
      FolderRoutes routes,
      VersionControlCheck checkouts,
      Predicate<String> willBeAFile,
      Predicate<String> leaves)
      throws IOException {
    for (FolderRoutes.Route route : routes.written()) {
      need(route, routes);
      if (!route.to().equals(trees.asTarget(route.from().name()))) {
        route.from().andAbove(left::add);
      }
    }
    whole = routes.whole();
    for (FolderRoutes.Route route : whole) {
      if (!route.to().equals(trees.asTarget(route.from().name()))) {
        takeEmptyFolders(route, routes, willBeAFile, leaves);
      }
    }
    if (moves) {
      List<WalkedFolder> all = root.andBelow();
      for (int i = all.size() - 1; i > 0; i--) {
        noteIfVacated(all.get(i));
      }
      all.forEach(folder -> checkouts.guard(folder, whole));
      for (Map.Entry<String, WalkedFolder> each : sourcesByKey.entrySet()) {
        if (mustMakeWay(each.getValue(), each.getKey())) {
          cleared.addAll(each.getValue().andBelow());
        }
      }
    }
  }

  /**
   * Returns whether an emptied folder must be removed and created again. It must if its name is
   * needed in another spelling, or for the files of other folders, whose permissions it then gets.
   */
  private boolean mustMakeWay(WalkedFolder folder, String key) throws IOException {
    String wanted = needed.get(key);
    if (wanted == null) {
      return false;
    }
    if (!trees.lastPartOf(wanted).equals(folder.ownName())) {
      return true;
    }
    if (origins.getOrDefault(key, Set.of()).contains(folder)) {
      return false;
    }
    for (WalkedFolder each : folder.andBelow()) {
      Path parent = requireNonNull(each.path().getParent());
      if (!Files.isWritable(parent) || !SourceAndDestination.areOnOneDevice(each.path(), parent)) {
        findings.warn(
            "the folder "
                + folder.name()
                + " cannot be made anew, so it keeps its permissions for the files that move in.");
        return false;
      }
    }
    return true;
  }

  private void need(FolderRoutes.Route route, FolderRoutes routes) {
    String name = route.to();
    while (needed.putIfAbsent(folding.key(name), name) == null && !name.isEmpty()) {
      name = trees.parentOf(name);
    }
    routes.pair(
        route,
        (target, origin) ->
            origins
                .computeIfAbsent(folding.key(target), unused -> new LinkedHashSet<>())
                .add(origin));
  }

  private void takeEmptyFolders(
      FolderRoutes.Route route,
      FolderRoutes routes,
      Predicate<String> willBeAFile,
      Predicate<String> leaves) {
    for (WalkedFolder top :
        route.from().children().stream().filter(WalkedFolder::isEmpty).toList()) {
      for (WalkedFolder empty : top.andBelow()) {
        String name =
            trees.join(
                route.to(),
                trees.translate(route.from().path().relativize(empty.path()).toString()));
        try {
          TargetFolder target = destination.place(trees.join(name, "any")).folder();
          boolean free = target.fileInTheWay() == null || leaves.test(target.fileInTheWay());
          for (String part = target.name(); free && !part.isEmpty(); part = trees.parentOf(part)) {
            free = !willBeAFile.test(part);
          }
          if (free) {
            need(new FolderRoutes.Route(empty, target.name()), routes);
            takenAlong.add(empty);
          } else {
            findings.warn(
                "the empty folder "
                    + empty.name()
                    + " is not taken along, because a file has the name "
                    + name
                    + ".");
          }
        } catch (Destination.Refusal e) {
          findings.warn(
              "the empty folder " + empty.name() + " is not taken along: " + e.getMessage());
        }
      }
    }
  }

  private void noteIfVacated(WalkedFolder folder) {
    if (folder.isKnown()
        && !folder.holdsDestination()
        && folder.leaving() == folder.files()
        && (folder.files() > 0 || takenAlong.contains(folder))
        && vacated.containsAll(folder.children())) {
      vacated.add(folder);
      String own = trees.asTarget(folder.name());
      if (own != null) {
        sourcesByKey.put(folding.key(own), folder);
      }
    }
  }

  /**
   * Removes early the source's folder that has a target's name, and returns false if it must stay.
   */
  boolean clear(String target) {
    WalkedFolder folder = sourcesByKey.get(folding.key(target));
    if (folder != null) {
      cleared.addAll(folder.andBelow());
    }
    return folder != null;
  }

  boolean isCleared(WalkedFolder folder) {
    return cleared.contains(folder);
  }

  /** Returns whether a name below the destination is a folder that the targets need. */
  boolean isNeeded(String name) {
    return needed.containsKey(folding.key(name));
  }

  Schedule.Folders schedule(FolderRoutes routes) throws IOException {
    List<Schedule.NewFolder> created = new ArrayList<>();
    for (String key : needed.keySet().stream().sorted().toList()) {
      String name = requireNonNull(needed.get(key));
      if (cleared.contains(sourcesByKey.get(key)) || !exists(name)) {
        created.add(newFolder(name, origins.getOrDefault(key, Set.of())));
      }
    }
    List<Schedule.SourceFolder> early = new ArrayList<>();
    List<Schedule.SourceFolder> late = new ArrayList<>();
    List<Schedule.SourceFolder> noted = new ArrayList<>();
    for (WalkedFolder folder : moves ? root.andBelow() : List.<WalkedFolder>of()) {
      if (cleared.contains(folder)) {
        early.add(describe(folder));
      } else if (isRemoved(folder)) {
        late.add(describe(folder));
      } else if (left.contains(folder)) {
        noted.add(describe(folder));
      }
    }
    return new Schedule.Folders(
        early, created, late, noted, moves ? renames(routes, created) : List.of());
  }

  private boolean isRemoved(WalkedFolder folder) {
    String own = trees.asTarget(folder.name());
    return cleared.contains(folder)
        || (vacated.contains(folder) && (own == null || !isNeeded(own)));
  }

  private Schedule.NewFolder newFolder(String name, Set<WalkedFolder> standsFor)
      throws IOException {
    FolderAttributes given = null;
    for (WalkedFolder origin : standsFor) {
      given = given == null ? attributesOf(origin) : given.and(attributesOf(origin));
    }
    return new Schedule.NewFolder(
        name,
        (given != null && name.isEmpty()) ? given.forNewDestination() : given,
        standsFor.size() == 1 ? standsFor.iterator().next().name() : null);
  }

  /** Takes the outermost folders that can be renamed. */
  private List<Schedule.FolderRename> renames(FolderRoutes routes, List<Schedule.NewFolder> created)
      throws IOException {
    FolderRenames rules =
        new FolderRenames(
            trees,
            folding,
            routes,
            created.stream().map(Schedule.NewFolder::name).collect(toSet()));
    List<Schedule.FolderRename> renames = new ArrayList<>();
    for (FolderRoutes.Route route :
        whole.stream().sorted(comparing(each -> each.from().name())).toList()) {
      WalkedFolder folder = route.from();
      boolean waits = cleared.contains(folder);
      if (isRemoved(folder) && !renamed.contains(folder) && rules.canRename(route, waits)) {
        renamed.addAll(folder.andBelow());
        renames.add(new Schedule.FolderRename(describe(folder), route.to(), waits));
      }
    }
    return renames;
  }

  /** Returns whether a folder is renamed, or is below one that is. */
  boolean isRenamed(WalkedFolder folder) {
    return renamed.contains(folder);
  }

  private Schedule.SourceFolder describe(WalkedFolder folder) throws IOException {
    return new Schedule.SourceFolder(folder.name(), attributesOf(folder));
  }

  private boolean exists(String name) throws IOException {
    try {
      return destination.folder(name).exists();
    } catch (Destination.Refusal e) {
      throw new IOException("The destination changed while it was read: " + e.getMessage(), e);
    }
  }

  private FolderAttributes attributesOf(WalkedFolder folder) throws IOException {
    FolderAttributes known = attributes.get(folder);
    if (known == null) {
      known = FolderAttributes.of(folder.path());
      attributes.put(folder, known);
    }
    return known;
  }
}
