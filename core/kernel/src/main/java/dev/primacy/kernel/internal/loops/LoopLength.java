package dev.primacy.kernel.internal.loops;

import dev.primacy.kernel.internal.graph.Cellwise;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.graph.Operation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The length of the loop that computes some nodes, given which others are stored. HotSpot
 * vectorizes a loop only up to 60 of its own nodes, and several vectorized loops beat one that is
 * not. The weights were measured.
 */
final class LoopLength {
  static final int ARRAY = 6;
  private static final int CALL = 6;
  private static final int RECTIFY = 3;
  // What is left beside the counter and the write of the result.
  private static final int VECTORIZED = 44;
  // Over a few cells, starting a loop costs more than vectors save.
  private static final int FEWEST_CELLS_FOR_VECTORS = 48;
  // Far below the size of method that the JIT refuses to compile.
  private static final int MOST_INSTRUCTIONS = 120;

  private final Set<Node> counted = new HashSet<>();
  private final Predicate<Node> isStored;
  private int perCell;

  LoopLength(List<Node> nodes, Predicate<Node> isStored) {
    this.isStored = isStored;
    nodes.forEach(this::count);
  }

  static int ofOperation(Operation operation) {
    return operation instanceof Operation.Call ? CALL : operation == Cellwise.RECTIFY ? RECTIFY : 1;
  }

  /** Whether a loop over this many cells gains from being short. */
  static boolean isWorthVectors(int cells) {
    return cells >= FEWEST_CELLS_FOR_VECTORS;
  }

  /** Whether the nodes are so few that their loop is short enough whatever they are. */
  static boolean isSurelyShort(List<Node> nodes, boolean vectors, int ownLength) {
    int most = 0;
    for (Node node : nodes) {
      most += node.fusedSize;
    }
    return vectors ? most * ARRAY + ownLength <= VECTORIZED : most <= MOST_INSTRUCTIONS;
  }

  int perCell() {
    return perCell;
  }

  int instructions() {
    return counted.size();
  }

  boolean vectorizesWith(int ownLength) {
    return perCell + ownLength <= VECTORIZED;
  }

  boolean compiles() {
    return instructions() <= MOST_INSTRUCTIONS;
  }

  // The depth is bounded, because every operand was itself kept short.
  private void count(Node node) {
    if (counted.add(node)) {
      boolean stored = isStored.test(node);
      if (node.size > 1) {
        perCell += stored ? ARRAY : ofOperation(node.operation);
      }
      if (!stored) {
        node.operands.forEach(this::count);
      }
    }
  }
}
