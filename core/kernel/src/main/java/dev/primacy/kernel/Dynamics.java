package dev.primacy.kernel;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A network's equations in one simulation with some weights frozen. A state is one array per
 * variable; all states share the arrays of the variables that do not change.
 */
final class Dynamics {
  final Variable[] changing;
  private final Network network;
  private final Inputs inputs;
  private @Nullable Stage rates;

  Dynamics(Network network, Inputs inputs, Set<Weights> frozen) {
    this.network = network;
    this.inputs = inputs;
    changing =
        network.variables().stream()
            .filter(variable -> network.law(variable) != null && !frozen.contains(variable))
            .toArray(Variable[]::new);
  }

  /** A working state beside the given one. */
  double[][] newState(double[][] beside) {
    double[][] state = beside.clone();
    for (Variable variable : changing) {
      state[variable.index] = new double[variable.size()];
    }
    return state;
  }

  Stage compile(Update update) {
    Rate[] laws = Arrays.stream(changing).map(network::law).toArray(Rate[]::new);
    return new Stage(update, changing, laws, inputs);
  }

  void rates(double[][] state, double time, double[][] result) {
    if (rates == null) {
      rates = compile(Update.RATE);
    }
    rates.run(state, time, state, 0, result);
  }
}
