package org.namemap.registry;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.namemap.api.Definition;
import org.namemap.api.DefinitionException;
import org.namemap.api.Environment;
import org.namemap.api.MappingException;
import org.namemap.api.Warning;

/**
 * A mapper that follows its registry. When the providers for its definition change, it switches to
 * a new mapper between two names, and closes the old one. If the new one cannot be made, the last
 * good one stays, and {@link #failure} says why. Safe on many threads; mapping takes no lock.
 *
 * @see MapperRegistry#live
 */
public final class LiveMapper implements CloseableMapper {
  private final MapperRegistry registry;
  private final Follower follower;

  // Every attempt sets a new state, so one that saw an older registry fails to set its own and
  // starts again. No lock is held while a plugin runs, so none can meet an OSGi framework's.
  private final AtomicReference<State> state;

  private record Recipe(Definition definition, Environment environment) {}

  /** The generation is {@code stale} if it was made from an earlier recipe than this one. */
  private record State(
      Recipe recipe,
      Generation generation,
      boolean stale,
      @Nullable Failure failure,
      boolean closed) {}

  private record Failure(DefinitionException reason, boolean orphaned) {}

  /** Lets a live mapper that nobody closed be collected. */
  private record Follower(MapperRegistry registry, WeakReference<LiveMapper> mapper)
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
    this.state = new AtomicReference<>(new State(recipe, generate(recipe), false, null, false));
    this.follower = new Follower(registry, new WeakReference<>(this));
  }

  static LiveMapper following(
      MapperRegistry registry, Definition definition, Environment environment) {
    List<Installed> before = registry.installed();
    LiveMapper live = new LiveMapper(registry, new Recipe(definition, environment));
    registry.addChangeListener(live.follower);
    if (!registry.installed().equals(before)) {
      live.update(null);
    }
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
   */
  public void redefine(Definition definition, Environment environment) {
    update(new Recipe(definition, environment));
  }

  @Override
  public List<Warning> warnings() {
    return state().generation().mapper().warnings();
  }

  /** Returns why the last good mapper is still in use, or nothing if this is up to date. */
  public Optional<DefinitionException> failure() {
    return Optional.ofNullable(state().failure()).map(Failure::reason);
  }

  /** Returns whether there is a {@link #failure}, and a provider in use has left the registry. */
  public boolean isOrphaned() {
    Failure failure = state().failure();
    return failure != null && failure.orphaned();
  }

  /** Stops following the registry, and closes the mapper once the names in it are done. */
  @Override
  public void close() {
    registry.removeChangeListener(follower);
    State last =
        state.getAndUpdate(
            old -> new State(old.recipe(), old.generation(), old.stale(), old.failure(), true));
    if (!last.closed()) {
      last.generation().retire();
    }
  }

  private State state() {
    return requireNonNull(state.get());
  }

  private void update(@Nullable Recipe redefined) {
    for (State old = state(); !old.closed(); old = state()) {
      State next =
          attempt(
              requireNonNullElse(redefined, old.recipe()),
              old.generation(),
              old.stale() || redefined != null);
      boolean set = state.compareAndSet(old, next);
      if (!next.generation().equals(old.generation())) {
        (set ? old : next).generation().discard();
      }
      if (set) {
        return;
      }
    }
  }

  private State attempt(Recipe recipe, Generation current, boolean stale) {
    DefinitionException reason;
    try {
      refuseIfBroken(current, recipe.definition());
      Generation fresh = generate(recipe);
      if (stale || !fresh.providers().equals(current.providers())) {
        return new State(recipe, fresh, false, null, false);
      }
      fresh.discard();
      return new State(recipe, current, false, null, false);
    } catch (DefinitionException e) {
      reason = e;
    } catch (RuntimeException | Error e) {
      reason =
          new DefinitionException(
              recipe.definition().location(), "a plugin failed: " + Failures.describe(e), e);
    }
    return new State(
        recipe, current, stale, new Failure(reason, !departed(current).isEmpty()), false);
  }

  private Generation generate(Recipe recipe) {
    return new Generation(registry.resolve(recipe.definition(), recipe.environment()));
  }

  /** A provider that a broken jar has replaced must not give way to one that it outranked. */
  private void refuseIfBroken(Generation current, Definition definition) {
    List<Installed> installed = registry.installed();
    for (Installed gone : departed(current)) {
      boolean replaced =
          installed.stream()
              .anyMatch(each -> each.origin().equals(gone.origin()) && each.sharesNameWith(gone));
      for (Problem problem : registry.problems()) {
        if (!replaced && problem.origin().equals(gone.origin())) {
          throw Failures.refuse(
              definition, "its plugin was replaced by one that fails to load: " + problem);
        }
      }
    }
  }

  private List<Installed> departed(Generation generation) {
    List<Installed> departed = new ArrayList<>(generation.providers());
    departed.removeAll(registry.installed());
    return departed;
  }
}
