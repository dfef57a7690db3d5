package dev.primacy.speech;

import static dev.primacy.speech.Settings.STEP;
import static dev.primacy.speech.Settings.TOLERANCE;

import dev.primacy.kernel.Condition;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.support.Parameters;
import java.util.Arrays;
import java.util.List;

/**
 * The simulation from one event to the next, while the banks in use and the awake cells stay the
 * same. It takes its state from them, and writes it back.
 */
final class Episode {
  final List<AwakeCell> cells;
  private final Memory memory;
  private final Equations equations;
  private final Simulation simulation;
  private final Condition collapsed;

  Episode(StreamingField field, Memory memory, List<AwakeCell> cells) {
    this.memory = memory;
    this.cells = cells;
    equations = new Equations(field, memory.banks, cells);
    collapsed = equations.collapse.count().anyAbove(0);
    Parameters parameters = field.parameters();
    // The masking loop grows stiffer with each rival, so no one fixed step suits all inputs.
    simulation =
        equations.network.simulate(
            Integrator.adaptive(parameters.get(TOLERANCE)).withMaxStep(parameters.get(STEP)));
    simulation.set(equations.capacity, memory.capacity);
    simulation.set(equations.quiet, memory.quiet);
    simulation.set(equations.order, memory.banks.stream().mapToDouble(b -> b.order).toArray());
    simulation.set(
        equations.items,
        memory.banks.stream().flatMapToDouble(b -> Arrays.stream(b.items)).toArray());
    simulation.set(equations.chunks, cells.stream().mapToDouble(c -> c.activity).toArray());
    simulation.set(
        equations.gates,
        cells.stream().limit(equations.coverage.heads).mapToDouble(c -> c.gate).toArray());
  }

  /** Runs until a gate collapses, but no longer than given, and returns the time that it took. */
  double run(double duration, boolean inPulse) {
    double begun = simulation.time();
    simulation.set(equations.pulse, inPulse ? 1 : 0);
    return simulation.runUntil(collapsed, duration).reached()
        ? simulation.time() - begun
        : duration;
  }

  boolean hasCollapsed() {
    return simulation.holds(collapsed);
  }

  /** The chunk whose gate is lowest. */
  Chunk winner() {
    return cells.get(equations.coverage.lowest(simulation.values(equations.gates))).chunk;
  }

  double[] activities() {
    return simulation.values(equations.chunks);
  }

  Network network() {
    return equations.network;
  }

  long steps() {
    return simulation.steps();
  }

  void writeBack() {
    memory.capacity = simulation.value(equations.capacity, 0);
    memory.quiet = simulation.value(equations.quiet, 0);
    double[] order = simulation.values(equations.order);
    double[] items = simulation.values(equations.items);
    int item = 0;
    for (int b = 0; b < order.length; b++) {
      Memory.Bank bank = memory.banks.get(b);
      bank.order = order[b];
      System.arraycopy(items, item, bank.items, 0, bank.items.length);
      item += bank.items.length;
    }
    double[] activities = activities();
    double[] gates = simulation.values(equations.gates);
    for (int j = 0; j < activities.length; j++) {
      cells.get(j).activity = activities[j];
      cells.get(j).gate = j < gates.length ? gates[j] : 1;
    }
  }
}
