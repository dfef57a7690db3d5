package dev.primacy.experiments;

import dev.primacy.experiments.Likelihood.Slopes;
import dev.primacy.kernel.support.Parallel;
import java.util.function.IntConsumer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A local search for the greatest likelihood within the unit cube, by damped Newton steps. The
 * curvature is the outer product of the lists' gradients while the gains are large. Near the top,
 * where that is biased for a model that is not true, BFGS updates take over.
 */
final class Ascent {
  static final int MOST_STEPS = 300;

  // Gains and dampings are per list.
  private static final double LARGE_GAIN = 2e-3;
  private static final double SMALL_GAIN = 3e-6;
  private static final double FIRST_DAMPING = 10;
  private static final double LEAST_DAMPING = 1e-5;
  private static final double MOST_DAMPING = 1e8;
  private static final int QUIET_STEPS = 3;

  private final Likelihood likelihood;
  private final double lists;
  private double[] point;
  private double[] terms;
  private double damping = FIRST_DAMPING;
  private int steps;

  Ascent(Likelihood likelihood, double[] start) {
    this.likelihood = likelihood;
    lists = likelihood.lists();
    point = start.clone();
    terms = likelihood.terms(point);
  }

  double[] best() {
    return point.clone();
  }

  double height() {
    return likelihood.total(terms);
  }

  int steps() {
    return steps;
  }

  boolean converged() {
    return steps < MOST_STEPS;
  }

  Ascent climb(Parallel parallel, IntConsumer afterStep) {
    Slopes slopes = likelihood.slopes(point, terms, parallel);
    RealMatrix curvature = slopes.information;
    for (int quiet = 0; steps < MOST_STEPS; afterStep.accept(++steps)) {
      double[] from = point;
      double before = height();
      if (!step(slopes.gradient, curvature)) {
        break;
      }
      double gain = (height() - before) / lists;
      quiet = gain < SMALL_GAIN ? quiet + 1 : 0;
      if (quiet == QUIET_STEPS) {
        break;
      }
      Slopes next = likelihood.slopes(point, terms, parallel);
      curvature =
          gain > LARGE_GAIN
              ? next.information
              : updated(curvature, minus(point, from), minus(slopes.gradient, next.gradient));
      slopes = next;
    }
    return this;
  }

  /** Damps the step until it gains, and says whether it did. */
  private boolean step(double[] gradient, RealMatrix curvature) {
    for (; damping < MOST_DAMPING; damping *= 8) {
      double[] there = NewtonStep.from(point, gradient, curvature, damping * lists);
      double[] found = likelihood.terms(there);
      if (likelihood.total(found) > height()) {
        point = there;
        terms = found;
        damping = Math.max(LEAST_DAMPING, damping / 4);
        return true;
      }
    }
    return false;
  }

  /** BFGS, with Powell's damping to keep the curvature positive. */
  private static RealMatrix updated(RealMatrix curvature, RealVector move, RealVector fall) {
    RealVector expected = curvature.operate(move);
    double bend = move.dotProduct(expected);
    if (bend <= 0) {
      return curvature;
    }
    double seen = move.dotProduct(fall);
    double trust = seen >= 0.2 * bend ? 1 : 0.8 * bend / (bend - seen);
    RealVector blend = fall.combine(trust, 1 - trust, expected);
    return curvature
        .add(blend.outerProduct(blend).scalarMultiply(1 / move.dotProduct(blend)))
        .subtract(expected.outerProduct(expected).scalarMultiply(1 / bend));
  }

  private static RealVector minus(double[] one, double[] other) {
    return new ArrayRealVector(one).subtract(new ArrayRealVector(other));
  }
}
