package dev.primacy.kernel;

/** The methods that step along the multiples of a fixed step. */
abstract class FixedStepper extends Stepper {
  final Stage stage;
  private final double step;

  FixedStepper(Dynamics dynamics, Update update, double step) {
    super(dynamics);
    this.stage = dynamics.compile(update);
    this.step = step;
  }

  @Override
  final double step(double[][] from, double time, double stop, double[][] to) {
    long ticks = Times.ticks(time, step);
    double next = (ticks + 1) * step;
    double end = Times.reached(stop, next) ? stop : next;
    // A whole step has exactly the nominal length, whatever rounding did to its two ends.
    boolean whole = Times.reached(time, ticks * step) && Times.reached(next, end);
    jump(from, time, whole ? step : end - time, to);
    return end;
  }

  @Override
  boolean leftFinite(int k) {
    return stage.wroteFinite(k);
  }

  static final class Euler extends FixedStepper {
    Euler(Dynamics dynamics, double step) {
      super(dynamics, Update.ADVANCE, step);
    }

    @Override
    void jump(double[][] from, double time, double length, double[][] to) {
      stage.run(from, time, from, length, to);
    }
  }

  static final class ExponentialMidpoint extends FixedStepper {
    private final double[][] middle;

    ExponentialMidpoint(Dynamics dynamics, double step, double[][] state) {
      super(dynamics, Update.RELAX, step);
      middle = dynamics.newState(state);
    }

    @Override
    void jump(double[][] from, double time, double length, double[][] to) {
      stage.run(from, time, from, length / 2, middle);
      stage.run(middle, time + length / 2, from, length, to);
    }
  }

  /** Keeps the stage states and not the slopes, so that each stage is one fused loop. */
  static final class RungeKutta extends FixedStepper {
    private final double[][] first;
    private final double[][] second;
    private final double[][] third;

    RungeKutta(Dynamics dynamics, double step, double[][] state) {
      super(dynamics, Update.ADVANCE, step);
      first = dynamics.newState(state);
      second = dynamics.newState(state);
      third = dynamics.newState(state);
    }

    @Override
    void jump(double[][] from, double time, double length, double[][] to) {
      double half = length / 2;
      stage.run(from, time, from, half, first);
      stage.run(first, time + half, from, half, second);
      stage.run(second, time + half, from, length, third);
      stage.run(third, time + length, from, length / 6, to);
      for (Variable variable : dynamics.changing) {
        int v = variable.index;
        addEarlierSlopes(from[v], first[v], second[v], third[v], to[v]);
      }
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
