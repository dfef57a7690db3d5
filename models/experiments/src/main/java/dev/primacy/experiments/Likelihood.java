package dev.primacy.experiments;

import dev.primacy.kernel.support.Parallel;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A model's log-likelihood over the unit cube of its free parameters. Like trials count once. */
final class Likelihood {
  private static final double DIFFERENCE = 1e-6;
  // Stands in for the log of 0, so that a search backs away from it.
  private static final double IMPOSSIBLE = -1e4;

  /** The gradient, and the sum of the outer products of the lists' own gradients. */
  static final class Slopes {
    final double[] gradient;
    final RealMatrix information;

    /** By axis, the slope of each distinct trial's log-likelihood. */
    final List<double[]> scores;

    private Slopes(double[] gradient, RealMatrix information, List<double[]> scores) {
      this.scores = scores;
      this.gradient = gradient;
      this.information = information;
    }
  }

  final Space space;
  private final TrialModel model;
  private final Map<ListDesign, List<int[]>> distinct = new LinkedHashMap<>();
  private final List<Trial> trials;
  private final double[] counts;

  Likelihood(TrialModel model, Space space, List<Observations> data) {
    this.model = model;
    this.space = space;
    Map<ListDesign, Map<Trial, Integer>> tallies = new LinkedHashMap<>();
    for (Observations set : data) {
      var tally = tallies.computeIfAbsent(set.design(), design -> new LinkedHashMap<>());
      for (Trial trial : set.data().trials()) {
        int[] steps = Prediction.steps(model.task(), trial);
        tally.merge(Prediction.trial(trial.length(), steps), 1, Integer::sum);
      }
    }
    tallies.forEach(
        (design, tally) ->
            distinct.put(
                design,
                tally.keySet().stream().map(t -> Prediction.steps(model.task(), t)).toList()));
    trials = tallies.values().stream().flatMap(tally -> tally.keySet().stream()).toList();
    counts =
        tallies.values().stream().flatMap(t -> t.values().stream()).mapToDouble(n -> n).toArray();
  }

  /** The distinct trials, in the order of {@link #terms}. */
  List<Trial> trials() {
    return trials;
  }

  /** How often a distinct trial occurs. */
  double count(int trial) {
    return counts[trial];
  }

  double lists() {
    return Arrays.stream(counts).sum();
  }

  /** The log-likelihood of each distinct trial. */
  double[] terms(double[] point) {
    Map<String, Double> values = space.parameters(point);
    double[] terms = new double[counts.length];
    int next = 0;
    for (var group : distinct.entrySet()) {
      Prediction prediction = model.predict(values, group.getKey());
      for (int[] steps : group.getValue()) {
        terms[next++] = Math.max(prediction.logLikelihood(steps), IMPOSSIBLE);
      }
    }
    return terms;
  }

  double total(double[] terms) {
    double sum = 0;
    for (int i = 0; i < terms.length; i++) {
      sum += counts[i] * terms[i];
    }
    return sum;
  }

  Slopes slopes(double[] point, double[] terms, Parallel parallel) {
    List<double[]> scores =
        parallel.map(
            point.length,
            axis -> {
              double step = Math.copySign(DIFFERENCE, 0.5 - point[axis]);
              double[] moved = point.clone();
              moved[axis] += step;
              double[] score = terms(moved);
              Arrays.setAll(score, i -> (score[i] - terms[i]) / step);
              return score;
            });
    RealMatrix information = MatrixUtils.createRealMatrix(point.length, point.length);
    double[] products = new double[counts.length];
    for (int a = 0; a < point.length; a++) {
      for (int b = 0; b <= a; b++) {
        double[] one = scores.get(a);
        double[] other = scores.get(b);
        Arrays.setAll(products, i -> one[i] * other[i]);
        information.setEntry(a, b, total(products));
        information.setEntry(b, a, information.getEntry(a, b));
      }
    }
    return new Slopes(scores.stream().mapToDouble(this::total).toArray(), information, scores);
  }
}
