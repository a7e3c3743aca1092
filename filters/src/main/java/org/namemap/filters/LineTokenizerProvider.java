package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.Tokenizer;
import org.osgi.service.component.annotations.Component;

/** In a {@code <tokenfilter>}: each line is a token. */
@Component
public final class LineTokenizerProvider implements FilterProvider {
  private static final Attribute<Boolean> INCLUDE_DELIMS =
      Attribute.flag("includedelims", "Whether a token keeps its line break.").orElse(false);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("linetokenizer", "Makes a <tokenfilter> treat each line as a token.")
        .with(INCLUDE_DELIMS)
        .withExample(
            Example.of(
                    Definition.of("tokenfilter")
                        .containing(Definition.of("linetokenizer"), Definition.of("trim")))
                .maps(" a \n b ", "a\nb"));
  }

  @Override
  public Tokenizer create(Context context) {
    Tokenizer lines = Tokenizer.lines();
    return context.get(INCLUDE_DELIMS)
        ? (text, sink) -> lines.split(text, (line, end) -> sink.accept(line + end, ""))
        : lines;
  }
}
