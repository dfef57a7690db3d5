package dev.primacy.kernel;

/** An {@link Integrator} at work in one simulation. */
abstract class Stepper {
  final Dynamics dynamics;

  /** The length that an adaptive method will try next, or 0; part of a simulation's state. */
  double proposedStep;

  Stepper(Dynamics dynamics) {
    this.dynamics = dynamics;
  }

  /**
   * Takes the method's next step, ending no later than {@code stop}, and returns the time reached.
   * A step that cannot be taken leaves NaN in the cell at fault.
   */
  abstract double step(double[][] from, double time, double stop, double[][] to);

  /** Whether the last step is known, without looking, to have left a changing variable finite. */
  boolean leftFinite(int k) {
    return false;
  }

  /** Takes one step of the given length, with no effect on later steps. */
  abstract void jump(double[][] from, double time, double length, double[][] to);
}
