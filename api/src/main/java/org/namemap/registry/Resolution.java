package org.namemap.registry;

import java.util.List;
import java.util.Set;
import org.namemap.api.FileNameMapper;
import org.namemap.api.Warning;

/**
 * A mapper and what it was made from. A host compares the providers of two resolutions to learn
 * whether a change of plugins matters to a definition.
 *
 * @param mapper the mapper
 * @param providers the installed providers that it uses
 */
public record Resolution(FileNameMapper mapper, Set<Installed> providers) {
  /** Copies {@code providers}. */
  public Resolution {
    // The registry's own set is immutable, and a copy would lose the lookups that it records.
    providers = providers instanceof UsedProviders ? providers : Set.copyOf(providers);
  }

  /**
   * Returns what the providers found doubtful in the definition.
   *
   * @since 0.2.0
   */
  public List<Warning> warnings() {
    return mapper instanceof CloseableMapper closeable ? closeable.warnings() : List.of();
  }
}
