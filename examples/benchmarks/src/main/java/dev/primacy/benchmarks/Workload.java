package dev.primacy.benchmarks;

import java.util.stream.IntStream;

/** A piece of work that can be repeated, and whose result shows that two ways of doing it agree. */
interface Workload {
  /** The Euler step of the networks that Brian2 also runs. */
  double STEP = 0.001;

  /** Does the work once. */
  void run();

  /** The outcome of the work so far. */
  double[] result();

  /** The input of the networks that Brian2 also runs. */
  static double[] pattern(int size) {
    return IntStream.range(0, size).mapToDouble(i -> 0.5 + 0.4 * Math.sin(i)).toArray();
  }
}
