package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Cellwise;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Readout;
import dev.primacy.kernel.internal.loops.Sources;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a long step from passing over a condition such as "above 50 and below 51", which holds at
 * neither end of the step. Its two sides do change, in opposite directions.
 */
final class Windows {
  // The two sides of each "and" or "or", in turn.
  private final Readout sides;
  private final double[][] atStart;

  Windows(List<Node> truths, Sources inputs) {
    List<Node> pairs = new ArrayList<>();
    for (Node node : Node.inOrder(truths)) {
      if (node.operation == Cellwise.AND || node.operation == Cellwise.OR) {
        pairs.addAll(node.operands);
      }
    }
    sides = new Readout(pairs, inputs);
    atStart = pairs.stream().map(side -> new double[side.size]).toArray(double[][]::new);
  }

  void begin(double[][] state, double time) {
    double[][] values = sides.read(state, time);
    for (int k = 0; k < atStart.length; k++) {
      ArrayMath.spread(values[k], atStart[k]);
    }
  }

  /** Whether one side has come true since the start, and the other has ceased to be. */
  boolean isCrossed(double[][] state, double time) {
    double[][] now = sides.read(state, time);
    for (int k = 0; k < atStart.length; k += 2) {
      for (int i = 0; i < Math.max(now[k].length, now[k + 1].length); i++) {
        if (change(now, k, i) * change(now, k + 1, i) < 0) {
          return true;
        }
      }
    }
    return false;
  }

  private double change(double[][] now, int side, int cell) {
    return ArrayMath.at(now[side], cell) - ArrayMath.at(atStart[side], cell);
  }
}
