package org.namemap.xml.ant.scope;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.PersistentMap;
import org.namemap.xml.syntax.Element;

/**
 * The files that tasks may have made, changed or deleted. For these, the disk as it is now is only
 * a guess at what the build will find. Immutable.
 *
 * @param created the names that may have come into being, each with a final separator. They show
 *     which missing folders above them may exist too
 * @param trees those that may have been changed, with all that is below them. The empty name stands
 *     for every file
 * @param called those of the targets that a call may have run
 */
public record ChangedFiles(
    PersistentMap<DoubtReason> created,
    PersistentMap<DoubtReason> trees,
    @Nullable ChangedFiles called) {
  public static final ChangedFiles NONE =
      new ChangedFiles(PersistentMap.empty(), PersistentMap.empty(), null);

  /** Returns these and a file or folder that {@code task} may change. */
  public ChangedFiles with(Element task, Path file) {
    DoubtReason reason = DoubtReason.of(task, "may change " + file + ", which decides it");
    return new ChangedFiles(
        created.with(file + File.separator, reason),
        task.is("mkdir") ? trees : trees.with(file.toString(), reason),
        called);
  }

  /** Returns these after something that may change any file. */
  public ChangedFiles withAll(DoubtReason reason) {
    return new ChangedFiles(created, trees.with("", reason), called);
  }

  /** Returns these after a call, which may lead to any target. */
  public ChangedFiles afterCall(ChangedFiles ofAllTargets) {
    return new ChangedFiles(created, trees, ofAllTargets);
  }

  /** Returns what may have changed a file. Creating a file also creates the folders above it. */
  @Nullable DoubtReason of(Path file) {
    DoubtReason reason = Files.exists(file) ? null : created.firstWithPrefix(file + File.separator);
    for (Path above = file; reason == null && above != null; above = above.getParent()) {
      reason = trees.get(above.toString());
    }
    reason = DoubtReason.first(reason, trees.get(""));
    return (reason == null && called != null) ? called.of(file) : reason;
  }
}
