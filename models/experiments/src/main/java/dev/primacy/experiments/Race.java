package dev.primacy.experiments;

/** The arithmetic of a race in which each drive gets Gumbel noise and the largest wins. */
final class Race {
  private Race() {}

  /**
   * Turns the first {@code count} drives into their chances of winning, in place, and returns
   * {@code ln sum exp(drive)}. A drive of minus infinity is out of the race.
   */
  static double run(double[] drives, int count) {
    double top = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      top = drives[i] > top ? drives[i] : top;
    }
    double sum = 0;
    for (int i = 0; i < count; i++) {
      drives[i] = drives[i] == Double.NEGATIVE_INFINITY ? 0 : Math.exp(drives[i] - top);
      sum += drives[i];
    }
    double scale = 1 / sum;
    for (int i = 0; i < count; i++) {
      drives[i] *= scale;
    }
    return top + Math.log(sum);
  }

  static double logistic(double x) {
    return 1 / (1 + Math.exp(-x));
  }
}
