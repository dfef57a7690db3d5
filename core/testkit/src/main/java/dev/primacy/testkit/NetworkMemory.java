package dev.primacy.testkit;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Outcome;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.Optional;

/** A kernel network as a memory. Unlike a lambda, it can be watched while a list arrives. */
record NetworkMemory(Network network, Integrator integrator, Input input, Term layer)
    implements MemoryUnderTest {
  NetworkMemory {
    Require.sameSize("the input", input.size(), "the layer", layer.size());
  }

  @Override
  public double[] store(TimedList list) {
    Simulation simulation = presenting(list);
    simulation.run(list.stimulus().duration());
    double[] cells = simulation.values(layer);
    return list.items().stream().mapToDouble(item -> cells[item]).toArray();
  }

  /** Describes the first moment at which any cell, stored item or not, is out of bounds. */
  Optional<String> firstEscape(TimedList list, double lower, double upper) {
    Simulation simulation = presenting(list);
    Outcome outcome =
        simulation.runUntil(
            layer.anyBelow(lower).or(layer.anyAbove(upper)), list.stimulus().duration());
    if (!outcome.reached()) {
      return Optional.empty();
    }
    return Optional.of(
        "at time "
            + Numbers.fixed(outcome.time(), 4)
            + " the cells are "
            + Arrays.toString(simulation.values(layer)));
  }

  private Simulation presenting(TimedList list) {
    Simulation simulation = network.simulate(integrator);
    simulation.present(input, list.stimulus());
    return simulation;
  }
}
