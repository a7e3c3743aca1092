package org.namemap.filters;

import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Filter;
import org.namemap.spi.FilterProvider;
import org.osgi.service.component.annotations.Component;

/** Always refused: it reads class files, not names. */
@Component
public final class ClassConstantsProvider implements FilterProvider {

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "classconstants",
            "Is always refused. Ant's filter of this name reads class files, which is of no use for names.")
        .withAliases("org.apache.tools.ant.filters.ClassConstants");
  }

  @Override
  public Filter create(Context context) {
    throw context.refuse(
        "this filter reads the bytes of class files, not names, so a mapper has no use for it.");
  }
}
