package org.namemap.registry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.namemap.api.Limits;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.Provider;
import org.namemap.spi.Regexp;
import org.namemap.spi.RegexpProvider;
import org.namemap.spi.Script;
import org.namemap.spi.ScriptProvider;
import org.namemap.spi.SingleTargetMapper;
import org.namemap.spi.TokenFilter;
import org.namemap.spi.Tokenizer;

/** Small providers of each kind. Each call of one notes the thread's context class loader. */
final class Toys {
  static final Attribute<String> VALUE = Attribute.text("value", "The value.").alias("text");
  static final Descriptor PART = Descriptor.of("part", "A part.").with(VALUE.required());

  final Set<ClassLoader> loaders = new HashSet<>();

  record Filters(Descriptor descriptor, Filter filter) implements FilterProvider {
    @Override
    public Filter create(Context context) {
      return filter;
    }
  }

  <T> T noted(T value) {
    loaders.add(Thread.currentThread().getContextClassLoader());
    return value;
  }

  /** Its patterns are plain text; "(" is bad, and "wild" escapes the budget. */
  final class Engine implements RegexpProvider {
    private final Descriptor descriptor;

    Engine(Descriptor descriptor) {
      this.descriptor = descriptor;
    }

    @Override
    public Descriptor descriptor() {
      return descriptor;
    }

    @Override
    public Regexp compile(String pattern, Set<Regexp.Flag> flags) {
      if (noted(pattern).equals("(")) {
        throw new IllegalArgumentException("unclosed");
      }
      return new Regexp() {
        @Override
        public int groupCount() {
          return noted(descriptor.priority());
        }

        @Override
        public boolean escapesStepBudget() {
          return noted(pattern.equals("wild"));
        }

        @Override
        public Search search(String text) {
          int at = noted(text.indexOf(pattern));
          return new Search() {
            @Override
            public boolean next() {
              return noted(at >= 0);
            }

            @Override
            public int start(int group) {
              return noted(at);
            }

            @Override
            public int end(int group) {
              return noted(at + pattern.length());
            }
          };
        }
      };
    }
  }

  /** Its scripts add their language to the bean "out". */
  final class Language implements ScriptProvider {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of("toy", "A language.");
    }

    @Override
    public Script compile(Script.Source source, Context context) {
      return noted(
          (name, beans) -> ((StringJoiner) beans.get("out")).add(noted(source.language())));
    }
  }

  /** Gives the engine's priority, and where it finds the value in a name. */
  static Stub finder() {
    return new Stub(
        Descriptor.of("finder", "F.").with(VALUE, Attribute.ENGINE),
        context -> {
          Regexp regexp = context.regexp(context.get(VALUE), Set.of());
          return (SingleTargetMapper)
              name -> {
                Regexp.Search search = regexp.search(name);
                return search.next()
                    ? regexp.groupCount() + ":" + search.start(0) + "-" + search.end(0)
                    : null;
              };
        });
  }

  static Stub scripted() {
    return new Stub(
        Descriptor.of("scripted", "S.").with(VALUE),
        context -> {
          String[] asked = context.get(VALUE).split("/", -1);
          ScriptProvider provider = context.scriptProvider(asked[0], asked[1]);
          Script script =
              provider.compile(new Script.Source(provider.descriptor().name(), "s", ""), context);
          return name -> {
            StringJoiner out = new StringJoiner("");
            script.run(name, Map.of("out", out));
            return List.of(out.toString());
          };
        });
  }

  /** Runs its filters as a chain; after a tokenizer, the next filter works on its tokens. */
  static Stub chain() {
    return new Stub(
        Descriptor.of("chain", "C.").withTraits(Trait.CONTAINS_FILTERS),
        context -> {
          List<Filter> filters = context.filters();
          return name -> {
            if (filters.get(0) instanceof Tokenizer tokenizer) {
              List<String> targets =
                  new ArrayList<>(
                      List.of(
                          tokenizer.filter(
                              name, ((TokenFilter) filters.get(1)).forOneText(), "+")));
              tokenizer.split(name, (token, after) -> targets.add(token));
              return targets;
            }
            return List.of(
                filters.stream().reduce(name, (text, filter) -> filter.apply(text), (a, b) -> b));
          };
        });
  }

  List<Provider> all() {
    return List.of(
        finder(),
        scripted(),
        chain(),
        new Language(),
        new Engine(Descriptor.of("fast", "E.").withPriority(2).withAliases("x.Fast")),
        new Engine(Descriptor.of("safe", "E.").withPriority(1).withTraits(Trait.STEP_BUDGET)),
        new Filters(
            Descriptor.of("bang", "B.").withAliases("x.Bang"),
            text -> noted(text.equals("null") ? null : text.equals("none") ? "" : text + "!")),
        new Filters(
            Descriptor.of("token", "T."),
            (TokenFilter)
                token ->
                    noted(
                        token.equals("drop")
                            ? null
                            : token.equals("huge")
                                ? "x".repeat(Limits.NAME_LENGTH + 1)
                                : "<" + token + ">")),
        new Filters(
            Descriptor.of("lines", "L."),
            (Tokenizer) (text, sink) -> Tokenizer.lines().split(noted(text), sink)));
  }
}
