package org.namemap.files.undo;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.files.Conflict;
import org.namemap.files.disk.Disk;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.journal.Journal;
import org.namemap.files.journal.StagingFolder;
import org.namemap.files.journal.Step;

/**
 * Reads the folder of a move that version 0.1.0 left. It has no journal: a file waits there as
 * {@code OLD/-to-/NEW}, and one that was to be overwritten as {@code NAME/-replaced-}.
 */
final class FirstFormat {
  private static final String TO = "-to-";
  private static final String REPLACED = "-replaced-";

  private FirstFormat() {}

  private record Waiting(String name, String oldName, @Nullable String newName) {}

  /** Returns steps whose reversal empties the folder. */
  static Journal read(Path staging, String id, Path destination, Findings findings)
      throws IOException {
    List<Waiting> files = new ArrayList<>();
    try (Stream<Path> all = Files.walk(staging)) {
      for (Path file :
          all.filter(
                  each -> !Files.isDirectory(each, NOFOLLOW_LINKS) && !isBookkeeping(staging, each))
              .sorted()
              .toList()) {
        Path name = staging.relativize(file);
        int count = name.getNameCount();
        int to =
            IntStream.range(1, count - 1)
                .filter(i -> name.getName(i).toString().equals(TO))
                .findFirst()
                .orElse(-1);
        if (to > 0) {
          files.add(
              new Waiting(
                  name.toString(),
                  name.subpath(0, to).toString(),
                  name.subpath(to + 1, count).toString()));
        } else if (count > 1 && name.endsWith(REPLACED)) {
          files.add(new Waiting(name.toString(), name.subpath(0, count - 1).toString(), null));
        } else if (Disk.isTemporary(String.valueOf(file.getFileName()))) {
          // Nothing tells what this is a copy of, so it is not deleted.
          findings.warn(
              "the unfinished copy " + file.getFileName() + " is left in " + destination + ".");
          files.add(new Waiting(name.toString(), String.valueOf(file.getFileName()), null));
        } else {
          findings.refuse(
              Conflict.Cause.UNFINISHED_MOVE, file.toString(), StagingFolder.UNKNOWN_FILE);
        }
      }
    }
    // Nothing tells where a delivered file came from. So if one has taken the old name of a waiting
    // file, the only way out is to finish the move.
    boolean forward =
        files.stream()
            .anyMatch(
                file ->
                    file.newName() != null
                        && Files.exists(destination.resolve(file.oldName()), NOFOLLOW_LINKS));
    if (!files.isEmpty()) {
      findings.warn(
          "namemap 0.1.0 wrote no journal, so the files that it had delivered keep their new names"
              + (forward ? ", and those that wait get theirs." : "."));
    }
    return new Journal(
        id,
        new SourceAndDestination(destination, destination),
        0,
        files.stream()
            .map(
                file ->
                    Step.onFile(
                        Step.Action.WAIT,
                        (forward && file.newName() != null) ? file.newName() : file.oldName(),
                        "",
                        file.name()))
            .toList());
  }

  /** Removes the folders in which files have waited. */
  static void removeEmptyFolders(Path staging, Disk disk) throws IOException {
    try (Stream<Path> all = Files.walk(staging)) {
      for (Path path : all.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        disk.deleteFolder(path);
      }
    }
  }

  private static boolean isBookkeeping(Path staging, Path file) {
    String name = String.valueOf(file.getFileName());
    return staging.equals(file.getParent()) && StagingFolder.isBookkeeping(name);
  }
}
