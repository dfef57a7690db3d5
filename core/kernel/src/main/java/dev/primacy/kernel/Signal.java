package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;

/**
 * A signal function {@code f(w)}: what a cell sends for its activity {@code w}. A lambda without
 * state is a signal too, and runs as fast as the built-in ones. Below, {@code v} is {@code max(w,
 * 0)}.
 */
@FunctionalInterface
public interface Signal {
  /** The signal for one activity. */
  double apply(double activity);

  /** How a listing shows this function of the argument. */
  default String describe(String argument) {
    return "f(" + argument + ")";
  }

  /** {@code gain * w}. */
  static Signal linear(double gain) {
    return new Signals.Linear(Require.nonNegative("gain", gain));
  }

  /** {@code max(w - threshold, 0)}. */
  static Signal threshold(double threshold) {
    return new Signals.Threshold(Require.finite("threshold", threshold));
  }

  /** {@code v^exponent}; faster than linear for exponents above 1. */
  static Signal power(double exponent) {
    return Require.positive("exponent", exponent) == 2
        ? new Signals.Square()
        : new Signals.Power(exponent);
  }

  /** {@code v / (halfPoint + v)}. */
  static Signal slowerThanLinear(double halfPoint) {
    return new Signals.SlowerThanLinear(Require.positive("halfPoint", halfPoint));
  }

  /** {@code v^2 / (halfPoint^2 + v^2)}. */
  static Signal sigmoid(double halfPoint) {
    return sigmoid(halfPoint, 2);
  }

  /** {@code v^n / (halfPoint^n + v^n)} for the exponent {@code n}. */
  static Signal sigmoid(double halfPoint, double exponent) {
    Require.positive("halfPoint", halfPoint);
    Require.positive("exponent", exponent);
    double scale = Require.positive("halfPoint^exponent", Math.pow(halfPoint, exponent));
    if (exponent == 2) {
      return new Signals.SquareSigmoid(halfPoint, scale);
    }
    return exponent == 3
        ? new Signals.CubicSigmoid(halfPoint, scale)
        : new Signals.Sigmoid(halfPoint, exponent, scale);
  }

  /** 1 if {@code w > threshold}, else 0. The comparison is exact. */
  static Signal step(double threshold) {
    return new Signals.Step(Require.finite("threshold", threshold));
  }

  /** A function of your own, under a name for listings. */
  static Signal of(String name, Signal function) {
    return new Signals.Named(name, function);
  }
}
