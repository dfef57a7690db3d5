package dev.primacy.kernel.internal.loops;

import java.util.Arrays;

/** Loops over flat arrays. Sums use four accumulators, since one would wait on each addition. */
public final class ArrayMath {
  private ArrayMath() {}

  public static double sum(double[] values, int from, int to) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      a += values[i];
      b += values[i + 1];
      c += values[i + 2];
      d += values[i + 3];
    }
    for (; i < to; i++) {
      a += values[i];
    }
    return (a + b) + (c + d);
  }

  /** The first index of the largest value, or of an undefined one. */
  public static int largest(double[] values) {
    int largest = 0;
    double max = values[0];
    for (int i = 1; i < values.length && !Double.isNaN(max); i++) {
      if (values[i] > max || Double.isNaN(values[i])) {
        max = values[i];
        largest = i;
      }
    }
    return largest;
  }

  public static void shares(double[] values, double[] shares) {
    double total = sum(values, 0, values.length);
    for (int i = 0; i < values.length; i++) {
      shares[i] = total == 0 ? 0 : values[i] / total;
    }
  }

  /** The first index whose value is NaN or infinite, or -1. */
  public static int firstNonFinite(double[] values) {
    if (!Double.isFinite(sum(values, 0, values.length))) {
      for (int i = 0; i < values.length; i++) {
        if (!Double.isFinite(values[i])) {
          return i;
        }
      }
    }
    return -1;
  }

  public static void concat(double[][] parts, double[] result) {
    int filled = 0;
    for (double[] part : parts) {
      System.arraycopy(part, 0, result, filled, part.length);
      filled += part.length;
    }
  }

  /** Fills the target from one value for all, or one each. */
  public static void spread(double[] values, double[] target) {
    if (values.length == 1) {
      Arrays.fill(target, values[0]);
    } else {
      System.arraycopy(values, 0, target, 0, target.length);
    }
  }

  /** A cell's value, from one for all or one each. */
  public static double at(double[] values, int cell) {
    return values[values.length == 1 ? 0 : cell];
  }
}
