package org.namemap.mapper.regexp;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds in a {@code to} what other tools would replace, and this mapper takes as plain text. */
final class ForeignSyntax {
  /** After a name, as in {@code \1$1.class}, it is an inner class. */
  private static final Pattern DOLLAR_GROUP =
      Pattern.compile("(?<!\\w)\\$(\\d)|\\$(\\d)(?![\\w$\\\\]{0,200}\\.class)");

  private static final Pattern NAMED_GROUP = Pattern.compile("\\$\\{\\w++}");

  /** Before a letter, as in {@code \Users}, it is a folder on Windows. */
  private static final Pattern CASE_CHANGE =
      Pattern.compile(
          "\\\\[UL](?!\\p{L})|\\\\[UL](?=[^\\\\]{0,200}(?:\\\\\\d[^\\\\]{0,200})?\\\\E(?!\\p{L}))");

  private static final Pattern GROUP = Pattern.compile("\\\\\\d");

  private ForeignSyntax() {}

  static List<String> in(String to) {
    List<String> found = new ArrayList<>();
    Matcher group = DOLLAR_GROUP.matcher(to);
    if (group.find()) {
      found.add(
          "%s in to is plain text. For the group, write \\%s."
              .formatted(group.group(), group.group().charAt(1)));
    }
    Matcher named = NAMED_GROUP.matcher(to);
    if (named.find()) {
      found.add(named.group() + " in to is plain text. Groups go by number, \\1 to \\9.");
    }
    Matcher change = CASE_CHANGE.matcher(to);
    if (change.find()) {
      found.add(
          change.group() + " in to is plain text. To change letter case, chain a <casemapper>.");
    }
    // Beside a group, as in \1/*, a star is meant for the program that reads the target.
    if (to.contains("*") && !GROUP.matcher(to).find()) {
      found.add("* in to is plain text. Put a part of from in parentheses, and write \\1 for it.");
    }
    return found;
  }
}
