package org.namemap.cli.io;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What differs between a Unix shell and cmd.exe. */
public final class Platform {
  private static final Pattern SINGLE_QUOTED =
      Pattern.compile("(?<![^\\s=])'([^'\\n]*)'(?![^\\s.,])");

  private static final Pattern SINGLE_QUOTED_ARGUMENT =
      Pattern.compile("(?s)(?:^|\0)(?:[^=\0 ]+=)?('.*?')(?:$|\0)");

  private Platform() {}

  /** Returns whether the program runs on Windows. */
  public static boolean isWindows() {
    return File.separatorChar == '\\';
  }

  /** Returns a text whose examples have the quotes of this platform. cmd.exe has no single ones. */
  public static String withOwnQuotes(String text) {
    return isWindows() ? SINGLE_QUOTED.matcher(text).replaceAll("\"$1\"") : text;
  }

  /**
   * Splits a command line by the rules of Windows programs. Double quotes group words. Within them,
   * two quotes stand for one. Backslashes are special only before a quote, where each pair stands
   * for one, and an odd one makes the quote plain text.
   *
   * @throws IllegalArgumentException if a quote is never closed
   */
  public static List<String> splitArguments(String line) {
    List<String> arguments = new ArrayList<>();
    StringBuilder argument = new StringBuilder();
    boolean started = false;
    boolean quoted = false;
    int backslashes = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"') {
        argument.setLength(argument.length() - (backslashes + 1) / 2);
        if (backslashes % 2 == 1) {
          argument.append(c);
        } else if (quoted && line.startsWith("\"", i + 1)) {
          argument.append(line.charAt(++i));
        } else {
          quoted = !quoted;
        }
        started = true;
      } else if (quoted || (c != ' ' && c != '\t')) {
        argument.append(c);
        started = true;
      } else if (started) {
        arguments.add(argument.toString());
        argument.setLength(0);
        started = false;
      }
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    if (quoted) {
      throw new IllegalArgumentException(
          "A double quote is never closed. Windows takes \\\" for a quote in the text, so write a backslash twice before the closing quote, as in \"out\\\\\".");
    }
    if (started) {
      arguments.add(argument.toString());
    }
    return arguments;
  }

  /**
   * Returns the first text in single quotes, which cmd.exe has split at its spaces and left as it
   * is.
   */
  public static Optional<String> singleQuoted(String... arguments) {
    Matcher quoted = SINGLE_QUOTED_ARGUMENT.matcher(String.join("\0", arguments));
    return quoted.find() ? Optional.of(quoted.group(1).replace('\0', ' ')) : Optional.empty();
  }
}
