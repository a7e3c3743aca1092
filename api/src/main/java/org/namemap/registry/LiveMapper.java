package org.namemap.registry;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.MappingException;
import org.namemap.api.MissingProviderException;
import org.namemap.api.Warning;
import org.namemap.internal.SwitchListener;
import org.namemap.registry.guard.Failures;

/**
 * A mapper that follows the upgrades of its registry. A call to {@link #map} that is running
 * finishes on the old code, and the next call uses the new. If an upgrade fails, the last good
 * mapper stays in use, and {@link #failure} says why. Safe on many threads.
 *
 * <h2>Design</h2>
 *
 * <p>A live mapper is a sequence of ordinary mappers, its generations. It keeps these invariants:
 *
 * <ol>
 *   <li>There is always one complete generation in use. The next one is created beside it, and
 *       replaces it in one step or not at all.
 *   <li>A generation is replaced only if the definition was changed, or the registry would now
 *       choose another provider for it. No other change calls a provider's {@code create}, unless
 *       there is a failure to try again.
 *   <li>Each generation is closed exactly once, after the last call that runs in it has returned.
 *   <li>No lock is held while a plugin runs. Updates arrive on the threads of an OSGi framework,
 *       which hold locks of their own, so a lock here could deadlock with them.
 * </ol>
 *
 * <p>In place of a lock, all state is one immutable value that is swapped by compare-and-set. An
 * update that sees a new registry or definition always swaps it, even if the generation stays. A
 * concurrent update that started from an older view then fails its swap, and starts again.
 *
 * @see MapperRegistry#live
 * @since 0.2.0
 */
public final class LiveMapper implements CloseableMapper {
  private static final long PATIENCE_MILLIS = 10_000;

  private final Set<Thread> closers = ConcurrentHashMap.newKeySet();
  private final MapperRegistry registry;
  private final ChangeListener listener;
  private final AtomicReference<State> state;

  private record Recipe(Definition definition, Environment environment) {}

  /**
   * The whole state.
   *
   * @param recipe the latest definition, from which the generation may not have been made yet
   * @param redefined whether the generation was made from an earlier recipe
   * @param seen the registry's providers when this state was computed
   */
  private record State(
      Recipe recipe,
      Generation generation,
      boolean redefined,
      @Nullable DefinitionException failure,
      List<Installed> seen,
      boolean closed) {
    static State upToDate(Recipe recipe, Generation generation, List<Installed> seen) {
      return new State(recipe, generation, false, null, seen, false);
    }

    /** Returns the failure without its advice, which changes when other plugins come and go. */
    Optional<String> reason() {
      return Optional.ofNullable(failure)
          .map(
              thrown ->
                  thrown instanceof MissingProviderException missing
                      ? missing.summary()
                      : thrown.getMessage());
    }

    State asClosed() {
      return new State(recipe, generation, redefined, failure, List.of(), true);
    }
  }

  /** Refers to its mapper weakly, so that a live mapper that nobody closed can be collected. */
  private record ChangeListener(MapperRegistry registry, WeakReference<LiveMapper> mapper)
      implements Runnable {
    @Override
    public void run() {
      LiveMapper live = mapper.get();
      if (live == null) {
        registry.removeChangeListener(this);
      } else {
        live.update(null);
      }
    }
  }

  private LiveMapper(MapperRegistry registry, Recipe recipe) {
    this.registry = registry;
    List<Installed> seen = registry.installed();
    this.state = new AtomicReference<>(State.upToDate(recipe, generate(recipe), seen));
    this.listener = new ChangeListener(registry, new WeakReference<>(this));
  }

  static LiveMapper following(
      MapperRegistry registry, Definition definition, Environment environment) {
    LiveMapper live = new LiveMapper(registry, new Recipe(definition, environment));
    registry.addChangeListener(live.listener);
    // The registry may have changed before the listener was in place.
    live.update(null);
    return live;
  }

  @Override
  public List<String> map(String source) {
    while (true) {
      State now = state();
      List<String> targets = now.generation().tryMap(source);
      if (targets != null) {
        return targets;
      }
      if (now.closed()) {
        throw new MappingException(source, "the mapper is closed");
      }
    }
  }

  /**
   * Follows another definition from now on. If that cannot be created yet, the last good mapper
   * stays until it can, and {@link #failure} says why.
   *
   * <p>This keeps following a bad definition: the mapper takes no more upgrades of its old one, and
   * switches unasked if the bad one ever works. To refuse a user's edit instead, call {@link
   * #redefineOrThrow}.
   */
  public void redefine(Definition definition, Environment environment) {
    update(
        new Recipe(
            requireNonNull(definition, "definition"), requireNonNull(environment, "environment")));
  }

  /**
   * Switches to another definition if it can be created now. Unlike {@link #redefine}, this forgets
   * a definition that fails, and goes on following the one that it had.
   *
   * @throws DefinitionException if the definition is bad, or needs a provider that is missing
   * @since 0.3.0
   */
  public void redefineOrThrow(Definition definition, Environment environment) {
    Recipe recipe = new Recipe(definition, environment);
    for (State old = state(); !old.closed(); old = state()) {
      List<Installed> installed = registry.installed();
      if (swap(old, State.upToDate(recipe, generate(recipe), installed))) {
        return;
      }
    }
  }

