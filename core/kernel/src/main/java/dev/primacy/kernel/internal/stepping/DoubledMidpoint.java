package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Stage;
import dev.primacy.kernel.internal.loops.Update;

/** Two half steps of the exponential midpoint method, checked against a whole one. */
final class DoubledMidpoint implements Estimator {
  private final Scheme scheme;
  private final Stage decays;
  private final double[][] work;

  DoubledMidpoint(Dynamics dynamics, double[][] state) {
    scheme = new Scheme.ExponentialMidpoint(dynamics, state);
    decays = dynamics.compile(Update.DECAY);
    work = dynamics.newState(state);
  }

  double fastestDecay(double[][] state, double time) {
    decays.run(state, time, state, 0, work);
    double fastest = 0;
    for (Variable variable : scheme.dynamics.changing) {
      double[] values = work[variable.index()];
      fastest = Math.max(fastest, values[ArrayMath.largest(values)]);
    }
    return fastest;
  }

  @Override
  public int errorOrder() {
    return 3;
  }

  @Override
  public void jump(double[][] from, double time, double length, double[][] to) {
    scheme.apply(from, time, length / 2, work);
    scheme.apply(work, time + length / 2, length / 2, to);
  }

  @Override
  public double[][] errors(double[][] from, double time, double length, double end, double[][] to) {
    scheme.apply(from, time, length, work);
    for (Variable variable : scheme.dynamics.changing) {
      int v = variable.index();
      for (int i = 0; i < work[v].length; i++) {
        work[v][i] -= to[v][i];
      }
    }
    return work;
  }
}
