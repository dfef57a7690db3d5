package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Pulse;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Pulses for an {@link Input}, timed from the moment they are presented. A pulse is on from its
 * onset up to, but not at, its end. Pulses that overlap add up. Immutable.
 */
public final class Stimulus {
  private static final double FOREVER = Double.POSITIVE_INFINITY;

  final List<Pulse> pulses;
  private final double duration;

  private final boolean hasSamples;

  Stimulus(List<Pulse> pulses, double duration, boolean hasSamples) {
    this.hasSamples = hasSamples;
    this.pulses = pulses;
    this.duration = duration;
  }

  /** One value per cell. It stays on unless given an end by {@link #lasting}. */
  public static Stimulus pattern(double... values) {
    Require.count("the size of a pattern", values.length, 1, Network.MAX_VALUES);
    return endless(new int[0], Require.allFinite("pattern", values));
  }

  /** The value 1 on the given cells. It stays on unless given an end by {@link #lasting}. */
  public static Stimulus cells(int... cells) {
    Require.count("the number of stimulated cells", cells.length, 1, Network.MAX_VALUES);
    for (int cell : cells) {
      Require.count("a stimulated cell", cell, 0, Integer.MAX_VALUE);
    }
    double[] ones = new double[cells.length];
    Arrays.fill(ones, 1);
    return endless(cells.clone(), ones);
  }

  /** No input for a while. */
  public static Stimulus silence(double duration) {
    return new Stimulus(List.of(), Require.nonNegative("the duration of silence", duration), false);
  }

  /** The given cells in turn, each with the value 1 for {@code on} and then 0 for {@code off}. */
  public static Stimulus sequence(double on, double off, int... cells) {
    Stimulus gap = silence(off);
    return inTurn(Arrays.stream(cells).mapToObj(c -> cells(c).lasting(on).then(gap)).toList());
  }

  /** The given stimuli, each starting when the one before it ends. */
  public static Stimulus inTurn(List<Stimulus> parts) {
    List<Pulse> pulses = new ArrayList<>();
    double elapsed = 0;
    for (Stimulus part : parts) {
      if (elapsed == FOREVER) {
        throw new PrimacyException("nothing can follow an endless stimulus; end it with lasting()");
      }
      for (Pulse pulse : part.pulses) {
        pulses.add(pulse.during(pulse.onset() + elapsed, pulse.end() + elapsed));
      }
      elapsed += part.duration;
    }
    return new Stimulus(pulses, elapsed, parts.stream().anyMatch(part -> part.hasSamples));
  }

  /** This stimulus with each of its pulses on for the given time, their onsets unchanged. */
  public Stimulus lasting(double time) {
    Require.positive("the duration of a pulse", time);
    if (hasSamples) {
      throw new PrimacyException("lasting() would stretch every sample of the time series");
    }
    double lastOnset = pulses.stream().mapToDouble(Pulse::onset).max().orElse(0);
    return mapped(pulse -> pulse.during(pulse.onset(), pulse.onset() + time), lastOnset + time);
  }

  /** This stimulus with its values multiplied. */
  public Stimulus times(double amplitude) {
    Require.finite("amplitude", amplitude);
    return mapped(
        p ->
            new Pulse(
                p.onset(),
                p.end(),
                p.cells(),
                scaled(p.values(), amplitude),
                scaled(p.slopes(), amplitude)),
        duration);
  }

  /** This stimulus, starting after a delay. */
  public Stimulus after(double delay) {
    return silence(Require.nonNegative("delay", delay)).then(this);
  }

  /** This stimulus and then the next. */
  public Stimulus then(Stimulus next) {
    return inTurn(List.of(this, next));
  }

  /** Both stimuli, starting together. */
  public Stimulus and(Stimulus other) {
    List<Pulse> both = new ArrayList<>(pulses);
    both.addAll(other.pulses);
    return new Stimulus(both, Math.max(duration, other.duration), hasSamples || other.hasSamples);
  }

  /** The time until the last pulse or silence ends; infinite if a pulse stays on. */
  public double duration() {
    return duration;
  }

  void requireFits(Input input) {
    for (int k = 0; k < pulses.size(); k++) {
      requireFits(pulses.get(k), input);
    }
  }

  static void requireFits(Pulse pulse, Input input) {
    if (pulse.cells().length == 0 && pulse.values().length != input.size()) {
      Require.sameSize(
          "the pattern", pulse.values().length, "input " + input.brief(), input.size());
    }
    for (int cell : pulse.cells()) {
      if (cell < 0 || cell >= input.size()) {
        throw new PrimacyException(
            "the stimulus is for cell "
                + cell
                + ", but input "
                + input.brief()
                + " has size "
                + input.size());
      }
    }
  }

  private static Stimulus endless(int[] cells, double[] values) {
    return new Stimulus(
        List.of(new Pulse(0, FOREVER, cells, values, new double[0])), FOREVER, false);
  }

  private static double[] scaled(double[] values, double amplitude) {
    return Require.allFinite("pattern", Arrays.stream(values).map(v -> v * amplitude).toArray());
  }

  private Stimulus mapped(UnaryOperator<Pulse> change, double newDuration) {
    return new Stimulus(pulses.stream().map(change).toList(), newDuration, hasSamples);
  }
}
