package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Stage;
import dev.primacy.kernel.internal.loops.Update;

/** The arithmetic of one step of a given length. */
abstract class Scheme {
  final Dynamics dynamics;
  final Stage stage;

  /** The largest product of step and rate of relaxation that it follows fairly. */
  final double reach;

  Scheme(Dynamics dynamics, Update update, double reach) {
    this.dynamics = dynamics;
    this.reach = reach;
    stage = dynamics.compile(update, reach);
  }

  abstract void apply(double[][] from, double time, double length, double[][] to);

  /** Whether the last step is known, without looking, to have left a changing variable finite. */
  boolean leftFinite(int k) {
    return stage.wroteFinite(k);
  }

  /** How far the last step's stages strayed beyond its two ends without showing in its result. */
  double hiddenDetour(int variable, double startSum, double endSum) {
    return 0;
  }

  final void stage(double[][] at, double time, double[][] from, double length, double[][] to) {
    stage.run(at, time, from, length, to);
    dynamics.limits.clamp(to);
  }

  static final class Euler extends Scheme {
    Euler(Dynamics dynamics, double reach) {
      super(dynamics, Update.ADVANCE, reach);
    }

    @Override
    void apply(double[][] from, double time, double length, double[][] to) {
      stage(from, time, from, length, to);
    }
  }

  static final class ExponentialMidpoint extends Scheme {
    private final double[][] middle;

    ExponentialMidpoint(Dynamics dynamics, double[][] state) {
      super(dynamics, Update.RELAX, 1);
      middle = dynamics.newState(state);
    }

    @Override
    void apply(double[][] from, double time, double length, double[][] to) {
      stage(from, time, from, length / 2, middle);
      stage(middle, time + length / 2, from, length, to);
    }

    @Override
    double hiddenDetour(int variable, double startSum, double endSum) {
      double sum = ArrayMath.fingerprint(middle[variable]);
      double beyond =
          (Math.abs(sum - startSum) + Math.abs(sum - endSum) - Math.abs(endSum - startSum)) / 2;
      return beyond > PaceWatch.ROUNDING * Math.abs(sum) ? beyond : 0;
    }
  }

  /** Keeps the stage states and not the slopes, so that each stage is one fused loop. */
  static final class RungeKutta extends Scheme {
    // It is stable up to 2.78, but from here on a faster decay already comes out slower.
    private static final double REACH = 1.6;

    private final double[][] first;
    private final double[][] second;
    private final double[][] third;

    RungeKutta(Dynamics dynamics, double[][] state) {
      super(dynamics, Update.ADVANCE, REACH);
      first = dynamics.newState(state);
      second = dynamics.newState(state);
      third = dynamics.newState(state);
    }

    @Override
    void apply(double[][] from, double time, double length, double[][] to) {
      double half = length / 2;
      stage(from, time, from, half, first);
      stage(first, time + half, from, half, second);
      stage(second, time + half, from, length, third);
      stage.run(third, time + length, from, length / 6, to);
      for (Variable variable : dynamics.changing) {
        int v = variable.index();
        addEarlierSlopes(from[v], first[v], second[v], third[v], to[v]);
      }
      dynamics.limits.clamp(to);
    }

    @Override
    boolean leftFinite(int k) {
      return false;
    }

    private static void addEarlierSlopes(
        double[] from, double[] first, double[] second, double[] third, double[] to) {
      for (int i = 0; i < to.length; i++) {
        double start = from[i];
        to[i] += ((first[i] - start) + 2 * (second[i] - start) + (third[i] - start)) * (1.0 / 3);
      }
    }
  }
}
