package dev.primacy.benchmarks;

/** {@link Stepping#field} as flat loops, tuned as the kernel's are so that the baseline is fair. */
final class FieldByHand implements Workload {
  private final int steps;
  private final double[] input;
  private final double[] x;
  private final double[] signal;

  FieldByHand(int cells, int steps) {
    this.steps = steps;
    input = Workload.pattern(cells);
    x = new double[cells];
    signal = new double[cells];
  }

  @Override
  public void run() {
    for (int step = 0; step < steps; step++) {
      computeSignals();
      advance(totalSignal());
    }
  }

  @Override
  public double[] result() {
    return x.clone();
  }

  private void computeSignals() {
    for (int i = 0; i < x.length; i++) {
      double v = 0.5 * (x[i] + Math.abs(x[i]));
      signal[i] = v * v / (0.0625 + v * v);
    }
  }

  private double totalSignal() {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    // Every benchmarked size is a multiple of four.
    for (int i = 0; i < signal.length; i += 4) {
      a += signal[i];
      b += signal[i + 1];
      c += signal[i + 2];
      d += signal[i + 3];
    }
    return a + b + c + d;
  }

  private void advance(double total) {
    for (int i = 0; i < x.length; i++) {
      x[i] +=
          STEP * (-0.1 * x[i] + (1 - x[i]) * (input[i] + signal[i]) - x[i] * (total - signal[i]));
    }
  }
}
