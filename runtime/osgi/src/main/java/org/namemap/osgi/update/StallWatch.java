package org.namemap.osgi.update;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.namemap.registry.Problem;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Notices a step of the {@link UpdateLoop} that hangs, and finds the bundle in which it does. */
final class StallWatch {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Pattern OUR_CALLERS =
      Pattern.compile("org\\.namemap\\.(osgi|registry)\\..*");

  private final BundleContext context;
  private final LongSupplier nanoTime;
  private volatile @Nullable Step running;

  /** Only the thread that ticks for the {@link UpdateLoop} uses this. */
  private boolean logged;

  private record Step(Thread thread, long start) {}

  StallWatch(BundleContext context, LongSupplier nanoTime) {
    this.context = context;
    this.nanoTime = nanoTime;
  }

  void stepBegins() {
    running = new Step(Thread.currentThread(), nanoTime.getAsLong());
  }

  void stepEnds() {
    running = null;
  }

  Optional<Problem> stall() {
    return Optional.ofNullable(running)
        .filter(step -> nanoTime.getAsLong() - step.start() >= PATIENCE.toNanos())
        .map(
            step ->
                new Problem(
                    culprit(step.thread()),
                    "it has held up the thread \"%s\" for more than %s seconds. No change reaches any mapper until it returns."
                        .formatted(step.thread().getName(), PATIENCE.toSeconds())));
  }

  /** Logs the start of a stall and its end, each once. */
  void logChange() {
    Optional<Problem> stall = stall();
    if (stall.isPresent() && !logged) {
      new Log(context).warn(stall.get().toString());
    } else if (stall.isEmpty() && logged) {
      new Log(context).info("Changes reach the mappers again.");
    }
    logged = stall.isPresent();
  }

  /**
   * Returns the innermost bundle on the stack that imports namemap. Bundles further in are only the
   * libraries that it has called. If none imports namemap, it is the innermost bundle.
   */
  private String culprit(Thread thread) {
    List<Bundle> bundles =
        Stream.of(thread.getStackTrace())
            .map(StackTraceElement::getClassName)
            .takeWhile(name -> !OUR_CALLERS.matcher(name).matches())
            .flatMap(this::bundlesHolding)
            .toList();
    Bundle culprit =
        bundles.stream()
            .filter(StallWatch::usesNamemap)
            .findFirst()
            .or(() -> bundles.stream().findFirst())
            .orElseGet(context::getBundle);
    return culprit.getSymbolicName() + " " + culprit.getVersion();
  }

  /**
   * Two versions of a plugin hold the same class, so the one that was installed last comes first.
   */
  private Stream<Bundle> bundlesHolding(String className) {
    String entry = className.replace('.', '/') + ".class";
    return Stream.of(context.getBundles())
        .filter(
            bundle ->
                bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID
                    && bundle.getEntry(entry) != null)
        .sorted(Comparator.reverseOrder());
  }

  private static boolean usesNamemap(Bundle bundle) {
    return String.valueOf(bundle.getHeaders().get(Constants.IMPORT_PACKAGE))
        .contains("org.namemap.");
  }
}
