package dev.primacy.kernel.internal.loops;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A fused loop over the cells of one node or variable. {@link LoopCompiler} writes the subclasses;
 * they hold only the shape of the arithmetic, and read their data from these fields.
 */
abstract class Loop extends Pass {
  int size;
  double[] constants = {};
  double[][] arrays = {};
  int[] variables = {};
  DoubleUnaryOperator[] functions = {};
  // The wiring of a loop over synapses.
  int sourceSize;
  int targetSize;
  int[] firstOfTarget = {};
  int[] sourceOfSynapse = {};

  // The sum of what a loop over synapses last wrote, which spares a second pass to look for NaN.
  // A loop over cells leaves it NaN, because keeping a sum would stop it from being vectorized.
  double writtenSum = Double.NaN;

  // Where a vector is laid out to be added up.
  final double[] lanes = new double[Vectors.WIDTH];
  double weightOfEarlierLanes = 1;

  final double sumOfLanes() {
    double sum = 0;
    for (double lane : lanes) {
      sum = weightOfEarlierLanes * sum + lane;
    }
    return sum;
  }

  /** Evaluates nodes in {@code state}; an update moves from {@code base} into {@code result}. */
  abstract void run(double[][] state, double[][] base, double[][] result, double step);

  static void keep(double[] base, double[] result, int from, int to) {
    if (from < to) {
      System.arraycopy(base, from, result, from, to - from);
    }
  }

  static void clear(double[] result, int from, int to) {
    Arrays.fill(result, from, to, 0);
  }

  @Override
  final void run(double[][] state) {
    run(state, state, state, 0);
  }
}
