package org.namemap.files.disk;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.Test;

public class BatchTest {
  private static final int MANY = 4096;

  private static Set<Thread> threadsOf(int count, boolean parallel) throws IOException {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Batch.run(
        count,
        parallel,
        index -> {
          threads.add(Thread.currentThread());
          LockSupport.parkNanos(1);
        },
        index -> {});
    return threads;
  }

  /** Runs a batch in which the caller waits for a helper to start on {@code job}. */
  private static void onAHelper(Batch.Job job) throws IOException {
    Thread caller = Thread.currentThread();
    CompletableFuture<Boolean> started = new CompletableFuture<>();
    Batch.runOn(
        2,
        MANY,
        index -> {
          if (caller.equals(Thread.currentThread())) {
            assertTrue(started.completeOnTimeout(false, 30, TimeUnit.SECONDS).join());
          } else if (started.complete(true)) {
            job.run(index);
          }
        },
        index -> {});
  }

  @Test
  public void fewJobsAndThoseThatMustNotOverlapStayOnTheCallersThread() throws IOException {
    assertEquals(Set.of(Thread.currentThread()), threadsOf(2047, true));
    assertEquals(Set.of(Thread.currentThread()), threadsOf(MANY, false));
  }

  @Test
  public void aHelpersFailureIsTheCallers() {
    IOException failure = new IOException();
    assertSame(
        failure,
        assertThrows(
            IOException.class,
            () ->
                onAHelper(
                    index -> {
                      throw failure;
                    })));
  }

  @Test
  public void anInterruptReachesAHelperAndWaitsForIt() {
    Thread caller = Thread.currentThread();
    AtomicBoolean ended = new AtomicBoolean();
    assertThrows(
        IOException.class,
        () ->
            onAHelper(
                index -> {
                  // By then the caller has done all other jobs, and waits for this one.
                  while (Stream.of(caller.getStackTrace())
                      .noneMatch(frame -> frame.getMethodName().equals("await"))) {
                    Thread.onSpinWait();
                  }
                  caller.interrupt();
                  while (!Thread.interrupted()) {
                    LockSupport.park();
                  }
                  ended.set(true);
                }));
    assertEquals(List.of(true, true), List.of(Thread.interrupted(), ended.get()));
  }
}
