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
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.store.Store;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The STORE 2 memory under a field, its habituative gates, and the timing of its pulses. */
final class WorkingMemory {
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

  HabituativeGate addGates(NetworkBuilder net, String name, Term activity) {
    return net.habituativeGate(name, activity)
        .recovery(parameters.get(RECOVERY))
        .depletion(parameters.get(DEPLETION), parameters.get(SQUARE_DEPLETION));
  }

  /** The level below which a gate cannot fall while its signal stays at or below the given one. */
  double lowestGate(double signal) {
    double use = (parameters.get(DEPLETION) + parameters.get(SQUARE_DEPLETION) * signal) * signal;
    return use == 0 ? 1 : parameters.get(RECOVERY) / (parameters.get(RECOVERY) + use);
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

  private MemoryCourse simulate(int length) {
    NetworkBuilder net = Network.builder();
    Input input = net.input("input", length);
    Term activity = store.addTo(net, "memory", input).working();
    HabituativeGate gates = addGates(net, "gates", activity);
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
