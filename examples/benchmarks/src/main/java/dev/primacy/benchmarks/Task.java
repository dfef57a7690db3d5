package dev.primacy.benchmarks;

import java.util.function.Supplier;

/** Work that starts afresh each time, and gives its result at once. */
final class Task implements Workload {
  private final Supplier<double[]> work;
  private double[] result = {};

  Task(Supplier<double[]> work) {
    this.work = work;
  }

  @Override
  public void run() {
    result = work.get();
  }

  @Override
  public double[] result() {
    return result;
  }
}
