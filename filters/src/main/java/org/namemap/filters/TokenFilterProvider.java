package org.namemap.filters;

import java.util.ArrayList;
import java.util.List;
import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.TokenFilter;
import org.namemap.spi.Tokenizer;
import org.osgi.service.component.annotations.Component;

/** Cuts the text into tokens, by default lines, and passes each through the nested filters. */
@Component
public final class TokenFilterProvider implements FilterProvider {
  private static final Attribute<String> DELIM_OUTPUT =
      Attribute.text("delimoutput", "What to write in place of each delimiter.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "tokenfilter",
            "Cuts the text into tokens, by default lines, and passes each through the nested filters.")
        .withAliases("org.apache.tools.ant.filters.TokenFilter")
        .with(DELIM_OUTPUT)
        .withTraits(Trait.CONTAINS_FILTERS)
        .withExample(
            Example.of(
                    Definition.of("tokenfilter")
                        .with("delimoutput", "-")
                        .containing(Definition.of("stringtokenizer"), Definition.of("trim")))
                .maps("my best  shot", "my-best-shot"));
  }

  @Override
  public Filter create(Context context) {
    List<Tokenizer> tokenizers = new ArrayList<>();
    List<TokenFilter> filters = new ArrayList<>();
    for (Filter nested : context.filters()) {
      if (nested instanceof Tokenizer tokenizer) {
        tokenizers.add(tokenizer);
      } else if (nested instanceof TokenFilter filter) {
        filters.add(filter);
      } else {
        Definition element =
            context.definition().children().get(tokenizers.size() + filters.size());
        throw context.refuse(
            element.tag() + " does not work on tokens. Move it out of the <tokenfilter>.");
      }
    }
    if (tokenizers.size() > 1) {
      throw context.refuse("takes one tokenizer, but has " + tokenizers.size() + ".");
    }
    Tokenizer tokenizer = tokenizers.isEmpty() ? Tokenizer.lines() : tokenizers.get(0);
    String delimiter = context.find(DELIM_OUTPUT).map(Escapes::resolve).orElse(null);
    return text -> tokenizer.filter(text, inTurn(filters), delimiter);
  }

  private static TokenFilter inTurn(List<TokenFilter> shared) {
    List<TokenFilter> filters = shared.stream().map(TokenFilter::forOneText).toList();
    return token -> {
      String result = token;
      for (int i = 0; i < filters.size() && result != null; i++) {
        result = filters.get(i).filterToken(result);
      }
      return result;
    };
  }
}
