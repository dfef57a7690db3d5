package dev.primacy.experiments;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;

/** The range of a free parameter, mapped to [0, 1]: by ratio if it is positive and wide. */
record Bounds(double lower, double upper) {
  static Bounds checked(String name, double lower, double upper) {
    Require.finite("the range of " + name, upper - lower);
    if (lower >= upper) {
      throw new PrimacyException(
          "the lower bound of "
              + name
              + " must be below the upper, but they are "
              + Numbers.text(lower)
              + " and "
              + Numbers.text(upper));
    }
    return new Bounds(lower, upper);
  }

  double value(double unit) {
    return clamp(
        byRatio() ? lower * Math.pow(upper / lower, unit) : lower + unit * (upper - lower));
  }

  double unit(double value) {
    return byRatio()
        ? Math.log(clamp(value) / lower) / Math.log(upper / lower)
        : (clamp(value) - lower) / (upper - lower);
  }

  /** The derivative of {@link #value}. */
  double slope(double unit) {
    return byRatio() ? value(unit) * Math.log(upper / lower) : upper - lower;
  }

  private boolean byRatio() {
    return lower > 0 && upper >= 10 * lower;
  }

  private double clamp(double value) {
    return Math.max(lower, Math.min(upper, value));
  }
}
