package org.namemap.mapper.merge;

import org.namemap.api.Definition;
import org.namemap.spi.Attribute;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.SingleTargetMapper;
import org.osgi.service.component.annotations.Component;

/** Maps every name to one target. */
@Component
public final class MergeProvider implements MapperProvider {
  private static final Attribute<String> TO =
      Attribute.text("to", "The target of every name.").required();

  @Override
  public Descriptor descriptor() {
    return Descriptor.of("mergemapper", "Maps every name to the same target.")
        .withType("merge")
        .withAliases("org.apache.tools.ant.util.MergingMapper")
        .with(TO)
        .ignoring("from")
        .withExample(
            Example.of(Definition.of("mergemapper").with("to", "site.zip"))
                .maps("index.html", "site.zip")
                .maps("css/main.css", "site.zip"));
  }

  @Override
  public SingleTargetMapper create(Context context) {
    String target = context.get(TO);
    return source -> target;
  }
}
