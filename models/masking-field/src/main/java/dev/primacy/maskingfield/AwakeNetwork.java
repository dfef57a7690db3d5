package dev.primacy.maskingfield;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Term;
import dev.primacy.store.StoreLayers;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The working memory and the cells that are awake, simulated from some moment of a trial on. */
final class AwakeNetwork {
  /** The field's number for each cell here, ascending. */
  final int[] cells;

  final StoreLayers memory;
  final MaskingFieldLayers field;
  final Simulation simulation;

  /** The trial's time when this simulation's clock reads 0. */
  final double origin;

  AwakeNetwork(
      Circuit circuit, Chunk[] chunks, int[] cells, int[] list, double origin, double rate) {
    this.cells = cells;
    this.origin = origin;
    int itemCount = Math.max(circuit.items.count(), IntStream.of(list).max().orElseThrow() + 1);
    Chunk[] awake = IntStream.of(cells).mapToObj(cell -> chunks[cell]).toArray(Chunk[]::new);
    NetworkBuilder net = Network.builder("masking field");
    Input input = net.input("input", itemCount);
    memory = circuit.memory.store.addTo(net, "memory", input);
    field = circuit.addTo(net, "field", memory.working(), awake, rate);
    simulation = net.build().simulate(circuit.memory.integrator);
    simulation.present(input, circuit.memory.pulses(list, origin));
  }

  double now() {
    return origin + simulation.time();
  }

  double[] activities() {
    return simulation.values(field.cells());
  }

  int placeOf(int cell) {
    return Arrays.binarySearch(cells, cell);
  }

  Term activitiesOf(int[] chosenCells) {
    return field.cells().select(IntStream.of(chosenCells).map(this::placeOf).toArray());
  }

  /** The field's number for the most active cell, or {@link Lead#NOBODY}. */
  Term leader() {
    return Term.of("leader", 1, (in, out) -> out[0] = Lead.leader(cells, in[0]), field.cells());
  }

  /** Puts the memory where the list's last pulse leaves it. */
  void hold(int[] list, MemoryCourse stored) {
    for (int k = 0; k < list.length; k++) {
      simulation.setCell(memory.working(), list[k], stored.activity[k]);
      simulation.setCell(field.gates(), list[k], stored.gates[k]);
    }
  }

  /** Takes over the state of an earlier network, whose cells at the given places are these. */
  void continueFrom(AwakeNetwork earlier, int[] places) {
    Simulation from = earlier.simulation;
    simulation.set(memory.working(), from.values(earlier.memory.working()));
    simulation.set(memory.stored(), from.values(earlier.memory.stored()));
    simulation.set(field.gates(), from.values(earlier.field.gates()));
    simulation.set(field.cells(), select(earlier.activities(), places));
    simulation.set(field.enabled(), select(from.values(earlier.field.enabled()), places));
  }

  /** Silences a cell for the rest of the trial. */
  void reset(int place) {
    simulation.setCell(field.enabled(), place, 0);
    simulation.setCell(field.cells(), place, 0);
  }

  void writeWeightsTo(Chunk[] chunks) {
    double[] weights = simulation.values(field.weights());
    int first = 0;
    for (int cell : cells) {
      int end = first + chunks[cell].items.length;
      chunks[cell] = chunks[cell].withWeights(Arrays.copyOfRange(weights, first, end));
      first = end;
    }
  }

  private static double[] select(double[] values, int[] places) {
    return IntStream.of(places).mapToDouble(place -> values[place]).toArray();
  }
}
