package org.namemap.osgi.status;

import java.util.ArrayList;
import java.util.List;
import org.osgi.dto.DTO;

/**
 * The status of one configured mapper.
 *
 * @since 0.3.0
 */
public class MapperDTO extends DTO {
  /** What has become of the current configuration. */
  public enum State {
    /** It has just arrived or changed, and is not applied yet. */
    STARTING,
    /** It is in service. */
    PUBLISHED,
    /** It needs a provider, a service or a file that is absent. */
    WAITING,
    /** It has a fault, or one of its plugins has. */
    INVALID
  }

  /** The PID of the configuration. */
  public String pid = "";

  /** The mapper's name. Without one, this is the configuration's file or PID. */
  public String name = "";

  /** What has become of the current configuration. */
  public State state = State.STARTING;

  /** Whether a service is published. If the state is not published, it has the last good mapper. */
  public boolean inService;

  /** Why the configuration is waiting or invalid; otherwise empty. */
  public String reason = "";

  /** What is doubtful in the mapper that is in service, such as an undefined property. */
  public List<String> warnings = new ArrayList<>();

  /**
   * The plugins whose code answers, each as the symbolic name and version of its bundle.
   *
   * @since 0.4.0
   */
  public List<String> plugins = new ArrayList<>();

  /** Creates an empty status. */
  public MapperDTO() {}
}
