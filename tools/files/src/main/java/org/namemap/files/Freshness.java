package org.namemap.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.namemap.api.FileNameMapper;
import org.namemap.files.disk.FileIdentity;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.disk.Staleness;
import org.namemap.files.plan.TransferPlanner;
import org.namemap.files.select.SourceWalk;

/**
 * The answer to Ant's {@code <uptodate>} question. Times are compared in milliseconds, or in
 * seconds where the target's time is a whole second, as it is in a zip file. A symbolic link is not
 * followed: its text and its own time count.
 *
 * @param outdated the files with a target that is missing or older, each with those targets
 * @param current the files whose targets are all up to date
 * @param ignored the files to which the mapper gives no target
 */
public record Freshness(List<Mapping> outdated, List<String> current, List<String> ignored) {
  /** Copies the lists. */
  public Freshness {
    outdated = List.copyOf(outdated);
    current = List.copyOf(current);
    ignored = List.copyOf(ignored);
  }

  static Freshness of(FileNameMapper mapper, SourceAndDestination trees, SourceWalk walk)
      throws IOException {
    List<Mapping> outdated = new ArrayList<>();
    List<String> current = new ArrayList<>();
    List<String> ignored = new ArrayList<>();
    for (SourceWalk.Source file : walk.sources()) {
      String source = file.name();
      Set<String> targets = new LinkedHashSet<>(mapper.map(source));
      if (!targets.isEmpty() && file.kind() == SourceWalk.Kind.UNDECODABLE) {
        throw new IOException(source + ": " + TransferPlanner.UNDECODABLE);
      }
      List<String> stale = new ArrayList<>();
      for (String target : targets) {
        if (isStale(trees, file, target)) {
          stale.add(target);
        }
      }
      if (!stale.isEmpty()) {
        outdated.add(new Mapping(source, stale));
      } else {
        (targets.isEmpty() ? ignored : current).add(source);
      }
    }
    return new Freshness(outdated, current, ignored);
  }

  private static boolean isStale(
      SourceAndDestination trees, SourceWalk.Source source, String targetName) throws IOException {
    Path target;
    FileIdentity found;
    try {
      target = trees.destination().resolve(trees.translate(targetName)).normalize();
      found = FileIdentity.of(target);
    } catch (InvalidPathException | FileSystemException missingOrOutOfReach) {
      return true;
    }
    return Staleness.isStale(
        trees.source().resolve(source.name()), source.identity(), target, found);
  }
}