  @Override
  public List<Warning> warnings() {
    return state().generation().mapper().warnings();
  }

  /**
   * Returns the providers whose code answers now, by kind and then by name. After an upgrade that
   * this mapper could not take, they differ from the winners in {@link MapperRegistry#installed}.
   *
   * @since 0.4.0
   */
  public List<Installed> providers() {
    return state().generation().providers();
  }

  /**
   * Returns why the last good mapper is still in use, or nothing if this is up to date. Either the
   * new mapper could not be created, or the new version of a plugin that it uses failed to load.
   */
  public Optional<DefinitionException> failure() {
    State now = state();
    return Optional.ofNullable(now.failure())
        .or(
            () ->
                now.generation().providers().stream()
                    .flatMap(provider -> provider.failedUpgrade().stream())
                    .findFirst());
  }

  /**
   * Returns whether a provider in use has left the registry, and no new mapper could be created.
   */
  public boolean isOrphaned() {
    State now = state();
    return now.failure() != null && !now.generation().providersMissingFrom(now.seen()).isEmpty();
  }

  /** Stops following the registry, and closes the mapper once the running calls have returned. */
  @Override
  public void close() {
    registry.removeChangeListener(listener);
    State last = state.getAndUpdate(State::asClosed);
    if (!last.closed()) {
      awaitClosers();
      last.generation().retire();
    }
  }

  /** The host may close its plugins next, and a mapper that is still closing needs them. */
  private void awaitClosers() {
    try {
      for (Thread closer : closers) {
        closer.join(PATIENCE_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private State state() {
    return requireNonNull(state.get());
  }

  // A registry returns a new list after each change, also after one that affects no provider.
  @SuppressWarnings("ReferenceEquality")
  private void update(@Nullable Recipe newRecipe) {
    for (State old = state(); !old.closed(); old = state()) {
      List<Installed> installed = registry.installed();
      boolean onlyARetry = newRecipe == null && installed == old.seen();
      if (onlyARetry && old.failure() == null) {
        return;
      }
      State next =
          attempt(
              requireNonNullElse(newRecipe, old.recipe()),
              old.generation(),
              old.redefined() || newRecipe != null,
              installed);
      // Swapping after each failed retry could starve a slow redefine on another thread.
      if (onlyARetry && next.failure() != null) {
        return;
      }
      if (swap(old, next)) {
        return;
      }
    }
  }

  /** Swaps the state unless it has changed, and closes whichever generation is then unused. */
  private boolean swap(State old, State next) {
    boolean swapped = state.compareAndSet(old, next);
    if (!next.generation().equals(old.generation())) {
      (swapped ? old : next).generation().retireQuietly();
    }
    if (swapped && !old.reason().equals(next.reason()) && registry instanceof SwitchListener host) {
      if (next.failure() == null) {
        host.switchRecovered(next.recipe().definition(), next.generation().providers());
      } else {
        host.switchFailed(
            next.recipe().definition(), next.generation().providers(), next.failure());
      }
    }
    return swapped;
  }

  private State attempt(
      Recipe recipe, Generation current, boolean redefined, List<Installed> installed) {
    DefinitionException failure;
    try {
      Generation next = redefined ? generate(recipe) : upgrade(current, recipe, installed);
      return State.upToDate(recipe, next, installed);
    } catch (DefinitionException e) {
      failure = e;
    } catch (RuntimeException | Error e) {
      // The registry itself failed, or memory ran out. The mapper in use must still say so.
      failure =
          new DefinitionException(
              recipe.definition().location(), "the update failed: " + Failures.describe(e), e);
    }
    return new State(recipe, current, redefined, failure, installed, false);
  }

  /** Returns the generation for the installed providers, which may be the current one. */
  private Generation upgrade(Generation current, Recipe recipe, List<Installed> installed) {
    if (current.isUnaffectedBy(installed)) {
      return current;
    }
    refuseFallback(current, recipe.definition(), installed);
    Generation next = generate(recipe);
    if (next.providers().equals(current.providers())) {
      next.retireQuietly();
      return current;
    }
    return next;
  }

  private Generation generate(Recipe recipe) {
    return new Generation(registry.resolve(recipe.definition(), recipe.environment()), closers);
  }

  /**
   * A host may drop a provider and report a problem in its place. The provider that it used to
   * outrank must not take over then, because the answers would change in silence.
   */
  private void refuseFallback(
      Generation current, Definition definition, List<Installed> installed) {
    for (Installed gone : current.providersMissingFrom(installed)) {
      boolean replaced =
          installed.stream()
              .filter(gone::sharesNameWith)
              .anyMatch(each -> each.origin().equals(gone.origin()) || !gone.outranks(each));
      for (Problem problem : registry.problems()) {
        if (!replaced && problem.origin().equals(gone.origin())) {
          throw Failures.refuse(
              definition, "its plugin was replaced by one that fails to load: " + problem);
        }
      }
    }
  }
}
