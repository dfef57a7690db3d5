package dev.primacy.experiments;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** What a {@link Fit} found, with what is needed to repeat it. Immutable. */
public final class FitResult {
  private final Map<String, Double> parameters;
  private final Map<String, Double> standardErrors;
  private final List<String> atBounds;
  private final List<FittedCurve> curves;
  private final long seed;

  FitResult(
      Map<String, Double> parameters,
      Map<String, Double> standardErrors,
      List<String> atBounds,
      List<FittedCurve> curves,
      long seed) {
    this.parameters = parameters;
    this.standardErrors = Collections.unmodifiableMap(standardErrors);
    this.atBounds = atBounds;
    this.curves = List.copyOf(curves);
    this.seed = seed;
  }

  /** Every parameter by name, free and fixed. */
  public Map<String, Double> parameters() {
    return parameters;
  }

  /**
   * A rough standard error for each free parameter, from the slopes at the fit and with the
   * residuals taken as independent noise. It is infinite where the data cannot identify one.
   */
  public Map<String, Double> standardErrors() {
    return standardErrors;
  }

  /** The free parameters that ended at a bound. */
  public List<String> atBounds() {
    return atBounds;
  }

  /** The fitted targets in the order given, and then the held-out ones. */
  public List<FittedCurve> curves() {
    return curves;
  }

  /** The root of the mean, over the fitted targets, of their mean squared errors. */
  public double rmse() {
    return combined(false, FittedCurve::rmse);
  }

  /** Like {@link #rmse}, at the starting parameters. */
  public double rmseBefore() {
    return combined(false, FittedCurve::rmseBefore);
  }

  /** Like {@link #rmse}, over the held-out targets; NaN if there are none. */
  public double heldOutRmse() {
    return combined(true, FittedCurve::rmse);
  }

  /** The seed of the fit. */
  public long seed() {
    return seed;
  }

  /** SHA-256 of the data. For one set of trials, it is their {@link RecallData#hash()}. */
  public String dataHash() {
    if (curves.size() == 1) {
      return curves.get(0).target.dataHash;
    }
    var digest = new Digest();
    curves.forEach(curve -> digest.add(curve.target.dataHash));
    return digest.hex();
  }

  private double combined(boolean heldOut, ToDoubleFunction<FittedCurve> error) {
    return Math.sqrt(
        curves.stream()
            .filter(curve -> curve.heldOut() == heldOut)
            .mapToDouble(curve -> Math.pow(error.applyAsDouble(curve), 2))
            .average()
            .orElse(Double.NaN));
  }
}
