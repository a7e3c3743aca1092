package org.namemap.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.namemap.api.FileNameMapper;
import org.osgi.annotation.versioning.ConsumerType;

/** A mapper that gives a name at most one target. A chain of these builds no list between steps. */
@ConsumerType
public interface SingleTargetMapper extends FileNameMapper {
  /** Returns the target of {@code source}, or null if the name is ignored. */
  @Nullable String target(String source);

  @Override
  default List<String> map(String source) {
    String target = target(source);
    return target == null ? List.of() : List.of(target);
  }
}
