package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;
import java.util.Arrays;

/** Loops over flat arrays. Sums use four accumulators, since one would wait on each addition. */
final class ArrayMath {
  private ArrayMath() {}

  static double sum(double[] values, int from, int to) {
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

  /** A matrix, stored row after row, times a vector. Four rows at a time share its reads. */
  static void multiply(double[] rows, double[] vector, double[] result) {
    int width = vector.length;
    int row = 0;
    for (; row < result.length - 3; row += 4) {
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      int start = row * width;
      for (int i = 0; i < width; i++) {
        a += rows[start + i] * vector[i];
        b += rows[start + width + i] * vector[i];
        c += rows[start + 2 * width + i] * vector[i];
        d += rows[start + 3 * width + i] * vector[i];
      }
      result[row] = a;
      result[row + 1] = b;
      result[row + 2] = c;
      result[row + 3] = d;
    }
    for (; row < result.length; row++) {
      result[row] = dot(rows, row * width, vector);
    }
  }

  private static double dot(double[] rows, int start, double[] vector) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i < vector.length - 3; i += 4) {
      a += rows[start + i] * vector[i];
      b += rows[start + i + 1] * vector[i + 1];
      c += rows[start + i + 2] * vector[i + 2];
      d += rows[start + i + 3] * vector[i + 3];
    }
    for (; i < vector.length; i++) {
      a += rows[start + i] * vector[i];
    }
    return (a + b) + (c + d);
  }

  /** The first index of the largest value. */
  static int largest(double[] values) {
    int largest = 0;
    double max = values[0];
    for (int i = 1; i < values.length; i++) {
      if (values[i] > max) {
        max = values[i];
        largest = i;
      }
    }
    return largest;
  }

  static void shares(double[] values, double[] shares) {
    double total = sum(values, 0, values.length);
    for (int i = 0; i < values.length; i++) {
      shares[i] = total == 0 ? 0 : values[i] / total;
    }
  }

  /** The first index whose value is NaN or infinite, or -1. */
  static int firstNonFinite(double[] values) {
    if (!Double.isFinite(sum(values, 0, values.length))) {
      for (int i = 0; i < values.length; i++) {
        if (!Double.isFinite(values[i])) {
          return i;
        }
      }
    }
    return -1;
  }

  static void concat(double[][] parts, double[] result) {
    int filled = 0;
    for (double[] part : parts) {
      System.arraycopy(part, 0, result, filled, part.length);
      filled += part.length;
    }
  }

  /** A checked copy of the given size, from one value for all or one value each. */
  static double[] broadcast(String name, double[] values, String targetName, int size) {
    double[] copy = Require.allFinite(name, values);
    if (copy.length != 1) {
      Require.sameSize(name, copy.length, targetName, size);
      return copy;
    }
    double[] filled = new double[size];
    Arrays.fill(filled, copy[0]);
    return filled;
  }
}
