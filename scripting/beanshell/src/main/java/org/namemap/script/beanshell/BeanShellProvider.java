package org.namemap.script.beanshell;

import java.util.Set;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Script;
import org.namemap.spi.ScriptProvider;
import org.osgi.service.component.annotations.Component;

/** BeanShell, which is Java with optional types. A running script cannot be stopped. */
@Component
public final class BeanShellProvider implements ScriptProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("beanshell", "Runs BeanShell, which is Java with optional types.");
  }

  @Override
  public Script compile(Script.Source source, Context context) {
    return BeanShellScript.compile(source, context);
  }

  @Override
  public Set<String> languages(Context context) {
    return Set.of("beanshell", "bsh");
  }
}
