package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph.Variable;
import org.jspecify.annotations.Nullable;

/** Chooses each step by its estimated error. */
final class AdaptiveStepper extends Stepper {
  /** Errors count in proportion to a value, but no longer shrink with it below this size. */
  static final double SMALL_VALUE = 1e-3;

  private static final double FIRST_STEP = 1e-3;
  private static final double SMALLEST_STEP = 1e-100;
  private static final double ERROR_AT_A_JUMP = 1e-5;
  // Near this product of step and decay, stability and not accuracy holds Dormand and Prince back.
  private static final double STIFF = 2.5;

  private final double tolerance;
  private final double maxStep;
  private final DormandPrince explicit;
  private final @Nullable DoubledMidpoint stiff;
  private final @Nullable ClockScan scan;
  // The length to try next, or 0.
  private final double[] proposed = new double[1];
  private Estimator estimator;
  private int worstVariable;
  private int worstCell;

  AdaptiveStepper(Dynamics dynamics, Method method, double[][] state) {
    super(dynamics);
    tolerance = method.tolerance();
    maxStep = method.step();
    explicit = new DormandPrince(dynamics, state);
    estimator = explicit;
    stiff =
        method.kind() == Method.Kind.STIFF_ADAPTIVE ? new DoubledMidpoint(dynamics, state) : null;
    // Whoever limits the step has said how brief an input can be.
    scan = Double.isFinite(maxStep) ? null : ClockScan.of(dynamics, tolerance);
  }

  @Override
  double step(double[][] from, double time, double stop, double[][] to) {
    double length = Math.min(proposed[0] > 0 ? proposed[0] : FIRST_STEP, maxStep);
    double decay = stiff == null ? 0 : stiff.fastestDecay(from, time);
    for (; ; retaken++) {
      boolean cut = Times.reached(stop, time + length);
      double taken = cut ? stop - time : length;
      double end = cut ? stop : time + length;
      estimator = stiff != null && taken * decay > STIFF ? stiff : explicit;
      estimator.jump(from, time, taken, to);
      double error = errorRatio(estimator.errors(from, time, taken, end, to), from, to);
      double change = 0.9 * Math.pow(error, -1.0 / estimator.errorOrder());
      length = taken * Math.min(5, Math.max(0.2, change));
      if (error <= 1 && scan != null && scan.findsMissedInput(from, time, taken, stop)) {
        length = taken / 4;
      } else if (error <= 1) {
        // A step that was cut short says nothing against the longer one proposed.
        proposed[0] = cut ? Math.max(proposed[0], length) : length;
        return end;
      } else if (length < SMALLEST_STEP || Times.reached(time + length / 16, time)) {
        // No step is short enough. A jump in a signal is crossed all the same; a blow-up is not.
        if (error * tolerance > Math.max(ERROR_AT_A_JUMP, tolerance)) {
          Fault fault = Diagnosis.inEquations(dynamics, from, time, taken, end);
          throw new Fault.Raised(
              fault != null ? fault : new Fault.Diverged(worstVariable, worstCell, end));
        }
        proposed[0] = taken;
        return end;
      }
    }
  }

  @Override
  void jump(double[][] from, double time, double length, double[][] to) {
    estimator.jump(from, time, length, to);
  }

  @Override
  double[] memory() {
    return proposed;
  }

  /** The largest estimated error as a share of what is allowed. */
  private double errorRatio(double[][] errors, double[][] from, double[][] to) {
    double worst = 0;
    for (Variable variable : dynamics.changing) {
      int v = variable.index();
      for (int i = 0; i < errors[v].length; i++) {
        double size = SMALL_VALUE + Math.max(Math.abs(from[v][i]), Math.abs(to[v][i]));
        double ratio = Math.abs(errors[v][i]) / (tolerance * size);
        ratio = Double.isFinite(ratio + size) ? ratio : Double.POSITIVE_INFINITY;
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
