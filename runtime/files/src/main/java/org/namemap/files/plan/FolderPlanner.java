package org.namemap.files.plan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Decides which folders are created, with whose traits, and which a move removes. */
final class FolderPlanner {
  private final Trees trees;
  private final Folding folding;
  private final Destination destination;
  private final Findings findings;
  private final Folder root;
  private final boolean moves;

  /** The folders that targets need, by their key. */
  private final Map<String, String> needed = new HashMap<>();

  private final Map<String, Set<Folder>> origins = new HashMap<>();
  private final Map<String, Folder> sourcesByKey = new HashMap<>();
  private final Set<Folder> takenAlong = new HashSet<>();
  private final Set<Folder> vacated = new HashSet<>();
  private final Set<Folder> cleared = new HashSet<>();
  private final Map<Folder, FolderTraits> traits = new HashMap<>();

  FolderPlanner(
      Trees trees,
      Folding folding,
      Destination destination,
      Findings findings,
      Folder root,
      boolean moves) {
    this.trees = trees;
    this.folding = folding;
    this.destination = destination;
    this.findings = findings;
    this.root = root;
    this.moves = moves;
  }

  /** Works out what the routes need. The two tests take a name below the destination. */
  void follow(
      Routes routes,
      VersionControl checkouts,
      Predicate<String> willBeAFile,
      Predicate<String> leaves) {
    routes.written().forEach(route -> need(route, routes));
    List<Routes.Route> whole = routes.whole();
    for (Routes.Route route : whole) {
      if (!route.to().equals(trees.asTarget(route.from().name()))) {
        takeEmptyFolders(route, routes, willBeAFile, leaves);
      }
    }
    if (moves) {
      List<Folder> all = root.andBelow();
      for (int i = all.size() - 1; i > 0; i--) {
        noteIfVacated(all.get(i));
      }
      all.forEach(folder -> checkouts.guard(folder, whole));
      sourcesByKey.forEach(
          (key, folder) -> {
            // A folder takes the spelling of its targets only if it is created again.
            String wanted = needed.get(key);
            if (wanted != null && !trees.lastPartOf(wanted).equals(folder.ownName())) {
              cleared.addAll(folder.andBelow());
            }
          });
    }
  }

  private void need(Routes.Route route, Routes routes) {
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
      Routes.Route route, Routes routes, Predicate<String> willBeAFile, Predicate<String> leaves) {
    for (Folder top : route.from().children().stream().filter(Folder::isEmpty).toList()) {
      for (Folder empty : top.andBelow()) {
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
            need(new Routes.Route(empty, target.name()), routes);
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

  private void noteIfVacated(Folder folder) {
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
    Folder folder = sourcesByKey.get(folding.key(target));
    if (folder != null) {
      cleared.addAll(folder.andBelow());
    }
    return folder != null;
  }

  boolean isCleared(Folder folder) {
    return cleared.contains(folder);
  }

  /** Returns whether a name below the destination is a folder that the targets need. */
  boolean isNeeded(String name) {
    return needed.containsKey(folding.key(name));
  }

  Schedule.Folders schedule() throws IOException {
    List<Schedule.Change> early = new ArrayList<>();
    List<Schedule.Change> late = new ArrayList<>();
    for (Folder folder : root.andBelow()) {
      String own = trees.asTarget(folder.name());
      if (cleared.contains(folder)) {
        early.add(new Schedule.Change(folder.name(), traitsOf(folder)));
      } else if (vacated.contains(folder) && (own == null || !isNeeded(own))) {
        late.add(new Schedule.Change(folder.name(), traitsOf(folder)));
      }
    }
    List<Schedule.Change> created = new ArrayList<>();
    for (String key : needed.keySet().stream().sorted().toList()) {
      String name = requireNonNull(needed.get(key));
      if (cleared.contains(sourcesByKey.get(key)) || !exists(name)) {
        FolderTraits given = null;
        for (Folder origin : origins.getOrDefault(key, Set.of())) {
          given = given == null ? traitsOf(origin) : given.and(traitsOf(origin));
        }
        created.add(new Schedule.Change(name, given));
      }
    }
    return new Schedule.Folders(early, created, late);
  }

  private boolean exists(String name) throws IOException {
    try {
      return destination.folder(name).exists();
    } catch (Destination.Refusal e) {
      throw new IOException("The destination changed while it was read: " + e.getMessage(), e);
    }
  }

  private FolderTraits traitsOf(Folder folder) throws IOException {
    FolderTraits known = traits.get(folder);
    if (known == null) {
      known = FolderTraits.of(folder.path());
      traits.put(folder, known);
    }
    return known;
  }
}
