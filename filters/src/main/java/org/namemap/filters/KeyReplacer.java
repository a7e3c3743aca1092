package org.namemap.filters;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Limits;
import org.namemap.spi.Deadline;
import org.namemap.spi.Filter;

/**
 * Replaces keys from left to right. The shortest key at a place wins, and a value is not read
 * again.
 */
final class KeyReplacer implements Filter {
  private final NavigableMap<String, String> values;

  KeyReplacer(Map<String, String> values) {
    this.values = new TreeMap<>(values);
  }

  @Override
  public String apply(String text) {
    StringBuilder result = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      Map.Entry<String, String> match = keyAt(text, at);
      if (match == null) {
        result.append(text.charAt(at++));
      } else {
        Limits.checkTargetLength(text, result.append(match.getValue()).length());
        at += match.getKey().length();
      }
    }
    return result.toString();
  }

  private Map.@Nullable Entry<String, String> keyAt(String text, int start) {
    int end = start;
    while (end < text.length()) {
      Deadline.check(text);
      String prefix = text.substring(start, ++end);
      Map.Entry<String, String> least = values.ceilingEntry(prefix);
      if (least == null || !least.getKey().startsWith(prefix)) {
        return null;
      }
      if (text.startsWith(least.getKey(), start)) {
        return least;
      }
      // Continue at the first character in which the text differs from this key.
      while (end < text.length() && text.charAt(end) == least.getKey().charAt(end - start)) {
        end++;
      }
    }
    return null;
  }
}
