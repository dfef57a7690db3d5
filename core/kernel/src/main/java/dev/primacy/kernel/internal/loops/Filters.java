package dev.primacy.kernel.internal.loops;

import dev.primacy.kernel.internal.graph.Connections;
import java.util.Arrays;

/** Sends signals across synapses. */
public final class Filters {
  private Filters() {}

  public static void forward(
      Connections synapses, double[] weights, double[] source, double[] target) {
    if (synapses.isDense()) {
      multiply(weights, source, target);
      return;
    }
    int[] first = synapses.firstOfTarget();
    int[] sources = synapses.sourceOfSynapse();
    int k = 0;
    for (int j = 0; j < target.length; j++) {
      double total = 0;
      for (int end = first[j + 1]; k < end; k++) {
        total += weights[k] * source[sources[k]];
      }
      target[j] = total;
    }
  }

  static void backward(Connections synapses, double[] weights, double[] target, double[] source) {
    Arrays.fill(source, 0);
    int[] first = synapses.firstOfTarget();
    int[] sources = synapses.sourceOfSynapse();
    for (int j = 0; j < target.length; j++) {
      double signal = target[j];
      if (signal == 0) {
        continue;
      }
      if (synapses.isDense()) {
        for (int i = 0; i < source.length; i++) {
          source[i] += signal * weights[j * source.length + i];
        }
      } else {
        for (int k = first[j]; k < first[j + 1]; k++) {
          source[sources[k]] += signal * weights[k];
        }
      }
    }
  }

  /** A matrix, stored row after row, times a vector. Four rows at a time share its reads. */
  private static void multiply(double[] rows, double[] vector, double[] result) {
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

  static double dot(double[] rows, int start, double[] vector) {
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
}
