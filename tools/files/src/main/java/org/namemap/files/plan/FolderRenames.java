package org.namemap.files.plan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.namemap.files.disk.NameFolding;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.select.WalkedFolder;

/**
 * Finds the folders that a move can rename in one step. That is so if all files of a folder move
 * away, each to the same path below one new folder, which gets nothing else.
 */
final class FolderRenames {
  private final SourceAndDestination trees;
  private final NameFolding folding;
  private final Set<String> createdNames;

  /** How many targets and folders each created folder gets, at any depth, by its key. */
  private final Map<String, Long> arriving = new HashMap<>();

  private final Map<WalkedFolder, Long> targetsFrom = new HashMap<>();

  FolderRenames(
      SourceAndDestination trees,
      NameFolding folding,
      FolderRoutes routes,
      Set<String> createdNames) {
    this.trees = trees;
    this.folding = folding;
    this.createdNames = createdNames;
    createdNames.forEach(name -> addArriving(name, 1));
    routes.forEachWithTargets(
        (route, targets) -> {
          addArriving(route.to(), targets);
          route.from().andAbove(folder -> targetsFrom.merge(folder, targets, Long::sum));
        });
  }

  private void addArriving(String folder, long count) {
    for (String name = folder; !name.isEmpty(); name = trees.parentOf(name)) {
      arriving.merge(folding.key(name), count, Long::sum);
    }
  }

  /**
   * Returns whether a rename has the same result as moving the files one by one, and is allowed.
   *
   * @param route a route along which a whole folder moves
   * @param waits whether the folder first goes into the staging folder
   */
  boolean canRename(FolderRoutes.Route route, boolean waits) throws IOException {
    WalkedFolder folder = route.from();
    if (!createdNames.contains(route.to()) || route.to().isEmpty()) {
      return false;
    }
    List<WalkedFolder> subtree = folder.andBelow();
    return targetsFrom.getOrDefault(folder, 0L) == folder.files()
        && arriving.getOrDefault(folding.key(route.to()), 0L) == folder.files() + subtree.size()
        && subtree.stream()
            .map(each -> route.to() + each.name().substring(folder.name().length()))
            .allMatch(createdNames::contains)
        && isAllowed(folder.path(), trees.destination().resolve(route.to()), waits);
  }

  private boolean isAllowed(Path folder, Path target, boolean waits) throws IOException {
    Path parent = requireNonNull(folder.getParent());
    Path newParent = requireNonNull(target.getParent());
    // A folder that gets another parent is written to itself, for its ".." entry.
    boolean changesParent = waits || !parent.equals(newParent);
    return !SourceAndDestination.isZip(folder)
        && !trees.destination().startsWith(folder)
        && Files.isWritable(parent)
        && (!changesParent || Files.isWritable(folder))
        && SourceAndDestination.areOnOneDevice(folder, parent)
        && SourceAndDestination.areOnOneDevice(
            folder, SourceAndDestination.nearestFolder(newParent));
  }
}
