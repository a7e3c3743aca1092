package org.namemap.script.bsf;

import java.util.HashSet;
import java.util.Set;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Script;
import org.namemap.spi.ScriptProvider;
import org.osgi.service.component.annotations.Component;

/** Serves {@code manager="bsf"}, and any language that only BSF has. A script cannot be stopped. */
@Component
public final class BsfProvider implements ScriptProvider {
  /**
   * BSF's own engines for these need versions of Rhino and BeanShell that namemap does not ship.
   */
  private static final Set<String> SHIPPED = Set.of("javascript", "beanshell");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("bsf", "Runs any language of Apache BSF whose jar is present.")
        .withPriority(-20);
  }

  @Override
  public String manager() {
    return "bsf";
  }

  @Override
  public Set<String> languages(Context context) {
    Set<String> languages = new HashSet<>(SHIPPED);
    if (hasBsf()) {
      languages.addAll(Engines.installed(context.classLoader()).keySet());
    }
    return languages;
  }

  @Override
  public Script compile(Script.Source source, Context context) {
    Script shipped =
        SHIPPED.contains(source.language())
            ? context.scriptProvider(source.language(), "javax").compile(source, context)
            : null;
    if (!hasBsf()) {
      throw context.refuse(
          "BSF is missing. Add the jar bsf:bsf; on the module path, also --add-modules bsf.");
    }
    return shipped != null
        ? BsfScript.around(shipped, source, context.classLoader())
        : BsfScript.of(source, context.classLoader());
  }

  private static boolean hasBsf() {
    try {
      Class.forName("org.apache.bsf.BSFEngine");
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
