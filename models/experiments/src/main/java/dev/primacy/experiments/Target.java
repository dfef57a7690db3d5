package dev.primacy.experiments;

import dev.primacy.kernel.support.Require;
import java.util.Map;

/** An observed curve, and the model that should reproduce it. Immutable. */
public final class Target {
  final String name;
  final double[] observed;
  final String dataHash;
  private final CurveModel model;

  Target(String name, double[] observed, String dataHash, CurveModel model) {
    Require.count("the number of points of " + name, observed.length, 1, Integer.MAX_VALUE);
    this.name = name;
    this.observed = Require.allFinite(name, observed);
    this.dataHash = dataHash;
    this.model = model;
  }

  /** A target for any model. {@link RecallModel#target} makes those of the built-in models. */
  public static Target of(String name, double[] observed, CurveModel model) {
    return new Target(name, observed, new Digest().add(observed).hex(), model);
  }

  double[] predict(Map<String, Double> parameters, long seed) {
    double[] curve = model.curve(parameters, seed).clone();
    Require.sameSize("the model's curve", curve.length, name, observed.length);
    return curve;
  }
}
