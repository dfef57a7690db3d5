package dev.primacy.kernel.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state that the threads of one {@link Parallel} call share. */
final class TaskBatch<R> {
  private final int count;
  private final Progress progress;
  private final List<R> results;
  private int claimed;
  private int finished;
  private int failedTask = Integer.MAX_VALUE;
  private @Nullable Throwable failure;

  TaskBatch(int count, Progress progress) {
    this.count = count;
    this.progress = progress;
    this.results = new ArrayList<>(Collections.nCopies(count, null));
  }

  void work(Supplier<? extends IntFunction<R>> worker) {
    int index = claim();
    if (index < 0) {
      return;
    }
    try {
      IntFunction<R> task = worker.get();
      for (; index >= 0; index = claim()) {
        finish(index, task.apply(index));
      }
    } catch (RuntimeException | Error e) {
      fail(index, e);
    }
  }

  synchronized List<R> results() {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    return Collections.unmodifiableList(results);
  }

  private synchronized int claim() {
    return failure == null && claimed < count ? claimed++ : -1;
  }

  private synchronized void finish(int index, R result) {
    results.set(index, result);
    progress.checkpoint(++finished, count);
  }

  private synchronized void fail(int index, Throwable cause) {
    if (index < failedTask) {
      failedTask = index;
      failure = cause;
    }
  }
}
