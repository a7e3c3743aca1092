package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Puts a text after each line, before its line break. */
@Component
public final class SuffixLinesProvider implements FilterProvider {
  private static final Attribute<String> SUFFIX = Attribute.text("suffix", "The text.").orElse("");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("suffixlines", "Puts a text after each line, before its line break.")
        .withAliases("org.apache.tools.ant.filters.SuffixLines")
        .with(SUFFIX)
        .withExample(
            Example.of(Definition.of("suffixlines").with("suffix", ".bak"))
                .maps("a.txt", "a.txt.bak"));
  }

  @Override
  public Filter create(Context context) {
    String suffix = context.get(SUFFIX);
    return Lines.each(
        line -> {
          int end = line.length() - lengthOfLineBreak(line);
          return line.substring(0, end) + suffix + line.substring(end);
        });
  }

  private static int lengthOfLineBreak(String line) {
    if (line.endsWith("\r\n")) {
      return 2;
    }
    return line.endsWith("\n") ? 1 : 0;
  }
}
