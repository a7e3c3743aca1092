package org.namemap.regexp.jdk.syntax;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.namemap.regexp.jdk.syntax.Token.Role;

/** Cuts a pattern that {@link Pattern} has accepted into tokens, where it is sure of the syntax. */
public final class Lexer {
  private static final String QUANTIFIER = "((?:[?*+]|\\{\\d+(?:,\\d*)?})[?+]?)?";

  /** What each role looks like, in the order to try. A character class is scanned by hand. */
  private static final List<Map.Entry<Role, Pattern>> SYNTAX =
      List.of(
          rule(
              Role.LITERAL,
              "[^\\\\\\[(){|^$.?*+\\x{D800}-\\x{DFFF}\\x{10000}-\\x{10FFFF}]|\\\\[\\p{Punct} ]"),
          rule(
              Role.SET,
              "\\.|\\\\(?:[dDsSwWhHvVtnrfae]|[pPxN]\\{[^}]*}|[pP]\\w|x\\w\\w|u(?![dD])\\w{4})"),
          rule(Role.CAPTURE, "\\((?!\\?)|\\(\\?<\\w+>"),
          rule(Role.GROUP, "\\(\\?:"),
          rule(Role.SPECIAL_GROUP, "\\(\\?(?:<?[=!]|>)"),
          rule(Role.FLAGS, "\\(\\?[idmsuU-]*[:)]"),
          rule(Role.CLOSE, "\\)"),
          rule(Role.BAR, "\\|"),
          rule(Role.BEGIN, "\\^"),
          rule(Role.END, "\\$"),
          rule(
              Role.OTHER,
              "\\\\(?:[bB](?!\\{g)|[AGzZRX]|[1-9](?!\\d)|k<\\w+>)|[\\x{10000}-\\x{10FFFF}]"));

  private static final Pattern AFTER_CLASS = Pattern.compile(QUANTIFIER);

  /**
   * Matches a short {@code \Q...\E} quotation, or any other escape, whose backslash must not be
   * taken for the start of one.
   */
  private static final Pattern QUOTED =
      Pattern.compile(
          "\\\\Q([\\p{Alpha}\\p{Punct}&&[^\\\\]]{0,99}+\\\\??)\\\\E|\\\\Q.*|\\\\.", Pattern.DOTALL);

  private Lexer() {}

  private static Map.Entry<Role, Pattern> rule(Role role, String syntax) {
    return Map.entry(role, Pattern.compile("(" + syntax + ")" + QUANTIFIER));
  }

  /** Returns the tokens, or none if the pattern uses comments or another rare syntax. */
  public static List<Token> tokens(String written) {
    String pattern =
        written.contains("\\Q") ? QUOTED.matcher(written).replaceAll(Lexer::unquoted) : written;
    if (pattern.contains("\\Q") || pattern.contains("\\c")) {
      return List.of();
    }
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < pattern.length()) {
      Token token = pattern.charAt(at) == '[' ? characterClass(pattern, at) : token(pattern, at);
      if (token == null || (token.isQuantified() && takesNoQuantifier(token))) {
        return List.of();
      }
      tokens.add(token);
      at += token.text().length() + token.quantifier().length();
    }
    return tokens;
  }

  private static String unquoted(MatchResult match) {
    return Matcher.quoteReplacement(
        match.group(1) == null ? match.group() : match.group(1).replaceAll("\\p{Punct}", "\\\\$0"));
  }

  private static boolean takesNoQuantifier(Token token) {
    return token.text().startsWith("(") || token.role() == Role.BAR;
  }

  private static @Nullable Token token(String pattern, int at) {
    for (Map.Entry<Role, Pattern> rule : SYNTAX) {
      Matcher match = rule.getValue().matcher(pattern).region(at, pattern.length());
      if (match.lookingAt()) {
        return new Token(rule.getKey(), match.group(1), requireNonNullElse(match.group(2), ""));
      }
    }
    return null;
  }

  private static @Nullable Token characterClass(String pattern, int start) {
    int depth = 0;
    int at = start;
    while (at < pattern.length()) {
      char c = pattern.charAt(at++);
      if (c == '\\') {
        at++;
      } else if (c == '[') {
        depth++;
        // A bracket that comes first in a class stands for itself.
        at += pattern.startsWith("^", at) ? 1 : 0;
        at += pattern.startsWith("]", at) ? 1 : 0;
      } else if (c == ']' && --depth == 0) {
        Matcher quantifier = AFTER_CLASS.matcher(pattern).region(at, pattern.length());
        return new Token(
            Role.SET,
            pattern.substring(start, at),
            quantifier.lookingAt() ? quantifier.group() : "");
      }
    }
    return null;
  }
}
