package org.namemap.files.disk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs many independent jobs on a few threads, because each mostly waits in the kernel. The
 * caller's thread runs jobs too, and receives the callbacks in order. Interrupting it stops all.
 */
public final class Batch {
  /**
   * Neighbours share a folder, and with it a lock in the kernel, so a thread takes many in a row.
   */
  private static final int IN_A_ROW = 1024;

  private static final int MOST_THREADS = 4;

  private final int count;
  private final Job job;
  private final AtomicInteger taken = new AtomicInteger();
  private final AtomicIntegerArray finished;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private int reported;

  /** One of the jobs. */
  public interface Job {
    /** Runs the job with this index. */
    void run(int index) throws IOException;
  }

  private Batch(int count, Job job) {
    this.count = count;
    this.job = job;
    this.finished = new AtomicIntegerArray(count);
  }

  /** Returns, or throws the first failure, only when no job is running any more. */
  public static void run(int count, boolean parallel, Job job, IntConsumer done)
      throws IOException {
    int threads =
        parallel
            ? Math.min(
                count / IN_A_ROW,
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()))
            : 1;
    runOn(threads, count, job, done);
  }

  static void runOn(int threads, int count, Job job, IntConsumer done) throws IOException {
    Batch batch = new Batch(count, job);
    List<Thread> helpers = new ArrayList<>();
    batch.attempt(
        () -> {
          for (int i = 1; i < threads; i++) {
            Thread helper =
                new Thread(() -> batch.attempt(() -> batch.work(() -> {})), "namemap-files");
            helper.start();
            helpers.add(helper);
          }
          batch.work(() -> batch.report(done));
        });
    batch.await(helpers);
    batch.rethrow();
    batch.report(done);
  }

  private void work(Runnable afterEach) throws IOException {
    for (int start = taken.getAndAdd(IN_A_ROW); start < count; start = taken.getAndAdd(IN_A_ROW)) {
      for (int index = start;
          index < Math.min(count, start + IN_A_ROW) && failure.get() == null;
          index++) {
        StoppedException.ifInterrupted();
        job.run(index);
        finished.lazySet(index, 1);
        afterEach.run();
      }
    }
  }

  private void report(IntConsumer done) {
    while (reported < count && finished.get(reported) == 1) {
      done.accept(reported++);
    }
  }

  private void attempt(Disk.Checkpoint work) {
    try {
      work.pass();
    } catch (IOException | RuntimeException | Error e) {
      if (!failure.compareAndSet(null, e)) {
        Stream.of(e.getSuppressed()).forEach(requireNonNull(failure.get())::addSuppressed);
      }
    }
  }

  private void await(List<Thread> helpers) {
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
          failure.compareAndSet(null, new InterruptedIOException("it was interrupted"));
          helpers.forEach(Thread::interrupt);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void rethrow() throws IOException {
    Throwable first = failure.get();
    if (first instanceof IOException e) {
      throw e;
    } else if (first instanceof RuntimeException e) {
      throw e;
    } else if (first instanceof Error e) {
      throw e;
    }
  }
}
