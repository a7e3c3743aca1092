package org.namemap.spi;

import java.util.Map;
import org.namemap.api.MappingException;
import org.osgi.annotation.versioning.ConsumerType;

/** A compiled script. It is safe on many threads, and keeps no state from one run to the next. */
@FunctionalInterface
@ConsumerType
public interface Script {
  /**
   * Runs the script.
   *
   * @param source the name being mapped, for messages
   * @param beans the script's global variables
   * @throws MappingException if the script fails; the reason names the script's line
   */
  void run(String source, Map<String, Object> beans);

  /**
   * The text of a script.
   *
   * @param language the language, in lower case
   * @param name how messages name the script: its file, or "the script"
   * @param code the text
   */
  record Source(String language, String name, String code) {
    /** Returns a reason for an error at {@code line}, which is 0 or less if unknown. */
    public String errorAt(int line, String problem) {
      return (line > 0 ? "line " + line + " of " : "") + name + ": " + problem.strip();
    }
  }
}
