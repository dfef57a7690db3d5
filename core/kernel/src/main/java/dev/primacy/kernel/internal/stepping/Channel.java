package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Pulse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The running state of one input: its level, its pulses and its noise. */
public final class Channel {
  private static final Comparator<Playing> BY_ONSET = Comparator.comparingDouble(p -> p.onset);

  // Sorting allocates, so it is kept for stimuli that would take long to insert.
  private static final int MOST_INSERTED = 256;

  /** A pulse at its time. These are reused, so that an event presents one without allocating. */
  private static final class Playing {
    Pulse pulse;
    double onset;
    double end;
    long presentation;

    Playing(Pulse pulse) {
      this.pulse = pulse;
    }
  }

  public final double[] level;
  final double[] values;
  final Graph.Input input;
  private final Graph.@Nullable Draws draws;
  private final double[] noise;
  // In order of onset; those before firstWaiting have begun.
  private final List<Playing> scheduled = new ArrayList<>();
  private final ArrayList<Playing> active = new ArrayList<>();
  private final ArrayList<Playing> unused = new ArrayList<>();
  private int firstWaiting;
  private int made;
  private double nextEdge;
  private boolean sloping;

  /** A channel that writes to the given array, which those of other trials may share. */
  Channel(Graph.Input input, double[] values) {
    this.input = input;
    this.values = values;
    level = new double[input.size()];
    Graph.HeldNoise held = input.noise();
    draws = held == null ? null : held.draws().get();
    noise = new double[held == null ? 0 : input.size()];
    Arrays.fill(level, input.level());
  }

  /** The pulses that are on or still to come, in the order in which they are added up. */
  public List<Pulse> unfinished() {
    return Stream.concat(active.stream(), scheduled.stream().skip(firstWaiting))
        .map(playing -> playing.pulse.during(playing.onset, playing.end))
        .toList();
  }

  double nextEdge() {
    return nextEdge;
  }

  /** Whether the values change between edges. */
  boolean isSloping() {
    return sloping;
  }

  void schedule(List<Pulse> pulses, double now, long presentation) {
    if (2 * firstWaiting > scheduled.size()) {
      dropBegun();
    }
    boolean few = pulses.size() <= MOST_INSERTED;
    for (int k = 0; k < pulses.size(); k++) {
      Pulse pulse = pulses.get(k);
      Playing playing = unused.isEmpty() ? newPlaying(pulse) : unused.remove(unused.size() - 1);
      playing.pulse = pulse;
      playing.onset = pulse.onset() + now;
      playing.end = pulse.end() + now;
      playing.presentation = presentation;
      scheduled.add(few ? placeFor(playing.onset) : scheduled.size(), playing);
    }
    if (!few) {
      dropBegun();
      scheduled.sort(BY_ONSET);
    }
    active.ensureCapacity(made);
    unused.ensureCapacity(made);
  }

  /** Drops the pulses of this presentation and all later ones. */
  void withdrawFrom(long presentation) {
    dropBegun();
    withdraw(active, presentation);
    withdraw(scheduled, presentation);
  }

  /** Brings the pulses and the noise up to now. */
  void update(double now, long seed) {
    nextEdge = Double.POSITIVE_INFINITY;
    Graph.HeldNoise held = input.noise();
    if (held != null && draws != null) {
      long draw = Times.ticks(now, held.interval());
      draws.draw(draws.key(seed), draw, noise);
      nextEdge = (draw + 1) * held.interval();
    }
    while (firstWaiting < scheduled.size()
        && Times.reached(scheduled.get(firstWaiting).onset, now)) {
      active.add(scheduled.get(firstWaiting++));
    }
    if (firstWaiting < scheduled.size()) {
      nextEdge = Math.min(nextEdge, scheduled.get(firstWaiting).onset);
    }
    sloping = false;
    int k = 0;
    while (k < active.size()) {
      Playing playing = active.get(k);
      if (Times.reached(playing.end, now)) {
        unused.add(active.remove(k));
      } else {
        nextEdge = Math.min(nextEdge, playing.end);
        sloping |= playing.pulse.slopes().length > 0;
        k++;
      }
    }
    fill(values, noise, now);
  }

  void follow(double time) {
    fill(values, noise, time);
  }

  /** The values with the noise at its mean. */
  double[] expected(double time) {
    double[] expected = new double[level.length];
    Graph.HeldNoise held = input.noise();
    fill(expected, held == null ? noise : held.mean().get(), time);
    return expected;
  }

  /** Rebuilds the values from their parts, so that an input that is off is exactly its level. */
  private void fill(double[] result, double[] added, double time) {
    System.arraycopy(level, 0, result, 0, level.length);
    for (int i = 0; i < added.length; i++) {
      result[i] += added[i];
    }
    for (int k = 0; k < active.size(); k++) {
      Playing playing = active.get(k);
      int[] cells = playing.pulse.cells();
      double[] heights = playing.pulse.values();
      double[] slopes = playing.pulse.slopes();
      for (int i = 0; i < heights.length; i++) {
        double rise = slopes.length == 0 ? 0 : slopes[i] * (time - playing.onset);
        result[cells.length == 0 ? i : cells[i]] += heights[i] + rise;
      }
    }
  }

  /** After all that wait for the same onset or an earlier one. */
  private int placeFor(double onset) {
    int low = firstWaiting;
    int high = scheduled.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (scheduled.get(middle).onset <= onset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private Playing newPlaying(Pulse pulse) {
    made++;
    return new Playing(pulse);
  }

  private void dropBegun() {
    int waiting = scheduled.size() - firstWaiting;
    for (int k = 0; k < waiting && firstWaiting > 0; k++) {
      scheduled.set(k, scheduled.get(firstWaiting + k));
    }
    truncate(scheduled, waiting);
    firstWaiting = 0;
  }

  private void withdraw(List<Playing> list, long presentation) {
    int kept = 0;
    for (int k = 0; k < list.size(); k++) {
      Playing playing = list.get(k);
      if (playing.presentation < presentation) {
        list.set(kept++, playing);
      } else {
        unused.add(playing);
      }
    }
    truncate(list, kept);
  }

  private static void truncate(List<Playing> list, int size) {
    while (list.size() > size) {
      list.remove(list.size() - 1);
    }
  }
}
