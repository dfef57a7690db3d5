package dev.primacy.experiments;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A damped Newton step uphill that stays within the unit cube. */
final class NewtonStep {
  private NewtonStep() {}

  /** Pins the axis that meets a face of the cube first, and solves again for the others. */
  static double[] from(double[] point, double[] gradient, RealMatrix curvature, double damping) {
    int size = point.length;
    RealMatrix system =
        curvature.add(MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(damping));
    double[] wanted = gradient.clone();
    boolean[] pinned = new boolean[size];
    for (int axis = 0; axis < size; axis++) {
      if (point[axis] == face(gradient[axis])) {
        pin(system, wanted, pinned, axis, 0);
      }
    }
    while (true) {
      double[] move =
          new LUDecomposition(system, 0).getSolver().solve(new ArrayRealVector(wanted)).toArray();
      int first = -1;
      double reach = 1;
      for (int axis = 0; axis < size; axis++) {
        double share = Math.abs((face(move[axis]) - point[axis]) / move[axis]);
        if (!pinned[axis] && share < reach) {
          first = axis;
          reach = share;
        }
      }
      if (first < 0) {
        return IntStream.range(0, size)
            .mapToDouble(axis -> point[axis] + (pinned[axis] ? wanted : move)[axis])
            .map(x -> Math.max(0, Math.min(1, x)))
            .toArray();
      }
      pin(system, wanted, pinned, first, face(move[first]) - point[first]);
    }
  }

  private static double face(double direction) {
    return direction > 0 ? 1 : 0;
  }

  private static void pin(
      RealMatrix system, double[] wanted, boolean[] pinned, int axis, double move) {
    system.setRow(axis, new double[wanted.length]);
    system.setEntry(axis, axis, 1);
    wanted[axis] = move;
    pinned[axis] = true;
  }
}
