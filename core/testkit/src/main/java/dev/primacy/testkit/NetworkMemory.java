package dev.primacy.testkit;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.Outcome;
import dev.primacy.kernel.Pace;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A kernel network as a memory. Unlike a lambda, it can be watched, and shows its whole layer. */
record NetworkMemory(
    Network network, Integrator integrator, Input input, Term layer, int itemCount, Pace pace)
    implements MemoryUnderTest {
  // A total that gains less than this share while the list doubles has levelled off.
  private static final double LEVEL = 0.01;
  private static final int LONGEST = 512;

  NetworkMemory {
    if (layer.size() % itemCount != 0) {
      throw new PrimacyException(
          "the input has size %s, but the layer has size %s, which is no multiple of it"
              .formatted(itemCount, layer.size()));
    }
  }

  @Override
  public double[] store(TimedList list) {
    return byPosition(list, cells(list));
  }

  /** The whole layer at the read time. */
  double[] cells(TimedList list) {
    Simulation simulation = presenting(list);
    simulation.run(readTime(list));
    return simulation.values(layer);
  }

  /** An item's occurrences are in the most active of its cells, in the order of the cells. */
  double[] byPosition(TimedList list, double[] cells) {
    int width = cells.length / itemCount;
    List<Integer> items = list.items();
    double[] activities = new double[items.size()];
    for (int position = 0; position < activities.length; position++) {
      int item = items.get(position);
      int[] taken =
          IntStream.range(item * width, (item + 1) * width)
              .boxed()
              .sorted(Comparator.comparingDouble(cell -> -cells[cell]))
              .limit(Collections.frequency(items, item))
              .mapToInt(Integer::intValue)
              .sorted()
              .toArray();
      int occurrence = Collections.frequency(items.subList(0, position), item);
      if (width > 1 && occurrence >= width) {
        throw new PrimacyException(
            "item " + item + " occurs more often than its " + width + " cells hold");
      }
      activities[position] = cells[taken[Math.min(occurrence, width - 1)]];
    }
    return activities;
  }

  /** Describes the first moment at which any cell, stored item or not, is out of bounds. */
  Optional<String> firstEscape(TimedList list, double lower, double upper) {
    Simulation simulation = presenting(list);
    Outcome outcome =
        simulation.runUntil(layer.anyBelow(lower).or(layer.anyAbove(upper)), readTime(list));
    if (!outcome.reached()) {
      return Optional.empty();
    }
    return Optional.of(
        "at time "
            + Numbers.fixed(outcome.time(), 4)
            + " the cells are "
            + Arrays.toString(simulation.values(layer)));
  }

  /**
   * Goes on after the list with every item in turn, at the list's timing, and describes a total
   * that passes the capacity or does not level off. The total is read whenever the length doubles.
   */
  Optional<String> growthWithoutEnd(TimedList list, double capacity) {
    Simulation simulation = presenting(list);
    simulation.run(stimulus(list).duration());
    double total = simulation.value(layer.sum(), 0);
    double rise = 0;
    double earlierRise = 0;
    int length = list.size();
    for (int goal = 2 * Math.max(length, itemCount);
        length < LONGEST || earlierRise == 0;
        goal *= 2) {
      for (; length < goal; length++) {
        TimedList.Event timing = list.events().get(length % list.size());
        Stimulus pulse =
            pace.entry().of(length % itemCount, length % positions()).lasting(timing.on());
        simulation.present(input, pulse);
        simulation.run(timing.on() + timing.off());
      }
      double now = simulation.value(layer.sum(), 0);
      if (Failures.overflows(now, capacity)) {
        return Optional.of(
            "the total is %s, above %s, when the list goes on to %s items"
                .formatted(Numbers.text(now), Numbers.text(capacity), length));
      }
      earlierRise = rise;
      rise = now - total;
      total = now;
      if (rise <= LEVEL * Math.abs(total)) {
        return Optional.empty();
      }
    }
    return rise < earlierRise
        ? Optional.empty()
        : Optional.of(
            "the total does not level off: it rose by %s to %s as the list went on from %s to %s items"
                .formatted(Numbers.text(rise), Numbers.text(total), length / 2, length));
  }

  /** An input with more cells than items has some for each position, and no others. */
  private int positions() {
    return Math.max(1, input.size() / itemCount);
  }

  private Simulation presenting(TimedList list) {
    Simulation simulation = network.simulate(integrator);
    simulation.present(input, stimulus(list));
    return simulation;
  }

  private double readTime(TimedList list) {
    return stimulus(list).duration() + pace.readDelay();
  }

  private Stimulus stimulus(TimedList list) {
    List<Stimulus> parts = new ArrayList<>();
    for (int position = 0; position < list.size(); position++) {
      TimedList.Event event = list.events().get(position);
      Require.count("an item of the list", event.item(), 0, itemCount - 1);
      Stimulus pulse = pace.entry().of(event.item(), position).lasting(event.on());
      parts.add(pulse.then(Stimulus.silence(event.off())));
    }
    return Stimulus.inTurn(parts);
  }
}
