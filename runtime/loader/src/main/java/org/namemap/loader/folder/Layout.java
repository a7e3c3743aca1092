package org.namemap.loader.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Which files of a jar, zip file or subfolder are loaded.
 *
 * @param archives the jars to load, or the one zip file that holds them
 * @param unloaded the files that look like code, but are not loaded
 * @param problems what to tell the user about those
 */
public record Layout(List<Path> archives, List<Path> unloaded, List<String> problems) {
  private static final int MOST_LEVELS = 12;
  private static final int MOST_NAMED = 3;
  private static final Pattern LOOKS_LIKE_CODE =
      Pattern.compile("(?is).*\\.(?:jar|zip|class|[aeknw]ar|[hj]pi|jmod|tar|tgz|gz|bz2|xz|7z|rar)");
  private static final String RULE =
      " A plugin is a jar, a folder with jars in itself and in lib/, or a zip file of such a folder.";

  /** Returns the layout of one entry of a plugin folder. */
  public static Layout of(Path entry) {
    if (Files.isDirectory(entry)) {
      return ofFolder(entry);
    }
    if (hasExtension(entry, ".jar") || hasExtension(entry, ".zip")) {
      return new Layout(List.of(entry), List.of(), List.of());
    }
    if (Files.isSymbolicLink(entry) && !Files.exists(entry)) {
      return new Layout(List.of(), List.of(), List.of("it is a link whose target is missing."));
    }
    return looksLikeCode(entry)
        ? new Layout(List.of(), List.of(entry), List.of("it is not loaded." + RULE))
        : new Layout(List.of(), List.of(), List.of());
  }

  private static Layout ofFolder(Path folder) {
    List<Path> files = new ArrayList<>();
    try {
      collect(folder, MOST_LEVELS, files);
    } catch (IOException e) {
      return new Layout(List.of(), List.of(), List.of("cannot list it: " + e));
    }
    List<Path> jars = new ArrayList<>();
    for (Path place : List.of(folder, folder.resolve("lib"))) {
      files.stream()
          .filter(file -> place.equals(file.getParent()) && hasExtension(file, ".jar"))
          .forEach(jars::add);
    }
    files.removeAll(jars);
    if (files.isEmpty()) {
      return new Layout(jars, files, List.of());
    }
    String shown =
        files.stream()
            .limit(MOST_NAMED)
            .map(file -> folder.relativize(file).toString())
            .collect(joining(", "));
    String ending = files.size() > MOST_NAMED ? " and more." : ".";
    return new Layout(jars, files, List.of("not loaded: " + shown + ending + RULE));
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

  /** Returns whether the name ends in {@code extension}, in any letter case. */
  public static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private static boolean looksLikeCode(Path file) {
    return LOOKS_LIKE_CODE.matcher(String.valueOf(file.getFileName())).matches()
        || isArchiveWithSuffix(file);
  }

  /**
   * Returns whether a file is a download or a backup such as {@code a.jar.part}. Its content tells
   * it from a checksum or a signature such as {@code a.jar.sha256}: an archive starts with "PK",
   * and a download may still be empty or filled with zeros.
   */
  static boolean isArchiveWithSuffix(Path file) {
    if (!String.valueOf(file.getFileName()).matches("(?is).*\\.(jar|zip)\\W.*")
        || !Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(2), ISO_8859_1);
      return "PK".startsWith(start) || start.charAt(0) == 0;
    } catch (IOException mayStillBeWritten) {
      return true;
    }
  }

  /** Leaves out hidden files, and the folder that macOS adds to a zip file. */
  public static List<Path> visibleIn(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(
              entry ->
                  !String.valueOf(entry.getFileName()).startsWith(".")
                      && !entry.endsWith("__MACOSX"))
          .sorted(Comparator.comparing(Path::toString))
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
