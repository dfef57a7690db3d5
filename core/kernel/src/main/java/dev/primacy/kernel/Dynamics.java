package dev.primacy.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Set;

/**
 * A network's equations, compiled for one simulation with some weights frozen. A state is one array
 * per variable; all states share the arrays of the variables that do not change.
 */
final class Dynamics {
  final Variable[] changing;
  private final Rate[] laws;
  private final Plan plan;
  private final EnumMap<Update, Loop[]> loopsOfUpdate = new EnumMap<>(Update.class);

  Dynamics(Network network, Inputs inputs, Set<Weights> frozen) {
    changing =
        network.variables().stream()
            .filter(variable -> network.law(variable) != null && !frozen.contains(variable))
            .toArray(Variable[]::new);
    laws = Arrays.stream(changing).map(network::law).toArray(Rate[]::new);
    List<Term> terms = new ArrayList<>();
    for (Rate law : laws) {
      terms.add(law.growth);
      terms.add(law.decay);
    }
    plan = new Plan(terms, inputs, false);
  }

  /** A working state beside the given one. */
  double[][] newState(double[][] beside) {
    double[][] state = beside.clone();
    for (Variable variable : changing) {
      state[variable.index] = new double[variable.size()];
    }
    return state;
  }

  void rates(double[][] state, double time, double[][] result) {
    update(Update.RATE, state, time, state, 0, result);
  }

  /** Moves from {@code base} by {@code step}, with the terms evaluated in {@code state}. */
  void update(
      Update update,
      double[][] state,
      double time,
      double[][] base,
      double step,
      double[][] result) {
    plan.run(state, time);
    for (Loop loop : loops(update)) {
      loop.run(state, base, result, step);
    }
  }

  private Loop[] loops(Update update) {
    Loop[] loops = loopsOfUpdate.get(update);
    return loops != null ? loops : compile(update);
  }

  private Loop[] compile(Update update) {
    var loops = new Loop[changing.length];
    Arrays.setAll(loops, k -> update.compile(plan, changing[k], laws[k]));
    loopsOfUpdate.put(update, loops);
    return loops;
  }
}
