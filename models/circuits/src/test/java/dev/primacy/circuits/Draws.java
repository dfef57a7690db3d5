package dev.primacy.circuits;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Random cases for the theorems, and the arithmetic that stating them takes. */
final class Draws {
  private final Random random;

  Draws(long seed) {
    random = new Random(seed);
  }

  int count(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  double number(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  double[] vector(int size, double least, double most) {
    return random.doubles(size, least, most).toArray();
  }

  /** Positive values that add up to 1. */
  double[] pattern(int size) {
    return relative(vector(size, 0.05, 1));
  }

  double[] signs(int size) {
    return IntStream.range(0, size).mapToDouble(i -> random.nextBoolean() ? 1 : -1).toArray();
  }

  double[][] symmetric(int size, double least, double most) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = number(least, most);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  static double range(double[] values) {
    var statistics = Arrays.stream(values).summaryStatistics();
    return statistics.getMax() - statistics.getMin();
  }

  static double[] scaled(double[] values, double gain) {
    return Arrays.stream(values).map(value -> gain * value).toArray();
  }

  static double[] relative(double[] values) {
    return scaled(values, 1 / sum(values));
  }

  static int largest(double[] values) {
    return IntStream.range(0, values.length)
        .reduce((a, b) -> values[b] > values[a] ? b : a)
        .orElseThrow();
  }
}
