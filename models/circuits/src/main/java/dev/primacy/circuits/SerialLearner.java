package dev.primacy.circuits;

import dev.primacy.kernel.Condition;
import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One simulation of a {@link SelfOrganizingAvalanche} with a cell per item, which studies lists and
 * is tested on them. Items go by their index, from 0. Activity returns to rest before each study or
 * test, and tests teach nothing. It belongs to one thread at a time.
 */
public final class SerialLearner {
  private static final Logger LOG = LoggerFactory.getLogger(SerialLearner.class);
  private static final int MAX_ITEMS = 100;
  private static final int MAX_LENGTH = 1000;
  private static final int MAX_TRIALS = 1000;
  private static final double ON = 1;
  private static final double OFF = 1;
  private static final double AFTER_LIST = 20;
  private static final double LONGEST_BURST = 6;
  private static final double SAMPLING_INTERVAL = 0.1;
  // A burst raises the output by nearly 1 within two or three samples.
  private static final double ONSET = 0.25;

  private final double[][] items;
  private final Input item;
  private final Input command;
  private final SelfOrganizingAvalanche.Layers layers;
  private final Simulation simulation;
  private final Condition atRest;

  SerialLearner(SelfOrganizingAvalanche model, double[][] patterns, long seed) {
    Require.count("the number of items", patterns.length, 2, MAX_ITEMS);
    items = Matrices.copy("items", patterns);
    for (int k = 0; k < items.length; k++) {
      String name = "item " + k;
      Arrays.stream(items[k]).forEach(value -> Require.nonNegative("a value of " + name, value));
      double total = Require.positive("the total of " + name, Arrays.stream(items[k]).sum());
      items[k] = Arrays.stream(items[k]).map(value -> value / total).toArray();
    }
    var net = Network.builder("self-organizing avalanche");
    item = net.input("item", items[0].length);
    command = net.input("command", 1);
    layers = model.addTo(net, "avalanche", item, command, items.length, seed);
    simulation = net.build().simulate(Integrator.exponentialMidpoint(0.05));
    atRest = layers.performers().allBelow(0.1);
  }

  /** Presents a list once. */
  public void study(int... list) {
    Require.count("the list's length", list.length, 1, MAX_LENGTH);
    Stimulus pulses = Stimulus.inTurn(Arrays.stream(list).mapToObj(this::pulse).toList());
    simulation.reset();
    simulation.resumeLearning();
    simulation.present(item, pulses);
    simulation.run(pulses.duration() + AFTER_LIST);
  }

  /** The output, with one cell per feature, from a cue until the performance dies out. */
  public Recording perform(int cue) {
    presentAsTest(cue);
    simulation.set(command, 1);
    Probe output = simulation.record(layers.output(), SAMPLING_INTERVAL);
    simulation.run(ON);
    simulation.runUntil(atRest, LONGEST_BURST * items.length);
    output.stop();
    return output.recording();
  }

  /** The item that each burst of {@link #perform} most resembles, in turn, the cue included. */
  public List<Integer> recall(int cue) {
    Recording output = perform(cue);
    List<Integer> recalled = new ArrayList<>();
    for (int k = 1; k < output.sampleCount(); k++) {
      double[] before = output.sample(k - 1);
      double[] rise = output.sample(k);
      Arrays.setAll(rise, i -> Math.max(rise[i] - before[i], 0));
      if (Arrays.stream(rise).sum() > ONSET) {
        int nearest = nearestItem(rise);
        if (recalled.isEmpty() || recalled.get(recalled.size() - 1) != nearest) {
          recalled.add(nearest);
        }
      }
    }
    return List.copyOf(recalled);
  }

  /**
   * Studies a list repeatedly, and after each trial cues every item but the last. Returns, for each
   * cue, the number of trials after which the first other item that it called up was not the next.
   */
  public int[] anticipationErrors(int trials, int... list) {
    Require.count("trials", trials, 1, MAX_TRIALS);
    int[] errors = new int[Require.count("the list's length", list.length, 2, MAX_LENGTH) - 1];
    for (int trial = 0; trial < trials; trial++) {
      study(list);
      for (int k = 0; k < errors.length; k++) {
        errors[k] += anticipates(list[k], list[k + 1]) ? 0 : 1;
      }
      LOG.debug(
          "trial {} of {}: the errors by cue so far are {}",
          trial + 1,
          trials,
          Arrays.toString(errors));
    }
    return errors;
  }

  /** {@code Z_jk}: the share of the links from one item's cell that goes to the next's. */
  public double linkShare(int cue, int next) {
    int source = cellOf(cue);
    int target = cellOf(next);
    double[][] links = simulation.matrix(layers.links());
    return links[target][source] / Arrays.stream(links).mapToDouble(row -> row[source]).sum();
  }

  private boolean anticipates(int cue, int next) {
    return recall(cue).stream().filter(i -> i != cue).limit(1).anyMatch(i -> i == next);
  }

  private int cellOf(int index) {
    presentAsTest(index);
    simulation.run(ON);
    return simulation.largestCell(layers.categorizer().categories());
  }

  private void presentAsTest(int index) {
    Stimulus pulse = pulse(index);
    simulation.reset();
    simulation.freezeLearning();
    simulation.present(item, pulse);
  }

  private Stimulus pulse(int index) {
    return Stimulus.pattern(items[requireItem(index)]).lasting(ON).then(Stimulus.silence(OFF));
  }

  private int requireItem(int index) {
    return Require.count("an item", index, 0, items.length - 1);
  }

  /** The length of the pattern's projection on the item. */
  private static double resemblance(double[] pattern, double[] item) {
    double overlap = 0;
    double square = 0;
    for (int i = 0; i < item.length; i++) {
      overlap += pattern[i] * item[i];
      square += item[i] * item[i];
    }
    return overlap / Math.sqrt(square);
  }

  private int nearestItem(double[] pattern) {
    return IntStream.range(0, items.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> resemblance(pattern, items[i])))
        .orElseThrow();
  }
}
