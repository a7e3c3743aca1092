package org.namemap.osgi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.namemap.spi.FileAccess;

/**
 * Mends what FileInstall makes of a {@code .cfg} file, which it reads as Latin-1 whatever it is.
 * The values are mended and not read again, because FileInstall has also filled in variables.
 */
final class CfgFile {
  private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7f]+");
  private static final String MARK = "\uFEFF";

  private CfgFile() {}

  /**
   * Returns {@code properties} as the file's author meant them.
   *
   * @throws IOException if the file is neither UTF-8 nor Latin-1
   */
  static Map<String, Object> mend(Map<String, Object> properties, byte[] file) throws IOException {
    Charset evident = FileAccess.evidentCharset(file);
    if (evident != null && !evident.equals(UTF_8)) {
      throw new IOException("it is in " + evident + ". Save it as UTF-8.");
    }
    String text = new String(file, UTF_8);
    if (!Arrays.equals(text.getBytes(UTF_8), file)) {
      return properties;
    }
    // Only what stands in the file as bytes is mended; an escape means what it says.
    List<String> runs =
        BEYOND_ASCII
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .distinct()
            .sorted(comparing(String::length).reversed())
            .toList();
    if (runs.isEmpty()) {
      return properties;
    }
    Pattern garbled =
        Pattern.compile(
            runs.stream()
                .map(run -> new String(run.getBytes(UTF_8), ISO_8859_1))
                .collect(joining("|")));
    Map<String, Object> mended = new HashMap<>();
    properties.forEach(
        (written, value) -> {
          String key = mend(written, garbled).replace(MARK, "");
          if (key.isEmpty()
              && value instanceof String line
              && line.contains("=")
              && !line.matches("(?s)[#!].*")) {
            // The mark before an indented first line was taken for its key.
            String[] pair = mend(line, garbled).split("=", 2);
            mended.put(pair[0].strip(), pair[1].strip());
          } else if (!key.matches("(?s)([#!].*)?")) {
            mended.put(key, value instanceof String string ? mend(string, garbled) : value);
          }
        });
    return mended;
  }

  private static String mend(String text, Pattern garbled) {
    return garbled
        .matcher(text)
        .replaceAll(run -> new String(run.group().getBytes(ISO_8859_1), UTF_8));
  }
}
