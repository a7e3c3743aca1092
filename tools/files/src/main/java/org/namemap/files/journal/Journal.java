package org.namemap.files.journal;

import java.nio.file.Path;
import java.util.List;
import org.namemap.files.disk.SourceAndDestination;

/**
 * Everything that a move will do, in order. {@link JournalFormat} reads and writes it.
 *
 * @param id the text that makes the move's temporary names unique
 * @param trees the two folders
 * @param newFolders how many folders were created for the destination itself, and above it
 * @param steps the steps, by phase
 */
public record Journal(String id, SourceAndDestination trees, int newFolders, List<Step> steps) {
  /** Returns the folder that holds the journal and the waiting files while the move runs. */
  public Path stagingFolder() {
    return trees.destination().resolve(SourceAndDestination.STAGING_PREFIX + id);
  }

  /** Returns where a step takes a file or folder from, or the folder that it removes. */
  public Path from(Step step) {
    if (step.action() == Step.Action.REPLACE) {
      return trees.destination().resolve(step.target());
    }
    return (step.action().phase() == 1 || step.waiting().isEmpty())
        ? trees.source().resolve(step.source())
        : stagingFolder().resolve(step.waiting());
  }

  /** Returns where a step puts a file or folder, or the folder that it creates. */
  public Path to(Step step) {
    return step.action().phase() == 1
        ? stagingFolder().resolve(step.waiting())
        : trees.destination().resolve(step.target());
  }

  /** Returns the number of source files that get a target. */
  public int fileCount() {
    return (int)
        steps.stream()
            .filter(step -> step.deliversFile() || step.action() == Step.Action.COPY)
            .map(Step::source)
            .distinct()
            .count();
  }
}
