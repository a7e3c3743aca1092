package org.namemap.files.plan;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.namemap.files.Conflict.Cause;
import org.namemap.files.disk.Findings;
import org.namemap.files.disk.NameFolding;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.plan.Destination.Holder;

/** The targets that sources ask for. Refuses each that its source cannot have. */
final class TargetClaims {
  private final SourceAndDestination trees;
  private final NameFolding folding;
  private final Findings findings;

  /** By the key of their target, in the order of their sources. */
  private final Map<String, Claim> claims = new LinkedHashMap<>();

  /** The holder is nothing where the target is not written. */
  record Claim(String source, String target, TargetFolder folder, Holder holder) {}

  TargetClaims(SourceAndDestination trees, NameFolding folding, Findings findings) {
    this.trees = trees;
    this.folding = folding;
    this.findings = findings;
  }

  /** Returns false if this source has claimed the target before. */
  boolean add(Claim claim) {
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

  boolean contains(String target) {
    return claims.containsKey(folding.key(target));
  }

  /** Once all claims are in, refuses each that has something in its way. */
  void check(FolderPlanner folders, TargetOccupants occupants, boolean mayReplace) {
    Map<TargetFolder, Optional<String>> obstacles = new HashMap<>();
    for (Claim claim : claims.values()) {
      Optional<String> obstacle =
          obstacles.computeIfAbsent(claim.folder(), folder -> obstacle(folder, occupants));
      if (obstacle.isPresent()) {
        refuse(Cause.FILE_AND_FOLDER, claim, obstacle.get());
      } else if (claim.holder() == Holder.FOLDER && !folders.clear(claim.target())) {
        refuse(Cause.FILE_AND_FOLDER, claim, "the target is a folder.");
      } else if (claim.holder() == Holder.FILE) {
        boolean replaces = occupants.take(claim.target());
        if (replaces && !mayReplace) {
          refuse(Cause.TARGET_EXISTS, claim, "the target exists.");
        }
      }
    }
  }

  /** Returns why a folder cannot be one. */
  private Optional<String> obstacle(TargetFolder folder, TargetOccupants occupants) {
    String file = folder.fileInTheWay();
    if (file != null && !occupants.tryMoveAside(file)) {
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

  private void refuse(Cause cause, Claim claim, String reason) {
    findings.refuse(cause, claim.source(), claim.target(), reason);
  }
}
