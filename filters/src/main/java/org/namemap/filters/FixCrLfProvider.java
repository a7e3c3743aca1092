package org.namemap.filters;

import java.util.regex.Pattern;
import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Makes all line breaks alike. */
@Component
public final class FixCrLfProvider implements FilterProvider {
  private static final Attribute<String> EOL =
      Attribute.choice(
          "eol",
          "The kind of line break. The default is the system's.",
          "asis",
          "cr",
          "mac",
          "lf",
          "unix",
          "crlf",
          "dos");
  private static final Attribute<Boolean> FIX_LAST =
      Attribute.flag("fixlast", "Whether to add a line break to a last line that has none.")
          .orElse(true);
  private static final Pattern LINE_BREAK = Pattern.compile("\r{0,2}\n|\r");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("fixcrlf", "Converts all line breaks to one kind.")
        .withAliases("org.apache.tools.ant.filters.FixCrLfFilter")
        .with(EOL, FIX_LAST)
        .withExample(
            Example.of(Definition.of("fixcrlf").with("eol", "lf").with("fixlast", "no"))
                .maps("a\r\nb", "a\nb"));
  }

  @Override
  public Filter create(Context context) {
    String style =
        context.find(EOL).orElse(context.environment().fileSeparator() == '/' ? "lf" : "crlf");
    if (style.equals("asis")) {
      return FixCrLfProvider::withoutEndOfFile;
    }
    String eol =
        switch (style) {
          case "cr", "mac" -> "\r";
          case "crlf", "dos" -> "\r\n";
          default -> "\n";
        };
    boolean fixLast = context.get(FIX_LAST);
    return text -> {
      String fixed = LINE_BREAK.matcher(withoutEndOfFile(text)).replaceAll(eol);
      return (fixLast && !fixed.endsWith(eol)) ? fixed + eol : fixed;
    };
  }

  /** DOS ended a text file with Control-Z. */
  private static String withoutEndOfFile(String text) {
    return text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
  }
}
