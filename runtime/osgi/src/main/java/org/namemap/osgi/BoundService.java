package org.namemap.osgi;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.namemap.osgi.update.Backoff;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * A service that is bound by its reference, and fetched when it is first needed. So a delayed
 * component is not activated early, and one that fails to activate can be tried again.
 */
final class BoundService<S> {
  private final BundleContext context;
  private final ServiceReference<? extends S> reference;
  private final AtomicReference<@Nullable S> fetched = new AtomicReference<>();
  private final Backoff backoff = new Backoff();
  private volatile boolean failed;

  BoundService(BundleContext context, ServiceReference<? extends S> reference) {
    this.context = context;
    this.reference = reference;
  }

  ServiceReference<? extends S> reference() {
    return reference;
  }

  /** Returns the service, or null if it has failed and is waiting for {@link #allowRetry}. */
  @Nullable S get() {
    S service = fetched.get();
    if (service != null || failed) {
      return service;
    }
    // The framework catches what a component throws, and returns null.
    service = context.getService(reference);
    if (service == null) {
      failed = true;
    } else if (!fetched.compareAndSet(null, service)) {
      // Another thread has fetched it meanwhile, and one use is enough.
      context.ungetService(reference);
    }
    return service;
  }

  /** Lets {@link #get} ask the framework again, and returns whether it had failed. */
  boolean allowRetry() {
    boolean hadFailed = failed;
    failed = false;
    return hadFailed;
  }

  /** Counts one tick, and returns whether it is time to try a failed service again. */
  boolean allowRetryIfDue() {
    return failed && backoff.isDue() && allowRetry();
  }

  /** Ends the use of the service. A mapper that is running may still finish its name with it. */
  void release() {
    try {
      if (fetched.get() != null) {
        context.ungetService(reference);
      }
    } catch (IllegalStateException bundleHasStopped) {
      // The framework has released it.
    }
  }
}
