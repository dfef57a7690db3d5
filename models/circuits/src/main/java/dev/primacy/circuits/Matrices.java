package dev.primacy.circuits;

import dev.primacy.kernel.Network;
import dev.primacy.kernel.support.Require;

/** Checks of the matrices that circuits are given. */
final class Matrices {
  private Matrices() {}

  /** A copy of a matrix of finite numbers that has at least one row, and rows of one length. */
  static double[][] copy(String name, double[][] rows) {
    Require.count("the number of rows of " + name, rows.length, 1, Network.MAX_VALUES);
    double[][] copy = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      Require.sameSize("row " + i + " of " + name, rows[i].length, "row 0", rows[0].length);
      copy[i] = Require.allFinite(name + "[" + i + "]", rows[i]);
    }
    return copy;
  }

  static double[][] squareCopy(String name, double[][] rows) {
    double[][] copy = copy(name, rows);
    Require.sameSize("a row of " + name, copy[0].length, "a column", copy.length);
    return copy;
  }
}
