package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Deletes Java comments outside double quotes. */
@Component
public final class StripJavaCommentsProvider implements FilterProvider {

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("stripjavacomments", "Deletes Java comments outside double quotes.")
        .withAliases("org.apache.tools.ant.filters.StripJavaComments")
        .withExample(Example.of(Definition.of("stripjavacomments")).maps("a/*old*/.txt", "a.txt"));
  }

  @Override
  public Filter create(Context context) {
    return StripJavaCommentsProvider::strip;
  }

  private static String strip(String text) {
    StringBuilder kept = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      if (text.startsWith("//", at)) {
        at = Lines.endOfLine(text, at);
      } else if (text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        at = close < 0 ? text.length() : close + 2;
      } else {
        int end = Math.min(text.length(), endOfCode(text, at));
        kept.append(text, at, end);
        at = end;
      }
    }
    return kept.toString();
  }

  /** As in Ant, a quote that follows a slash or a backslash does not start a string. */
  private static int endOfCode(String text, int start) {
    if (text.charAt(start) != '"') {
      return start
          + ((text.charAt(start) == '/'
                  || text.startsWith("\\\"", start)
                  || text.startsWith("\\\\", start))
              ? 2
              : 1);
    }
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at + 1;
  }
}
