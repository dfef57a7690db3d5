package dev.primacy.experiments;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Progress;
import dev.primacy.kernel.support.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run of a {@link Fit}: screen random points, descend from the best, refine, and judge. */
final class Search {
  static final int THOROUGH_SEEDS = 32;

  private static final Logger LOG = LoggerFactory.getLogger(Fit.class);
  private static final int DRAWS_PER_START = 8;
  private static final int QUICK_DRAWS = 16;
  private static final int QUICK_STEPS = 6;
  private static final int STEPS_PER_AXIS = 5;
  private static final int REFINING_STEPS_PER_AXIS = 2;
  private static final int SIMPLEX_EVALUATIONS_PER_AXIS = 100;
  private static final int REFINING_SEEDS = 8;
  private static final int JUDGING_SEEDS = 64;
  private static final Comparator<Descent> BEST_FIRST = Comparator.comparingDouble(Descent::cost);

  private final Space space;
  private final List<Target> targets;
  private final List<Target> heldOut;
  private final long seed;
  private final Parallel parallel;
  private final long drawSeed;
  private final long searchSeed;
  private final long judgingSeed;

  Search(Space space, List<Target> targets, List<Target> heldOut, long seed, Parallel parallel) {
    this.space = space;
    this.targets = targets;
    this.heldOut = heldOut;
    this.seed = seed;
    this.parallel = parallel;
    drawSeed = Seeds.derive(seed, 0);
    searchSeed = Seeds.derive(seed, 1);
    judgingSeed = Seeds.derive(seed, 2);
  }

  FitResult run(int starts, boolean thorough) {
    if (space.names.isEmpty()) {
      return judged(new double[0], Map.of());
    }
    int steps = STEPS_PER_AXIS * space.names.size();
    var rough = new Objective(space, targets, searchSeed, 1, Parallel.threads(1));
    List<Descent> screened =
        new ArrayList<>(parallel.map(DRAWS_PER_START * starts, draw -> screen(rough, draw)));
    // The given start keeps its place: a published set often lies near a valley too narrow to draw.
    screened.subList(starts > 1 ? 1 : 0, screened.size()).sort(BEST_FIRST);
    List<Descent> ends =
        parallel.map(starts, i -> screened.get(i).leastSquares(space.allAxes, steps));
    LOG.debug("the starts ended at squared errors {}", ends.stream().map(Descent::cost).toList());
    Descent refined = parallel.map(1, unused -> refine(ends, steps, thorough)).get(0);
    double[] point = refined.best();
    return judged(point, standardErrors(refined));
  }

  private FitResult judged(double[] point, Map<String, Double> standardErrors) {
    Map<String, Double> parameters = space.parameters(point);
    List<Target> all = Stream.concat(targets.stream(), heldOut.stream()).toList();
    List<double[]> after = judge(all, parameters);
    List<double[]> before = judge(all, space.given);
    List<FittedCurve> curves = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (i < targets.size() && !Arrays.stream(after.get(i)).allMatch(Double::isFinite)) {
        throw new PrimacyException("the model gave no finite curve for " + all.get(i).name);
      }
      curves.add(new FittedCurve(all.get(i), i >= targets.size(), after.get(i), before.get(i)));
    }
    List<String> atBounds =
        IntStream.range(0, point.length)
            .filter(axis -> Math.abs(point[axis] - 0.5) > 0.499)
            .mapToObj(space.names::get)
            .toList();
    var result = new FitResult(parameters, standardErrors, atBounds, curves, seed);
    LOG.info(
        "fitted {} to {} curves; RMSE {}, at bounds {}",
        space.names,
        targets.size(),
        Numbers.fixed(result.rmse(), 4),
        atBounds);
    return result;
  }

  /**
   * Draw 0 is the given start. Each draw gets the best of its quick parameters before it is ranked.
   */
  private Descent screen(Objective objective, int draw) {
    Random random = Seeds.random(drawSeed, draw);
    double[] point = space.start();
    if (draw > 0) {
      Arrays.setAll(point, axis -> random.nextDouble());
    }
    var descent = new Descent(objective, point);
    // Without quick parameters, these draws range over all of them.
    int[] axes = space.quickAxes.length > 0 ? space.quickAxes : space.allAxes;
    for (int i = 0; i < QUICK_DRAWS && (draw > 0 || space.quickAxes.length > 0); i++) {
      Arrays.stream(axes).forEach(axis -> point[axis] = random.nextDouble());
      descent.visit(point);
    }
    return descent.leastSquares(space.quickAxes, QUICK_STEPS);
  }

  private Descent refine(List<Descent> ends, int steps, boolean thorough) {
    int axes = space.names.size();
    Descent leader = Collections.min(ends, BEST_FIRST).pastPlateaus(steps);
    if (!isRandom(targets, space.parameters(leader.best()))) {
      return leader.simplex(SIMPLEX_EVALUATIONS_PER_AXIS * axes);
    }
    // One seed favours the valleys where chance matters least, so all are ranked again on several.
    var fine =
        new Objective(
            space,
            targets,
            searchSeed,
            thorough ? THOROUGH_SEEDS : REFINING_SEEDS,
            parallel.reportingTo(Progress.NONE));
    return Stream.concat(ends.stream(), Stream.of(leader))
        .distinct()
        .map(end -> new Descent(fine, end.best()).leastSquares(space.quickAxes, QUICK_STEPS))
        .min(BEST_FIRST)
        .orElseThrow()
        .twoSided(thorough)
        .leastSquares(space.allAxes, thorough ? steps : REFINING_STEPS_PER_AXIS * axes)
        .leastSquares(space.quickAxes, QUICK_STEPS);
  }

  /** Seeds that the search never saw, so that luck which it fitted does not flatter the error. */
  private List<double[]> judge(List<Target> all, Map<String, Double> parameters) {
    int seeds = isRandom(all, parameters) ? JUDGING_SEEDS : 1;
    return new Objective(space, all, judgingSeed, seeds, parallel).curves(parameters);
  }

  private boolean isRandom(List<Target> some, Map<String, Double> parameters) {
    return some.stream()
        .anyMatch(
            target ->
                !Arrays.equals(
                    target.predict(parameters, Seeds.derive(searchSeed, 0)),
                    target.predict(parameters, Seeds.derive(searchSeed, 1))));
  }

  /** From the covariance of linearized least squares: the residual variance over J'J. */
  private Map<String, Double> standardErrors(Descent descent) {
    double[] point = descent.best();
    double cost = descent.cost();
    RealMatrix slopes = descent.slopes(point, space.allAxes);
    int freedom = slopes.getRowDimension() - point.length;
    double[] variances = Covariance.diagonal(slopes.transpose().multiply(slopes));
    Map<String, Double> errors = new LinkedHashMap<>();
    space.names.forEach(name -> errors.put(name, Double.POSITIVE_INFINITY));
    for (int column = 0; column < point.length && freedom > 0; column++) {
      double variance = variances[column];
      if (Double.isFinite(variance)) {
        variance *= cost / freedom;
      }
      int axis = space.allAxes[column];
      errors.put(
          space.names.get(axis), Math.sqrt(variance) * space.bounds.get(axis).slope(point[axis]));
    }
    return errors;
  }
}
