package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Readout;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Looks for the reason why a step failed. Speed no longer matters here. */
final class Diagnosis {
  // Operands beyond this have run away themselves, so their overflow explains nothing.
  private static final double RUNAWAY = 1e30;

  private Diagnosis() {}

  /**
   * The fault in an equation at the given state, or one Euler step on from it; null if none.
   *
   * @param end the time to report
   */
  static @Nullable Fault inEquations(
      Dynamics dynamics, double[][] state, double time, double length, double end) {
    double[][] rates = dynamics.newState(state);
    Fault fault = at(dynamics, state, time, rates, end);
    if (fault != null) {
      return fault;
    }
    double[][] ahead = dynamics.newState(state);
    for (Variable variable : dynamics.changing) {
      int v = variable.index();
      Arrays.setAll(ahead[v], i -> state[v][i] + length * rates[v][i]);
    }
    dynamics.limits.clamp(ahead);
    return at(dynamics, ahead, time + length, rates, end);
  }

  private static @Nullable Fault at(
      Dynamics dynamics, double[][] state, double time, double[][] rates, double end) {
    dynamics.rates(state, time, rates);
    Variable variable = dynamics.firstNonFinite(rates);
    if (variable == null) {
      return null;
    }
    int cell = ArrayMath.firstNonFinite(rates[variable.index()]);
    List<Node> nodes = Node.inOrder(Objects.requireNonNull(variable.law()).nodes());
    double[][] values = new Readout(nodes, dynamics.inputs).read(state, time);
    Map<Node, double[]> valuesOf = new HashMap<>();
    for (int k = 0; k < values.length; k++) {
      valuesOf.put(nodes.get(k), values[k]);
    }
    for (int k = 0; k < values.length; k++) {
      Node node = nodes.get(k);
      if (ArrayMath.firstNonFinite(values[k]) >= 0
          && node.operands.stream().map(valuesOf::get).allMatch(Diagnosis::isModest)) {
        return new Fault.Undefined(variable.index(), cell, end, node);
      }
    }
    return new Fault.Diverged(variable.index(), cell, end);
  }

  private static boolean isModest(double @Nullable [] values) {
    return values != null && Arrays.stream(values).allMatch(value -> Math.abs(value) < RUNAWAY);
  }
}
