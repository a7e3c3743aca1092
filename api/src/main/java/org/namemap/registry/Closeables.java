package org.namemap.registry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.namemap.registry.guard.Failures;

/**
 * Resources to close, each once and the newest first. If one throws, the others are still closed.
 */
final class Closeables {
  private final Set<Object> known = Collections.newSetFromMap(new IdentityHashMap<>(2));
  private final Deque<Entry> open = new ConcurrentLinkedDeque<>();

  private record Entry(AutoCloseable resource, Installed owner) {
    Optional<IllegalStateException> close() {
      return owner
          .boundary()
          .call(
              () -> {
                resource.close();
                return Optional.empty();
              },
              thrown ->
                  Optional.of(
                      new IllegalStateException(
                          "Closing a part of " + owner + " failed: " + Failures.describe(thrown),
                          thrown)));
    }
  }

  void add(AutoCloseable resource, Installed owner) {
    open.push(new Entry(resource, owner));
  }

  /**
   * Adds {@code thing} if it can be closed, and is not known yet. Only the thread that builds the
   * mapper may call this.
   */
  void adopt(Object thing, Installed owner) {
    if (thing instanceof AutoCloseable resource && known.add(resource)) {
      add(resource, owner);
    }
  }

  boolean isEmpty() {
    return open.isEmpty();
  }

  /** Closes everything, and returns what went wrong. */
  List<IllegalStateException> close() {
    List<IllegalStateException> failures = new ArrayList<>();
    for (Entry entry = open.poll(); entry != null; entry = open.poll()) {
      entry.close().ifPresent(failures::add);
    }
    return failures;
  }
}
