package org.namemap.files.disk;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Stream;

/** Which different spellings a file system takes for one name. */
public record NameFolding(boolean ofCase, boolean ofUnicodeForm) {
  private static final int MOST_SAMPLES = 20;

  /** Finds out without writing, from a file in or above {@code folder}, which need not exist. */
  public static NameFolding at(Path folder) {
    FileSystem system = folder.getFileSystem();
    boolean mac =
        system.equals(FileSystems.getDefault())
            && System.getProperty("os.name", "").startsWith("Mac");
    return new NameFolding(foldsCase(folder), mac || normalizes(system));
  }

  /** Returns a text that is equal for all spellings of {@code name}. */
  public String key(String name) {
    String key = ofUnicodeForm ? Normalizer.normalize(name, Normalizer.Form.NFC) : name;
    if (!ofCase) {
      return key;
    }
    StringBuilder folded = new StringBuilder(key.length());
    key.codePoints()
        .forEach(c -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
    return folded.toString();
  }

  private static boolean normalizes(FileSystem system) {
    try {
      return system.getPath("\u00e9").equals(system.getPath("e\u0301"));
    } catch (InvalidPathException asciiLocale) {
      return false;
    }
  }

  private static boolean foldsCase(Path folder) {
    for (Path place = folder; place != null; place = place.getParent()) {
      try (Stream<Path> entries = Files.list(place)) {
        for (Path sample : entries.limit(MOST_SAMPLES).toList()) {
          String name = String.valueOf(sample.getFileName());
          String other = swapCase(name);
          if (!other.equals(name) && name.chars().allMatch(c -> c < 128)) {
            return Files.exists(place.resolve(other), NOFOLLOW_LINKS) && !isListed(place, other);
          }
        }
      } catch (IOException | UncheckedIOException absentOrUnreadable) {
        // The folder above is most likely on the same file system.
      }
    }
    return folder.getFileSystem().getPath("a").equals(folder.getFileSystem().getPath("A"));
  }

  private static boolean isListed(Path folder, String name) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.anyMatch(entry -> name.equals(String.valueOf(entry.getFileName())));
    }
  }

  private static String swapCase(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    return upper.equals(name) ? name.toLowerCase(Locale.ROOT) : upper;
  }
}
