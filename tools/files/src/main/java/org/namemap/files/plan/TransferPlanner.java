package org.namemap.files.plan;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.files.Conflict;
import org.namemap.files.Conflict.Cause;
import org.namemap.files.Mapping;
import org.namemap.files.disk.FileIdentity;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.NameFolding;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.disk.Staleness;
import org.namemap.files.plan.Destination.Holder;
import org.namemap.files.plan.Destination.Place;
import org.namemap.files.plan.TargetClaims.Claim;
import org.namemap.files.select.Patterns;
import org.namemap.files.select.SourceWalk;
import org.namemap.files.select.SourceWalk.Kind;
import org.namemap.files.select.SourceWalk.Source;

/** Gives each source its targets, and has the result checked for conflicts. Only reads. */
public final class TransferPlanner {
  /** Why a file whose name does not decode cannot be used. */
  public static final String UNDECODABLE =
      "its name is not valid in this locale's encoding. Rename or exclude it.";

  private static final int BATCH = 8192;

  private final FileNameMapper mapper;
  private final SourceAndDestination trees;
  private final boolean moves;
  private final Existing existing;
  private final Findings findings;
  private final NameFolding folding;
  private final Destination destination;
  private final FolderRoutes routes;
  private final TargetClaims claims;
  private final List<Mapping> mappings = new ArrayList<>();
  private final List<FileIdentity> identities = new ArrayList<>();
  private final List<String> ignored = new ArrayList<>();
  private final List<String> unchanged = new ArrayList<>();
  private final Set<String> staying = new HashSet<>();
  private final Map<Source, List<String>> links = new LinkedHashMap<>();

  /** What becomes of a target that exists. */
  public enum Existing {
    CONFLICT,
    REPLACE,
    REPLACE_IF_OLDER
  }

  /** Prepares to plan a copy or a move, and to add what it finds to {@code findings}. */
  public TransferPlanner(
      FileNameMapper mapper,
      SourceAndDestination trees,
      boolean moves,
      Existing existing,
      Findings findings) {
    this.mapper = mapper;
    this.trees = trees;
    this.moves = moves;
    this.existing = existing;
    this.findings = findings;
    this.folding = NameFolding.at(trees.destination());
    this.destination = new Destination(trees, folding);
    this.routes = new FolderRoutes(trees);
    this.claims = new TargetClaims(trees, folding, findings);
  }

  /**
   * Plans the files of a walk.
   *
   * @throws IOException if a folder or a link cannot be read
   */
  public Schedule plan(SourceWalk walk) throws IOException {
    refuseIfAMoveIsUnfinished(walk.patterns());
    mapAll(walk.sources());
    walk.unselectedLinks().forEach(link -> links.put(link, List.of()));
    if (moves
        && !mappings.isEmpty()
        && SourceAndDestination.isZip(trees.destination())
        && !trees.source().getFileSystem().equals(trees.destination().getFileSystem())) {
      findings.warn(
          "a zip file is written only when it is closed, and this move deletes the sources before that. To be safe, copy them, and delete them once the zip file is closed.");
    }
    FolderPlanner folders =
        new FolderPlanner(trees, folding, destination, findings, walk.root(), moves);
    VersionControlCheck checkouts = new VersionControlCheck(trees, walk.patterns(), findings);
    if (moves) {
      mappings.stream().filter(each -> !staying.contains(each.source())).forEach(checkouts::guard);
    }
    TargetOccupants occupants = new TargetOccupants(trees, folding, moves, mappings, staying);
    folders.planFor(routes, checkouts, claims::contains, occupants::tryMoveAside);
    claims.check(folders, occupants, existing != Existing.CONFLICT);
    walk.sources().stream()
        .filter(source -> folders.isCleared(source.folder()))
        .forEach(occupants::moveAside);
    Schedule schedule =
        new Schedule(
            trees,
            mappings,
            identities,
            staying,
            occupants.replaced(),
            occupants.occupied(),
            occupants.inTheWay(),
            folders.schedule(routes));
    if (!links.isEmpty()) {
      new LinkCheck(schedule, folding, moves, findings, folders::isNeeded).check(links);
    }
    new PermissionCheck(findings).check(schedule, routes, moves, folders::isRenamed);
    return schedule;
  }

  private void refuseIfAMoveIsUnfinished(Patterns patterns) {
    for (Path staging :
        SourceAndDestination.foldersIn(trees.destination(), SourceAndDestination.STAGING_PREFIX)) {
      boolean reportedByTheWalk =
          trees.source().equals(trees.destination())
              && !patterns.excludesAllBelow(String.valueOf(staging.getFileName()));
      if (!reportedByTheWalk) {
        findings.refuse(
            Cause.UNFINISHED_MOVE,
            staging.toString(),
            SourceAndDestination.unfinishedMove(trees.destination()));
      }
    }
  }

  /** Returns the files to which the mapper gives no target. */
  public List<String> ignored() {
    return Collections.unmodifiableList(ignored);
  }

  /** Returns the files whose targets need not be written. */
  public List<String> unchanged() {
    return Collections.unmodifiableList(unchanged);
  }

  /**
   * The mapper runs on this thread only. The targets of an update are looked at a batch at a time.
   */
  private void mapAll(List<Source> sources) throws IOException {
    boolean mostTargetsExist = existing == Existing.REPLACE_IF_OLDER && sources.size() > BATCH;
    for (int start = 0; start < sources.size(); start += BATCH) {
      List<Mapped> batch =
          sources.subList(start, Math.min(sources.size(), start + BATCH)).stream()
              .map(this::map)
              .toList();
      if (mostTargetsExist) {
        mostTargetsExist =
            destination.readAhead(
                batch.stream()
                    .flatMap(each -> each.targets().stream())
                    .map(trees::translate)
                    .toList());
      }
      for (Mapped each : batch) {
        if (each.failure() == null) {
          planFile(each.source(), each.targets());
        } else {
          findings.add(new Conflict(Cause.BAD_SOURCE, each.source().name(), each.failure()));
        }
      }
    }
  }

  private record Mapped(Source source, List<String> targets, @Nullable String failure) {}

  private Mapped map(Source source) {
    try {
      return new Mapped(source, mapper.map(source.name()), null);
    } catch (MappingException e) {
      return new Mapped(source, List.of(), String.valueOf(e.getMessage()));
    }
  }

  private void planFile(Source source, List<String> targets) throws IOException {
    List<String> written = List.of();
    if (targets.isEmpty()) {
      ignored.add(source.name());
    } else if (source.kind() == Kind.UNDECODABLE || source.kind() == Kind.SPECIAL) {
      if (targets.stream().allMatch(target -> target.equals(trees.asTarget(source.name())))) {
        unchanged.add(source.name());
      } else {
        findings.refuse(
            Cause.BAD_SOURCE,
            source.name(),
            source.kind() == Kind.UNDECODABLE
                ? UNDECODABLE
                : "it is a device, a pipe or a socket. Exclude it.");
      }
    } else if (source.kind() == Kind.LINK && !destination.holdsLinks()) {
      findings.refuse(
          Cause.BAD_SOURCE,
          source.name(),
          "the destination cannot hold a symbolic link. Exclude it.");
    } else {
      written = place(source, targets);
    }
    if (source.kind() == Kind.LINK) {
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
                && !Staleness.isStale(
                    trees.source().resolve(name),
                    source.identity(),
                    trees.destination().resolve(place.name()),
                    FileIdentity.of(requireNonNull(place.found())));
        if (claims.add(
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
      identities.add(source.identity());
      if (stays) {
        staying.add(name);
      } else if (moves) {
        source.folder().addLeaving();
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
}
