package org.namemap.filters;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes the backslash escapes that filters use. */
final class Escapes {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.?)", Pattern.DOTALL);
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("\\\\(?:\\\\|u(\\p{XDigit}{4}))");

  private Escapes() {}

  /** Resolves the escapes in a list of characters, such as that of {@code delims}. */
  static String resolve(String characters) {
    return ESCAPE
        .matcher(characters)
        .replaceAll(
            escape ->
                switch (escape.group(1)) {
                  case "n" -> "\n";
                  case "r" -> "\r";
                  case "t" -> "\t";
                  case "f" -> "\f";
                  case "s" -> " \t\n\r\f";
                  default -> Matcher.quoteReplacement(escape.group(1));
                });
  }

  static String toUnicodeEscapes(String text) {
    StringBuilder ascii = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        ascii.append(c);
      } else {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return ascii.toString();
  }

  /** A malformed escape stays as it is. So does one whose backslash is itself escaped. */
  static String fromUnicodeEscapes(String text) {
    return UNICODE_ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                escape.group(1) == null
                    ? "$0"
                    : Matcher.quoteReplacement(
                        String.valueOf((char) HexFormat.fromHexDigits(escape.group(1)))));
  }
}
