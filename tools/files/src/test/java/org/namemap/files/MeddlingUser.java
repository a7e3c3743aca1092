package org.namemap.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Changes the trees between a move and its undo. */
final class MeddlingUser {
  private final RandomMove move;
  private final List<String> log = new ArrayList<>();

  MeddlingUser(RandomMove move) {
    this.move = move;
  }

  void changeSomething() throws IOException {
    List<Path> visible =
        move.paths().stream().filter(path -> !path.toString().contains(".namemap-")).toList();
    List<Path> files =
        visible.stream().filter(path -> !Files.isDirectory(path, NOFOLLOW_LINKS)).toList();
    List<Path> folders =
        visible.stream().filter(path -> Files.isDirectory(path, NOFOLLOW_LINKS)).toList();
    if (files.isEmpty()) {
      return;
    }
    Path file = move.pick(files);
    Path folder = move.pick(folders);
    Path other = move.pick(folders).resolve(move.name());
    int action = move.random.nextInt(9);
    log.add(action + " on " + List.of(file, folder, other));
    try {
      switch (action) {
        case 0 -> Files.writeString(file, move.newContent(), NOFOLLOW_LINKS);
        case 1 -> Files.delete(file);
        case 2 -> Files.move(file, other);
        case 3 -> Files.move(folder, other);
        case 4 -> Files.writeString(other, move.newContent(), StandardOpenOption.CREATE_NEW);
        case 5 -> replaceByLink(folder, folder.resolveSibling("moved away"));
        case 6 -> finishByHand();
        case 7 -> {
          finishByHand();
          Files.delete(folder);
          Files.createSymbolicLink(folder, move.pick(folders));
        }
        default -> shuffleFiles(folder);
      }
    } catch (IOException | IllegalArgumentException impossible) {
      // The user's command fails, as it could in a shell.
    }
  }

  private static void replaceByLink(Path folder, Path newPlace) throws IOException {
    Files.move(folder, newPlace);
    Files.createSymbolicLink(folder, newPlace);
  }

  /** Moves each source that is still there to its first target. */
  private void finishByHand() throws IOException {
    for (Mapping mapping : move.plan.mappings()) {
      Path source = move.source.resolve(mapping.source());
      Path target = move.destination.resolve(mapping.targets().get(0));
      if (Files.isRegularFile(source, NOFOLLOW_LINKS) && !Files.exists(target, NOFOLLOW_LINKS)) {
        Files.createDirectories(target.getParent());
        Files.move(source, target);
      }
    }
  }

  /** Makes a later move, which gives the files of a folder each other's names. */
  private void shuffleFiles(Path folder) throws IOException {
    List<String> names = new ArrayList<>(Tree.read(folder).keySet());
    names.removeIf(
        name -> name.contains(".namemap-") || !Files.isRegularFile(folder.resolve(name)));
    TreeMapping.of(
            name ->
                names.contains(name)
                    ? List.of(names.get((names.indexOf(name) + 1) % names.size()))
                    : List.of(),
            folder,
            folder)
        .planMove()
        .execute();
  }

  @Override
  public String toString() {
    return log.toString();
  }
}
