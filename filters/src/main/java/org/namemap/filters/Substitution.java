package org.namemap.filters;

import static java.util.stream.Collectors.toSet;

import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Regexp;

/** The pattern, flags and replacement of a regexp filter. */
final class Substitution {
  static final Attribute<String> PATTERN =
      Attribute.text("pattern", "The regular expression to search for.").required();
  static final Attribute<String> FLAGS =
      Attribute.text(
              "flags",
              "Any of these letters: g replaces every match, i ignores letter case, m lets ^ and $ match at each line, and s lets . match \\n.")
          .orElse("");

  private static final Map<String, Regexp.Flag> LETTERS =
      Map.of("i", Regexp.Flag.IGNORE_CASE, "m", Regexp.Flag.MULTILINE, "s", Regexp.Flag.DOT_ALL);

  /** After a backslash it is a group, and after a name, as in {@code A$1.class}, an inner class. */
  private static final Pattern DOLLAR_GROUP =
      Pattern.compile(
          "(?<![\\w\\\\])\\$\\d(?!\\d)|(?<!\\\\)\\$\\d(?!\\d|[\\w$\\\\]{0,200}\\.class)");

  private final Regexp regexp;
  private final Replacement replacement;
  private final boolean global;

  Substitution(Context context, String replace) {
    String letters = context.get(FLAGS);
    regexp =
        context.regexp(
            context.get(PATTERN),
            LETTERS.keySet().stream().filter(letters::contains).map(LETTERS::get).collect(toSet()));
    global = letters.contains("g");
    try {
      replacement = new Replacement(replace, regexp.groupCount());
    } catch (IllegalArgumentException e) {
      throw context.refuse("replace=\"" + replace + "\" " + e.getMessage());
    }
    warnOfDollarGroup(context, replace, regexp.groupCount());
  }

  /** Warns only of a group that exists and is not used, since the text may well be a price. */
  private static void warnOfDollarGroup(Context context, String replace, int groups) {
    for (int group = 1; group <= Math.min(groups, 9); group++) {
      String dollar = "$" + group;
      if (!replace.contains("\\" + group)
          && DOLLAR_GROUP
              .matcher(replace)
              .results()
              .anyMatch(found -> found.group().equals(dollar))) {
        context.warn(dollar + " in replace is plain text. For the group, write \\" + group + ".");
        return;
      }
    }
  }

  /** Returns null if the pattern is not found. */
  @Nullable String replaceIn(String text) {
    Regexp.Search search = regexp.search(text);
    if (!search.next()) {
      return null;
    }
    StringBuilder result = new StringBuilder();
    int copied = 0;
    do {
      result.append(text, copied, search.start(0));
      replacement.appendTo(result, text, search);
      copied = search.end(0);
    } while (global && search.next());
    return result.append(text, copied, text.length()).toString();
  }
}
