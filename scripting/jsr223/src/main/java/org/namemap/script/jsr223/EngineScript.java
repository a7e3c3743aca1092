package org.namemap.script.jsr223;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.namemap.api.MappingException;
import org.namemap.registry.PluginBoundary;
import org.namemap.spi.Script;

/**
 * A script on an engine of its own. Each name gets new bindings. Engines misreport their thread
 * safety, so scripts run concurrently only on those that we have tested that way.
 */
final class EngineScript implements Script {
  /** Their compiled scripts look a variable up when they run. JRuby decides while it compiles. */
  private static final Pattern BINDS_LATE = Pattern.compile("(?i)groovy.*|.*nashorn|jython");

  private static final Pattern THREAD_SAFE = Pattern.compile("(?i)groovy.*");
  private final Source source;
  private final ScriptEngine engine;
  private final @Nullable CompiledScript compiled;
  private final ClassLoader loader;

  /** The factory's class, because the engines of one language may share a runtime. */
  private final @Nullable Object lock;

  EngineScript(Source source, ScriptEngineFactory factory, ClassLoader loader)
      throws ScriptException {
    this.source = source;
    this.loader = loader;
    String name = String.valueOf(factory.getEngineName());
    this.lock = THREAD_SAFE.matcher(name).matches() ? null : factory.getClass();
    this.engine = call(factory::getScriptEngine);
    // Compiling also finds a syntax error now, and not at the first name.
    Optional<CompiledScript> checked =
        call(() -> Optional.ofNullable(compile(engine, source.code())));
    this.compiled = BINDS_LATE.matcher(name).matches() ? checked.orElse(null) : null;
  }

  private interface Work<T> {
    T run() throws ScriptException;
  }

  /** JSR 223 has no other way than the context class loader to give an engine its class path. */
  private <T> T call(Work<T> work) throws ScriptException {
    ClassLoader callers = Thread.currentThread().getContextClassLoader();
    PluginBoundary.trySetContextClassLoader(loader);
    try {
      if (lock == null) {
        return work.run();
      }
      synchronized (lock) {
        return work.run();
      }
    } finally {
      PluginBoundary.trySetContextClassLoader(callers);
    }
  }

  private static @Nullable CompiledScript compile(ScriptEngine engine, String code)
      throws ScriptException {
    try {
      return engine instanceof Compilable compiler ? compiler.compile(code) : null;
    } catch (Error e) {
      // BeanShell's engine claims to compile, and throws a plain Error.
      if (e.getClass() == Error.class) {
        return null;
      }
      throw e;
    }
  }

  @Override
  public void run(String name, Map<String, Object> beans) {
    try {
      call(() -> evaluate(beans));
    } catch (ScriptException | RuntimeException | AssertionError e) {
      throw new MappingException(name, describe(e), e);
    }
  }

  private Bindings evaluate(Map<String, Object> beans) throws ScriptException {
    Bindings bindings = engine.createBindings();
    bindings.putAll(beans);
    if (compiled != null) {
      compiled.eval(bindings);
    } else {
      engine.eval(source.code(), bindings);
    }
    return bindings;
  }

  private String describe(Throwable thrown) {
    Throwable cause = thrown;
    while (cause instanceof ScriptException && cause.getCause() != null) {
      cause = cause.getCause();
    }
    int line = thrown instanceof ScriptException known ? known.getLineNumber() : 0;
    return source.errorAt(
        line > 0 ? line : lineInStack(cause),
        cause instanceof MappingException limit ? limit.reason() : cause.toString());
  }

  /** An engine that compiles to classes may leave the line in the stack trace alone. */
  private int lineInStack(Throwable cause) {
    List<String> extensions = engine.getFactory().getExtensions();
    return Stream.of(cause.getStackTrace())
        .filter(
            frame ->
                extensions.stream()
                    .anyMatch(
                        extension -> String.valueOf(frame.getFileName()).endsWith("." + extension)))
        .mapToInt(StackTraceElement::getLineNumber)
        .findFirst()
        .orElse(0);
  }
}
