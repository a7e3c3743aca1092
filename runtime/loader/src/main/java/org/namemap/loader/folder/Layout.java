package org.namemap.loader.folder;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What one entry of a plugin folder holds. It is equal to an earlier one until a file changes.
 *
 * @param archives the jars to load, or the one zip file that holds them
 * @param strays why something that looks like part of a plugin is not loaded
 */
public record Layout(List<Stamp> archives, List<String> strays) {
  private static final int MOST_LEVELS = 12;
  private static final int MOST_STRAYS = 3;
  private static final Pattern LOOKS_LIKE_CODE =
      Pattern.compile(
          "(?is).*\\.(?:(?:jar|zip)(?:\\W.*)?|class|[aeknw]ar|[hj]pi|jmod|tar|tgz|gz|bz2|xz|7z|rar)");
  private static final String RULE =
      " A plugin is a jar, a folder with jars in itself and in lib/, or a zip file of such a folder.";

  /**
   * Returns what each entry of {@code folder} holds, but for hidden ones and those without code.
   *
   * @throws IOException if the folder itself cannot be listed
   */
  public static Map<Path, Layout> scan(Path folder) throws IOException {
    Map<Path, Layout> found = new TreeMap<>();
    for (Path entry : visibleIn(folder)) {
      Layout layout = Files.isDirectory(entry) ? ofFolder(entry) : ofFile(entry);
      if (!layout.archives.isEmpty() || !layout.strays.isEmpty()) {
        found.put(entry, layout);
      }
    }
    return found;
  }

  private static Layout ofFile(Path file) {
    if (hasExtension(file, ".jar") || hasExtension(file, ".zip")) {
      return new Layout(List.of(Stamp.of(file)), List.of());
    }
    return new Layout(
        List.of(), looksLikeCode(file) ? List.of("it is not loaded." + RULE) : List.of());
  }

  static Layout ofFolder(Path folder) {
    List<Path> files = new ArrayList<>();
    try {
      collect(folder, MOST_LEVELS, files);
    } catch (IOException e) {
      return new Layout(List.of(), List.of("cannot list it: " + e));
    }
    List<Stamp> jars = new ArrayList<>();
    for (Path place : List.of(folder, folder.resolve("lib"))) {
      files.stream()
          .filter(file -> place.equals(file.getParent()) && hasExtension(file, ".jar"))
          .map(Stamp::of)
          .forEach(jars::add);
    }
    jars.forEach(jar -> files.remove(jar.file()));
    String strays =
        files.stream()
            .limit(MOST_STRAYS)
            .map(file -> folder.relativize(file).toString())
            .collect(joining(", "));
    return new Layout(
        jars,
        files.isEmpty()
            ? List.of()
            : List.of(
                "not loaded: "
                    + strays
                    + (files.size() > MOST_STRAYS ? " and more." : ".")
                    + RULE));
  }

  private static void collect(Path folder, int levels, List<Path> files) throws IOException {
    for (Path entry : visibleIn(folder)) {
      if (!Files.isDirectory(entry)) {
        if (looksLikeCode(entry)) {
          files.add(entry);
        }
      } else if (levels > 0 && (levels == MOST_LEVELS || !Files.isSymbolicLink(entry))) {
        collect(entry, levels - 1, files);
      }
    }
  }

  static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private static boolean looksLikeCode(Path file) {
    return LOOKS_LIKE_CODE.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** Leaves out hidden files, and the folder that macOS adds to a zip file. */
  static List<Path> visibleIn(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !String.valueOf(entry.getFileName()).matches("(?s)\\..*|__MACOSX"))
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
