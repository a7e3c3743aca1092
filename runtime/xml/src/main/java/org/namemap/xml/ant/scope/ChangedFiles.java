package org.namemap.xml.ant.scope;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.namemap.api.DefinitionException;
import org.namemap.xml.ant.value.DoubtReason;
import org.namemap.xml.ant.value.PersistentMap;
import org.namemap.xml.syntax.Element;
import org.namemap.xml.syntax.LimitExceeded;

/**
 * The files that tasks may have made, changed or deleted. What the disk says of them now is a guess
 * at what the build will find. Immutable.
 *
 * @param files by the name of a file or folder, what may have changed it
 * @param trees the same for all that is below a folder
 * @param called those of the targets that a call may have run
 */
public record ChangedFiles(
    PersistentMap<DoubtReason> files,
    PersistentMap<DoubtReason> trees,
    @Nullable ChangedFiles called) {
  public static final ChangedFiles NONE =
      new ChangedFiles(PersistentMap.empty(), PersistentMap.empty(), null);

  /** A longer text is no file's name, and each folder in it would cost a key. */
  private static final int LONGEST_NAME = 4096;

  private static final Set<String> OUTPUTS =
      Set.of("tofile", "todir", "destfile", "destdir", "dest", "output", "out");

  /** These change what {@code file} or {@code dir} names, which other tasks only read. */
  private static final Set<String> CHANGE_THEIR_OWN =
      Set.of(
          "buildnumber",
          "delete",
          "echo",
          "echoxml",
          "mkdir",
          "move",
          "propertyfile",
          "replace",
          "replaceregexp",
          "touch");

  /** Returns these, and what the attributes of {@code task} name as its output. */
  public ChangedFiles after(Element task, Expander values) {
    ChangedFiles writes = this;
    for (String attribute : task.attributes().keySet()) {
      if (OUTPUTS.contains(attribute)
          || (CHANGE_THEIR_OWN.contains(task.key()) && attribute.matches("file|dir"))) {
        Optional<Path> file = fileIn(task, attribute, values);
        writes = file.isPresent() ? writes.with(task, file.get()) : writes;
      }
    }
    return writes;
  }

  /** Returns these after a call, which may lead to any target. */
  public ChangedFiles afterCall(ChangedFiles ofAllTargets) {
    return new ChangedFiles(files, trees, ofAllTargets);
  }

  /** Returns what may have changed a file. */
  public @Nullable DoubtReason of(Path file) {
    DoubtReason reason = files.get(file.toString());
    for (Path above = file; reason == null && above != null; above = above.getParent()) {
      reason = trees.get(above.toString());
    }
    return (reason == null && called != null) ? called.of(file) : reason;
  }

  private static Optional<Path> fileIn(Element task, String attribute, Expander values) {
    try {
      return Optional.of(values.required(task, attribute))
          .filter(name -> values.isTrusted() && !name.isEmpty() && name.length() <= LONGEST_NAME)
          .map(name -> values.file(task, name));
    } catch (DefinitionException fault) {
      if (LimitExceeded.isCauseOf(fault)) {
        throw fault;
      }
      return Optional.empty();
    }
  }

  private ChangedFiles with(Element task, Path file) {
    DoubtReason reason = DoubtReason.of(task, "may change " + file + ", which decides it");
    PersistentMap<DoubtReason> made = files;
    for (Path each = file; each != null && !Files.exists(each); each = each.getParent()) {
      made = made.with(each.toString(), reason);
    }
    return new ChangedFiles(
        made, task.is("mkdir") ? trees : trees.with(file.toString(), reason), called);
  }
}
