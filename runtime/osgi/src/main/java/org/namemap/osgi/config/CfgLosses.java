package org.namemap.osgi.config;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds what FileInstall removes from the values of a {@code .cfg} file: each {@code ${name}} that
 * it has no value for, and backslashes. It removes those in two rounds, one for the properties
 * format and one for its variables.
 */
final class CfgLosses {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^${}]+)}");

  /** The group holds an escape of the properties format, or the end of a continued line. */
  private static final Pattern BACKSLASH = Pattern.compile("\\\\([\\\\unrtf=:#!\"'\\s])?");

  /** In a path such as {@code C:\temp}, the author did not mean an escape. */
  private static final Pattern IN_A_PATH =
      Pattern.compile("(?<=[\\w:])(?<!\\\\[nr])\\\\(?=[nrtf]\\p{Alpha})");

  private static final Pattern ESCAPED_REFERENCE = Pattern.compile("\\$\\\\\\{[^{}]*}");

  /** The second round makes one backslash of two, and drops one that stands before a brace. */
  private static final Pattern LOST_IN_SECOND_ROUND =
      Pattern.compile("(?<!\\\\)(\\\\{2}(?!\\\\)|\\\\[{}])");

  private final Map<String, String> parsed;
  private final Map<String, String> withBackslashesKept;

  CfgLosses(String text) {
    parsed = CfgFile.parse(text);
    String withPathsKept = IN_A_PATH.matcher(text).replaceAll("$0$0");
    withBackslashesKept =
        CfgFile.parse(
            BACKSLASH
                .matcher(withPathsKept)
                .replaceAll(match -> match.group(1) == null ? "$0$0" : "$0"));
  }

  /** Returns a warning for each loss. A value that does not stem from the file has none. */
  List<String> warningsFor(String key, String delivered) {
    String written = parsed.getOrDefault(key, "");
    boolean hasAnythingToLose =
        withBackslashesKept.getOrDefault(key, "").chars().anyMatch(c -> c == '$' || c == '\\');
    if (!hasAnythingToLose || !couldBecome(written, delivered)) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    for (String name :
        REFERENCE.matcher(written).results().map(each -> each.group(1)).distinct().toList()) {
      if (!hasValue(name) && couldBecome(written.replace("${" + name + "}", ""), delivered)) {
        warnings.add(
            "FileInstall removed ${%s} from \"%s\". In a .cfg file, write $\\\\{%s\\\\}."
                .formatted(name, key, name));
      }
    }
    if (!Objects.equals(parsed.get(key), withBackslashesKept.get(key))
        || LOST_IN_SECOND_ROUND.matcher(ESCAPED_REFERENCE.matcher(written).replaceAll("")).find()) {
      warnings.add(
          "FileInstall removed a backslash from \""
              + key
              + "\". In a .cfg file, write two for one, and eight for two in a row. Or put the definition in a \"file\", which loses none.");
    }
    return warnings;
  }

  /** Returns whether FileInstall has put the value of this key into another. */
  boolean refersTo(String key) {
    return parsed.values().stream().anyMatch(value -> value.contains("${" + key + "}"));
  }

  private boolean hasValue(String name) {
    return parsed.containsKey(name)
        || name.contains(":-")
        || System.getProperty(name) != null
        || (name.startsWith("env:") && System.getenv(name.substring("env:".length())) != null);
  }

  /** Returns whether filling in references and removing backslashes can give {@code delivered}. */
  private static boolean couldBecome(String written, String delivered) {
    String pattern =
        Stream.of(REFERENCE.split(written, -1))
            .map(text -> Pattern.quote(text.replace("\\", "")))
            .collect(joining(".*"));
    return Pattern.compile(pattern, Pattern.DOTALL).matcher(delivered.replace("\\", "")).matches();
  }
}
