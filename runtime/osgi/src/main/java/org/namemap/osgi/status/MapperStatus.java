package org.namemap.osgi.status;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A service that reports on the configured mappers and the plugins. Each call returns new objects.
 *
 * <pre>{@code
 * boolean healthy = status.mappers().stream().anyMatch(mapper ->
 *     mapper.name.equals("backup") && mapper.state == State.PUBLISHED && mapper.warnings.isEmpty());
 * }</pre>
 *
 * @since 0.3.0
 */
@ProviderType
public interface MapperStatus {
  /** Returns each configured mapper, sorted by name. */
  List<MapperDTO> mappers();

  /**
   * Returns the plugins that failed to resolve, to start or to describe themselves, and the bundle
   * that has held up an update for ten seconds, if there is one.
   */
  List<ProblemDTO> problems();
}
