package org.namemap.registry.guard;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.namemap.api.FileNameMapper;
import org.namemap.api.Limits;
import org.namemap.api.MappingException;
import org.namemap.spi.SingleTargetMapper;

/**
 * Bounds the targets that one name holds in an untrusted definition, over all its levels together.
 * Each container holds what its nested mappers have returned while it calls the next one, so a
 * limit for each element alone would multiply with the depth.
 *
 * <p>A result counts from when a mapper returns it until the mapper around that one returns.
 */
public final class HeldTargetsGuard {
  private static final int MOST_CHARACTERS = 8 * Limits.NAME_LENGTH;

  /** A string takes about as much memory as this many characters, even if it is empty. */
  private static final int STRING_OVERHEAD = 24;

  /** An array is of a JDK type, so the thread's entry keeps no class loader alive. */
  private static final ThreadLocal<long[]> STATE = ThreadLocal.withInitial(() -> new long[32]);

  // Only the middle of the array is used, so that no other thread's data shares that cache line.
  private static final int DEPTH = 15;
  private static final int HELD = 16;

  private HeldTargetsGuard() {}

  /** Guards a mapper. One with a single target counts too, since a container may hold many. */
  public static FileNameMapper around(FileNameMapper mapper) {
    if (mapper instanceof SingleTargetMapper single) {
      return (SingleTargetMapper)
          source -> counting(source, single::target, HeldTargetsGuard::sizeOf);
    }
    return source -> counting(source, mapper::map, HeldTargetsGuard::sizeOfAll);
  }

  private static <T extends @Nullable Object> T counting(
      String source, Function<String, T> mapper, ToLongFunction<T> size) {
    long[] state = STATE.get();
    long before = state[DEPTH]++ == 0 ? 0 : state[HELD];
    state[HELD] = before;
    T result;
    try {
      result = mapper.apply(source);
    } finally {
      state[DEPTH]--;
      state[HELD] = before;
    }
    state[HELD] += size.applyAsLong(result);
    if (state[HELD] > MOST_CHARACTERS) {
      throw new MappingException(
          source,
          "its targets at all levels together are longer than "
              + Limits.describe(MOST_CHARACTERS, "characters")
              + " that an untrusted definition has");
    }
    return result;
  }

  private static long sizeOf(@Nullable String target) {
    return target == null ? 0 : STRING_OVERHEAD + target.length();
  }

  private static long sizeOfAll(@Nullable List<String> targets) {
    long size = 0;
    for (int i = 0; targets != null && i < targets.size(); i++) {
      size += sizeOf(targets.get(i));
    }
    return size;
  }
}
