package org.namemap.spi;

import java.util.Optional;
import java.util.function.Function;
import org.namemap.api.Limits;

/** Ant's property syntax: <code>${name}</code> stands for a value, and {@code $$} for {@code $}. */
public final class PropertySyntax {
  private PropertySyntax() {}

  /**
   * Expands {@code text} once; values are not expanded again. A property that {@code lookup} does
   * not find stays as written.
   *
   * @throws IllegalArgumentException if a brace is never closed, or the result is longer than
   *     {@link Limits#NAME_LENGTH}
   */
  public static String expand(String text, Function<String, Optional<String>> lookup) {
    if (text.indexOf('$') < 0) {
      checkLength(text.length());
      return text;
    }
    StringBuilder result = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      if (text.startsWith("${", at)) {
        int close = text.indexOf('}', at);
        if (close < 0) {
          throw new IllegalArgumentException(
              "\"" + text.substring(at) + "\" has no closing brace; write $$ for a dollar sign");
        }
        result.append(
            lookup.apply(text.substring(at + 2, close)).orElse(text.substring(at, close + 1)));
        at = close + 1;
      } else {
        result.append(text.charAt(at));
        at += text.startsWith("$$", at) ? 2 : 1;
      }
      checkLength(result.length());
    }
    return result.toString();
  }

  private static void checkLength(int length) {
    if (length > Limits.NAME_LENGTH) {
      throw new IllegalArgumentException(
          "the value is longer than " + Limits.describe(Limits.NAME_LENGTH, "characters"));
    }
  }
}
