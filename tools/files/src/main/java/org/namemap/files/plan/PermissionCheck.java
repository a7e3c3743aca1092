package org.namemap.files.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.namemap.files.Conflict;
import org.namemap.files.Mapping;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.select.WalkedFolder;

/** Finds the permissions that a plan lacks, and reports each folder once. */
final class PermissionCheck {
  private final Findings findings;
  private final Set<Path> checked = new HashSet<>();

  PermissionCheck(Findings findings) {
    this.findings = findings;
  }

  void check(
      Schedule schedule, FolderRoutes routes, boolean moves, Predicate<WalkedFolder> isRenamed)
      throws IOException {
    SourceAndDestination trees = schedule.trees();
    if (schedule.mappings().isEmpty() || SourceAndDestination.isZip(trees.destination())) {
      return;
    }
    boolean renames =
        moves
            && SourceAndDestination.areOnOneDevice(
                trees.source(), SourceAndDestination.nearestFolder(trees.destination()));
    for (Mapping mapping : schedule.mappings()) {
      if (!renames
          || mapping.targets().size() > 1
          || schedule.staying().contains(mapping.source())) {
        Path file = trees.source().resolve(mapping.source());
        if (!Files.isReadable(file) && !Files.isSymbolicLink(file)) {
          findings.refuse(
              Conflict.Cause.DENIED, mapping.source(), "permission to read it is missing.");
        }
      }
    }
    if (moves) {
      // The journal goes there.
      requireWritable(SourceAndDestination.nearestFolder(trees.destination()), "");
    }
    for (FolderRoutes.Route route : routes.written()) {
      requireWritable(
          SourceAndDestination.nearestFolder(trees.destination().resolve(route.to())),
          route.from().name());
      if (moves && route.from().leaving() > 0 && !isRenamed.test(route.from())) {
        requireWritable(route.from().path(), route.from().name());
      }
    }
  }

  private void requireWritable(Path folder, String source) {
    if (checked.add(folder) && !Files.isWritable(folder)) {
      findings.add(
          new Conflict(
              Conflict.Cause.DENIED,
              source,
              folder + ": permission to write in this folder is missing."));
    }
  }
}
