package org.namemap.mapper.regexp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.namemap.api.Limits;
import org.namemap.spi.Regexp;

/**
 * The {@code to} of a regexp mapper. A backslash and one digit stand for a group; any other
 * backslash stands for itself, and escapes nothing.
 */
final class Template {
  /** The text before each group, and then the text after the last. */
  private final String[] literals;

  private final int[] groups;

  Template(String text) {
    List<String> between = new ArrayList<>();
    IntStream.Builder references = IntStream.builder();
    int start = 0;
    for (int i = 0; i + 1 < text.length(); i++) {
      int group = text.charAt(i) == '\\' ? Character.digit(text.charAt(i + 1), 10) : -1;
      if (group >= 0) {
        between.add(text.substring(start, i));
        references.add(group);
        start = i + 2;
      }
    }
    between.add(text.substring(start));
    literals = between.toArray(String[]::new);
    groups = references.build().toArray();
  }

  int highestGroup() {
    return Arrays.stream(groups).max().orElse(0);
  }

  String fill(String name, Regexp.Search match) {
    if (groups.length == 1) {
      // Most templates have one group, and concat sizes its result exactly.
      String target = group(name, match, groups[0]).concat(literals[1]);
      return literals[0].isEmpty() ? target : literals[0].concat(target);
    }
    long length = literals[0].length();
    for (int i = 0; i < groups.length; i++) {
      length += lengthOf(match, groups[i]) + literals[i + 1].length();
    }
    Limits.checkTargetLength(name, length);
    char[] target = new char[(int) length];
    int at = put(literals[0], 0, literals[0].length(), target, 0);
    for (int i = 0; i < groups.length; i++) {
      at = put(name, match.start(groups[i]), lengthOf(match, groups[i]), target, at);
      at = put(literals[i + 1], 0, literals[i + 1].length(), target, at);
    }
    return new String(target);
  }

  private static int lengthOf(Regexp.Search match, int group) {
    int start = match.start(group);
    return start < 0 ? 0 : match.end(group) - start;
  }

  /**
   * Appends a literal, and returns the position after it. Most literals are one separator, or
   * empty.
   */
  private static int put(String text, int start, int length, char[] target, int at) {
    if (length == 1) {
      target[at] = text.charAt(start);
    } else if (length != 0) {
      text.getChars(start, start + length, target, at);
    }
    return at + length;
  }

  private static String group(String name, Regexp.Search match, int group) {
    int start = match.start(group);
    return start < 0 ? "" : name.substring(start, match.end(group));
  }
}
