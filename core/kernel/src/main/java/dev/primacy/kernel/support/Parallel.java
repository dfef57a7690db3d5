package dev.primacy.kernel.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Runs numbered tasks on several threads and returns their results in order. Immutable. */
public final class Parallel {
  private static final int MAX_THREADS = 1024;

  private final int threads;
  private final Progress progress;

  private Parallel(int threads, Progress progress) {
    this.threads = threads;
    this.progress = progress;
  }

  /** One thread per core. */
  public static Parallel allCores() {
    return threads(Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS));
  }

  /** This many threads, the caller's among them. */
  public static Parallel threads(int threads) {
    return new Parallel(Require.count("threads", threads, 1, MAX_THREADS), Progress.NONE);
  }

  /** The number of threads. */
  public int threadCount() {
    return threads;
  }

  /** A copy that reports each finished task, and can be cancelled. */
  public Parallel reportingTo(Progress listener) {
    return new Parallel(threads, listener);
  }

  /** Runs tasks 0 to {@code count - 1}. If some fail, the lowest one's error is raised. */
  public <R> List<R> map(int count, IntFunction<R> task) {
    return mapPerThread(count, () -> task);
  }

  /**
   * Like {@link #map}, but each thread makes its own function, which may keep a simulation from one
   * task to the next.
   */
  public <R> List<R> mapPerThread(int count, Supplier<? extends IntFunction<R>> worker) {
    var batch = new TaskBatch<R>(Require.count("tasks", count, 0, Integer.MAX_VALUE), progress);
    progress.checkpoint(0, count);
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      var thread = new Thread(() -> batch.work(worker), "primacy-worker-" + i);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    batch.work(worker);
    others.forEach(Parallel::await);
    return batch.results();
  }

  /** Waits through interrupts, since no task may outlive the call. */
  private static void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
