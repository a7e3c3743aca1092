package org.namemap.files.undo;

import static java.util.Comparator.comparingInt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.FileIdentity;
import org.namemap.files.disk.Links;
import org.namemap.files.journal.Journal;
import org.namemap.files.journal.Step;
import org.namemap.files.journal.Step.Action;

/**
 * The part of a journal that an undo could not deal with, because its files were not found. They
 * may be deleted, or only out of reach on a disk that is not mounted. So that part is kept as a
 * record of its own, which is passed over until one of its files is there again.
 */
final class Remainder {
  private Remainder() {}

  /** Returns the steps that concern these source names, if there is a file among them. */
  static Optional<Journal> of(Journal journal, Set<String> missing) {
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    Set<@Nullable String> namesRestoredToOthers = new HashSet<>();
    journal.steps().stream()
        .filter(step -> step.deliversFile() && !missing.contains(step.source()))
        .forEach(step -> namesRestoredToOthers.add(journal.trees().asTarget(step.source())));
    List<Step> steps = new ArrayList<>();
    boolean folderIsMissing = false;
    for (Step step : journal.steps()) {
      boolean isMissing = missing.contains(step.source());
      if (step.action() == Action.RENAME_FOLDER) {
        folderIsMissing = isMissing;
      }
      if (step.deliversFile() && isMissing) {
        boolean movesAlone = step.action() == Action.CARRIED && !folderIsMissing;
        Step kept =
            movesAlone
                ? new Step(Action.MOVE, step.source(), step.target(), "", null, step.identity())
                : step;
        FileIdentity identity = step.identity();
        // A file may come back as a copy, with another inode. Only where the undo gives its name to
        // another file is the inode needed, to tell the two apart.
        if (!namesRestoredToOthers.contains(step.target())) {
          steps.add(identity == null ? kept : kept.with(identity.withoutKey()));
        } else if (identity != null) {
          steps.add(kept);
        }
      } else if (isMissing || step.action() == Action.CREATE || step.describesSourceFolder()) {
        steps.add(step);
      }
    }
    steps.sort(comparingInt(step -> step.action().phase()));
    return steps.stream().anyMatch(Step::deliversFile)
        ? Optional.of(new Journal(Disk.newId(), journal.trees(), journal.newFolders(), steps))
        : Optional.empty();
  }

  /** Returns whether {@code found} is the file of a remainder's step. */
  static boolean isBack(Step step, FileIdentity found) {
    FileIdentity recorded = step.identity();
    return recorded == null || recorded.matches(found);
  }

  /** Returns whether one of a remainder's files is at its target again. */
  static boolean hasFileToUndo(Journal remainder) {
    for (Step step : remainder.steps()) {
      Path target = remainder.to(step);
      try {
        if (step.deliversFile()
            && !Links.isFolder(target)
            && isBack(step, FileIdentity.of(target))) {
          return true;
        }
      } catch (IOException stillMissing) {
        // Another file may be back.
      }
    }
    return false;
  }
}
