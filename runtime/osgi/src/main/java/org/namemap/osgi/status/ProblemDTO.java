package org.namemap.osgi.status;

import org.osgi.dto.DTO;

/**
 * A plugin that failed to load, or a bundle that holds up the updates of all mappers.
 *
 * @since 0.3.0
 */
public class ProblemDTO extends DTO {
  /** The symbolic name and version of its bundle. */
  public String bundle = "";

  /** Why it failed. */
  public String reason = "";

  /** Creates an empty problem. */
  public ProblemDTO() {}
}
