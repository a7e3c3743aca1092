package org.namemap.registry.guard;

import org.namemap.api.Definition;
import org.namemap.api.FileNameMapper;
import org.namemap.api.Limits;
import org.namemap.api.MappingException;

/**
 * Counts the calls that one name causes. Nested chains can multiply their work without ever holding
 * many targets at once, so the limit on targets alone does not bound the time.
 */
public final class CallCountGuard {
  // Each mapper has its own counter, and a thread has an entry in it only during a call.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<long[]> calls = new ThreadLocal<>();

  /** Returns false if the definition is too small to reach the limit, however its parts combine. */
  public static boolean isNeededFor(Definition root) {
    return worstCase(root) > Limits.CALLS;
  }

  /** At worst every child of an element runs once for each result of all its siblings. */
  private static double worstCase(Definition element) {
    double calls = 1;
    for (Definition child : element.children()) {
      calls *= worstCase(child);
    }
    return calls * (element.children().size() + 1);
  }

  public FileNameMapper around(FileNameMapper mapper, int weight) {
    return source -> {
      long[] count = calls.get();
      boolean outermost = count == null;
      if (count == null) {
        count = new long[1];
        calls.set(count);
      }
      try {
        count[0] += weight;
        if (count[0] > Limits.CALLS) {
          throw new MappingException(
              source,
              "it takes more than "
                  + Limits.describe(Limits.CALLS, "calls")
                  + " to nested mappers");
        }
        return mapper.map(source);
      } finally {
        if (outermost) {
          calls.remove();
        }
      }
    };
  }
}
