package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Sources;
import dev.primacy.kernel.internal.loops.Stage;
import dev.primacy.kernel.internal.loops.Update;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A graph's equations in one simulation with some weights frozen. A state is one array per
 * variable; all states share the arrays of the variables that do not change.
 */
public final class Dynamics {
  public final Variable[] changing;
  public final Limits limits;
  final Graph graph;
  final Sources inputs;
  private @Nullable Stage rates;

  Dynamics(Graph graph, Sources inputs, Limits limits, BitSet frozen) {
    this.graph = graph;
    this.inputs = inputs;
    this.limits = limits;
    changing =
        graph.variables().stream()
            .filter(variable -> variable.law() != null && !frozen.get(variable.index()))
            .toArray(Variable[]::new);
  }

  /** A working state beside the given one. */
  public double[][] newState(double[][] beside) {
    double[][] state = beside.clone();
    for (Variable variable : changing) {
      state[variable.index()] = inputs.newArray(variable.size());
    }
    return state;
  }

  Stage compile(Update update) {
    return new Stage(update, changing, inputs);
  }

  void rates(double[][] state, double time, double[][] result) {
    if (rates == null) {
      rates = compile(Update.RATE);
    }
    rates.run(state, time, state, 0, result);
    limits.hold(state, result);
  }

  void copy(double[][] from, double[][] to) {
    for (Variable variable : changing) {
      System.arraycopy(from[variable.index()], 0, to[variable.index()], 0, variable.size());
    }
  }

  /** The first changing variable with a value that is not finite. */
  @Nullable Variable firstNonFinite(double[][] state) {
    for (Variable variable : changing) {
      if (ArrayMath.firstNonFinite(state[variable.index()]) >= 0) {
        return variable;
      }
    }
    return null;
  }
}
