package dev.primacy.benchmarks;

import java.util.Arrays;

/** A {@link MemoryTrial} as flat loops: x in the first half of the state, y in the second. */
abstract class MemoryByHand implements Workload {
  final int items;
  final double[] input;
  boolean on;
  private final double amplitude;
  private final double[] state;
  private final double[] stage;
  private final double[][] slopes;

  MemoryByHand(int items, double amplitude) {
    this.items = items;
    this.amplitude = amplitude;
    input = new double[items];
    state = new double[2 * items];
    stage = new double[2 * items];
    slopes = new double[4][2 * items];
  }

  static MemoryByHand store(int size) {
    return new MemoryByHand(size, 1) {
      @Override
      void rates(double[] s, double[] rate) {
        double gate = on ? 1 : 0;
        double total = 0;
        for (int i = 0; i < items; i++) {
          total += s[i];
        }
        for (int i = 0; i < items; i++) {
          double x = s[i];
          double y = s[items + i];
          rate[i] = gate * (0.02 * input[i] + y - x * total - 0.7 * x);
          rate[items + i] = (1 - gate) * (x - y);
        }
      }
    };
  }

  static MemoryByHand listParse(int size) {
    double[] signal = new double[size];
    return new MemoryByHand(size, 0.1) {
      @Override
      void rates(double[] s, double[] rate) {
        double total = 0;
        for (int i = 0; i < items; i++) {
          signal[i] = input[i] + 0.05 * rectify(s[items + i]);
          total += signal[i];
        }
        for (int i = 0; i < items; i++) {
          double x = s[i];
          double y = s[items + i];
          rate[i] = -0.1 * x + (1 - x) * signal[i] - 1.25 * x * (total - signal[i]);
          rate[items + i] = -0.1 * y + (1 - y) * (input[i] + 0.7 * rectify(x));
        }
      }
    };
  }

  abstract void rates(double[] s, double[] rate);

  @Override
  public void run() {
    Arrays.fill(state, 0);
    for (int item = 0; item < items; item++) {
      phase(item, true, MemoryTrial.ON);
      phase(item, false, MemoryTrial.OFF);
    }
  }

  @Override
  public double[] result() {
    return Arrays.copyOfRange(state, items, 2 * items);
  }

  private void phase(int item, boolean pulse, double duration) {
    on = pulse;
    input[item] = pulse ? amplitude : 0;
    for (long left = Math.round(duration / MemoryTrial.RK4_STEP); left > 0; left--) {
      step(MemoryTrial.RK4_STEP);
    }
  }

  private void step(double h) {
    rates(state, slopes[0]);
    rates(ahead(slopes[0], h / 2), slopes[1]);
    rates(ahead(slopes[1], h / 2), slopes[2]);
    rates(ahead(slopes[2], h), slopes[3]);
    for (int i = 0; i < state.length; i++) {
      state[i] += h / 6 * (slopes[0][i] + 2 * (slopes[1][i] + slopes[2][i]) + slopes[3][i]);
    }
  }

  private double[] ahead(double[] slope, double h) {
    for (int i = 0; i < state.length; i++) {
      stage[i] = state[i] + h * slope[i];
    }
    return stage;
  }

  private static double rectify(double w) {
    return 0.5 * (w + Math.abs(w));
  }
}
