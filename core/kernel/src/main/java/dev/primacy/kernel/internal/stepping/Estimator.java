package dev.primacy.kernel.internal.stepping;

/** A step that comes with an estimate of its error. */
interface Estimator {
  /** The power of the step's length with which the estimate grows. */
  int errorOrder();

  void jump(double[][] from, double time, double length, double[][] to);

  /** The errors of the jump just made, in a working state. */
  double[][] errors(double[][] from, double time, double length, double end, double[][] to);
}
