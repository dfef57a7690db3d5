package dev.primacy.experiments;

import java.util.Map;

/** A function from parameters to a curve, to be fitted. Several threads call it at once. */
@FunctionalInterface
public interface CurveModel {
  /**
   * The curve at these parameters. All its random draws must come from the seed. A fit averages it
   * over more seeds as it closes in, so one call need only be rough.
   */
  double[] curve(Map<String, Double> parameters, long seed);
}
