package org.namemap.files.disk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.namemap.api.Location;
import org.namemap.api.Warning;
import org.namemap.files.Conflict;

/** The conflicts and warnings of a plan, as they are found. */
public final class Findings {
  private static final int MOST_WARNINGS = 100;

  private final List<Conflict> conflicts = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private int omitted;

  /** Adds a conflict of a source and one of its targets. */
  public void refuse(Conflict.Cause cause, String source, String target, String reason) {
    add(new Conflict(cause, source, source + " -> " + target + ": " + reason));
  }

  /** Adds a conflict of one file or folder. */
  public void refuse(Conflict.Cause cause, String name, String reason) {
    add(new Conflict(cause, name, name + ": " + reason));
  }

  /** Adds a conflict. */
  public void add(Conflict conflict) {
    conflicts.add(conflict);
  }

  /** Adds a warning that is shown however many there are. */
  public void warnWithoutLimit(String message) {
    warnings.add(new Warning(Location.UNKNOWN, message));
  }

  /** Adds a warning, or only counts it if there are many. */
  public void warn(String message) {
    if (warnings.size() < MOST_WARNINGS) {
      warnWithoutLimit(message);
    } else {
      omitted++;
    }
  }

  /** Returns the conflicts. */
  public List<Conflict> conflicts() {
    return Collections.unmodifiableList(conflicts);
  }

  /** Returns the first warnings, and one that counts the rest. */
  public List<Warning> warnings() {
    return omitted == 0
        ? List.copyOf(warnings)
        : Stream.concat(
                warnings.stream(),
                Stream.of(new Warning(Location.UNKNOWN, "and " + omitted + " more.")))
            .toList();
  }
}
