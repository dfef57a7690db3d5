package dev.primacy.experiments;

import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The variances of estimates, from a matrix of information that may be singular. */
final class Covariance {
  private static final double SINGULAR = 1e-7;

  private Covariance() {}

  /** The diagonal of the inverse: infinite for an axis that has a part in a flat direction. */
  static double[] diagonal(RealMatrix information) {
    var decomposition = new SingularValueDecomposition(information);
    double[] squares = decomposition.getSingularValues();
    double[] variances = new double[squares.length];
    for (int axis = 0; axis < variances.length; axis++) {
      for (int k = 0; k < squares.length; k++) {
        double share = Math.pow(decomposition.getV().getEntry(axis, k), 2);
        if (squares[k] > SINGULAR * SINGULAR * squares[0]) {
          variances[axis] += share / squares[k];
        } else if (share > SINGULAR) {
          variances[axis] = Double.POSITIVE_INFINITY;
        }
      }
    }
    return variances;
  }
}
