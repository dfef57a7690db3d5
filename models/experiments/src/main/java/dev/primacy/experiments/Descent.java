package dev.primacy.experiments;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.util.Pair;

/**
 * A local search in the unit cube that remembers its best point. The optimizers move angles whose
 * sines are the coordinates, so they cannot leave the cube. For one thread at a time.
 */
final class Descent {
  // Wide enough to step over the small jumps of a Monte Carlo curve.
  private static final double DIFFERENCE = 0.01;
  private static final double QUICK_DIFFERENCE = 0.001;
  private static final double INSIDE = 0.999;
  private static final double LEAST_GAIN = 1e-3;
  private static final double FIRST_STEP = 0.05;
  private static final double PLATEAU_STEP = 0.025;
  private static final double PLATEAU_RISE = 1.2;

  private final Objective objective;
  private double[] best;
  private double[] bestResiduals;
  private double[] last;
  private double[] lastResiduals;
  private boolean twoSided;

  Descent(Objective objective, double[] start) {
    this.objective = objective;
    best = start.clone();
    bestResiduals = objective.residuals(best);
    last = best;
    lastResiduals = bestResiduals;
  }

  /** Two-sided differences cost double, but do not point out of a narrow valley. */
  Descent twoSided(boolean value) {
    twoSided = value;
    return this;
  }

  double[] best() {
    return best.clone();
  }

  double cost() {
    return squares(bestResiduals);
  }

  double[] visit(double[] point) {
    if (!Arrays.equals(point, last)) {
      last = point.clone();
      lastResiduals = objective.residuals(last);
      if (squares(lastResiduals) < cost()) {
        best = last;
        bestResiduals = lastResiduals;
      }
    }
    return lastResiduals;
  }

  /** Levenberg-Marquardt along some axes, for at most so many steps. */
  Descent leastSquares(int[] axes, int steps) {
    if (axes.length == 0) {
      return this;
    }
    var problem =
        new LeastSquaresBuilder()
            .model(new Slice(best, axes))
            .target(new double[bestResiduals.length])
            .start(angles(axes))
            .lazyEvaluation(true)
            .maxEvaluations(steps + 1)
            .maxIterations(steps + 1)
            .build();
    var optimizer =
        new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(FIRST_STEP)
            .withCostRelativeTolerance(LEAST_GAIN)
            .withParameterRelativeTolerance(1e-5);
    return untilStopped(() -> optimizer.optimize(problem));
  }

  /**
   * The better of this search and new ones from the edges of its plateaus. A threshold below every
   * activity has no slope, so nothing else would find that it should be higher.
   */
  Descent pastPlateaus(int steps) {
    Descent leader = this;
    for (int axis : objective.space().quickAxes) {
      for (double step : new double[] {PLATEAU_STEP, -PLATEAU_STEP}) {
        double[] edge = best();
        int walked = 0;
        do {
          edge[axis] += step;
          walked++;
        } while (isInside(edge[axis]) && squares(visit(edge)) < PLATEAU_RISE * cost());
        if (walked > 2 && isInside(edge[axis])) {
          var other = new Descent(objective, edge).leastSquares(objective.space().allAxes, steps);
          leader = other.cost() < leader.cost() ? other : leader;
        }
      }
    }
    return leader;
  }

  /** Nelder-Mead, which needs no slopes and so finishes where differences mislead. */
  Descent simplex(int evaluations) {
    int[] axes = objective.space().allAxes;
    var slice = new Slice(best, axes);
    return untilStopped(
        () ->
            new SimplexOptimizer(1e-7, 1e-18)
                .optimize(
                    new ObjectiveFunction(angles -> squares(slice.computeValue(angles).toArray())),
                    GoalType.MINIMIZE,
                    new InitialGuess(angles(axes)),
                    new NelderMeadSimplex(axes.length, FIRST_STEP),
                    new MaxEval(evaluations)));
  }

  /** The slopes of the residuals at a point, with a column for each of the axes. */
  RealMatrix slopes(double[] point, int[] axes) {
    double[] here = visit(point);
    RealMatrix slopes = MatrixUtils.createRealMatrix(here.length, axes.length);
    for (int column = 0; column < axes.length; column++) {
      int axis = axes[column];
      boolean quick = column < objective.space().quickAxes.length;
      double step = Math.copySign(quick ? QUICK_DIFFERENCE : DIFFERENCE, 0.5 - point[axis]);
      double[] moved = point.clone();
      moved[axis] += step;
      double[] there = visit(moved);
      moved[axis] = point[axis] - step;
      boolean both = twoSided && isInside(moved[axis]);
      double[] back = both ? visit(moved) : here;
      for (int row = 0; row < here.length; row++) {
        slopes.setEntry(row, column, (there[row] - back[row]) / (both ? 2 * step : step));
      }
    }
    return slopes;
  }

  private Descent untilStopped(Runnable search) {
    try {
      search.run();
    } catch (MathIllegalStateException outOfSteps) {
      // This is how the optimizers say that they can do no more. The best point stands.
    }
    return this;
  }

  /** A turn is added because the first step of Levenberg-Marquardt scales with its start. */
  private double[] angles(int[] axes) {
    return Arrays.stream(axes)
        .mapToDouble(axis -> Math.max(-INSIDE, Math.min(INSIDE, 2 * best[axis] - 1)))
        .map(sine -> 2 * Math.PI + StrictMath.asin(sine))
        .toArray();
  }

  private static boolean isInside(double coordinate) {
    return coordinate >= 0 && coordinate <= 1;
  }

  private static double squares(double[] values) {
    return Arrays.stream(values).map(value -> value * value).sum();
  }

  /** The residuals as a function of the angles of some axes, with the others held. */
  private final class Slice implements ValueAndJacobianFunction {
    private final double[] origin;
    private final int[] axes;

    Slice(double[] origin, int[] axes) {
      this.origin = origin;
      this.axes = axes;
    }

    @Override
    public RealVector computeValue(double[] angles) {
      return new ArrayRealVector(visit(point(angles)));
    }

    @Override
    public RealMatrix computeJacobian(double[] angles) {
      double[] chain = Arrays.stream(angles).map(angle -> StrictMath.cos(angle) / 2).toArray();
      return slopes(point(angles), axes).multiply(MatrixUtils.createRealDiagonalMatrix(chain));
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector angles) {
      return new Pair<>(computeValue(angles.toArray()), computeJacobian(angles.toArray()));
    }

    private double[] point(double[] angles) {
      double[] point = origin.clone();
      for (int i = 0; i < axes.length; i++) {
        if (Double.isFinite(angles[i])) {
          point[axes[i]] = (1 + StrictMath.sin(angles[i])) / 2;
        }
      }
      return point;
    }
  }
}
