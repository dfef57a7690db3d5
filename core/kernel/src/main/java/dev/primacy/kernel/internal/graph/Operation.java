package dev.primacy.kernel.internal.graph;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** What a {@link Node} does with its operands. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public sealed interface Operation
    permits Cellwise,
        Operation.Plain,
        Operation.Constant,
        Operation.State,
        Operation.Supplied,
        Operation.Call,
        Operation.SynapseEnd,
        Operation.Filter,
        Operation.Comparison,
        Operation.Procedure {

  /** Whether each cell's value comes from the same cell of the operands. */
  default boolean isCellwise() {
    return this instanceof Cellwise || this instanceof Call;
  }

  /** The operations that need no data. */
  enum Plain implements Operation {
    TIME,
    SUM
  }

  /** Fixed values. */
  record Constant(double[] values) implements Operation {}

  /** A variable's values in the state that is being evaluated. */
  record State(int variable) implements Operation {}

  /** An array that the simulation fills; see {@link Graph} for the slots. */
  record Supplied(int slot, boolean moving) implements Operation {}

  /** A user's function of each cell. */
  record Call(DoubleUnaryOperator function) implements Operation {}

  /** For each synapse, the operand at one of its ends. */
  record SynapseEnd(Connections synapses, boolean atSource) implements Operation {}

  /** The second operand sent through the weights that are the first. */
  record Filter(Connections synapses, boolean backward) implements Operation {}

  /**
   * Whether any or all cells of the first operand are above, or below, the second: 1, 0, or NaN if
   * the answer hangs on an undefined value.
   */
  record Comparison(boolean above, boolean all) implements Operation {}

  /**
   * Any other computation. Each plan gets a routine of its own, which may keep working arrays.
   *
   * @param linear whether it is known to multiply its operands by a fixed matrix
   */
  record Procedure(Supplier<Routine> routines, boolean linear) implements Operation {}

  /** Fills a result from the values of the operands. */
  interface Routine {
    void compute(double[][] operands, double[] result);
  }
}
