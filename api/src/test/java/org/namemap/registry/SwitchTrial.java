package org.namemap.registry;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jetbrains.lincheck.Lincheck;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.StressOptions;
import org.jetbrains.lincheck.datastructures.Validate;
import org.junit.Test;
import org.namemap.api.Definition;
import org.namemap.api.Environment;
import org.namemap.api.MappingException;
import org.namemap.api.Warning;

/**
 * Lets Lincheck try the interleavings of a switch in {@link LiveMapper} and {@link RunningCalls}.
 * In each of them, no call may run on a closed mapper, and each mapper must be closed exactly once.
 */
public class SwitchTrial {
  private static final int INTERLEAVINGS = Integer.getInteger("interleavings", 1_000);
  private static final Definition DEFINITION = Definition.of("m");
  private static final Environment ENVIRONMENT = Environment.defaults();

  @Test
  public void aCallIsEitherRefusedOrSeenByTheCloser() {
    new ModelCheckingOptions()
        .iterations(10)
        .invocationsPerIteration(INTERLEAVINGS)
        .threads(3)
        .actorsPerThread(1)
        .actorsBefore(0)
        .actorsAfter(0)
        .check(Calls.class);
  }

  @Test
  public void noCallOfALiveMapperRunsOnAClosedMapper() {
    new StressOptions()
        .iterations(10)
        .invocationsPerIteration(INTERLEAVINGS)
        .threads(2)
        .actorsPerThread(4)
        .actorsBefore(0)
        .actorsAfter(0)
        .check(Switches.class);
  }

  /** The two ways to use {@link RunningCalls}. */
  public static final class Calls {
    private final RunningCalls calls = new RunningCalls();
    private final WatchedMapper mapper = new WatchedMapper();
    private final AtomicBoolean retired = new AtomicBoolean();

    @Operation
    public void call() {
      if (calls.enter()) {
        var unused = mapper.map("a");
      }
      if (calls.leave()) {
        mapper.close();
      }
    }

    @Operation
    public void retire() {
      if (!retired.getAndSet(true) && calls.refuseNewCalls()) {
        mapper.close();
      }
    }

    @Validate
    public void theMapperWasClosedOnceAfterItsCalls() {
      assertFalse("a call ran on a closed mapper", mapper.ranWhileClosed);
      assertEquals(
          "the number of times that it was closed", retired.get() ? 1 : 0, mapper.closes.get());
    }
  }

  /** Calls and switches on real threads, which also shows what the processor reorders. */
  public static final class Switches {
    private final Race race = new Race();

    @Operation
    public void map() {
      race.map();
    }

    @Operation
    public void replace() {
      race.replace();
    }

    @Validate
    public void everyMapperWasClosedOnceAfterItsCalls() {
      race.closeAndCheck();
    }
  }

  @Test
  public void aSwitchClosesTheOldMapperOnceAfterItsCall() {
    inEachInterleaving(race -> runTogether(race::map, race::replace));
  }

  @Test
  public void onlyOneOfTwoCallsClosesTheOldMapper() {
    inEachInterleaving(race -> runTogether(race::map, race::map, race::replace));
  }

  @Test
  public void theMapperOfASwitchThatLosesToAnotherIsClosedToo() {
    inEachInterleaving(race -> runTogether(race::map, race::replace, race::replace));
  }

  @Test
  public void closingDuringASwitchLeavesNoMapperOpen() {
    inEachInterleaving(race -> runTogether(race::mapUnlessClosed, race::replace, race::close));
  }

  private static void inEachInterleaving(Consumer<Race> scenario) {
    Lincheck.runConcurrentTest(
        INTERLEAVINGS,
        () -> {
          Race race = new Race();
          scenario.accept(race);
          race.closeAndCheck();
        });
  }

  /** Runs each action on a thread of its own, and fails if one of them throws. */
  private static void runTogether(Runnable... actions) {
    NumberedThread[] threads = new NumberedThread[actions.length];
    for (int i = 0; i < actions.length; i++) {
      threads[i] = new NumberedThread(i, actions[i]);
      Thread thread = threads[i];
      thread.start();
    }
    for (NumberedThread thread : threads) {
      thread.finish();
    }
  }

  /** A live mapper, and the threads that use it. */
  private static final class Race {
    private final Registry registry = new Registry();
    private final LiveMapper live = registry.live(DEFINITION, ENVIRONMENT);

    void map() {
      assertEquals(List.of("a"), live.map("a"));
    }

    void mapUnlessClosed() {
      try {
        map();
      } catch (MappingException e) {
        if (!e.getMessage().contains("the mapper is closed")) {
          throw e;
        }
      }
    }

    void replace() {
      live.redefine(DEFINITION, ENVIRONMENT);
    }

    void close() {
      live.close();
    }

    void closeAndCheck() {
      live.close();
      for (WatchedMapper mapper : registry.created) {
        mapper.assertClosedOnceAfterItsCalls();
      }
    }
  }

  /** Lincheck replays a run, so a thread must count in the same slot of RunningCalls each time. */
  private static final class NumberedThread extends Thread {
    private final int number;
    private final Runnable action;
    private Throwable failure;

    NumberedThread(int number, Runnable action) {
      this.number = number;
      this.action = action;
    }

    @Override
    public long getId() {
      return 1_000_000L + number;
    }

    @Override
    public void run() {
      try {
        action.run();
      } catch (RuntimeException | AssertionError e) {
        failure = e;
      }
    }

    void finish() {
      try {
        // Lincheck does not recognise a join that is called on a subclass.
        Thread self = this;
        self.join();
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
      if (failure != null) {
        throw new AssertionError(failure);
      }
    }
  }

  /** Hands out its mappers bare, because the usual wrappers would hide a second close. */
  private static final class Registry implements MapperRegistry {
    final Queue<WatchedMapper> created = new ConcurrentLinkedQueue<>();

    @Override
    public Resolution resolve(Definition definition, Environment environment) {
      WatchedMapper mapper = new WatchedMapper();
      created.add(mapper);
      return new Resolution(mapper, Set.of());
    }

    @Override
    public Explainer explainer(Definition definition, Environment environment) {
      throw new UnsupportedOperationException();
    }

    @Override
    public List<Installed> installed() {
      return List.of();
    }

    @Override
    public List<Problem> problems() {
      return List.of();
    }
  }

  private static final class WatchedMapper implements CloseableMapper {
    final AtomicInteger closes = new AtomicInteger();
    final CountDownLatch closed = new CountDownLatch(1);
    volatile boolean isClosed;
    volatile boolean ranWhileClosed;

    @Override
    public List<String> map(String source) {
      if (isClosed) {
        ranWhileClosed = true;
      }
      return List.of(source);
    }

    @Override
    public List<Warning> warnings() {
      return List.of();
    }

    @Override
    public void close() {
      isClosed = true;
      closes.incrementAndGet();
      closed.countDown();
    }

    void assertClosedOnceAfterItsCalls() {
      try {
        // Another thread may be closing it. If none is, Lincheck reports that this one hangs.
        closed.await();
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
      assertFalse("a call ran on a closed mapper", ranWhileClosed);
      assertEquals("the number of times that a mapper was closed", 1, closes.get());
    }
  }
}
