package dev.primacy.kernel;

import dev.primacy.kernel.support.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** The running state of one input: its level, its pulses and its noise. */
final class Channel {
  final Input input;
  final double[] values;
  final double[] level;
  private final Random random = new Random(0);
  // In order of onset; those before firstWaiting have begun.
  private final List<Pulse> scheduled = new ArrayList<>();
  private final ArrayList<Pulse> active = new ArrayList<>();
  private int firstWaiting;
  private double nextEdge;

  Channel(Input input) {
    this.input = input;
    this.values = new double[input.size()];
    this.level = new double[input.size()];
  }

  double nextEdge() {
    return nextEdge;
  }

  void clear() {
    scheduled.clear();
    active.clear();
    firstWaiting = 0;
    Arrays.fill(level, input.restingLevel());
  }

  void schedule(List<Pulse> pulses, double now) {
    scheduled.subList(0, firstWaiting).clear();
    firstWaiting = 0;
    pulses.forEach(pulse -> scheduled.add(pulse.delayed(now)));
    scheduled.sort(Comparator.comparingDouble(pulse -> pulse.onset));
    active.ensureCapacity(active.size() + scheduled.size());
  }

  /** The pulses that are on or still to come, in the order in which they are added up. */
  List<Pulse> unfinished() {
    List<Pulse> pulses = new ArrayList<>(active);
    pulses.addAll(scheduled.subList(firstWaiting, scheduled.size()));
    return pulses;
  }

  /** Rebuilds the values from their parts, so that an input that is off is exactly its level. */
  void update(double now, long seed) {
    nextEdge = Double.POSITIVE_INFINITY;
    Noise noise = input.noise();
    if (noise == null) {
      System.arraycopy(level, 0, values, 0, values.length);
    } else {
      drawNoise(noise, now, seed);
    }
    while (firstWaiting < scheduled.size()
        && Times.reached(scheduled.get(firstWaiting).onset, now)) {
      active.add(scheduled.get(firstWaiting++));
    }
    if (firstWaiting < scheduled.size()) {
      nextEdge = Math.min(nextEdge, scheduled.get(firstWaiting).onset);
    }
    int k = 0;
    while (k < active.size()) {
      Pulse pulse = active.get(k);
      if (Times.reached(pulse.end, now)) {
        active.remove(k);
      } else {
        pulse.addTo(values);
        nextEdge = Math.min(nextEdge, pulse.end);
        k++;
      }
    }
  }

  /** Each draw has its own seed, so the simulation's seed and time are the whole random state. */
  private void drawNoise(Noise noise, double now, long seed) {
    long draw = Times.ticks(now, input.noiseInterval());
    random.setSeed(Seeds.derive(Seeds.derive(seed, input.index), draw));
    Arrays.fill(values, 0);
    noise.draw(random, values);
    for (int i = 0; i < values.length; i++) {
      values[i] += level[i];
    }
    nextEdge = (draw + 1) * input.noiseInterval();
  }
}
