package dev.primacy.kernel.internal.stepping;

/** A {@link Method} at work in one simulation. */
abstract class Stepper {
  final Dynamics dynamics;

  /** How many steps had to be taken again, shorter or in pieces. */
  long retaken;

  Stepper(Dynamics dynamics) {
    this.dynamics = dynamics;
  }

  static Stepper of(Method method, Dynamics dynamics, Inputs inputs, double[][] state) {
    return method.kind().isAdaptive()
        ? new AdaptiveStepper(dynamics, method, state)
        : new FixedStepper(dynamics, inputs, method, state);
  }

  /**
   * Takes the method's next step, ending no later than {@code stop}, and returns the time reached.
   * It leaves {@code from} as it is, and raises a {@link Fault} unless the result is finite.
   */
  abstract double step(double[][] from, double time, double stop, double[][] to);

  /** Takes a part of the step that was just taken, with no effect on later steps. */
  abstract void jump(double[][] from, double time, double length, double[][] to);

  /** What it carries from step to step, as part of a simulation's state. All zeros at first. */
  abstract double[] memory();

  /** To be called when the next step does not start from the result of the last. */
  void stateChanged() {}
}
