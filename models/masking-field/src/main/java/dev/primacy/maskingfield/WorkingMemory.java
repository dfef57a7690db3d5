package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Settings.DEPLETION;
import static dev.primacy.maskingfield.Settings.GAP;
import static dev.primacy.maskingfield.Settings.INPUT_GAIN;
import static dev.primacy.maskingfield.Settings.MEMORY_DECAY;
import static dev.primacy.maskingfield.Settings.PULSE;
import static dev.primacy.maskingfield.Settings.RECOVERY;
import static dev.primacy.maskingfield.Settings.SQUARE_DEPLETION;
import static dev.primacy.maskingfield.Settings.STEP;
import static dev.primacy.maskingfield.Settings.TRACKING_RATE;

import dev.primacy.kernel.HabituativeGate;
import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.SequenceMemory;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.store.Store;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The STORE 2 memory under a field, its habituative gates, and the timing of its pulses. */
final class WorkingMemory {
  private static final double RIVALS_AT_FULL_STEP = 9;

  final Store store;
  final Integrator integrator;
  private final Parameters parameters;
  private final double pulse;
  private final double period;
  private final Map<Integer, MemoryCourse> byLength = new ConcurrentHashMap<>();

  WorkingMemory(Parameters parameters) {
    this.parameters = parameters;
    pulse = parameters.get(PULSE);
    period = pulse + parameters.get(GAP);
    integrator = Integrator.exponentialMidpoint(parameters.get(STEP));
    store =
        Store.builder()
            .inputGain(parameters.get(INPUT_GAIN))
            .decay(parameters.get(MEMORY_DECAY))
            .set("trackingRate", parameters.get(TRACKING_RATE))
            .timing(pulse, parameters.get(GAP))
            .build();
  }

  /** The level below which a gate cannot fall while its signal stays at or below the given one. */
  double lowestGate(double signal) {
    double use = (parameters.get(DEPLETION) + parameters.get(SQUARE_DEPLETION) * signal) * signal;
    return use == 0 ? 1 : parameters.get(RECOVERY) / (parameters.get(RECOVERY) + use);
  }

  /**
   * Deferred mode releases all rivals at once, and their inhibition acts at a rate that grows with
   * the root of their number. At the full step they would silence each other at every midpoint, and
   * drift up together without a choice.
   */
  Integrator releasing(long rivals) {
    double parts = Math.max(1, Math.ceil(Math.sqrt(rivals / RIVALS_AT_FULL_STEP)));
    return integrator.withMaxStep(parameters.get(STEP) / parts);
  }

  double onset(int position) {
    return position * period;
  }

  double offset(int position) {
    return onset(position) + pulse;
  }

  /** What is left of a list's pulses at the given time. */
  Stimulus pulses(int[] items, double now) {
    Stimulus rest = Stimulus.silence(0);
    for (int k = 0; k < items.length; k++) {
      double start = Math.max(onset(k), now);
      if (start < offset(k)) {
        rest = rest.and(Stimulus.cells(items[k]).lasting(offset(k) - start).after(start - now));
      }
    }
    return rest;
  }

  /** No cell feeds back to the memory, so one run serves every list of a length. */
  MemoryCourse stored(int length) {
    return byLength.computeIfAbsent(length, this::simulate);
  }

  /** The stored activities of lists of 1 to {@code longest} items. */
  List<double[]> patterns(int longest) {
    return IntStream.rangeClosed(1, longest).mapToObj(length -> stored(length).activity).toList();
  }

  /** Stores a list in another memory, and gives what that holds on the scale of this one. */
  MemoryCourse storedIn(SequenceMemory other, List<String> list) {
    NetworkBuilder net = Network.builder();
    MemoryCells memory = other.addTo(net, "memory", list.stream().distinct().toList());
    Term scaled = memory.scaledTo(list, patterns(list.size())).slice(0, list.size());
    Simulation simulation = net.build().simulate();
    memory.store(simulation, list);
    double[] activity = simulation.values(scaled);
    double[] fullGates = new double[activity.length];
    Arrays.fill(fullGates, 1);
    return new MemoryCourse(activity, fullGates, activity, activity);
  }

  private MemoryCourse simulate(int length) {
    NetworkBuilder net = Network.builder();
    Input input = net.input("input", length);
    Term activity = store.addTo(net, "memory", input).working();
    HabituativeGate gates = Equations.addGates(net, "gates", activity, parameters);
    Simulation simulation = net.build().simulate(integrator);
    simulation.present(input, pulses(IntStream.range(0, length).toArray(), 0));
    double[] highest = new double[length];
    double[] lowest = new double[length];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    double step = parameters.get(STEP);
    for (int position = 0; position < length; position++) {
      // The memory moves only during a pulse.
      for (double time = onset(position); time < offset(position); ) {
        time = Math.min(offset(position), (Math.floor(time / step + 0.5) + 1) * step);
        simulation.run(Math.max(0, time - simulation.time()));
        for (int k = 0; k <= position; k++) {
          double x = simulation.value(activity, k);
          highest[k] = Math.max(highest[k], x);
          lowest[k] = time < offset(k) ? lowest[k] : Math.min(lowest[k], x);
        }
      }
    }
    return new MemoryCourse(simulation.values(activity), simulation.values(gates), highest, lowest);
  }
}
