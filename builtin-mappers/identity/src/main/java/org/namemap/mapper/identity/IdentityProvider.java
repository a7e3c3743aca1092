package org.namemap.mapper.identity;

import org.namemap.api.Definition;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.SingleTargetMapper;
import org.osgi.service.component.annotations.Component;

/** Maps every name to itself. */
@Component
public final class IdentityProvider implements MapperProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of("identitymapper", "Maps every name to itself.")
        .withType("identity")
        .withAliases("org.apache.tools.ant.util.IdentityMapper")
        .ignoring("from", "to")
        .withExample(
            Example.of(Definition.of("identitymapper")).maps("docs/guide.md", "docs/guide.md"));
  }

  @Override
  public SingleTargetMapper create(Context context) {
    return source -> source;
  }
}
