package org.namemap.mapper.chained;

import java.util.List;
import org.namemap.api.FileNameMapper;
import org.namemap.spi.SingleTargetMapper;
import org.namemap.spi.Targets;

/** A chain in which a step may turn one name into several. */
final class BranchingChain implements FileNameMapper {
  private final SingleTargetMapper head;
  private final FileNameMapper[] steps;

  /** Takes the leading steps that have at most one target each, and then the remaining steps. */
  BranchingChain(SingleTargetMapper head, List<FileNameMapper> steps) {
    this.head = head;
    this.steps = steps.toArray(FileNameMapper[]::new);
  }

  @Override
  public List<String> map(String source) {
    String first = head.target(source);
    if (first == null) {
      return List.of();
    }
    List<String> names = steps[0].map(first);
    for (int i = 1; i < steps.length && !names.isEmpty(); i++) {
      Targets next = new Targets(source, names.size());
      for (String name : names) {
        next.addFrom(steps[i], name);
      }
      names = next.toList();
    }
    return names;
  }
}
