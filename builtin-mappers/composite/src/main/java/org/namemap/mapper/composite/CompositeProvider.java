package org.namemap.mapper.composite;

import org.namemap.api.Definition;
import org.namemap.api.FileNameMapper;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.Example;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.Targets;
import org.osgi.service.component.annotations.Component;

/** Gives a name to every nested mapper, and returns all their targets, duplicates too. */
@Component
public final class CompositeProvider implements MapperProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "compositemapper",
            "Gives the name to each of its nested mappers, and returns all their targets in order.")
        .withAliases("org.apache.tools.ant.util.CompositeMapper")
        .withTraits(Trait.CONTAINS_MAPPERS)
        .ignoring("from", "to")
        .withExample(
            Example.of(
                    Definition.of("compositemapper")
                        .containing(
                            Definition.of("globmapper").with("from", "*.md").with("to", "*.html"),
                            Definition.of("globmapper").with("from", "*").with("to", "*.bak")))
                .maps("a.md", "a.html", "a.md.bak")
                .maps("b.png", "b.png.bak"));
  }

  @Override
  public FileNameMapper create(Context context) {
    FileNameMapper[] mappers = context.mappers().toArray(FileNameMapper[]::new);
    if (mappers.length == 1) {
      return mappers[0];
    }
    return source -> {
      Targets targets = new Targets(source, mappers.length);
      for (FileNameMapper mapper : mappers) {
        targets.addFrom(mapper, source);
      }
      return targets.toList();
    };
  }
}
