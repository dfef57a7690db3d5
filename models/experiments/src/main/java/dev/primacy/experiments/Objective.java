package dev.primacy.experiments;

import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The misfit of some targets, each averaged over the same seeds at every point. */
record Objective(Space space, List<Target> targets, long seed, int seeds, Parallel parallel) {
  // Stands in for a value that is not finite, so that a search backs away from it.
  private static final double FAR = 1e50;

  List<double[]> curves(Map<String, Double> parameters) {
    List<double[]> runs =
        parallel.map(
            targets.size() * seeds,
            run -> targets.get(run / seeds).predict(parameters, Seeds.derive(seed, run % seeds)));
    List<double[]> means = new ArrayList<>();
    for (int target = 0; target < targets.size(); target++) {
      double[] mean = new double[targets.get(target).observed.length];
      for (double[] run : runs.subList(target * seeds, (target + 1) * seeds)) {
        Arrays.setAll(mean, i -> mean[i] + run[i]);
      }
      Arrays.setAll(mean, i -> mean[i] / seeds);
      means.add(mean);
    }
    return means;
  }

  /** Scaled so that every target weighs the same, however many points it has. */
  double[] residuals(double[] point) {
    List<double[]> curves = curves(space.parameters(point));
    double[] residuals = new double[curves.stream().mapToInt(curve -> curve.length).sum()];
    int next = 0;
    for (int target = 0; target < targets.size(); target++) {
      double[] observed = targets.get(target).observed;
      for (int i = 0; i < observed.length; i++) {
        double error = curves.get(target)[i] - observed[i];
        residuals[next++] = Math.abs(error) < FAR ? error / Math.sqrt(observed.length) : FAR;
      }
    }
    return residuals;
  }
}
