package dev.primacy.kernel.internal.equilibria;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.dense.row.linsol.svd.SolvePseudoInverseSvd_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Newton's method on a flow. Each rate is measured against how much the values could change it, so
 * neither the unit of time nor the size of an input decides what counts as 0.
 */
public final class Newton {
  private static final int MOST_ITERATIONS = 100;
  private static final int MOST_HALVINGS = 30;
  private static final double SINGULAR = 1e-9;
  private static final double CONVERGED = 1e-14;
  private static final double ACCEPTED = 1e-9;
  // Values nearer to 0 count as this large.
  private static final double SMALL_VALUE = 1e-3;

  private final Flow flow;
  private double[] point;
  private double[][] jacobian = {};
  private double[] scales = {};

  public Newton(Flow flow) {
    this.flow = flow;
    point = flow.start();
  }

  /** Searches from the flow's present state, and says whether {@link #point} is an equilibrium. */
  public boolean find() {
    linearize();
    for (int k = 0; k < MOST_ITERATIONS && misfit(point) > CONVERGED; k++) {
      double[] before = point;
      improve(jacobian);
      if (point == before && misfit(point) > CONVERGED) {
        // Beside a kink, the mean of the two slopes may point the wrong way.
        var sides = new Slopes(flow, point);
        improve(sides.above);
        improve(sides.below);
      }
      if (point == before) {
        break;
      }
      linearize();
    }
    double[] rates = flow.rates(point);
    return IntStream.range(0, flow.size)
        .allMatch(i -> rates[i] == 0 || Math.abs(rates[i]) <= ACCEPTED * scales[i]);
  }

  public double[] point() {
    return point;
  }

  /** The largest rate that is left. */
  public double residual() {
    return Arrays.stream(flow.rates(point)).map(Math::abs).max().orElse(0);
  }

  private void linearize() {
    jacobian = Slopes.central(flow, point);
    scales = new double[flow.size];
    for (int row = 0; row < flow.size; row++) {
      for (int column = 0; column < flow.size; column++) {
        scales[row] +=
            Math.abs(jacobian[row][column]) * Math.max(SMALL_VALUE, Math.abs(point[column]));
      }
    }
  }

  /** The pseudo-inverse copes with shut gates and lines of equilibria, but not with long chains. */
  private void improve(double[][] slopes) {
    var pseudoInverse = new SolvePseudoInverseSvd_DDRM(flow.size, flow.size);
    pseudoInverse.setThreshold(SINGULAR / flow.size);
    double before = misfit(point);
    improve(slopes, pseudoInverse, 0);
    if (misfit(point) > Math.max(ACCEPTED, before / 2)) {
      improve(slopes, LinearSolverFactory_DDRM.lu(flow.size), 1);
    }
  }

  /**
   * Takes a damped step, if one helps.
   *
   * @param idle the diagonal entry of a row that has no slopes
   */
  private void improve(double[][] slopes, LinearSolverDense<DMatrixRMaj> solver, double idle) {
    var matrix = new DMatrixRMaj(flow.size, flow.size);
    var rates = new DMatrixRMaj(flow.size, 1, true, flow.rates(point));
    for (int row = 0; row < flow.size; row++) {
      double largest = Arrays.stream(slopes[row]).map(Math::abs).max().orElse(0);
      double weight = largest == 0 ? 0 : 1 / largest;
      rates.set(row, weight * rates.get(row));
      for (int column = 0; column < flow.size; column++) {
        matrix.set(row, column, weight * slopes[row][column]);
      }
      if (largest == 0) {
        matrix.set(row, row, idle);
      }
    }
    if (MatrixFeatures_DDRM.hasUncountable(matrix)
        || MatrixFeatures_DDRM.hasUncountable(rates)
        || !solver.setA(matrix)) {
      return;
    }
    var step = new DMatrixRMaj(flow.size, 1);
    solver.solve(rates, step);
    double before = misfit(point);
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      double share = Math.scalb(1.0, -halvings);
      double[] trial = new double[flow.size];
      Arrays.setAll(trial, i -> point[i] - share * step.get(i));
      trial = flow.clamped(trial);
      if (misfit(trial) < before) {
        point = trial;
        return;
      }
    }
  }

  /** A rate that no value could change is left out here, and fails the search in the end. */
  private double misfit(double[] at) {
    double[] rates = flow.rates(at);
    double squares = 0;
    for (int i = 0; i < rates.length; i++) {
      double relative = scales[i] == 0 ? 0 * rates[i] : rates[i] / scales[i];
      squares += relative * relative;
    }
    return Math.sqrt(squares);
  }
}
