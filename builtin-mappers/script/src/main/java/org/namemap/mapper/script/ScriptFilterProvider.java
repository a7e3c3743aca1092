package org.namemap.mapper.script;

import org.namemap.api.Definition;
import org.namemap.mapper.script.beans.FilterBean;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.TokenFilter;
import org.osgi.service.component.annotations.Component;

/** Runs a script for each token. It calls {@code self.getToken} and {@code self.setToken}. */
@Component
public final class ScriptFilterProvider implements FilterProvider {
  private static final Attribute<Boolean> BY_LINE = TokenFilter.byLine();

  @Override
  public Descriptor descriptor() {
    return ScriptElement.describe(
            Descriptor.of(
                "scriptfilter",
                "Runs a script for each token. The script reads it with self.getToken, and replaces it with self.setToken."))
        .with(BY_LINE)
        .withAliases("org.apache.tools.ant.types.optional.ScriptFilter")
        .withExample(
            Example.of(
                    Definition.of("scriptfilter")
                        .with("language", "javascript")
                        .withText("self.setToken(self.getToken().padStart(7, '0'))"))
                .maps("7.png", "007.png"));
  }

  @Override
  public Filter create(Context context) {
    ScriptElement script = new ScriptElement(context);
    TokenFilter filter =
        token -> {
          FilterBean self = new FilterBean(script.project(), token);
          script.run(token, self);
          return self.getToken();
        };
    return context.get(BY_LINE) ? filter : filter.wholeText();
  }
}
