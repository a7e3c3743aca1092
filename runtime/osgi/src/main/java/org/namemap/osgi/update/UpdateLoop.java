package org.namemap.osgi.update;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.namemap.registry.Problem;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * Brings the tasks that an event concerns up to date, one at a time.
 *
 * <h2>Design</h2>
 *
 * <p>Publishing a mapper is itself a service event, which the framework delivers at once on the
 * same thread. If each event updated mappers directly, the updates would nest as deep as there are
 * mappers, and every event would cost time for all of them. So an event only records what changed.
 * The loop keeps these invariants:
 *
 * <ol>
 *   <li>At most one thread runs tasks, and the loop is never re-entered. An event that arrives
 *       while it runs, on that thread or another, is recorded and returns at once. So no thread
 *       waits for another, and the stack does not grow.
 *   <li>No lock is held while a task runs, so a task may call the framework and plugins.
 *   <li>An event marks only the tasks that depend on what changed. Each task returns its
 *       dependencies, and an index maps them back to it.
 *   <li>No event is lost. Changes are looked up in the index only between tasks, so a change that
 *       arrives during a task meets the dependencies that this run returns.
 *   <li>A task is not told what changed. It computes its state from what is there now, so the order
 *       of events does not matter, and several of them need only one run.
 *   <li>Every marked task first withdraws what has lost its support, and only then does any task
 *       build. Otherwise a mapper could be built on a service that is about to leave, and mappers
 *       that nest each other in a ring could leave and return for ever.
 * </ol>
 *
 * <p>The thread that finds the loop idle runs it. In a quiet container, the mappers have therefore
 * followed an event by the time that the call which caused it returns. Only the clock's thread
 * never runs it, and starts a thread for that run: it must stay free to report a step that hangs.
 */
@Component(service = UpdateLoop.class)
public final class UpdateLoop {
  private static final long TICK_MILLIS = 500;

  private final Log log;
  private final StallWatch stalls;
  private volatile @Nullable Thread clockThread;
  private final List<Runnable> tickListeners = new CopyOnWriteArrayList<>();
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = daemon(task, "namemap-definitions");
            clockThread = thread;
            return thread;
          });

  // These are guarded by this object's monitor.
  private final Set<Dependency> changed = new LinkedHashSet<>();
  private final Set<Task> marked = new LinkedHashSet<>();
  private final Set<Task> readyToUpdate = new LinkedHashSet<>();
  private final Map<Dependency, Set<Task>> dependents = new HashMap<>();
  private final Map<Task, Set<Dependency>> dependencies = new HashMap<>();
  private boolean running;

  /** Something that the loop keeps up to date. */
  public interface Task {
    /** Reaches the desired state, and returns what it depends on. With nothing, it is forgotten. */
    Set<Dependency> update();

    /** Withdraws what can no longer work. It runs before each {@link #update}. */
    default void withdrawIfUnsupported() {}
  }

  /** Called by the component runtime. */
  @Activate
  public UpdateLoop(BundleContext context) {
    log = new Log(context);
    stalls = new StallWatch(context, System::nanoTime);
    tickListeners.add(stalls::logChange);
  }

  @Activate
  @SuppressWarnings("FutureReturnValueIgnored") // A tick logs its failures.
  void start() {
    clock.scheduleWithFixedDelay(
        () -> tickListeners.forEach(log::runAndLogFailure),
        TICK_MILLIS,
        TICK_MILLIS,
        TimeUnit.MILLISECONDS);
  }

  @Deactivate
  void stop() {
    clock.shutdown();
  }

  /** Runs {@code listener} twice a second, outside the loop, to look for what no event reports. */
  public void addTickListener(Runnable listener) {
    tickListeners.add(listener);
  }

  /** Undoes {@link #addTickListener}. */
  public void removeTickListener(Runnable listener) {
    tickListeners.remove(listener);
  }

  /** Has {@code task} updated. */
  public void mark(Task task) {
    synchronized (this) {
      marked.add(task);
    }
    runUnlessRunning();
  }

  /** Has each task updated that depends on one of these. */
  public void changed(Collection<Dependency> things) {
    synchronized (this) {
      changed.addAll(things);
    }
    runUnlessRunning();
  }

  /** Returns whether some thread is running tasks at this moment. */
  public synchronized boolean isRunning() {
    return running;
  }

  /** Returns the problem, if a step has been running for ten seconds. */
  public Optional<Problem> stall() {
    return stalls.stall();
  }

  private void runUnlessRunning() {
    synchronized (this) {
      if (running) {
        return;
      }
      running = true;
    }
    if (Thread.currentThread().equals(clockThread)) {
      daemon(this::runSteps, "namemap-update").start();
    } else {
      runSteps();
    }
  }

  private void runSteps() {
    for (Runnable step = nextStep(); step != null; step = nextStep()) {
      stalls.stepBegins();
      log.runAndLogFailure(step);
      stalls.stepEnds();
    }
  }

  private static Thread daemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Returns the next step, or ends the run under the same lock so that no event can slip between.
   */
  private synchronized @Nullable Runnable nextStep() {
    changed.forEach(thing -> marked.addAll(dependents.getOrDefault(thing, Set.of())));
    changed.clear();
    if (!marked.isEmpty()) {
      Task task = removeFirst(marked);
      readyToUpdate.add(task);
      return task::withdrawIfUnsupported;
    }
    if (!readyToUpdate.isEmpty()) {
      Task task = removeFirst(readyToUpdate);
      return () -> index(task, task.update());
    }
    running = false;
    return null;
  }

  private static Task removeFirst(Set<Task> tasks) {
    Task first = tasks.iterator().next();
    tasks.remove(first);
    return first;
  }

  private synchronized void index(Task task, Set<Dependency> now) {
    Set<Dependency> before =
        now.isEmpty() ? dependencies.remove(task) : dependencies.put(task, now);
    for (Dependency thing : requireNonNullElse(before, Set.<Dependency>of())) {
      Set<Task> tasks = requireNonNull(dependents.get(thing));
      tasks.remove(task);
      if (tasks.isEmpty()) {
        dependents.remove(thing);
      }
    }
    for (Dependency thing : now) {
      dependents.computeIfAbsent(thing, unused -> new LinkedHashSet<>()).add(task);
    }
  }
}
