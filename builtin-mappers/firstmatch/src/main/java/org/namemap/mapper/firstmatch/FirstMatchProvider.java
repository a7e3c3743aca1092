package org.namemap.mapper.firstmatch;

import java.util.List;
import org.namemap.api.Definition;
import org.namemap.api.FileNameMapper;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.Example;
import org.namemap.spi.MapperProvider;
import org.osgi.service.component.annotations.Component;

/** Returns the targets of the first nested mapper that does not ignore the name. */
@Component
public final class FirstMatchProvider implements MapperProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "firstmatchmapper",
            "Returns the targets of the first nested mapper that does not ignore the name.")
        .withAliases("org.apache.tools.ant.util.FirstMatchMapper")
        .ignoring("from", "to")
        .withTraits(Trait.CONTAINS_MAPPERS)
        .withExample(
            Example.of(
                    Definition.of("firstmatchmapper")
                        .containing(
                            Definition.of("globmapper").with("from", "*.md").with("to", "*.html"),
                            Definition.of("globmapper").with("from", "*").with("to", "files/*")))
                .maps("a.md", "a.html")
                .maps("b.png", "files/b.png"));
  }

  @Override
  public FileNameMapper create(Context context) {
    List<FileNameMapper> candidates = context.mappers();
    return source -> {
      for (FileNameMapper candidate : candidates) {
        List<String> targets = candidate.map(source);
        if (!targets.isEmpty()) {
          return targets;
        }
      }
      return List.of();
    };
  }
}
