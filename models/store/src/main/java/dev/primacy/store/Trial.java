package dev.primacy.store;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.store.Presentation.Event;
import dev.primacy.store.Store.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** One presentation of a list to an empty memory, noting which cell takes each item. */
final class Trial<T> {
  private static final double TOLERANCE = 1e-10;
  // A slice chooses within ten of its time constants; after that, long steps are accurate.
  private static final double CHOICE_TIME = 10;

  private final Store store;
  private final Parameters p;
  private final Presentation<T> presentation;
  private final List<T> distinct;
  private final int width;
  private final Input input;
  private final StoreLayers layers;
  private final Simulation sim;
  private final List<Integer> cells = new ArrayList<>();

  Trial(Store store, Presentation<T> presentation) {
    this.store = store;
    this.p = store.parameters();
    this.presentation = presentation;
    this.distinct = presentation.items().stream().distinct().toList();
    this.width = store.variant().storesRepeats() ? (int) p.get(Settings.MAX_REPEATS) : 1;
    requireStorable(presentation.items());
    var net = Network.builder(modelName());
    input = net.input("input", distinct.size());
    layers = store.addTo(net, "memory", input);
    sim = net.build().simulate(Integrator.adaptive(TOLERANCE));
  }

  StoredList<T> run() {
    List<double[]> history = new ArrayList<>();
    for (Event<T> event : presentation.events) {
      requirePattern();
      double on = event.on().orElse(p.get(Settings.ON));
      int[] items = event.items().stream().mapToInt(distinct::indexOf).toArray();
      sim.present(input, Stimulus.cells(items).times(event.attention()).lasting(on));
      runPhase(on);
      event.items().forEach(item -> cells.add(cellThatTook(item)));
      history.add(cells.stream().mapToDouble(cell -> sim.value(layers.working(), cell)).toArray());
      runPhase(event.off().orElse(p.get(Settings.OFF)));
    }
    int[] placesInSlice = cells.stream().mapToInt(cell -> cell % width).toArray();
    return new StoredList<>(store, presentation.items(), history, placesInSlice);
  }

  Recording record(double interval) {
    return record(List.of(layers.working()), interval).get(0).named("activity");
  }

  Map<String, Recording> traces(double interval) {
    List<Recording> both = record(List.of(layers.working(), layers.stored()), interval);
    return Map.of("x", both.get(0).named("x"), "y", both.get(1).named("y"));
  }

  private List<Recording> record(List<Layer> recorded, double interval) {
    List<Probe> probes = recorded.stream().map(layer -> sim.record(layer, interval)).toList();
    List<String> labels = run().items().stream().map(String::valueOf).toList();
    int[] used = cells.stream().mapToInt(Integer::intValue).toArray();
    return probes.stream().map(probe -> probe.recording().select(used).labelled(labels)).toList();
  }

  private void runPhase(double duration) {
    if (!store.variant().storesRepeats()) {
      sim.run(duration);
      return;
    }
    double rate = p.get(Settings.SLICE_RATE);
    double choosing = Math.min(duration, CHOICE_TIME / rate);
    sim.integrateWith(RepeatSlices.integratorInChoice(p));
    sim.run(choosing);
    sim.integrateWith(Integrator.exponentialMidpoint(RepeatSlices.STEP_AFTER_CHOICE));
    sim.run(duration - choosing);
  }

  private int cellThatTook(T item) {
    int first = distinct.indexOf(item) * width;
    if (!store.variant().storesRepeats()) {
      return first;
    }
    double[] entry = sim.values(layers.entry());
    int winner = first;
    for (int cell = first; cell < first + width; cell++) {
      winner = entry[cell] > entry[winner] ? cell : winner;
    }
    String which = "item " + (cells.size() + 1) + " of the list, '" + item + "', ";
    if (entry[winner] <= 0) {
      throw new PrimacyException(
          which + "brought no cell of its slice above T; keep it on for longer, or lower T");
    }
    if (cells.contains(winner)) {
      throw new PrimacyException(
          which + "was merged with an earlier repeat; lengthen the pulses and gaps, or raise E");
    }
    return winner;
  }

  private void requireStorable(List<T> items) {
    if (items.isEmpty()) {
      throw new PrimacyException("the list is empty; give at least one item");
    }
    for (T item : distinct) {
      int count = Collections.frequency(items, item);
      if (count > width) {
        String limit =
            store.variant().storesRepeats()
                ? "but maxRepeats (n) is " + width
                : "which spoils the order in " + modelName() + "; use STORE 3 for repeats";
        throw new PrimacyException("'" + item + "' occurs " + count + " times, " + limit);
      }
    }
  }

  private void requirePattern() {
    if (store.variant() == Variant.STORE_2C) {
      requireFeedback(p, sim.value(layers.stored().sum(), 0), cells.size());
    }
  }

  /** STORE 2C's gain {@code K - eps y} on what is stored, which must stay positive. */
  static double requireFeedback(Parameters p, double total, int itemsStored) {
    double gain = p.get(Settings.FEEDBACK_GAIN) - p.get(Settings.FEEDBACK_FALL) * total;
    if (gain <= 0) {
      throw new PrimacyException(
          "STORE 2C loses its pattern after "
              + itemsStored
              + " items, where K - eps y is "
              + Numbers.fixed(gain, 3)
              + "; lower A, K or eps");
    }
    return gain;
  }

  private String modelName() {
    return "STORE " + store.variant().label();
  }
}
