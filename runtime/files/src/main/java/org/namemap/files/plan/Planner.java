package org.namemap.files.plan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.files.Conflict;
import org.namemap.files.Conflict.Cause;
import org.namemap.files.Mapping;
import org.namemap.files.plan.Destination.Holder;
import org.namemap.files.plan.Destination.Place;
import org.namemap.files.plan.SourceWalk.Sort;
import org.namemap.files.plan.SourceWalk.Source;

/** Gives each source its targets, and finds every conflict. Only reads. */
public final class Planner {
  /** Why a file whose name does not decode cannot be used. */
  public static final String ILLEGIBLE =
      "its name is not valid in this locale's encoding. Rename or exclude it.";

  private final FileNameMapper mapper;
  private final Trees trees;
  private final boolean moves;
  private final Existing existing;
  private final Findings findings;
  private final Folding folding;
  private final Destination destination;
  private final Routes routes;
  private final List<Mapping> mappings = new ArrayList<>();
  private final List<String> ignored = new ArrayList<>();
  private final List<String> unchanged = new ArrayList<>();
  private final Set<String> staying = new HashSet<>();
  private final Set<String> large = new HashSet<>();
  private final Set<String> replaced = new LinkedHashSet<>();
  private final Set<String> occupied = new HashSet<>();
  private final Set<String> inTheWay = new HashSet<>();
  private final Map<Source, List<String>> links = new LinkedHashMap<>();

  /** By the key of their target, in the order of their sources. */
  private final Map<String, Claim> claims = new LinkedHashMap<>();

  /** The mapped sources by the key of their name below the destination; filled on first use. */
  private final Map<String, String> mapped = new HashMap<>();

  /** What becomes of a target that exists. */
  public enum Existing {
    CONFLICT,
    REPLACE,
    REPLACE_IF_OLDER
  }

  /** The holder is nothing where the target is not written. */
  private record Claim(String source, String target, TargetFolder folder, Holder holder) {}

  /** Prepares to plan a copy or a move, and to add what it finds to {@code findings}. */
  public Planner(
      FileNameMapper mapper, Trees trees, boolean moves, Existing existing, Findings findings) {
    this.mapper = mapper;
    this.trees = trees;
    this.moves = moves;
    this.existing = existing;
    this.findings = findings;
    this.folding = Folding.at(trees.destination());
    this.destination = new Destination(trees, folding);
    this.routes = new Routes(trees);
  }

  /**
   * Plans the files of a walk.
   *
   * @throws IOException if a folder or a link cannot be read
   */
  public Schedule plan(SourceWalk walk) throws IOException {
    if (!trees.source().equals(trees.destination())) {
      for (Path room : Trees.waitingRoomsIn(trees.destination())) {
        findings.refuse(
            Cause.UNFINISHED_MOVE, room.toString(), Trees.unfinishedMove(trees.destination()));
      }
    }
    for (Source source : walk.sources()) {
      map(source);
    }
    FolderPlanner folders =
        new FolderPlanner(trees, folding, destination, findings, walk.root(), moves);
    VersionControl checkouts = new VersionControl(trees, walk.patterns(), findings);
    if (moves) {
      mappings.stream().filter(each -> !staying.contains(each.source())).forEach(checkouts::guard);
    }
    folders.follow(
        routes, checkouts, name -> claims.containsKey(folding.key(name)), this::makesRoom);
    Map<TargetFolder, Optional<String>> obstacles = new HashMap<>();
    for (Claim claim : claims.values()) {
      obstacles
          .computeIfAbsent(claim.folder(), this::obstacle)
          .ifPresentOrElse(
              reason -> refuse(Cause.FILE_AND_FOLDER, claim, reason),
              () -> checkHolder(claim, folders));
    }
    walk.sources().stream()
        .filter(source -> folders.isCleared(source.folder()))
        .forEach(source -> inTheWay.add(source.name()));
    Schedule schedule =
        new Schedule(
            trees, mappings, staying, replaced, occupied, inTheWay, large, folders.schedule());
    if (!links.isEmpty()) {
      new LinkCheck(schedule, folding, moves, findings, folders::isNeeded).check(links);
    }
    new Permissions(findings).check(schedule, routes, moves);
    return schedule;
  }

  /** Returns the files to which the mapper gives no target. */
  public List<String> ignored() {
    return Collections.unmodifiableList(ignored);
  }

  /** Returns the files whose targets need not be written. */
  public List<String> unchanged() {
    return Collections.unmodifiableList(unchanged);
  }

