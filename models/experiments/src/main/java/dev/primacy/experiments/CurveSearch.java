package dev.primacy.experiments;

import dev.primacy.experiments.Likelihood.Slopes;
import dev.primacy.experiments.Score.Estimate;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Least squares on all the curves of some data, by Gauss-Newton steps on fresh simulations.
 *
 * <p>A simulated curve is too rough for differences. Its slope is instead its covariance with the
 * slope of the simulated trials' own log-likelihood. Steps are limited by how much they change the
 * distribution of trials, the limit shrinks, and the last points are averaged.
 */
final class CurveSearch {
  private static final int LISTS = 6000;
  private static final int LEAST_LISTS_PER_SET = 500;
  private static final int STEPS = 32;
  private static final int AVERAGED_STEPS = 8;
  // A reach of 1 lets a list's log-likelihood change by about 1.
  private static final double FIRST_REACH = 3;
  private static final double LAST_REACH = 1;
  // Keeps the steps short where the likelihood is flat.
  private static final double LEAST_INFORMATION = 10;

  private final TrialModel model;
  private final Space space;
  private final List<Observations> data;
  private final Parallel parallel;
  private final List<Measure> measures;
  private final List<List<Score>> human = new ArrayList<>();

  CurveSearch(TrialModel model, Space space, List<Observations> data, Parallel parallel) {
    this.model = model;
    this.space = space;
    this.data = data;
    this.parallel = parallel;
    measures = Overlay.measures(model.task());
    for (Observations set : data) {
      human.add(measures.stream().map(measure -> Overlay.score(set.data(), measure)).toList());
    }
  }

  double[] run(double[] start, long seed, DoubleConsumer done) {
    double[] point = start;
    double[] mean = new double[start.length];
    for (int step = 0; step < STEPS; step++) {
      double reach = FIRST_REACH * Math.pow(LAST_REACH / FIRST_REACH, step / (STEPS - 1.0));
      point = new Misfit(point, Seeds.derive(seed, step)).step(reach);
      for (int axis = 0; axis < mean.length && step >= STEPS - AVERAGED_STEPS; axis++) {
        mean[axis] += point[axis] / AVERAGED_STEPS;
      }
      done.accept((step + 1.0) / STEPS);
    }
    long last = Seeds.derive(seed, STEPS);
    return new Misfit(mean, last).cost < new Misfit(start, last).cost ? mean : start;
  }

  /** The sum of the curves' mean squared errors at a point, as a quadratic. */
  private final class Misfit {
    private final double[] point;
    private double cost;
    private RealVector downhill;
    private RealMatrix curvature;
    private RealMatrix information;

    Misfit(double[] point, long seed) {
      this.point = point;
      downhill = new ArrayRealVector(point.length);
      curvature = MatrixUtils.createRealMatrix(point.length, point.length);
      information = curvature;
      int lists = Math.max(LEAST_LISTS_PER_SET, LISTS / data.size());
      for (int set = 0; set < data.size(); set++) {
        ListDesign design = data.get(set).design();
        RecallData simulated =
            model.predict(space.parameters(point), design).simulate(lists, Seeds.derive(seed, set));
        var sample = new Likelihood(model, space, List.of(new Observations("", simulated, design)));
        Slopes slopes = sample.slopes(point, sample.terms(point), parallel);
        information = information.add(slopes.information.scalarMultiply(1.0 / lists / data.size()));
        for (int m = 0; m < measures.size(); m++) {
          add(human.get(set).get(m), measures.get(m).tally(simulated), sample, slopes.scores);
        }
      }
    }

    /** At this damping, no step can go further than the reach. */
    double[] step(double reach) {
      double damping = cost / (4 * reach * reach) + Double.MIN_NORMAL;
      RealMatrix damped = curvature.add(information.scalarMultiply(damping));
      return NewtonStep.from(point, downhill.toArray(), damped, damping * LEAST_INFORMATION);
    }

    private void add(Score observed, Tally tally, Likelihood sample, List<double[]> scores) {
      List<Estimate> wanted =
          observed.estimates().stream().filter(at -> !Double.isNaN(at.value())).toList();
      // For each x, a sum over the trials in the last place, and its slopes before it.
      int size = point.length;
      double[][] counts = new double[wanted.size()][size + 1];
      double[][] chances = new double[wanted.size()][size + 1];
      double[] weights = new double[size + 1];
      for (int t = 0; t < sample.trials().size(); t++) {
        int trial = t;
        Arrays.setAll(weights, a -> sample.count(trial) * (a < size ? scores.get(a)[trial] : 1));
        tally.recount(sample.trials().subList(trial, trial + 1));
        for (int i = 0; i < counts.length; i++) {
          int x = wanted.get(i).x() - tally.first;
          for (int a = 0; a <= size; a++) {
            counts[i][a] += weights[a] * tally.count[x];
            chances[i][a] += weights[a] * tally.chances[x];
          }
        }
      }
      for (int i = 0; i < counts.length; i++) {
        double total = Math.max(chances[i][size], 1);
        double value = counts[i][size] / total;
        double error = value - wanted.get(i).value();
        RealVector slope =
            new ArrayRealVector(counts[i], 0, size)
                .combine(1 / total, -value / total, new ArrayRealVector(chances[i], 0, size));
        cost += error * error / counts.length;
        downhill = downhill.combine(1, -error / counts.length, slope);
        curvature = curvature.add(slope.outerProduct(slope.mapDivide(counts.length)));
      }
    }
  }
}
