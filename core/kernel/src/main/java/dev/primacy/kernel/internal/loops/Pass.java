package dev.primacy.kernel.internal.loops;

import dev.primacy.kernel.internal.graph.Connections;
import dev.primacy.kernel.internal.graph.Operation;
import dev.primacy.kernel.internal.graph.Operation.Comparison;

/** One sweep over a layer's worth of cells, which fills the array of one node. */
abstract class Pass {
  abstract void run(double[][] state);

  /** The pass of an operation that does not work cell by cell. */
  static Pass of(Operation operation, Storage[] operands, double[] result) {
    if (operation == Operation.Plain.SUM) {
      return sum(operands[0], result);
    }
    if (operation instanceof Operation.Filter filter) {
      Connections synapses = filter.synapses();
      return routine(
          filter.backward()
              ? (values, out) -> Filters.backward(synapses, values[0], values[1], out)
              : (values, out) -> Filters.forward(synapses, values[0], values[1], out),
          operands,
          result);
    }
    if (operation instanceof Comparison comparison) {
      return routine(
          (values, out) -> out[0] = compare(comparison, values[0], values[1]), operands, result);
    }
    return routine(((Operation.Procedure) operation).routines().get(), operands, result);
  }

  // It is in nearly every network, so it has a pass of its own.
  private static Pass sum(Storage source, double[] result) {
    return new Pass() {
      @Override
      void run(double[][] state) {
        double[] values = source.in(state);
        result[0] = ArrayMath.sum(values, 0, values.length);
      }
    };
  }

  private static Pass routine(Operation.Routine routine, Storage[] sources, double[] result) {
    double[][] operands = new double[sources.length][];
    return new Pass() {
      @Override
      void run(double[][] state) {
        for (int k = 0; k < sources.length; k++) {
          operands[k] = sources[k].in(state);
        }
        routine.compute(operands, result);
      }
    };
  }

  private static double compare(Comparison comparison, double[] values, double[] levels) {
    double sign = comparison.above() ? 1 : -1;
    double decisive = comparison.all() ? 0 : 1;
    double otherwise = 1 - decisive;
    for (int i = 0; i < values.length; i++) {
      double truth = CellMath.above(sign * values[i], sign * ArrayMath.at(levels, i));
      if (truth == decisive) {
        return decisive;
      }
      if (Double.isNaN(truth)) {
        otherwise = truth;
      }
    }
    return otherwise;
  }
}