  private void map(Source source) throws IOException {
    List<String> targets;
    try {
      targets = mapper.map(source.name());
    } catch (MappingException e) {
      findings.add(new Conflict(Cause.BAD_SOURCE, source.name(), String.valueOf(e.getMessage())));
      return;
    }
    List<String> written = List.of();
    if (targets.isEmpty()) {
      ignored.add(source.name());
    } else if (source.sort() == Sort.ILLEGIBLE || source.sort() == Sort.SPECIAL) {
      if (targets.stream().allMatch(target -> target.equals(trees.asTarget(source.name())))) {
        unchanged.add(source.name());
      } else {
        findings.refuse(
            Cause.BAD_SOURCE,
            source.name(),
            source.sort() == Sort.ILLEGIBLE
                ? ILLEGIBLE
                : "it is a device, a pipe or a socket. Exclude it.");
      }
    } else if (source.sort() == Sort.LINK && !destination.holdsLinks()) {
      findings.refuse(
          Cause.BAD_SOURCE,
          source.name(),
          "the destination cannot hold a symbolic link. Exclude it.");
    } else {
      written = place(source, targets);
    }
    if (source.sort() == Sort.LINK) {
      links.put(source, written);
    }
  }

  private List<String> place(Source source, List<String> targets) throws IOException {
    String name = source.name();
    List<String> written = new ArrayList<>(1);
    boolean stays = false;
    boolean upToDate = false;
    for (String target : targets) {
      try {
        Place place = destination.place(trees.translate(target));
        boolean itself = isItself(name, place.name());
        boolean current =
            !itself
                && existing == Existing.REPLACE_IF_OLDER
                && place.holder() == Holder.FILE
                && !Ages.isStale(
                    trees.source().resolve(name), trees.destination().resolve(place.name()));
        if (claim(
            new Claim(
                name,
                place.name(),
                place.folder(),
                (itself || current) ? Holder.NOTHING : place.holder()))) {
          routes.add(source, place, !itself && !current);
          stays |= itself;
          upToDate |= current;
          if (!itself && !current) {
            written.add(place.name());
          }
        }
      } catch (Destination.Refusal refusal) {
        refusal.addTo(findings, name, target);
      }
    }
    if (!written.isEmpty()) {
      mappings.add(new Mapping(name, written));
      if (stays) {
        staying.add(name);
      } else if (moves) {
        source.folder().addLeaving();
      }
      if (source.sort() == Sort.LARGE_FILE) {
        large.add(name);
      }
    } else if (stays || upToDate) {
      unchanged.add(name);
    }
    return written;
  }

  /** Another spelling of a file's name is a rename for a move, and the file itself for a copy. */
  private boolean isItself(String source, String target) {
    String own = trees.asTarget(source);
    return own != null
        && (moves ? own.equals(target) : folding.key(own).equals(folding.key(target)));
  }

  /** Returns false if this source has claimed the target before. */
  private boolean claim(Claim claim) {
    Claim rival = claims.putIfAbsent(folding.key(claim.target()), claim);
    if (rival == null) {
      return true;
    }
    boolean sameName = rival.target().equals(claim.target());
    if (sameName && rival.source().equals(claim.source())) {
      return false;
    }
    refuse(
        Cause.SAME_TARGET,
        claim,
        sameName
            ? rival.source() + " has the same target."
            : rival.source()
                + " has the target "
                + rival.target()
                + ", which is the same file there.");
    return true;
  }

  /** Returns why a folder cannot be one. */
  private Optional<String> obstacle(TargetFolder folder) {
    String file = folder.fileInTheWay();
    if (file != null && !makesRoom(file)) {
      boolean isLink = Files.isSymbolicLink(trees.destination().resolve(file));
      return Optional.of(
          file + (isLink ? " is a link that leads to no folder." : " is a file, not a folder."));
    }
    for (String name = folder.name(); !name.isEmpty(); name = trees.parentOf(name)) {
      Claim rival = claims.get(folding.key(name));
      if (rival != null) {
        return Optional.of(
            rival.target() + " must be a folder, but is the target of " + rival.source() + ".");
      }
    }
    return Optional.empty();
  }

  private void checkHolder(Claim claim, FolderPlanner folders) {
    if (claim.holder() == Holder.FOLDER && !folders.clear(claim.target())) {
      refuse(Cause.FILE_AND_FOLDER, claim, "the target is a folder.");
    } else if (claim.holder() == Holder.FILE) {
      if (sourceAt(claim.target()) != null) {
        occupied.add(claim.target());
      }
      if (!makesRoom(claim.target())) {
        replaced.add(claim.target());
        if (existing == Existing.CONFLICT) {
          refuse(Cause.TARGET_EXISTS, claim, "the target exists.");
        }
      }
    }
  }

  /** Has the file with a name below the destination step aside, if it moves away anyway. */
  private boolean makesRoom(String name) {
    String source = moves ? sourceAt(name) : null;
    if (source == null || staying.contains(source)) {
      return false;
    }
    inTheWay.add(source);
    return true;
  }

  private @Nullable String sourceAt(String name) {
    if (mapped.isEmpty() && trees.asTarget("") != null) {
      mappings.forEach(
          each ->
              mapped.put(
                  folding.key(requireNonNull(trees.asTarget(each.source()))), each.source()));
    }
    return mapped.get(folding.key(name));
  }

  private void refuse(Cause cause, Claim claim, String reason) {
    findings.refuse(cause, claim.source(), claim.target(), reason);
  }
}
