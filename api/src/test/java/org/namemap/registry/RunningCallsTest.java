package org.namemap.registry;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.Test;

public class RunningCallsTest {
  @Test
  public void theLastCallToLeaveCloses() {
    RunningCalls calls = new RunningCalls();
    assertTrue(calls.enter());
    assertTrue(calls.enter());
    assertFalse(calls.refuseNewCalls());
    assertFalse(calls.leave());
    assertTrue(calls.leave());
    assertFalse(calls.enter());
    assertFalse(calls.leave());
  }

  @Test
  public void exactlyOneThreadClosesAndNoCallIsRunningThen() throws InterruptedException {
    for (int round = 0; round < 200; round++) {
      RunningCalls calls = new RunningCalls();
      AtomicInteger running = new AtomicInteger();
      List<Integer> runningAtClose = new CopyOnWriteArrayList<>();
      Runnable caller =
          () -> {
            for (boolean admitted = true; admitted; ) {
              admitted = calls.enter();
              if (admitted) {
                running.incrementAndGet();
                Thread.onSpinWait();
                running.decrementAndGet();
              }
              if (calls.leave()) {
                runningAtClose.add(running.get());
              }
            }
          };
      List<Thread> threads = Stream.generate(() -> new Thread(caller)).limit(4).toList();
      threads.forEach(Thread::start);
      if (calls.refuseNewCalls()) {
        runningAtClose.add(running.get());
      }
      for (Thread thread : threads) {
        thread.join();
      }
      assertEquals(List.of(0), runningAtClose);
    }
  }
}
