package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Readout;
import dev.primacy.kernel.internal.loops.Sources;
import java.util.List;
import java.util.Objects;

/** The floors and ceilings of one simulation's variables. */
public final class Limits {
  private static final Node NO_FLOOR = Node.constant(Double.NEGATIVE_INFINITY);
  private static final Node NO_CEILING = Node.constant(Double.POSITIVE_INFINITY);

  // By variable: its floor and its ceiling, or null if it has neither.
  private final Readout[] ranges;
  private final int[] limited;

  Limits(Graph graph, Sources parameters) {
    ranges = new Readout[graph.variables().size()];
    limited =
        graph.variables().stream().filter(Variable::isLimited).mapToInt(Variable::index).toArray();
    for (int v : limited) {
      Variable variable = graph.variables().get(v);
      Node floor = Objects.requireNonNullElse(variable.floor(), NO_FLOOR);
      Node ceiling = Objects.requireNonNullElse(variable.ceiling(), NO_CEILING);
      ranges[v] = new Readout(List.of(floor, ceiling), parameters);
    }
  }

  /** The value that a cell would take if it were set to the given one. */
  public double clamped(int variable, int cell, double value, double[][] state) {
    return ranges[variable] == null ? value : clamped(value, ranges[variable].read(state, 0), cell);
  }

  public void clamp(double[][] state) {
    for (int v : limited) {
      clamp(v, state);
    }
  }

  void clamp(int variable, double[][] state) {
    if (ranges[variable] != null) {
      double[][] range = ranges[variable].read(state, 0);
      double[] values = state[variable];
      if (range[0].length == 1 && range[1].length == 1) {
        clamp(values, range[0][0], range[1][0]);
        return;
      }
      for (int i = 0; i < values.length; i++) {
        values[i] = clamped(values[i], range, i);
      }
    }
  }

  /** Sets to 0 the rates of the cells that press against a limit. */
  public void hold(double[][] state, double[][] rates) {
    for (int v : limited) {
      // A variable that does not change has no rates of its own.
      if (rates[v] != state[v]) {
        double[][] range = ranges[v].read(state, 0);
        for (int i = 0; i < rates[v].length; i++) {
          double rate = rates[v][i];
          boolean pressing =
              rate < 0
                  ? state[v][i] <= ArrayMath.at(range[0], i)
                  : state[v][i] >= ArrayMath.at(range[1], i);
          if (pressing && Double.isFinite(rate)) {
            rates[v][i] = 0;
          }
        }
      }
    }
  }

  private static void clamp(double[] values, double floor, double ceiling) {
    for (int i = 0; i < values.length; i++) {
      values[i] = clamped(values[i], floor, ceiling);
    }
  }

  private static double clamped(double value, double[][] range, int cell) {
    return clamped(value, ArrayMath.at(range[0], cell), ArrayMath.at(range[1], cell));
  }

  /** A value that is not finite becomes NaN, for the step to fail on. */
  private static double clamped(double value, double floor, double ceiling) {
    return Math.min(Math.max(value, floor), ceiling) + 0 * value;
  }
}
