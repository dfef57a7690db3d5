package dev.primacy.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Arrays;

/**
 * Times one workload in a JVM of its own, as the C and Python peers time theirs: it prints the best
 * CPU seconds of a run, and then the first run's result.
 */
final class Stopwatch {
  private static final long NANOSECONDS = 4_000_000_000L;
  private static final int FEWEST_RUNS = 3;
  // The clock is too slow to read around less.
  private static final long SHORTEST_BATCH = 2_000_000;

  private Stopwatch() {}

  public static void main(String[] args) {
    var threads = ManagementFactory.getThreadMXBean();
    Workload workload = Workloads.of(args[0], Integer.parseInt(args[1]));
    double[] first = Agreement.resultOf(workload);
    long end = threads.getCurrentThreadCpuTime() + NANOSECONDS;
    double best = Double.POSITIVE_INFINITY;
    int runs = 1;
    for (int batch = 0; batch < FEWEST_RUNS || threads.getCurrentThreadCpuTime() < end; batch++) {
      long before = threads.getCurrentThreadCpuTime();
      for (int k = 0; k < runs; k++) {
        workload.run();
      }
      long taken = threads.getCurrentThreadCpuTime() - before;
      best = Math.min(best, taken / 1e9 / runs);
      runs *= taken < SHORTEST_BATCH ? 2 : 1;
    }
    System.out.println(best);
    Arrays.stream(first).forEach(System.out::println);
  }
}
