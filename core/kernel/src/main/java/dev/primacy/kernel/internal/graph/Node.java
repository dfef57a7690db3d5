package dev.primacy.kernel.internal.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One operation and its operands. Nodes are compared by identity, and never form a cycle. */
public final class Node {
  public final Operation operation;
  public final int size;
  public final List<Node> operands;

  /** Whether the value can change while the supplied inputs stay as they are. */
  public final boolean moving;

  /** The synapses over which the node is computed, if it reads their ends. */
  public final @Nullable Connections synapses;

  /** At most how many nodes one loop would need for it; counted no further than a thousand. */
  public final int fusedSize;

  /** What the node was made from, for error messages. */
  public final Object origin;

  public Node(Operation operation, int size, List<Node> operands, Object origin) {
    this.operation = operation;
    this.size = size;
    this.operands = operands;
    this.origin = origin;
    boolean moves =
        operation instanceof Operation.State
            || operation == Operation.Plain.TIME
            || (operation instanceof Operation.Supplied supplied && supplied.moving());
    Connections read = operation instanceof Operation.SynapseEnd end ? end.synapses() : null;
    int fused = 1;
    for (Node operand : operands) {
      fused += operation.isCellwise() ? operand.fusedSize : 0;
      moves |= operand.moving;
      if (read == null && operation.isCellwise()) {
        read = operand.synapses;
      }
    }
    fusedSize = Math.min(operation instanceof Operation.SynapseEnd ? 2 : fused, 1000);
    moving = moves;
    synapses = read;
  }

  public static Node constant(double value) {
    return new Node(new Operation.Constant(new double[] {value}), 1, List.of(), value);
  }

  /** The roots and all that they read, operands first. */
  public static List<Node> inOrder(List<Node> roots) {
    return Order.of(roots, node -> node.operands);
  }

  /** The value of a constant that is the same for all cells; NaN for any other node. */
  public double uniformValue() {
    return size == 1 && operation instanceof Operation.Constant constant
        ? constant.values()[0]
        : Double.NaN;
  }
}
