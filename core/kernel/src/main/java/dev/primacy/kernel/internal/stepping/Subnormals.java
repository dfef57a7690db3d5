package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Cellwise;
import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.graph.Operation;
import dev.primacy.kernel.internal.graph.Order;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Ends long decays at zero. A value below 2.2e-308 can stick there, because its decrement rounds to
 * nothing, and many processors then compute with it a hundred times more slowly.
 */
final class Subnormals {
  private static final double NEGLIGIBLE = 1e-100;

  private final Graph graph;
  private @Nullable Set<Node> comparedExactly;

  Subnormals(Graph graph) {
    this.graph = graph;
  }

  /**
   * Flushes all but the variables that feed a jump at 0, for which tiny is not the same as none.
   */
  void flush(Variable[] variables, double[][] state) {
    for (Variable variable : variables) {
      double[] values = state[variable.index()];
      for (int i = 0; i < values.length; i++) {
        if (Math.abs(values[i]) < Double.MIN_NORMAL && values[i] != 0) {
          if (comparedExactly().contains(variable.node())) {
            break;
          }
          values[i] = 0;
        }
      }
    }
  }

  private Set<Node> comparedExactly() {
    if (comparedExactly == null) {
      List<Node> roots = graph.lawNodes();
      graph.events().forEach(event -> roots.add(event.truth()));
      Map<Integer, Node> delayed = new HashMap<>();
      graph.delays().forEach(delay -> delayed.put(delay.slot(), delay.source()));
      Function<Node, List<? extends Node>> parts =
          node ->
              node.operation instanceof Operation.Supplied supplied
                      && delayed.containsKey(supplied.slot())
                  ? List.of(delayed.get(supplied.slot()))
                  : node.operands;
      List<Node> jumps = Order.of(roots, parts).stream().filter(Subnormals::mayJumpAtZero).toList();
      comparedExactly = new HashSet<>(Order.of(jumps, parts));
    }
    return comparedExactly;
  }

  private static boolean mayJumpAtZero(Node node) {
    if (node.operation instanceof Operation.Call call) {
      return jumpsAtZero(call.function());
    }
    boolean compares =
        node.operation == Cellwise.ABOVE || node.operation instanceof Operation.Comparison;
    return compares && node.operands.stream().noneMatch(side -> Math.abs(side.uniformValue()) > 0);
  }

  private static boolean jumpsAtZero(DoubleUnaryOperator function) {
    try {
      double atZero = function.applyAsDouble(0);
      return !DoubleStream.of(Double.MIN_VALUE, -Double.MIN_VALUE)
          .allMatch(tiny -> Math.abs(function.applyAsDouble(tiny) - atZero) < NEGLIGIBLE);
    } catch (RuntimeException outsideItsDomain) {
      return true;
    }
  }
}
