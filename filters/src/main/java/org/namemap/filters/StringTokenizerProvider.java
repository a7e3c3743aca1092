package org.namemap.filters;

import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.Tokenizer;
import org.osgi.service.component.annotations.Component;

/** In a {@code <tokenfilter>}: tokens are separated by runs of the given characters. */
@Component
public final class StringTokenizerProvider implements FilterProvider {
  private static final Attribute<String> DELIMS =
      Attribute.text("delims", "The delimiters, with escapes; white space if empty.").orElse("");
  private static final Attribute<Boolean> DELIMS_ARE_TOKENS =
      Attribute.flag("delimsaretokens", "Whether each delimiter is a token.").orElse(false);
  private static final Attribute<Boolean> SUPPRESS_DELIMS =
      Attribute.flag("suppressdelims", "Whether delimiters are dropped.").orElse(false);
  private static final Attribute<Boolean> INCLUDE_DELIMS =
      Attribute.flag("includedelims", "Whether a token keeps the delimiters after it.")
          .orElse(false);

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "stringtokenizer",
            "Makes a <tokenfilter> cut the text into tokens at the given characters.")
        .with(DELIMS, DELIMS_ARE_TOKENS, SUPPRESS_DELIMS, INCLUDE_DELIMS)
        .withExample(
            Example.of(
                    Definition.of("tokenfilter")
                        .containing(
                            Definition.of("stringtokenizer").with("delims", "/"),
                            Definition.of("trim")))
                .maps("my / notes.txt", "my/notes.txt"));
  }

  @Override
  public Tokenizer create(Context context) {
    String delims = Escapes.resolve(context.get(DELIMS));
    IntPredicate isDelimiter =
        delims.isEmpty() ? Character::isWhitespace : CharacterSet.of(delims)::contains;
    Tokenizer words = (text, sink) -> split(text, isDelimiter, sink);
    if (context.get(DELIMS_ARE_TOKENS)) {
      return (text, sink) ->
          words.split(
              text,
              (word, gap) -> {
                if (!word.isEmpty()) {
                  sink.accept(word, "");
                }
                gap.chars().forEach(c -> sink.accept(String.valueOf((char) c), ""));
              });
    }
    if (context.get(INCLUDE_DELIMS)) {
      return (text, sink) -> words.split(text, (word, gap) -> sink.accept(word + gap, ""));
    }
    return context.get(SUPPRESS_DELIMS)
        ? (text, sink) -> words.split(text, (word, gap) -> sink.accept(word, ""))
        : words;
  }

  private static void split(
      String text, IntPredicate isDelimiter, BiConsumer<String, String> sink) {
    int at = 0;
    while (at < text.length()) {
      int start = at;
      while (at < text.length() && !isDelimiter.test(text.charAt(at))) {
        at++;
      }
      int end = at;
      while (at < text.length() && isDelimiter.test(text.charAt(at))) {
        at++;
      }
      sink.accept(text.substring(start, end), text.substring(end, at));
    }
  }
}
