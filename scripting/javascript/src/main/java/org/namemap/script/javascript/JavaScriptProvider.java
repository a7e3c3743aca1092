package org.namemap.script.javascript;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Script;
import org.namemap.spi.ScriptProvider;
import org.osgi.service.component.annotations.Component;

/** JavaScript on Rhino's own API, which can stop an endless loop as its JSR 223 engine cannot. */
@Component
public final class JavaScriptProvider implements ScriptProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
        "javascript", "Runs JavaScript on Rhino, with a time limit for each name.");
  }

  @Override
  public Set<String> languages(Context context) {
    return Set.of("javascript", "js", "rhino");
  }

  @Override
  public Script compile(Script.Source source, Context context) {
    warnOfUnusedEngines(source.language(), context);
    try {
      return RhinoScript.compile(
          source, context.classLoader(), context.environment().scriptTimeout());
    } catch (IllegalArgumentException e) {
      throw context.refuse(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Ant would run the script on an engine from the element's class path, unless BSF is asked for.
   */
  private void warnOfUnusedEngines(String language, Context context) {
    Definition element = context.definition();
    if (element.attribute(Attribute.CLASSPATH.name()).orElse("").isBlank()
        || element.attribute("manager").orElse("").equalsIgnoreCase("bsf")) {
      return;
    }
    ClassLoader loader = context.classLoader();
    for (ScriptEngineFactory engine : new ScriptEngineManager(loader).getEngineFactories()) {
      List<String> names =
          engine.getNames().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
      if (loader.equals(engine.getClass().getClassLoader())
          && names.contains(language)
          && !names.contains("rhino")) {
        String advice =
            names.stream()
                .filter(name -> !languages(context).contains(name))
                .findFirst()
                .map(name -> " To use that engine, write language=\"" + name + "\".")
                .orElse("");
        context.warn(
            "the script runs on Rhino, and not on %s from its classpath.%s"
                .formatted(engine.getEngineName(), advice));
      }
    }
  }
}
