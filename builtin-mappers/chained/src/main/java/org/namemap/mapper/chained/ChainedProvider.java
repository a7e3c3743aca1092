package org.namemap.mapper.chained;

import java.util.List;
import org.namemap.api.Definition;
import org.namemap.api.FileNameMapper;
import org.namemap.spi.Context;
import org.namemap.spi.Descriptor;
import org.namemap.spi.Descriptor.Trait;
import org.namemap.spi.Example;
import org.namemap.spi.MapperProvider;
import org.namemap.spi.SingleTargetMapper;
import org.osgi.service.component.annotations.Component;

/** Passes a name through the nested mappers in turn. Without any, a name maps to itself. */
@Component
public final class ChainedProvider implements MapperProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "chainedmapper",
            "Runs its nested mappers in turn. Each one maps the targets of the one before it.")
        .withTraits(Trait.CONTAINS_MAPPERS)
        .withAliases("org.apache.tools.ant.util.ChainedMapper")
        .ignoring("from", "to")
        .withExample(
            Example.of(
                    Definition.of("chainedmapper")
                        .containing(
                            Definition.of("globmapper").with("from", "drafts/*").with("to", "*"),
                            Definition.of("globmapper").with("from", "*.md").with("to", "*.html")))
                .maps("drafts/a.md", "a.html")
                .ignores("drafts/b.png"));
  }

  @Override
  public FileNameMapper create(Context context) {
    List<FileNameMapper> mappers = context.mappers();
    List<SingleTargetMapper> leading =
        mappers.stream()
            .takeWhile(SingleTargetMapper.class::isInstance)
            .map(SingleTargetMapper.class::cast)
            .toList();
    SingleTargetMapper head = new SingleTargetChain(leading);
    return leading.size() == mappers.size()
        ? head
        : new BranchingChain(head, mappers.subList(leading.size(), mappers.size()));
  }
}
