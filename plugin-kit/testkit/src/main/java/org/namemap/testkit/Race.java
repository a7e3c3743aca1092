package org.namemap.testkit;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.namemap.api.MappingException;

/** Runs one function on many threads at once. */
final class Race {
  private static final int THREADS = 8;
  private static final int CALLS_PER_THREAD = 1000;

  private Race() {}

  static void assertSameAnswers(Function<String, ?> function, List<String> inputs) {
    List<Object> expected = inputs.stream().map(input -> answer(function, input)).toList();
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<Integer>> runners = new ArrayList<>();
    for (int thread = 0; thread < THREADS; thread++) {
      int offset = thread;
      runners.add(
          () -> {
            start.await();
            int calls = Math.max(CALLS_PER_THREAD, inputs.size());
            for (int call = 0; call < calls; call++) {
              int index = (call + offset) % inputs.size();
              String input = inputs.get(index);
              assertEquals(
                  "the answer to \"" + input + "\" on many threads",
                  expected.get(index),
                  answer(function, input));
            }
            return calls;
          });
    }
    run(runners);
  }

  private static void run(List<Callable<Integer>> runners) {
    ExecutorService pool = Executors.newFixedThreadPool(runners.size());
    try {
      for (Future<Integer> runner : pool.invokeAll(runners)) {
        runner.get();
      }
    } catch (ExecutionException e) {
      throw new AssertionError("not safe on many threads: " + e.getCause(), e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError("interrupted", e);
    } finally {
      pool.shutdownNow();
    }
  }

  /** A MappingException counts as a result, and must be the same on every thread. */
  private static Object answer(Function<String, ?> function, String input) {
    try {
      return Optional.ofNullable(function.apply(input));
    } catch (MappingException refusal) {
      return "fails: " + refusal.reason();
    }
  }
}
