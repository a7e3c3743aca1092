package org.namemap.files.plan;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.files.Conflict;
import org.namemap.files.Mapping;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.Links;
import org.namemap.files.disk.NameFolding;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.select.SourceWalk;

/** Finds the targets that a source link leads to, and the links that would dangle. */
final class LinkCheck {
  private final Schedule schedule;
  private final SourceAndDestination trees;
  private final NameFolding folding;
  private final boolean moves;
  private final Findings findings;
  private final Predicate<String> isTargetFolder;
  private final Map<String, Mapping> byTarget = new HashMap<>();

  /** The targets whose present file gives up its name. */
  private final Set<String> taken = new HashSet<>();

  private final Set<Path> leaving = new HashSet<>();

  LinkCheck(
      Schedule schedule,
      NameFolding folding,
      boolean moves,
      Findings findings,
      Predicate<String> isTargetFolder) {
    this.schedule = schedule;
    this.trees = schedule.trees();
    this.folding = folding;
    this.moves = moves;
    this.findings = findings;
    this.isTargetFolder = isTargetFolder;
    for (Mapping mapping : schedule.mappings()) {
      mapping.targets().forEach(target -> byTarget.put(folding.key(target), mapping));
      if (moves && !schedule.staying().contains(mapping.source())) {
        leaving.add(trees.source().resolve(mapping.source()));
      }
    }
    Stream.concat(schedule.replaced().stream(), schedule.occupied().stream())
        .forEach(name -> taken.add(folding.key(name)));
    Stream.concat(schedule.folders().cleared().stream(), schedule.folders().emptied().stream())
        .forEach(folder -> leaving.add(trees.source().resolve(folder.name())));
  }

  /** Takes the links in the source, each with the targets that are written for it. */
  void check(Map<SourceWalk.Source, List<String>> links) throws IOException {
    for (Map.Entry<SourceWalk.Source, List<String>> each : links.entrySet()) {
      String name = each.getKey().name();
      Path link = trees.source().resolve(name);
      if (!each.getValue().isEmpty()) {
        Links.visitedBy(link).stream()
            .skip(1)
            .distinct()
            .forEach(stop -> refuseIfTarget(name, stop));
      }
      for (String target : each.getValue()) {
        if (wouldDangle(link, trees.destination().resolve(target))) {
          findings.warn(
              "the link "
                  + name
                  + " leads to "
                  + Files.readSymbolicLink(link)
                  + ", and would dangle as "
                  + target
                  + ".");
        }
      }
      if (moves && !leaving.contains(link) && wouldDangle(link, link)) {
        findings.warn(
            "the link "
                + name
                + " stays, and would dangle: "
                + Files.readSymbolicLink(link)
                + " moves away.");
      }
    }
  }

  /** A link that dangles now loses nothing to a new target, unless it would become that target. */
  private void refuseIfTarget(String link, Path stop) {
    String target = asTarget(stop);
    Mapping writer = target == null ? null : byTarget.get(folding.key(target));
    if (target != null
        && writer != null
        && (taken.contains(folding.key(target)) || writer.source().equals(link))) {
      findings.refuse(
          Conflict.Cause.LINKED_TARGET,
          writer.source(),
          target,
          "the link " + link + " leads to the target. Exclude one of them.");
    }
  }

  /** Returns whether a link that works now would lead nowhere from {@code place} afterwards. */
  private boolean wouldDangle(Path link, Path place) throws IOException {
    FileSystem system = place.getFileSystem();
    boolean leavesItsSystem =
        Files.readSymbolicLink(link).isAbsolute() && !system.equals(link.getFileSystem());
    return !leavesItsSystem
        && Files.exists(link)
        && !willLeadSomewhere(place.resolveSibling(Links.textFor(link, system)).normalize());
  }

  private boolean willLeadSomewhere(Path path) throws IOException {
    String name = asTarget(path);
    return (name != null && byTarget.containsKey(folding.key(name)))
        || Links.visitedBy(path).stream().allMatch(this::willExist);
  }

  private boolean willExist(Path path) {
    String name = asTarget(path);
    if (name != null && isTargetFolder.test(name)) {
      return true;
    }
    // A target above it is a link, which is checked by itself.
    for (; name != null && !name.isEmpty(); name = trees.parentOf(name)) {
      if (byTarget.containsKey(folding.key(name))) {
        return true;
      }
    }
    return Files.exists(path, NOFOLLOW_LINKS) && !leaving.contains(path);
  }

  private @Nullable String asTarget(Path path) {
    Path destination = schedule.trees().destination();
    return (path.getFileSystem().equals(destination.getFileSystem())
            && path.startsWith(destination))
        ? destination.relativize(path).toString()
        : null;
  }
}
