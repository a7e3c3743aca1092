package org.namemap.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A random tree and a clean plan to move it, the same for one seed. No two files are alike. */
final class RandomMove {
  private static final List<String> PARTS = List.of("a", "b", "c", "d", "E");
  private static final List<String> MODES = List.of("rwx------", "rwxr-x---", "rwxr-xr-x");

  /** A folder on the real disk to work in, in place of Jimfs. */
  private static final String REAL_DISK = System.getProperty("disk");

  final Random random;
  final Path source;
  final Path destination;
  final Path records;
  final Plan plan;
  private final Map<String, List<String>> targets = new TreeMap<>();
  private int contents;

  RandomMove(long seed) throws IOException {
    random = new Random(seed);
    boolean foldsCase = random.nextInt(5) == 0 && REAL_DISK == null;
    source = (foldsCase ? Tree.mac() : newRoot()).resolve("s");
    records = newRoot();
    Path elsewhere = newRoot().resolve("d");
    destination =
        List.of(source, source, source.resolveSibling("d"), source.resolve("out"), elsewhere)
            .get(random.nextInt(5));
    fill(source, 9);
    fill(destination, 3);
    List<String> files = new ArrayList<>(Tree.read(source).keySet());
    files.removeIf(name -> Files.isDirectory(source.resolve(name), NOFOLLOW_LINKS));
    int style = random.nextInt(4);
    String folder = name();
    List<String> shuffledParts = new ArrayList<>(PARTS);
    Collections.shuffle(shuffledParts, random);
    for (String file : files) {
      switch (file.startsWith("out") ? 0 : style) {
        case 1 -> targets.put(file, List.of(folder + "/" + file));
        case 2 ->
            targets.put(
                file,
                List.of(
                    shuffledParts.get(PARTS.indexOf(file.substring(0, 1))) + file.substring(1)));
        default -> targets.put(file, randomTargets(file, files));
      }
    }
    plan = cleanPlan();
  }

  private static Path newRoot() throws IOException {
    return REAL_DISK == null
        ? Tree.unix()
        : Files.createTempDirectory(Path.of(REAL_DISK), "move").toRealPath();
  }

  private List<String> randomTargets(String file, List<String> files) {
    return switch (random.nextInt(8)) {
      case 0 -> List.of();
      case 1, 2, 3 -> List.of(pick(files));
      case 4 -> List.of(name(), random.nextBoolean() ? file : name());
      case 5 -> List.of(file.toLowerCase(Locale.ROOT));
      default -> List.of(name());
    };
  }

  private Plan cleanPlan() throws IOException {
    while (true) {
      Plan tried =
          TreeMapping.of(name -> targets.getOrDefault(name, List.of()), source, destination)
              .overwriting()
              .recordingIn(records)
              .planMove();
      if (tried.conflicts().isEmpty()) {
        return tried;
      }
      assertNotNull(
          tried.conflicts().toString(), targets.remove(tried.conflicts().get(0).source()));
    }
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String name() {
    return Stream.generate(() -> pick(PARTS)).limit(1 + random.nextInt(3)).collect(joining("/"));
  }

  /**
   * Each content has its own length, so that the test does not depend on the clock's resolution.
   */
  String newContent() {
    return "#".repeat(++contents) + ".";
  }

  private void fill(Path root, int count) throws IOException {
    Files.createDirectories(root);
    for (int i = 0; i < count; i++) {
      Path path = root.resolve(name());
      try {
        Files.createDirectories(path.getParent());
        switch (random.nextInt(6)) {
          case 0 -> Files.createDirectory(path);
          case 1 -> createLink(path);
          default -> Files.writeString(path, newContent(), StandardOpenOption.CREATE_NEW);
        }
        if (hasModes(root)) {
          Files.setPosixFilePermissions(
              path.getParent(), PosixFilePermissions.fromString(pick(MODES)));
        }
      } catch (IOException nameIsTaken) {
        // The tree has one file less.
      }
    }
  }

  private void createLink(Path link) throws IOException {
    Files.createSymbolicLink(
        link, link.getFileSystem().getPath(pick(List.of("", "../x/")) + newContent()));
    Files.getFileAttributeView(link, BasicFileAttributeView.class, NOFOLLOW_LINKS)
        .setTimes(FileTime.fromMillis(10_000L * contents), null, null);
  }

  private static boolean hasModes(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  /** Returns everything in and beside the two trees. */
  List<Path> paths() throws IOException {
    Set<Path> paths = new LinkedHashSet<>();
    for (Path root : List.of(source, destination)) {
      try (Stream<Path> all = Files.walk(root.getParent())) {
        all.skip(1).sorted().forEach(paths::add);
      } catch (NoSuchFileException removedByTheUser) {
        // It holds nothing.
      }
    }
    return List.copyOf(paths);
  }

  /** Returns the content of each file and link, apart from the move's own. */
  Map<Path, String> files() throws IOException {
    Map<Path, String> files = new LinkedHashMap<>();
    for (Path path : paths()) {
      if (!Files.isDirectory(path, NOFOLLOW_LINKS)
          && !path.getFileName().toString().startsWith("journal")) {
        files.put(path, Tree.contentOf(path));
      }
    }
    return files;
  }

  /** Returns the content of each file and link, and the permissions of each folder. */
  Map<Path, String> state() throws IOException {
    Map<Path, String> state = files();
    for (Path path : paths()) {
      state.putIfAbsent(
          path,
          hasModes(path)
              ? Files.getPosixFilePermissions(path, NOFOLLOW_LINKS).stream()
                  .sorted()
                  .toList()
                  .toString()
              : "/");
    }
    return state;
  }
}
