package dev.primacy.kernel.internal.loops;

/** Where a node's values lie: in the state that is being evaluated, or in an array of their own. */
final class Storage {
  private static final int NO_VARIABLE = -1;

  final int variable;
  final double[] array;

  private Storage(int variable, double[] array) {
    this.variable = variable;
    this.array = array;
  }

  static Storage ofVariable(int variable) {
    return new Storage(variable, new double[0]);
  }

  static Storage of(double[] array) {
    return new Storage(NO_VARIABLE, array);
  }

  boolean inState() {
    return variable != NO_VARIABLE;
  }

  double[] in(double[][] state) {
    return variable == NO_VARIABLE ? array : state[variable];
  }
}
