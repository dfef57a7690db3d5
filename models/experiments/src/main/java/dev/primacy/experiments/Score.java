package dev.primacy.experiments;

import dev.primacy.kernel.support.Require;
import java.util.List;

/** The estimates of one {@link Measure}, at consecutive values of x. */
public record Score(List<Estimate> estimates) {
  /**
   * A value at a position, lag or distance x, with its 95% confidence interval and the counts
   * behind it. The value is NaN where it had no chance to occur, and so is an interval that rests
   * on a single subject or list.
   */
  public record Estimate(
      int x, double value, double lower, double upper, double count, double chances) {}

  /** Copies the list. */
  public Score {
    estimates = List.copyOf(estimates);
  }

  /** The estimate at a position (from 0), a lag or a distance. */
  public Estimate at(int x) {
    int first = estimates.isEmpty() ? 0 : estimates.get(0).x();
    return estimates.get(Require.count("x", x, first, first + estimates.size() - 1) - first);
  }

  /** The values alone, in the order of x. */
  public double[] values() {
    return estimates.stream().mapToDouble(Estimate::value).toArray();
  }

  /** The value of a measure that is one number. */
  public double value() {
    Require.sameSize("this score", estimates.size(), "a single value", 1);
    return estimates.get(0).value();
  }
}
