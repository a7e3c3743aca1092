package org.namemap.registry;

import java.lang.ref.Reference;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.namemap.api.FileNameMapper;
import org.namemap.api.MappingException;
import org.namemap.api.Warning;
import org.namemap.spi.SingleTargetMapper;

/**
 * The root of a mapper, with the parts to close and the holds on its plugins. No part refers back
 * to the root, so the root alone tells whether the mapper is still in use.
 */
sealed class OwningMapper implements CloseableMapper {
  private final FileNameMapper mapper;
  private final Closeables parts;
  private final Closeables holds;
  private final List<Warning> warnings;
  private final boolean needsResources;
  private volatile boolean closed;

  private OwningMapper(
      FileNameMapper mapper, Closeables parts, Closeables holds, List<Warning> warnings) {
    this.mapper = mapper;
    this.warnings = warnings;
    this.parts = parts;
    this.holds = holds;
    this.needsResources = !parts.isEmpty() || !holds.isEmpty();
  }

  static OwningMapper of(
      FileNameMapper mapper, Closeables parts, Closeables holds, List<Warning> warnings) {
    return mapper instanceof SingleTargetMapper single
        ? new Single(single, parts, holds, warnings)
        : new OwningMapper(mapper, parts, holds, warnings);
  }

  /** Returns a resolution's mapper as one that can be closed, whether or not it needs that. */
  static CloseableMapper closeable(FileNameMapper mapper) {
    return mapper instanceof CloseableMapper closeable
        ? closeable
        : of(mapper, new Closeables(), new Closeables(), List.of());
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public List<String> map(String source) {
    requireOpen(source);
    try {
      return mapper.map(source);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  final void requireOpen(String source) {
    if (closed && needsResources) {
      throw new MappingException(source, "the mapper is closed");
    }
  }

  @Override
  public final synchronized void close() {
    closed = true;
    List<IllegalStateException> failures = parts.close();
    failures.addAll(holds.close());
    if (!failures.isEmpty()) {
      IllegalStateException first = failures.remove(0);
      failures.forEach(first::addSuppressed);
      throw first;
    }
  }

  private static final class Single extends OwningMapper implements SingleTargetMapper {
    private final SingleTargetMapper single;

    Single(SingleTargetMapper single, Closeables parts, Closeables holds, List<Warning> warnings) {
      super(single, parts, holds, warnings);
      this.single = single;
    }

    @Override
    public @Nullable String target(String source) {
      requireOpen(source);
      try {
        return single.target(source);
      } finally {
        Reference.reachabilityFence(this);
      }
    }
  }
}
