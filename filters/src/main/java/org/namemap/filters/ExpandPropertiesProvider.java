package org.namemap.filters;

import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.MappingException;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Example;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.namemap.spi.PropertySyntax;
import org.osgi.service.component.annotations.Component;

/** Expands the properties that the name itself refers to. */
@Component
public final class ExpandPropertiesProvider implements FilterProvider {

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "expandproperties", "Expands the properties that the name itself refers to.")
        .withAliases("org.apache.tools.ant.filters.ExpandProperties")
        .withExample(
            Example.of(Definition.of("expandproperties")).maps("a${file.separator}b", "a/b"));
  }

  @Override
  public Filter create(Context context) {
    Environment environment = context.environment();
    return text -> {
      try {
        return PropertySyntax.expand(text, environment::property);
      } catch (IllegalArgumentException e) {
        throw new MappingException(text, String.valueOf(e.getMessage()), e);
      }
    };
  }
}
