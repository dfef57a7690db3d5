package dev.primacy.kernel;

import dev.primacy.kernel.Equilibrium.Eigenvalue;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.linsol.svd.SolvePseudoInverseSvd_DDRM;
import org.ejml.ops.DConvertArrays;

/** Newton's method on a network's rates, with all changing values laid out in one column. */
final class EquilibriumSearch {
  private static final int MOST_ITERATIONS = 100;
  private static final int MOST_HALVINGS = 30;
  private static final double DIFFERENCE = 1e-6;
  private static final double SINGULAR = 1e-9;
  private static final double CONVERGED = 1e-14;
  private static final double ACCEPTED = 1e-9;

  private final Trajectory trajectory;
  private final Dynamics dynamics;
  private final int size;
  private final double[][] state;
  private final double[][] rates;

  EquilibriumSearch(Trajectory trajectory) {
    this.trajectory = trajectory;
    dynamics = trajectory.stepper().dynamics;
    long values = Arrays.stream(dynamics.changing).mapToLong(Variable::size).sum();
    size =
        Require.count("for an equilibrium, the changing values", values, 1, Equilibrium.MAX_VALUES);
    state = Arrays.stream(trajectory.state).map(double[]::clone).toArray(double[][]::new);
    rates = dynamics.newState(state);
  }

  Equilibrium find() {
    DMatrixRMaj point = column(state);
    for (int k = 0; k < MOST_ITERATIONS && residual(point) > CONVERGED; k++) {
      if (!improve(point)) {
        break;
      }
    }
    DMatrixRMaj jacobian = jacobian(point);
    // Called last, since it leaves the point in the state.
    double residual = residual(point);
    if (residual > ACCEPTED || Double.isNaN(residual)) {
      throw new PrimacyException(
          "no equilibrium was found near the present state (the rates stay at "
              + Numbers.text(residual)
              + "); run the simulation closer to one first");
    }
    return new Equilibrium(
        trajectory.network, state, DConvertArrays.convert(jacobian), eigenvalues(jacobian));
  }

  /** Takes a damped step. The pseudo-inverse copes with shut gates and lines of equilibria. */
  private boolean improve(DMatrixRMaj point) {
    var solver = new SolvePseudoInverseSvd_DDRM(size, size);
    solver.setThreshold(SINGULAR / size);
    if (!solver.setA(jacobian(point))) {
      return false;
    }
    var step = new DMatrixRMaj(size, 1);
    solver.solve(ratesAt(point), step);
    double before = residual(point);
    var trial = new DMatrixRMaj(size, 1);
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      CommonOps_DDRM.add(point, -Math.scalb(1.0, -halvings), step, trial);
      if (residual(trial) < before) {
        point.setTo(trial);
        return true;
      }
    }
    return false;
  }

  private DMatrixRMaj jacobian(DMatrixRMaj point) {
    var jacobian = new DMatrixRMaj(size, size);
    DMatrixRMaj moved = point.copy();
    for (int column = 0; column < size; column++) {
      double value = point.get(column);
      double difference = DIFFERENCE * Math.max(0.01, Math.abs(value));
      moved.set(column, value + difference);
      DMatrixRMaj above = ratesAt(moved);
      moved.set(column, value - difference);
      DMatrixRMaj below = ratesAt(moved);
      moved.set(column, value);
      for (int row = 0; row < size; row++) {
        jacobian.set(row, column, (above.get(row) - below.get(row)) / (2 * difference));
      }
    }
    if (MatrixFeatures_DDRM.hasUncountable(jacobian)) {
      throw new PrimacyException(
          "no equilibrium was found: the rates near this state are not finite");
    }
    return jacobian;
  }

  private List<Eigenvalue> eigenvalues(DMatrixRMaj jacobian) {
    var decomposition = DecompositionFactory_DDRM.eig(size, false, false);
    if (!decomposition.decompose(jacobian.copy())) {
      throw new PrimacyException("the eigenvalues of the Jacobian did not converge");
    }
    return IntStream.range(0, size)
        .mapToObj(decomposition::getEigenvalue)
        .map(value -> new Eigenvalue(value.real, value.imaginary))
        .sorted(Comparator.comparingDouble(Eigenvalue::real).reversed())
        .toList();
  }

  private double residual(DMatrixRMaj point) {
    return NormOps_DDRM.fastNormF(ratesAt(point));
  }

  private DMatrixRMaj ratesAt(DMatrixRMaj point) {
    int offset = 0;
    for (Variable variable : dynamics.changing) {
      System.arraycopy(point.data, offset, state[variable.index], 0, variable.size());
      offset += variable.size();
    }
    dynamics.rates(state, trajectory.time, rates);
    return column(rates);
  }

  private DMatrixRMaj column(double[][] values) {
    var column = new DMatrixRMaj(size, 1);
    ArrayMath.concat(
        Arrays.stream(dynamics.changing).map(v -> values[v.index]).toArray(double[][]::new),
        column.data);
    return column;
  }
}
