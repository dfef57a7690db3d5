package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.loops.Stage;
import dev.primacy.kernel.internal.loops.Update;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The arithmetic of one step of a given length. */
abstract class Scheme {
  final Dynamics dynamics;
  final Stage stage;
  final Stage checked;

  /** The largest product of step and rate of relaxation that it follows fairly. */
  final double reach;

  private final boolean limited;

  Scheme(Dynamics dynamics, Update update, double reach) {
    this.dynamics = dynamics;
    this.reach = reach;

    Stage planned = dynamics.compile(update);
    // An audit needs a base apart from the state.
    Update general = update == Update.STEP ? Update.ADVANCE : update;
    stage = planned.as(general, Double.POSITIVE_INFINITY);
    checked = planned.as(general, reach);
    limited = Arrays.stream(dynamics.changing).anyMatch(Variable::isLimited);
  }

  static Scheme of(Method method, boolean discrete, Dynamics dynamics, double[][] state) {
    return switch (method.kind()) {
      case RK4 -> new RungeKutta(dynamics, state);
      case EXPONENTIAL_MIDPOINT -> new ExponentialMidpoint(dynamics, state);
      default -> new Euler(dynamics, discrete ? Double.POSITIVE_INFINITY : 1);
    };
  }

  abstract void apply(double[][] from, double time, double length, double[][] to);

  /** Promises that the next step starts from the untouched result of the last. */
  void goOn() {}

  /** The last step's {@link Stage#writtenSum} of a changing variable; NaN if it kept none. */
  double writtenSum(int k) {
    return Double.NaN;
  }

  /** The last step's first estimate of the state at its middle; null if it made none. */
  double @Nullable [][] halfway() {
    return null;
  }

  final void stage(double[][] at, double time, double[][] from, double length, double[][] to) {
    stage.run(at, time, from, length, to);
    clamp(to);
  }

  /** Like {@link #stage}, but NaN wherever a decay is beyond reach. */
  final void checkedStage(
      double[][] at, double time, double[][] from, double length, double[][] to) {
    checked.run(at, time, from, length, to);
    clamp(to);
  }

  final void clamp(double[][] state) {
    if (limited) {
      dynamics.limits.clamp(state);
    }
  }

  static final class Euler extends Scheme {
    private final Stage own;

    Euler(Dynamics dynamics, double reach) {
      super(dynamics, Update.STEP, reach);
      own = stage.as(Update.STEP, reach);
    }

    @Override
    void apply(double[][] from, double time, double length, double[][] to) {
      own.run(from, time, from, length, to);
      clamp(to);
    }

    @Override
    void goOn() {
      own.goOn();
    }

    @Override
    double writtenSum(int k) {
      return own.writtenSum(k);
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
    double writtenSum(int k) {
      return stage.writtenSum(k);
    }

    @Override
    double[][] halfway() {
      return middle;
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
      checkedStage(second, time + half, from, length, third);
      stage.run(third, time + length, from, length / 6, to);
      for (Variable variable : dynamics.changing) {
        int v = variable.index();
        addEarlierSlopes(from[v], first[v], second[v], third[v], to[v]);
      }
      clamp(to);
    }

    @Override
    double[][] halfway() {
      return first;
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
