package org.namemap.osgi.config;

import java.lang.System.Logger.Level;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.namemap.osgi.status.MapperDTO;
import org.namemap.osgi.update.Log;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/**
 * Logs each change in the status of a configured mapper once. Safe on many threads.
 *
 * <p>Mappers wait briefly whenever a plugin starts or restarts. A Log Service is told of that at
 * once. Without one the messages go to standard error, so there they are held back for five
 * seconds, and dropped if the mapper is back by then. Good news goes there only after bad news.
 */
final class StatusLog {
  private static final int GRACE_TICKS = 10;

  private final Log log;
  private final Bundle framework;
  private final Map<ConfiguredMapper, HeldBack> heldBack = new ConcurrentHashMap<>();
  private final Set<ConfiguredMapper> awaitingAllClear = ConcurrentHashMap.newKeySet();
  private volatile boolean stopped;

  private record HeldBack(Level level, String message, AtomicInteger ticks) {}

  StatusLog(BundleContext context) {
    log = new Log(context);
    framework = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION);
  }

  /**
   * Logs what has changed.
   *
   * @param redefined whether another definition, or the same one with other files, is in service
   */
  void report(ConfiguredMapper mapper, Outcome before, Outcome now, boolean redefined) {
    String line = StatusLine.of(now.toDto());
    boolean isNews =
        redefined
            || !now.plugins().equals(before.plugins())
            || !line.equals(StatusLine.of(before.toDto()));
    // When the container stops, every mapper leaves service, and that is no news.
    if (stopped || framework.getState() == Bundle.STOPPING || !isNews) {
      return;
    }
    boolean hasLeft = before.inService() && !now.inService();
    String message = "Mapper " + line + (hasLeft ? " Its service is withdrawn." : "");
    if (now.state() == MapperDTO.State.WAITING && !now.inService()) {
      Level level = hasLeft ? Level.WARNING : Level.INFO;
      if (!log.toService(level, message)) {
        heldBack.merge(
            mapper,
            new HeldBack(level, message, new AtomicInteger()),
            (first, next) -> new HeldBack(first.level(), message, first.ticks()));
      }
      return;
    }
    heldBack.remove(mapper);
    if (now.state() != MapperDTO.State.PUBLISHED || !now.warnings().isEmpty()) {
      log.warn(message);
      awaitingAllClear.add(mapper);
    } else {
      reportPublished(
          mapper,
          message
              + ". "
              + whatHappened(before)
              + " It runs on "
              + String.join(", ", now.plugins())
              + ".");
    }
  }

  private static String whatHappened(Outcome before) {
    if (!before.inService()) {
      return "It has entered service.";
    }
    return (before.failure().isEmpty() && before.warnings().isEmpty())
        ? "It has changed."
        : "It has recovered.";
  }

  private void reportPublished(ConfiguredMapper mapper, String message) {
    if (awaitingAllClear.remove(mapper)) {
      log.info(message);
    } else {
      log.toService(Level.INFO, message);
    }
  }

  void forget(ConfiguredMapper mapper) {
    awaitingAllClear.remove(mapper);
    heldBack.remove(mapper);
  }

  void tick() {
    write(held -> held.ticks().incrementAndGet() > GRACE_TICKS);
  }

  /** Writes what is still held back, and nothing after that. */
  void stop() {
    stopped = true;
    write(held -> true);
  }

  private void write(Predicate<HeldBack> isDue) {
    heldBack.forEach(
        (mapper, held) -> {
          if (isDue.test(held) && heldBack.remove(mapper, held)) {
            log.toSystemLogger(held.level(), held.message());
            awaitingAllClear.add(mapper);
          }
        });
  }
}
