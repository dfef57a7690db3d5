package dev.primacy.plot;

import dev.primacy.kernel.support.Require;

/** The span of the values along one axis, gathered before drawing. */
final class Extent {
  // Leaves room to add margins to a span without overflow.
  private static final double LIMIT = 1e300;

  double least = Double.POSITIVE_INFINITY;
  double most = Double.NEGATIVE_INFINITY;
  // Whole values, such as serial positions, get no ticks between them.
  boolean whole = true;
  // Markers and bars need room beyond the outermost value.
  boolean padded;

  static double plottable(String name, double value) {
    return Require.within(name, value, -LIMIT, LIMIT);
  }

  /** A copy of values that are each plottable, or NaN for a gap. */
  static double[] withGaps(String name, double[] values) {
    for (double value : values) {
      if (!Double.isNaN(value)) {
        plottable(name, value);
      }
    }
    return values.clone();
  }

  void include(boolean log, double... values) {
    for (double value : values) {
      if (!Double.isNaN(value) && (!log || value > 0)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
        whole &= value == Math.rint(value);
      }
    }
  }

  /** Includes slots of width 1 around positions {@code first} to {@code last}. */
  void includeSlots(double first, double last) {
    least = Math.min(least, first - 0.5);
    most = Math.max(most, last + 0.5);
  }

  boolean isEmpty() {
    return least > most;
  }
}
