package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.Tokenizer;
import org.osgi.service.component.annotations.Component;

/** In a {@code <tokenfilter>}: the whole text is one token. */
@Component
public final class FileTokenizerProvider implements FilterProvider {

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "filetokenizer", "Makes a <tokenfilter> treat the whole text as one token.")
        .withExample(
            Example.of(
                    Definition.of("tokenfilter")
                        .containing(Definition.of("filetokenizer"), Definition.of("trim")))
                .maps(" a \n b ", "a \n b"));
  }

  @Override
  public Tokenizer create(Context context) {
    return (text, sink) -> {
      if (!text.isEmpty()) {
        sink.accept(text, "");
      }
    };
  }
}
