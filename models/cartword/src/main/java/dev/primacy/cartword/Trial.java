package dev.primacy.cartword;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** One input presented to a model at rest. Every run of a trial takes the same course. */
final class Trial {
  private static final int MOST_TRACED_CHUNKS = 200;
  private static final Set<String> PER_CHUNK = Set.of("L", "Zl");

  private final Items items;
  private final Parameters parameters;
  private final Integrator integrator;
  private final Circuit circuit;
  private final Network network;
  private final Input input;
  private final CartwordLayers layers;
  private final Stimulus stimulus;

  record Result(List<Episode> episodes, Optional<String> winner, boolean cutShort) {}

  Trial(
      Circuit whole, Utterance utterance, long seed, Parameters parameters, Integrator integrator) {
    this.items = utterance.items();
    this.parameters = parameters;
    this.integrator = integrator;
    circuit = whole.reachedFrom(utterance.reachedItems());
    var net = Network.builder("cARTWORD");
    input = net.input("I", circuit.items.length);
    layers = circuit.addTo(net, "", input, parameters);
    network = net.build();
    stimulus = utterance.stimulus(parameters, seed, circuit::cellOf);
  }

  Result run() {
    Simulation simulation = start();
    Probe probe = simulation.record(layers.items(), parameters.get(Constants.STEP));
    simulation.run(parameters.get(Constants.END));
    int winner = simulation.largestCell(layers.chunks());
    return new Result(
        episodes(probe.recording()),
        simulation.value(layers.chunks(), winner) > 0
            ? Optional.of(circuit.chunks.get(winner).pronunciation)
            : Optional.empty(),
        simulation.holds(layers.resonance().anyAbove(0)));
  }

  Map<String, Recording> traces() {
    int[] traced = mostActiveChunks();
    List<String> itemLabels = Arrays.stream(circuit.items).mapToObj(items::label).toList();
    List<String> chunkLabels =
        Arrays.stream(traced).mapToObj(j -> circuit.chunks.get(j).label).toList();
    List<Term> terms = new ArrayList<>(List.of(input));
    terms.addAll(network.variables());
    terms.addAll(List.of(layers.gate(), layers.resonance()));

    Simulation simulation = start();
    Map<String, Probe> probes = new LinkedHashMap<>();
    for (Term term : terms) {
      Term cells = PER_CHUNK.contains(term.toString()) ? term.select(traced) : term;
      probes.put(term.toString(), simulation.record(cells, parameters.get(Constants.STEP)));
    }
    simulation.run(parameters.get(Constants.END));
    Map<String, Recording> traces = new LinkedHashMap<>();
    probes.forEach(
        (name, probe) -> {
          List<String> labels = PER_CHUNK.contains(name) ? chunkLabels : itemLabels;
          traces.put(
              name,
              probe.recording().named(name).labelled(name.equals("G") ? List.of(name) : labels));
        });
    return Collections.unmodifiableMap(traces);
  }

  private Simulation start() {
    Simulation simulation = network.simulate(integrator);
    simulation.present(input, stimulus);
    return simulation;
  }

  private int[] mostActiveChunks() {
    double[] peaks = new double[circuit.chunks.size()];
    if (peaks.length > MOST_TRACED_CHUNKS) {
      Simulation simulation = start();
      while (simulation.time() < parameters.get(Constants.END)) {
        simulation.run(1);
        double[] now = simulation.values(layers.chunks());
        Arrays.setAll(peaks, j -> Math.max(peaks[j], now[j]));
      }
    }
    return IntStream.range(0, peaks.length)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -peaks[j]))
        .limit(MOST_TRACED_CHUNKS)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  /** The percept is read from the item cells alone. Crossings are interpolated linearly. */
  private List<Episode> episodes(Recording activity) {
    double threshold = parameters.get(Constants.ITEM_THRESHOLD);
    double[] times = activity.times();
    List<Episode> episodes = new ArrayList<>();
    for (int cell = 0; cell < activity.size(); cell++) {
      double[] trace = activity.trace(cell);
      List<Double> crossings = new ArrayList<>();
      for (int k = 1; k < times.length; k++) {
        if ((trace[k - 1] > threshold) != (trace[k] > threshold)) {
          double share = (threshold - trace[k - 1]) / (trace[k] - trace[k - 1]);
          crossings.add(times[k - 1] + share * (times[k] - times[k - 1]));
        }
      }
      crossings.add(parameters.get(Constants.END));
      int item = circuit.items[cell];
      for (int k = 0; k + 1 < crossings.size(); k += 2) {
        episodes.add(new Episode(items.symbol(item), item, crossings.get(k), crossings.get(k + 1)));
      }
    }
    episodes.sort(Comparator.comparingDouble(Episode::onset));
    return List.copyOf(episodes);
  }
}
