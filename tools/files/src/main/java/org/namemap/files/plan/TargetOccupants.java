package org.namemap.files.plan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.namemap.files.Mapping;
import org.namemap.files.disk.NameFolding;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.select.SourceWalk.Source;

/** Decides for each file that holds a name which a run needs: it steps aside, or is replaced. */
final class TargetOccupants {
  private final SourceAndDestination trees;
  private final NameFolding folding;
  private final boolean moves;
  private final List<Mapping> mappings;
  private final Set<String> staying;
  private final Set<String> replaced = new LinkedHashSet<>();
  private final Set<String> occupied = new HashSet<>();
  private final Set<String> inTheWay = new HashSet<>();

  /** The mapped sources by the key of their name below the destination; filled on first use. */
  private final Map<String, String> mapped = new HashMap<>();

  /** Takes all the mappings of a run, and those of their sources that are their own target too. */
  TargetOccupants(
      SourceAndDestination trees,
      NameFolding folding,
      boolean moves,
      List<Mapping> mappings,
      Set<String> staying) {
    this.trees = trees;
    this.folding = folding;
    this.moves = moves;
    this.mappings = mappings;
    this.staying = staying;
  }

  /** Takes a target from the file that holds it, and returns whether that file is replaced. */
  boolean take(String target) {
    if (sourceAt(target) != null) {
      occupied.add(target);
    }
    if (tryMoveAside(target)) {
      return false;
    }
    replaced.add(target);
    return true;
  }

  /** Has the file with a name below the destination step aside, if it moves away anyway. */
  boolean tryMoveAside(String name) {
    String source = moves ? sourceAt(name) : null;
    if (source == null || staying.contains(source)) {
      return false;
    }
    inTheWay.add(source);
    return true;
  }

  void moveAside(Source source) {
    inTheWay.add(source.name());
  }

  Set<String> replaced() {
    return replaced;
  }

  Set<String> occupied() {
    return occupied;
  }

  Set<String> inTheWay() {
    return inTheWay;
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
}
