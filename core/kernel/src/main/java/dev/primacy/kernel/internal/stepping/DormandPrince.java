package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph.Variable;
import java.util.Arrays;

/** The 5(4) Runge-Kutta pair of Dormand and Prince (1980). */
final class DormandPrince implements Estimator {
  static final double[] NODES = {0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1};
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

  private final Dynamics dynamics;
  private final double[][] work;
  private final double[][][] slopes = new double[STAGES.length][][];

  DormandPrince(Dynamics dynamics, double[][] state) {
    this.dynamics = dynamics;
    Arrays.setAll(slopes, unused -> dynamics.newState(state));
    work = dynamics.newState(state);
  }

  @Override
  public int errorOrder() {
    return 5;
  }

  @Override
  public void jump(double[][] from, double time, double length, double[][] to) {
    dynamics.rates(from, time, slopes[0]);
    for (int stage = 1; stage <= LAST; stage++) {
      double[][] state = stage == LAST ? to : work;
      for (Variable variable : dynamics.changing) {
        int v = variable.index();
        System.arraycopy(from[v], 0, state[v], 0, state[v].length);
        addSlopes(STAGES[stage], length, v, state[v]);
      }
      dynamics.limits.clamp(state);
      if (stage < LAST) {
        dynamics.rates(state, time + NODES[stage] * length, slopes[stage]);
      }
    }
  }

  @Override
  public double[][] errors(double[][] from, double time, double length, double end, double[][] to) {
    dynamics.rates(to, end, slopes[LAST]);
    for (Variable variable : dynamics.changing) {
      Arrays.fill(work[variable.index()], 0);
      addSlopes(ERROR, length, variable.index(), work[variable.index()]);
    }
    return work;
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
}
