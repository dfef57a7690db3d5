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

  // A sum of what was last written, which spares a second pass to look for NaN; over cells, their
  // Fingerprint. A plain loop over cells leaves it NaN, or it would not be vectorized.
  double writtenSum = Double.NaN;

  // Where a vector is laid out to be added up.
  final double[] lanes = new double[Vectors.WIDTH];
  double weightOfEarlierLanes = 1;

  final double sumOfLanes() {
    return addLanes(weightOfEarlierLanes);
  }

  final double printOfLanes() {
    return addLanes(Fingerprint.FALLING);
  }

  private double addLanes(double weightOfEarlier) {
    double sum = 0;
    for (double lane : lanes) {
      sum = weightOfEarlier * sum + lane;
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
