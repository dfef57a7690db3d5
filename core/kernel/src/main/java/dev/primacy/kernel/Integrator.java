package dev.primacy.kernel;

import static dev.primacy.kernel.support.Numbers.text;

import dev.primacy.kernel.support.Require;

/**
 * A method of stepping through time. Immutable.
 *
 * <p>A fixed-step method steps from one multiple of its step to the next, and splits a step where
 * an input changes or a run ends. So two runs that meet at such a multiple give the same bits as
 * one.
 */
public final class Integrator {
  private enum Method {
    EULER("Euler", 0),
    RK4("RK4", 3),
    EXPONENTIAL_MIDPOINT("exponential midpoint", 1),
    ADAPTIVE("adaptive", 8);

    private final String label;
    private final int workingStates;

    Method(String label, int workingStates) {
      this.label = label;
      this.workingStates = workingStates;
    }
  }

  private static final double FINEST_TOLERANCE = 1e-14;

  private final Method method;
  private final double step;
  private final double tolerance;

  private Integrator(Method method, double step, double tolerance) {
    this.method = method;
    this.step = step;
    this.tolerance = tolerance;
  }

  /** Euler's method, of order 1. With step 1 and decay 1 it runs discrete-time models. */
  public static Integrator euler(double step) {
    return fixed(Method.EULER, step);
  }

  /** The classical Runge-Kutta method, of order 4. */
  public static Integrator rk4(double step) {
    return fixed(Method.RK4, step);
  }

  /** A method of order 2 for stiff networks. It keeps shunting cells in bounds at any step. */
  public static Integrator exponentialMidpoint(double step) {
    return fixed(Method.EXPONENTIAL_MIDPOINT, step);
  }

  /**
   * The embedded pair of Dormand and Prince (1980), of order 5. It chooses each step so that the
   * estimated error of every value {@code s} stays below {@code tolerance * (0.001 + |s|)}.
   */
  public static Integrator adaptive(double tolerance) {
    return new Integrator(
        Method.ADAPTIVE,
        Double.POSITIVE_INFINITY,
        Require.within("tolerance", tolerance, FINEST_TOLERANCE, 1));
  }

  /** This method with no step longer than given, so that a brief condition is not stepped over. */
  public Integrator withMaxStep(double maxStep) {
    return new Integrator(method, Math.min(step, Require.positive("maxStep", maxStep)), tolerance);
  }

  @Override
  public String toString() {
    return method.label
        + (method == Method.ADAPTIVE ? " (tolerance " + text(tolerance) : " (step " + text(step))
        + ")";
  }

  /** A method that serves wherever this one or the other does. */
  Integrator and(Integrator other) {
    Method both = method.compareTo(other.method) > 0 ? method : other.method;
    if (method == Method.EXPONENTIAL_MIDPOINT || other.method == Method.EXPONENTIAL_MIDPOINT) {
      both = Method.EXPONENTIAL_MIDPOINT;
    }
    double finer =
        tolerance == 0 || (other.tolerance > 0 && other.tolerance < tolerance)
            ? other.tolerance
            : tolerance;
    return new Integrator(both, Math.min(step, other.step), finer);
  }

  /** The longest step; infinite if there is no limit. */
  double maxStep() {
    return step;
  }

  int workingStates() {
    return method.workingStates;
  }

  Stepper newStepper(Dynamics dynamics, double[][] state) {
    return switch (method) {
      case EULER -> new FixedStepper.Euler(dynamics, step);
      case RK4 -> new FixedStepper.RungeKutta(dynamics, step, state);
      case EXPONENTIAL_MIDPOINT -> new FixedStepper.ExponentialMidpoint(dynamics, step, state);
      case ADAPTIVE -> new DormandPrince(dynamics, tolerance, step, state);
    };
  }

  private static Integrator fixed(Method method, double step) {
    return new Integrator(method, Require.positive("step", step), 0);
  }
}
