package org.namemap.script.jsr223;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Script;
import org.namemap.spi.ScriptProvider;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Offers the engines on the definition's class path, and in OSGi those that are services. */
@Component
public final class Jsr223Provider implements ScriptProvider {
  private static final int MOST_BROKEN_ENGINES = 100;

  // A new engine restarts this component, so that a configured mapper that waits for it is tried
  // again.
  @Reference(policyOption = ReferencePolicyOption.GREEDY)
  private List<ScriptEngineFactory> services = List.of();

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("jsr223", "Any JSR 223 engine whose jar is present, such as Groovy.")
        .withPriority(-10);
  }

  @Override
  public Set<String> languages(Context context) {
    return factories(context.classLoader()).keySet();
  }

  @Override
  public Script compile(Script.Source source, Context context) {
    ClassLoader loader = context.classLoader();
    ScriptEngineFactory factory = requireNonNull(factories(loader).get(source.language()));
    try {
      return new EngineScript(source, factory, loader);
    } catch (ScriptException e) {
      throw context.refuse(source.errorAt(e.getLineNumber(), String.valueOf(e.getMessage())));
    }
  }

  private Map<String, ScriptEngineFactory> factories(ClassLoader loader) {
    List<ScriptEngineFactory> found = new ArrayList<>(services);
    // The component runtime sorts services with the lowest ranking first.
    Collections.reverse(found);
    Iterator<ScriptEngineFactory> declared =
        ServiceLoader.load(ScriptEngineFactory.class, loader).iterator();
    for (int broken = 0; broken < MOST_BROKEN_ENGINES; broken++) {
      try {
        declared.forEachRemaining(found::add);
        break;
      } catch (ServiceConfigurationError | LinkageError e) {
        System.getLogger(getClass().getName())
            .log(System.Logger.Level.WARNING, "A script engine failed to load: " + e);
      }
    }
    Map<String, ScriptEngineFactory> byLanguage = new HashMap<>();
    for (ScriptEngineFactory factory : found) {
      factory
          .getNames()
          .forEach(name -> byLanguage.putIfAbsent(name.toLowerCase(Locale.ROOT), factory));
    }
    return byLanguage;
  }
}
