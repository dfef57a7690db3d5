package dev.primacy.experiments;

import dev.primacy.experiments.Likelihood.Slopes;
import dev.primacy.experiments.Score.Estimate;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Seeds;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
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
  // A move from the start of reach 1 costs as much as an error of 0.02 in one mean.
  private static final double ANCHOR = 0.02 * 0.02;

  /** Observed values, and how to count the same in simulated trials. */
  private record Curve(Score observed, Function<RecallData, Tally> tally) {}

  /** The curves of the lists of one design. */
  private record Goal(ListDesign design, List<Curve> curves) {
    static Goal of(Observations set) {
      return new Goal(
          set.design(),
          Overlay.measures(set.data().task()).stream()
              .map(measure -> new Curve(Overlay.score(set.data(), measure), measure::tally))
              .toList());
    }

    static Goal of(Summary summary) {
      var mean = new Score(List.of(new Estimate(0, summary.mean(), 0, 0, 0, 0)));
      BiConsumer<Trial, Tally> rule =
          (trial, tally) -> tally.add(0, summary.score().applyAsDouble(trial));
      return new Goal(
          summary.design(), List.of(new Curve(mean, trials -> new Tally(0, 1, false, rule))));
    }
  }

  private final TrialModel model;
  private final Space space;
  private final List<Goal> goals;
  private final double anchor;
  private final Parallel parallel;

  private CurveSearch(
      TrialModel model, Space space, List<Goal> goals, double anchor, Parallel parallel) {
    this.model = model;
    this.space = space;
    this.goals = goals;
    this.anchor = anchor;
    this.parallel = parallel;
  }

  static CurveSearch ofCurves(
      TrialModel model, Space space, List<Observations> data, Parallel parallel) {
    return new CurveSearch(model, space, data.stream().map(Goal::of).toList(), 0, parallel);
  }

  /** A few means leave most directions open, so the search is tied to its start. */
  static CurveSearch ofMeans(
      TrialModel model, Space space, List<Summary> means, Parallel parallel) {
    return new CurveSearch(model, space, means.stream().map(Goal::of).toList(), ANCHOR, parallel);
  }

  double[] run(double[] start, long seed, DoubleConsumer done) {
    var first = new Misfit(start, Seeds.derive(seed, 0));
    RealMatrix tie = first.metric().scalarMultiply(anchor);
    double[] point = start;
    double[] mean = new double[start.length];
    for (int step = 0; step < STEPS; step++) {
      double reach = FIRST_REACH * Math.pow(LAST_REACH / FIRST_REACH, step / (STEPS - 1.0));
      Misfit here = step == 0 ? first : new Misfit(point, Seeds.derive(seed, step));
      point = here.step(reach, start, tie);
      for (int axis = 0; axis < mean.length && step >= STEPS - AVERAGED_STEPS; axis++) {
        mean[axis] += point[axis] / AVERAGED_STEPS;
      }
      done.accept((step + 1.0) / STEPS);
    }
    return new Misfit(mean, Seeds.derive(seed, 0)).cost < first.cost ? mean : start;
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
      int lists = Math.max(LEAST_LISTS_PER_SET, LISTS / goals.size());
      for (int set = 0; set < goals.size(); set++) {
        ListDesign design = goals.get(set).design();
        RecallData simulated =
            model.predict(space.parameters(point), design).simulate(lists, Seeds.derive(seed, set));
        var sample = new Likelihood(model, space, List.of(new Observations("", simulated, design)));
        Slopes slopes = sample.slopes(point, sample.terms(point), parallel);
        information =
            information.add(slopes.information.scalarMultiply(1.0 / lists / goals.size()));
        for (Curve curve : goals.get(set).curves) {
          add(curve.observed, curve.tally.apply(simulated), sample, slopes.scores);
        }
      }
    }

    /** The square of how much a move changes a list's log-likelihood. */
    RealMatrix metric() {
      return information.add(
          MatrixUtils.createRealIdentityMatrix(point.length).scalarMultiply(LEAST_INFORMATION));
    }

    /** At this damping, the errors cannot take a step further than the reach. */
    double[] step(double reach, double[] start, RealMatrix tie) {
      RealVector back =
          tie.operate(new ArrayRealVector(start).subtract(new ArrayRealVector(point)));
      RealMatrix damped =
          curvature.add(tie).add(metric().scalarMultiply(cost / (4 * reach * reach)));
      return NewtonStep.from(point, downhill.add(back).toArray(), damped, Double.MIN_NORMAL);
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
