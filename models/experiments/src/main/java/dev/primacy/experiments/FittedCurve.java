package dev.primacy.experiments;

import dev.primacy.kernel.support.Require;
import java.util.stream.IntStream;

/** How a fitted model does on one {@link Target}. Immutable. */
public final class FittedCurve {
  final Target target;
  private final boolean heldOut;
  private final double[] model;
  private final double[] before;

  FittedCurve(Target target, boolean heldOut, double[] model, double[] before) {
    this.target = target;
    this.heldOut = heldOut;
    this.model = model;
    this.before = before;
  }

  /** The root-mean-square difference of two curves of the same length. */
  public static double rmse(double[] one, double[] other) {
    int size = Require.sameSize("one curve", one.length, "the other", other.length);
    return Math.sqrt(
        IntStream.range(0, size).mapToDouble(i -> Math.pow(one[i] - other[i], 2)).sum() / size);
  }

  /** The root-mean-square error at the fitted parameters. */
  public double rmse() {
    return rmse(model, target.observed);
  }

  /** The root-mean-square error at the starting parameters. */
  public double rmseBefore() {
    return rmse(before, target.observed);
  }

  /** The target's name. */
  public String name() {
    return target.name;
  }

  /** Whether the search was kept from seeing this target. */
  public boolean heldOut() {
    return heldOut;
  }

  /** The observed curve. */
  public double[] observed() {
    return target.observed.clone();
  }

  /** The model's curve at the fitted parameters. */
  public double[] model() {
    return model.clone();
  }

  /** The model's curve at the starting parameters. */
  public double[] before() {
    return before.clone();
  }
}
