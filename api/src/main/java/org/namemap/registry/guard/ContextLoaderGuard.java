package org.namemap.registry.guard;

import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.namemap.api.FileNameMapper;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Filter;
import org.namemap.spi.Regexp;
import org.namemap.spi.Script;
import org.namemap.spi.ScriptProvider;
import org.namemap.spi.SingleTargetMapper;
import org.namemap.spi.TokenFilter;
import org.namemap.spi.Tokenizer;

/**
 * Wraps what a plugin creates, so that each call runs with the plugin's context class loader. A
 * plugin without such a loader is not wrapped, and so pays nothing.
 */
public record ContextLoaderGuard(@Nullable ClassLoader loader) {
  public <T extends @Nullable Object> T call(Supplier<T> work) {
    ClassLoader callers = enter();
    try {
      return work.get();
    } finally {
      leave(callers);
    }
  }

  /** Switches to the plugin's loader, and returns the one to pass to {@link #leave}. */
  public @Nullable ClassLoader enter() {
    if (loader == null) {
      return null;
    }
    ClassLoader callers = Thread.currentThread().getContextClassLoader();
    trySet(loader);
    return callers;
  }

  public void leave(@Nullable ClassLoader callers) {
    if (loader != null) {
      trySet(callers);
    }
  }

  /** Sets the thread's context class loader, unless the thread refuses. */
  public static void trySet(@Nullable ClassLoader contextClassLoader) {
    try {
      Thread.currentThread().setContextClassLoader(contextClassLoader);
    } catch (SecurityException refused) {
      // The code runs with the loader that the thread has.
    }
  }

  public void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }

  public FileNameMapper mapper(FileNameMapper mapper) {
    if (loader == null) {
      return mapper;
    }
    if (mapper instanceof SingleTargetMapper single) {
      return (SingleTargetMapper) source -> call(() -> single.target(source));
    }
    return source -> call(() -> mapper.map(source));
  }

  public Filter filter(Filter filter) {
    if (loader == null) {
      return filter;
    }
    if (filter instanceof Tokenizer tokenizer) {
      return new ScopedTokenizer(this, tokenizer);
    }
    return filter instanceof TokenFilter tokens
        ? new ScopedTokens(this, tokens)
        : text -> call(() -> filter.apply(text));
  }

  public Regexp regexp(Regexp regexp) {
    return loader != null ? new ScopedRegexp(this, regexp) : regexp;
  }

  public ScriptProvider scripts(ScriptProvider provider) {
    return loader != null ? new ScopedScripts(this, provider) : provider;
  }

  private record ScopedTokens(ContextLoaderGuard scope, TokenFilter filter) implements TokenFilter {
    @Override
    public String apply(String text) {
      return scope.call(() -> filter.apply(text));
    }

    @Override
    public @Nullable String filterToken(String token) {
      return scope.call(() -> filter.filterToken(token));
    }

    @Override
    public TokenFilter forOneText() {
      return new ScopedTokens(scope, scope.call(filter::forOneText));
    }
  }

  private record ScopedTokenizer(ContextLoaderGuard scope, Tokenizer tokenizer)
      implements Tokenizer {
    @Override
    public void split(String text, BiConsumer<String, String> sink) {
      scope.run(() -> tokenizer.split(text, sink));
    }

    @Override
    public String filter(String text, TokenFilter filter, @Nullable String delimiter) {
      return scope.call(() -> tokenizer.filter(text, filter, delimiter));
    }
  }

  private record ScopedRegexp(ContextLoaderGuard scope, Regexp regexp) implements Regexp {
    @Override
    public int groupCount() {
      return scope.call(regexp::groupCount);
    }

    @Override
    public boolean escapesStepBudget() {
      return scope.call(regexp::escapesStepBudget);
    }

    @Override
    public Search search(String text) {
      return new ScopedSearch(scope, scope.call(() -> regexp.search(text)));
    }
  }

  private record ScopedSearch(ContextLoaderGuard scope, Regexp.Search search)
      implements Regexp.Search {
    @Override
    public boolean next() {
      return scope.call(search::next);
    }

    @Override
    public int start(int group) {
      return scope.call(() -> search.start(group));
    }

    @Override
    public int end(int group) {
      return scope.call(() -> search.end(group));
    }
  }

  private record ScopedScripts(ContextLoaderGuard scope, ScriptProvider provider)
      implements ScriptProvider {
    @Override
    public Descriptor descriptor() {
      return scope.call(provider::descriptor);
    }

    @Override
    public Set<String> languages(Context context) {
      return scope.call(() -> provider.languages(context));
    }

    @Override
    public String manager() {
      return scope.call(provider::manager);
    }

    @Override
    public Script compile(Script.Source source, Context context) {
      Script script = scope.call(() -> provider.compile(source, context));
      return (name, beans) -> scope.run(() -> script.run(name, beans));
    }
  }
}
