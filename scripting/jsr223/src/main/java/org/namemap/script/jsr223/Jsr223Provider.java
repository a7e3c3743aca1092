package org.namemap.script.jsr223;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.Callable;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.namemap.registry.PluginBoundary;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Script;
import org.namemap.spi.ScriptProvider;
import org.osgi.service.component.annotations.Component;

/** Offers the engines on the definition's class path. {@link EngineServices} adds OSGi's. */
@Component
public final class Jsr223Provider implements ScriptProvider {
  static final int PRIORITY = -10;
  private static final int MOST_BROKEN_ENGINES = 100;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "jsr223", "Runs any JSR 223 engine whose jar is present, such as Groovy's.")
        .withPriority(PRIORITY);
  }

  @Override
  public Set<String> languages(Context context) {
    return factories(context.classLoader()).keySet();
  }

  @Override
  public Script compile(Script.Source source, Context context) {
    return compile(
        source, requireNonNull(factories(context.classLoader()).get(source.language())), context);
  }

  static Script compile(Script.Source source, ScriptEngineFactory factory, Context context) {
    try {
      return new EngineScript(source, factory, context.classLoader());
    } catch (ScriptException e) {
      throw context.refuse(source.errorAt(e.getLineNumber(), String.valueOf(e.getMessage())));
    }
  }

  static Set<String> languagesOf(ScriptEngineFactory factory) {
    return factory.getNames().stream().map(name -> name.toLowerCase(Locale.ROOT)).collect(toSet());
  }

  /** If one engine fails to load or to list its languages, the others are still found. */
  private static Map<String, ScriptEngineFactory> factories(ClassLoader loader) {
    Map<String, ScriptEngineFactory> byLanguage = new HashMap<>();
    Iterator<ScriptEngineFactory> declared =
        ServiceLoader.load(ScriptEngineFactory.class, loader).iterator();
    Callable<Boolean> addTheRest =
        () -> {
          declared.forEachRemaining(
              factory ->
                  languagesOf(factory).forEach(name -> byLanguage.putIfAbsent(name, factory)));
          return true;
        };
    boolean complete = false;
    for (int broken = 0; !complete && broken < MOST_BROKEN_ENGINES; broken++) {
      complete = new PluginBoundary(null).call(addTheRest, Jsr223Provider::logBrokenEngine);
    }
    return byLanguage;
  }

  private static boolean logBrokenEngine(Throwable thrown) {
    System.getLogger(Jsr223Provider.class.getName())
        .log(System.Logger.Level.WARNING, "A script engine failed to load: " + thrown);
    return false;
  }
}
