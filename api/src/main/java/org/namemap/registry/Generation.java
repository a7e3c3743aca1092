package org.namemap.registry;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One of the mappers that a {@link LiveMapper} has had. It is closed when its last call to map has
 * returned.
 */
final class Generation {
  private final CloseableMapper mapper;
  private final Set<Installed> providers;

  /** Null where closing frees nothing, so that calls need not be counted. */
  private final @Nullable RunningCalls calls;

  /** The threads that are closing generations of the same live mapper. */
  private final Set<Thread> closers;

  Generation(Resolution resolution, Set<Thread> closers) {
    this.closers = closers;
    mapper = OwningMapper.closeable(resolution.mapper());
    providers = resolution.providers();
    calls = resolution.mapper() instanceof CloseableMapper ? new RunningCalls() : null;
  }

  CloseableMapper mapper() {
    return mapper;
  }

  List<Installed> providers() {
    return providers.stream()
        .sorted(
            Comparator.comparing(Installed::kind)
                .thenComparing(each -> each.descriptor().name())
                .thenComparing(Installed::origin))
        .toList();
  }

  /** Returns true if it is certain that the same providers would be chosen from these. */
  boolean isUnaffectedBy(List<Installed> installed) {
    return providers instanceof UsedProviders used && used.wouldBeChosenFrom(installed);
  }

  /** Returns the providers that came from the registry, and are not among these. */
  List<Installed> providersMissingFrom(List<Installed> installed) {
    Set<Installed> supplied =
        providers instanceof UsedProviders used ? used.fromRegistry() : providers;
    return supplied.stream().filter(provider -> !installed.contains(provider)).toList();
  }

  /** Returns the targets, or null if this is closed. */
  @Nullable List<String> tryMap(String source) {
    if (calls == null) {
      return mapper.map(source);
    }
    boolean admitted = calls.enter();
    try {
      return admitted ? mapper.map(source) : null;
    } finally {
      if (calls.leave()) {
        closeInBackground();
      }
    }
  }

  /** Closing runs a plugin's code and deletes files, which must not hold up the caller of map. */
  private void closeInBackground() {
    Thread closer = new Thread(null, () -> logFailure(mapper::close), "namemap-close", 0, false);
    closer.setDaemon(true);
    closer.start();
    closers.removeIf(earlier -> !earlier.isAlive());
    closers.add(closer);
  }

  /** Closes it now, or once the running calls have returned. Called once. */
  void retire() {
    if (calls == null || calls.refuseNewCalls()) {
      mapper.close();
    }
  }

  /** Does the same, but logs a failure in place of throwing it. */
  void retireQuietly() {
    logFailure(this::retire);
  }

  private static void logFailure(Runnable closing) {
    try {
      closing.run();
    } catch (RuntimeException e) {
      // Users know the logger by this name. Naming the class would tie the two classes together.
      System.getLogger("org.namemap.registry.LiveMapper")
          .log(System.Logger.Level.WARNING, "Cannot close a mapper that was replaced", e);
    }
  }
}
