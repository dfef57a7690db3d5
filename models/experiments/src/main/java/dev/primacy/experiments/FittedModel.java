package dev.primacy.experiments;

import dev.primacy.kernel.support.Parallel;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;

/** What a {@link TrialFit} found. Immutable. */
public final class FittedModel {
  private static final double NEAR_BOUND = 1e-4;

  private final TrialFit fit;
  private final List<Observations> data;
  private final Space space;
  private final Map<String, Double> parameters;
  private final boolean converged;
  private final double logLikelihood;

  FittedModel(
      TrialFit fit, List<Observations> data, Map<String, Double> parameters, boolean converged) {
    this.fit = fit;
    this.data = List.copyOf(data);
    this.parameters = parameters;
    this.converged = converged;
    space = fit.space(data);
    logLikelihood = logLikelihood(data);
  }

  /** The model that was fitted. */
  public TrialModel model() {
    return fit.model;
  }

  /** Every parameter by name, free and fixed. */
  public Map<String, Double> parameters() {
    return parameters;
  }

  /** The names of the parameters that were searched. */
  public List<String> free() {
    return space.names;
  }

  /** The free parameters that ended at a bound. */
  public List<String> atBounds() {
    double[] point = space.point(parameters);
    return IntStream.range(0, point.length)
        .filter(axis -> Math.min(point[axis], 1 - point[axis]) < NEAR_BOUND)
        .mapToObj(space.names::get)
        .toList();
  }

  /** False if the likelihood was still rising when the search ran out of steps. */
  public boolean converged() {
    return converged;
  }

  /** The number of {@link Observations#responses} that were fitted. */
  public int responses() {
    return data.stream().mapToInt(Observations::responses).sum();
  }

  /** The total log-likelihood of the trials that were fitted. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** The total log-likelihood of any trials, such as those of other subjects. */
  public double logLikelihood(List<Observations> other) {
    double sum = 0;
    for (Observations set : other) {
      fit.check(List.of(set));
      Prediction prediction = predict(set.design());
      sum += set.data().trials().stream().mapToDouble(prediction::logLikelihood).sum();
    }
    return sum;
  }

  /** Akaike's criterion: twice the number of free parameters less twice the log-likelihood. */
  public double aic() {
    return 2 * (space.names.size() - logLikelihood);
  }

  /** What the fitted model expects of a list. */
  public Prediction predict(ListDesign list) {
    return fit.model.predict(parameters, list);
  }

  /**
   * A standard error for each free parameter, from the outer product of the lists' gradients. It
   * takes lists as independent, so it is too small where subjects differ. It is infinite where the
   * data cannot identify a parameter, and NaN at a bound or after a fit to curves.
   */
  public Map<String, Double> standardErrors() {
    Map<String, Double> errors = new LinkedHashMap<>();
    space.names.forEach(name -> errors.put(name, Double.NaN));
    List<String> pinned = atBounds();
    int[] axes =
        IntStream.of(space.allAxes).filter(a -> !pinned.contains(space.names.get(a))).toArray();
    if (axes.length > 0 && fit.criterion == TrialFit.Criterion.LIKELIHOOD) {
      var likelihood = new Likelihood(fit.model, space, data);
      double[] point = space.point(parameters);
      RealMatrix information =
          likelihood.slopes(point, likelihood.terms(point), Parallel.threads(1)).information;
      double[] variances = Covariance.diagonal(information.getSubMatrix(axes, axes));
      for (int i = 0; i < axes.length; i++) {
        double slope = space.bounds.get(axes[i]).slope(point[axes[i]]);
        errors.put(space.names.get(axes[i]), Math.sqrt(variances[i]) * slope);
      }
    }
    return Collections.unmodifiableMap(errors);
  }
}
