package org.namemap.files.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.namemap.files.disk.SourceAndDestination;
import org.namemap.files.select.SourceWalk;
import org.namemap.files.select.WalkedFolder;

/** Which folders the files of each source folder go to, and what follows from that for folders. */
final class FolderRoutes {
  private final SourceAndDestination trees;

  /** The routes that a folder's own files take. */
  private final Map<Route, Counts> direct = new LinkedHashMap<>();

  private final Set<Route> written = new LinkedHashSet<>();

  /** A source folder, and the name of a folder below the destination. */
  record Route(WalkedFolder from, String to) {}

  private static final class Counts {
    long targets;
    long keepingTheirName;
  }

  FolderRoutes(SourceAndDestination trees) {
    this.trees = trees;
  }

  /** Notes a target. One that is the file itself, or is up to date, is not written. */
  void add(SourceWalk.Source source, Destination.Place place, boolean isWritten) {
    Route route = new Route(source.folder(), place.folder().name());
    if (isWritten) {
      written.add(route);
    }
    Counts counts = direct.computeIfAbsent(route, unused -> new Counts());
    counts.targets++;
    int start = source.folder().name().isEmpty() ? 0 : source.folder().name().length() + 1;
    String own = trees.lastPartOf(place.name());
    if (source.name().length() - start == own.length() && source.name().endsWith(own)) {
      counts.keepingTheirName++;
    }
  }

  /** Tells {@code action} each route, and the number of targets that are reached by it. */
  void forEachWithTargets(BiConsumer<Route, Long> action) {
    direct.forEach((route, counts) -> action.accept(route, counts.targets));
  }

  Set<Route> written() {
    return written;
  }

  /**
   * Returns the folders that go whole: every file below them keeps its path below another folder.
   */
  List<Route> whole() {
    Map<Route, Long> kept = new LinkedHashMap<>();
    direct.forEach(
        (first, count) -> {
          for (Route route = first;
              route != null && count.keepingTheirName > 0;
              route = above(route)) {
            kept.merge(route, count.keepingTheirName, Long::sum);
          }
        });
    return kept.entrySet().stream()
        .filter(
            each ->
                each.getKey().from().isKnown() && each.getValue() == each.getKey().from().files())
        .map(Map.Entry::getKey)
        .filter(route -> !isFlattened(route))
        .toList();
  }

  private @Nullable Route above(Route route) {
    WalkedFolder parent = route.from().parent();
    return (parent != null
            && !route.to().isEmpty()
            && trees.lastPartOf(route.to()).equals(route.from().ownName()))
        ? new Route(parent, trees.parentOf(route.to()))
        : null;
  }

  /**
   * A folder that is flattened into the destination's root does not count as moved whole, so its
   * empty subfolders are not recreated.
   */
  private static boolean isFlattened(Route route) {
    return route.to().isEmpty()
        && route.from().parent() != null
        && route.from().children().stream().allMatch(WalkedFolder::isEmpty);
  }

  /**
   * Tells {@code origins} which source folder each folder on the route's target path stands for.
   * Folders of the same name are paired first, and the others from the innermost outwards.
   */
  void pair(Route route, BiConsumer<String, WalkedFolder> origins) {
    List<WalkedFolder> from = new ArrayList<>();
    route.from().andAbove(from::add);
    origins.accept("", from.remove(from.size() - 1));
    List<String> to = new ArrayList<>();
    for (String name = route.to(); !name.isEmpty(); name = trees.parentOf(name)) {
      to.add(name);
    }
    int f = 0;
    int t = 0;
    for (int end = 0; end <= to.size(); end++) {
      int twin = end == to.size() ? from.size() : indexOf(trees.lastPartOf(to.get(end)), from, f);
      if (twin >= 0) {
        for (int i = 0; t + i < end && f + i < twin; i++) {
          origins.accept(to.get(t + i), from.get(f + i));
        }
        if (end < to.size()) {
          origins.accept(to.get(end), from.get(twin));
        }
        f = twin + 1;
        t = end + 1;
      }
    }
  }

  private static int indexOf(String ownName, List<WalkedFolder> folders, int start) {
    return IntStream.range(start, folders.size())
        .filter(i -> folders.get(i).ownName().equals(ownName))
        .findFirst()
        .orElse(-1);
  }
}
