package org.namemap.registry.guard;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.FileNameMapper;
import org.namemap.api.Limits;
import org.namemap.api.MappingException;
import org.namemap.spi.SingleTargetMapper;
import org.namemap.spi.Targets;

/**
 * Enforces the contract of a mapper: names are within the limits, nothing is null, and any failure
 * is a {@link MappingException} that names the element and the source.
 */
public final class MapperGuard {
  private MapperGuard() {}

  public static FileNameMapper around(FileNameMapper mapper, Definition element) {
    if (mapper instanceof Single || mapper instanceof Many) {
      // A container has returned its nested mapper, which is guarded already.
      return mapper;
    }
    return mapper instanceof SingleTargetMapper single
        ? new Single(single, element)
        : new Many(mapper, element);
  }

  private static void checkSource(String source) {
    if (source.length() > Limits.NAME_LENGTH) {
      throw new MappingException(
          source, "it is longer than " + Limits.describe(Limits.NAME_LENGTH, "characters"));
    }
  }

  private record Single(SingleTargetMapper mapper, Definition element)
      implements SingleTargetMapper {
    @Override
    public @Nullable String target(String source) {
      requireNonNull(source, "source");
      try {
        checkSource(source);
        String target = mapper.target(source);
        if (target != null) {
          Limits.checkTargetLength(source, target.length());
        }
        return target;
      } catch (Throwable e) {
        throw Failures.whileMapping(element, source, e);
      }
    }
  }

  private record Many(FileNameMapper mapper, Definition element) implements FileNameMapper {
    @Override
    public List<String> map(String source) {
      requireNonNull(source, "source");
      try {
        checkSource(source);
        // This copies only a list that the mapper could still change, and refuses null elements.
        List<String> targets =
            List.copyOf(
                requireNonNull(
                    mapper.map(source),
                    "the mapper returned null; an ignored name has an empty list"));
        long length = 0;
        for (int i = 0; i < targets.size(); i++) {
          length += targets.get(i).length();
        }
        if (length > Limits.NAME_LENGTH || targets.size() > Limits.TARGETS) {
          targets.forEach(new Targets(source, 0)::add);
        }
        return targets;
      } catch (Throwable e) {
        throw Failures.whileMapping(element, source, e);
      }
    }
  }
}
