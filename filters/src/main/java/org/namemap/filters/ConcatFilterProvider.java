package org.namemap.filters;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Puts the content of files before and after the text. */
@Component
public final class ConcatFilterProvider implements FilterProvider {
  private static final Attribute<String> PREPEND =
      Attribute.text("prepend", "A UTF-8 file to put before the text.");
  private static final Attribute<String> APPEND =
      Attribute.text("append", "A UTF-8 file to put after the text.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("concatfilter", "Puts the content of files before and after the text.")
        .withAliases("org.apache.tools.ant.filters.ConcatFilter")
        .with(PREPEND, APPEND)
        .withTraits(Trait.READS_FILES)
        .withExample(
            Example.of(Definition.of("concatfilter").with("prepend", "prefix.txt"))
                .withFile("prefix.txt", "v2-")
                .maps("a.txt", "v2-a.txt"));
  }

  @Override
  public Filter create(Context context) {
    String before = context.find(PREPEND).map(file -> context.readFile(file, UTF_8)).orElse("");
    String after = context.find(APPEND).map(file -> context.readFile(file, UTF_8)).orElse("");
    return text -> before + text + after;
  }
}
