package org.namemap.script.javascript;

import java.util.Set;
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
    try {
      return RhinoScript.compile(
          source, context.classLoader(), context.environment().scriptTimeout());
    } catch (IllegalArgumentException e) {
      throw context.refuse(String.valueOf(e.getMessage()));
    }
  }
}
