package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;

/**
 * A signal function {@code f(w)}: what a cell sends for its activity {@code w}. A lambda without
 * state is a signal too. The built-in ones are compiled into the network's loops, and take a
 * {@linkplain NetworkParameter setting} in place of any number. Below, {@code v} is {@code max(w,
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
    return linear(Setting.of(gain));
  }

  /** {@code gain * w}. */
  static Signal linear(Term gain) {
    return Signals.linear(Setting.nonNegative("gain", gain));
  }

  /** {@code max(w - threshold, 0)}. */
  static Signal threshold(double threshold) {
    return threshold(Setting.of(Require.finite("threshold", threshold)));
  }

  /** {@code max(w - threshold, 0)}, where the threshold may be any term. */
  static Signal threshold(Term threshold) {
    return Signals.threshold(threshold);
  }

  /** {@code v^exponent}; faster than linear for exponents above 1. */
  static Signal power(double exponent) {
    return power(Setting.of(exponent));
  }

  /** {@code v^exponent}. */
  static Signal power(Term exponent) {
    return Signals.power(Setting.positive("exponent", exponent));
  }

  /** {@code v / (halfPoint + v)}. */
  static Signal slowerThanLinear(double halfPoint) {
    return slowerThanLinear(Setting.of(halfPoint));
  }

  /** {@code v / (halfPoint + v)}. */
  static Signal slowerThanLinear(Term halfPoint) {
    return Signals.slowerThanLinear(Setting.positive("halfPoint", halfPoint));
  }

  /** {@code v^2 / (halfPoint^2 + v^2)}. */
  static Signal sigmoid(double halfPoint) {
    return sigmoid(halfPoint, 2);
  }

  /** {@code v^2 / (halfPoint^2 + v^2)}. */
  static Signal sigmoid(Term halfPoint) {
    return sigmoid(halfPoint, Setting.of(2));
  }

  /** {@code v^n / (halfPoint^n + v^n)} for the exponent {@code n}. */
  static Signal sigmoid(double halfPoint, double exponent) {
    return sigmoid(Setting.of(halfPoint), Setting.of(exponent));
  }

  /** {@code v^n / (halfPoint^n + v^n)} for the exponent {@code n}. */
  static Signal sigmoid(Term halfPoint, Term exponent) {
    return Signals.sigmoid(
        Setting.positive("halfPoint", halfPoint), Setting.positive("exponent", exponent));
  }

  /** 1 if {@code w > threshold}, else 0. The comparison is exact. */
  static Signal step(double threshold) {
    return step(Setting.of(Require.finite("threshold", threshold)));
  }

  /** 1 if {@code w > threshold}, else 0, where the threshold may be any term. */
  static Signal step(Term threshold) {
    return Signals.step(threshold);
  }

  /** {@code 1 / (1 + exp(-slope w))}. */
  static Signal logistic(double slope) {
    return logistic(Setting.of(slope));
  }

  /** {@code 1 / (1 + exp(-slope w))}. */
  static Signal logistic(Term slope) {
    return Signals.logistic(Setting.positive("slope", slope));
  }

  /** {@code tanh(w)}. */
  static Signal tanh() {
    return Signals.tanh();
  }

  /** {@code exp(w)}. */
  static Signal exp() {
    return Signals.exp();
  }

  /** A function under a name for listings. The name changes nothing else. */
  static Signal of(String name, Signal function) {
    return new Signals.Named(name, function);
  }
}
