package org.namemap.mapper.glob;

import org.namemap.api.Definition;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.GlobRule;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.SingleTargetMapper;
import org.osgi.service.component.annotations.Component;

/** Carries what the {@code *} of one pattern matches into another. */
@Component
public final class GlobProvider implements MapperProvider {
  @Override
  public Descriptor descriptor() {
    return GlobRule.describe(
            Descriptor.of(
                    "globmapper",
                    "Matches the whole path against a pattern, and builds the target from another. In both, * stands for the same text, slashes included. There is no other wildcard.")
                .withType("glob")
                .withAliases("org.apache.tools.ant.util.GlobPatternMapper"))
        .withExample(
            Example.of(Definition.of("globmapper").with("from", "*.md").with("to", "site/*.html"))
                .maps("guide/start.md", "site/guide/start.html")
                .ignores("logo.png"));
  }

  @Override
  public SingleTargetMapper create(Context context) {
    GlobRule rule = GlobRule.of(context);
    return source -> {
      String middle = rule.match(source);
      return middle == null ? null : rule.fill(middle);
    };
  }
}
