package dev.primacy.kernel;

import java.util.Arrays;

/** The 5(4) Runge-Kutta pair of Dormand and Prince (1980), with its step-size control. */
final class DormandPrince extends Stepper {
  private static final double[] NODES = {0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1};
  private static final double[][] STAGES = {
    {},
    {1.0 / 5},
    {3.0 / 40, 9.0 / 40},
    {44.0 / 45, -56.0 / 15, 32.0 / 9},
    {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
    {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
    {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
  };
  private static final double[] ERROR = {
    71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
  };
  private static final int LAST = 6;
  private static final double FIRST_STEP = 1e-3;
  private static final double SMALLEST_STEP = 1e-100;
  private static final double ERROR_AT_A_JUMP = 1e-5;
  // Errors count in proportion to a value, but no longer shrink with it below this size.
  private static final double SMALL_VALUE = 1e-3;

  private final double tolerance;
  private final double maxStep;
  private final double[][][] slopes = new double[NODES.length][][];
  private final double[][] work;
  private int worstVariable;
  private int worstCell;

  DormandPrince(Dynamics dynamics, double tolerance, double maxStep, double[][] state) {
    super(dynamics);
    this.tolerance = tolerance;
    this.maxStep = maxStep;
    Arrays.setAll(slopes, unused -> dynamics.newState(state));
    work = dynamics.newState(state);
  }

  @Override
  double step(double[][] from, double time, double stop, double[][] to) {
    double length = Math.min(proposedStep > 0 ? proposedStep : FIRST_STEP, maxStep);
    while (true) {
      boolean cut = Times.reached(stop, time + length);
      double taken = cut ? stop - time : length;
      double end = cut ? stop : time + length;
      jump(from, time, taken, to);
      dynamics.rates(to, end, slopes[LAST]);
      double error = errorRatio(from, to, taken);
      length = taken * Math.min(5, Math.max(0.2, 0.9 * Math.pow(error, -0.2)));
      if (error <= 1) {
        // A step that was cut short says nothing against the longer one proposed.
        proposedStep = cut ? Math.max(proposedStep, length) : length;
        return end;
      }
      if (length < SMALLEST_STEP || Times.reached(time + length / 16, time)) {
        // No step is short enough. A jump in a signal is crossed all the same; a blow-up is not.
        if (error * tolerance > ERROR_AT_A_JUMP) {
          to[worstVariable][worstCell] = Double.NaN;
        }
        proposedStep = taken;
        return end;
      }
    }
  }

  @Override
  void jump(double[][] from, double time, double length, double[][] to) {
    dynamics.rates(from, time, slopes[0]);
    for (int stage = 1; stage <= LAST; stage++) {
      double[][] state = stage == LAST ? to : work;
      for (Variable variable : dynamics.changing) {
        int v = variable.index;
        System.arraycopy(from[v], 0, state[v], 0, variable.size());
        addSlopes(STAGES[stage], length, v, state[v]);
      }
      if (stage < LAST) {
        dynamics.rates(state, time + NODES[stage] * length, slopes[stage]);
      }
    }
  }

  private void addSlopes(double[] weights, double length, int variable, double[] values) {
    for (int stage = 0; stage < weights.length; stage++) {
      double weight = length * weights[stage];
      double[] slope = slopes[stage][variable];
      for (int i = 0; i < values.length; i++) {
        values[i] += weight * slope[i];
      }
    }
  }

  /** The largest estimated error as a share of what is allowed. */
  private double errorRatio(double[][] from, double[][] to, double length) {
    double worst = 0;
    for (Variable variable : dynamics.changing) {
      int v = variable.index;
      double[] errors = work[v];
      Arrays.fill(errors, 0);
      addSlopes(ERROR, length, v, errors);
      for (int i = 0; i < errors.length; i++) {
        double size = SMALL_VALUE + Math.max(Math.abs(from[v][i]), Math.abs(to[v][i]));
        double ratio = Math.abs(errors[i]) / (tolerance * size);
        ratio = Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio;
        if (ratio > worst) {
          worst = ratio;
          worstVariable = v;
          worstCell = i;
        }
      }
    }
    return worst;
  }
}
