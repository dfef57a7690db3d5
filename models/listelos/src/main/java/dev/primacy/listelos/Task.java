package dev.primacy.listelos;

import static dev.primacy.kernel.support.Numbers.text;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one trial shows: a fixation point at the centre from time 0, cues, and stimulation of the
 * supplementary eye field. Times are in milliseconds from the start. Immutable.
 */
public final class Task {
  /** The latest time that a task can name, in milliseconds. */
  public static final double LATEST = 60_000;

  private static final int MOST_PULSES = 1000;
  // The intervals within a sequence grow as its gradient is used up.
  private static final double WAIT = 500;
  private static final double WAIT_PER_CUE = 250;

  /**
   * A light or an electrode that is on for a while.
   *
   * @param place where it is
   * @param on when it comes on
   * @param off when it goes off
   */
  public record Pulse(Place place, double on, double off) {
    /** Refuses times that are out of order. */
    public Pulse {
      Require.within("the onset at place " + place + " (ms)", on, 0, LATEST);
      Require.within("the offset at place " + place + " (ms)", off, 0, LATEST);
      if (off <= on) {
        throw new PrimacyException(
            "place %s must go off after it comes on, but is given %s to %s ms"
                .formatted(place, text(on), text(off)));
      }
    }

    @Override
    public String toString() {
      return place + ":" + text(on) + "-" + text(off);
    }
  }

  // The fixation point comes first.
  private final List<Pulse> lights;
  private final List<Pulse> stimulations;
  private final boolean usesMemory;
  private final double until;
  private final int mostSaccades;

  private Task(
      List<Pulse> lights,
      List<Pulse> stimulations,
      boolean usesMemory,
      double until,
      int mostSaccades) {
    this.lights = lights;
    this.stimulations = stimulations;
    this.usesMemory = usesMemory;
    this.until = until;
    this.mostSaccades = mostSaccades;
  }

  /** A task with nothing but the fixation point, whose going off is the signal to move. */
  public static Task fixateUntil(double off) {
    String name = "the time at which the fixation point goes off (ms)";
    Require.within(name, Require.positive(name, off), 0, LATEST);
    return new Task(
        List.of(new Pulse(Place.CENTRE, 0, off)), List.of(), true, Double.NaN, Integer.MAX_VALUE);
  }

  /** The gap task (Figures 5, 6 and 9): the target comes on so long after fixation ends. */
  public static Task gap(Place target, double gap) {
    double on = 500 + Require.nonNegative("the gap (ms)", gap);
    return fixateUntil(500).cue(target, on, on + 500).withoutMemory();
  }

  /** The overlap task (Figure 7): the target is lit 500 ms before fixation ends, and after it. */
  public static Task overlap(Place target) {
    return fixateUntil(1000).cue(target, 500, 1500).withoutMemory();
  }

  /** The delayed saccade (Figure 8): the target goes off 500 ms before fixation ends. */
  public static Task delayed(Place target) {
    return fixateUntil(1500).cue(target, 500, 1000);
  }

  /**
   * Serial recall (Figure 11): the places are lit for 100 ms each, 200 ms apart, and fixation ends
   * 200 ms after the last.
   */
  public static Task serialRecall(Place... places) {
    Task task = fixateUntil(200.0 * (places.length + 1));
    for (int k = 0; k < places.length; k++) {
      task = task.cue(places[k], 100 + 200.0 * k, 200 + 200.0 * k);
    }
    return task;
  }

  /**
   * The task of Histed and Miller (Figures 12 to 15): one cue comes on at 500 ms and another {@code
   * lag} later, both go off at 1,000 ms, and fixation ends at 2,000 ms.
   */
  public static Task pair(Place first, Place second, double lag) {
    double on = 500 + Require.nonNegative("the lag of the second cue (ms)", lag);
    return fixateUntil(2000).cue(first, 500, 1000).cue(second, on, 1000);
  }

  /** Adds a cue. Cues with one onset share a rank; one at the centre is not stored. */
  public Task cue(Place place, double on, double off) {
    var cue = new Pulse(place, on, off);
    for (Pulse lit : lights) {
      if (lit.place().equals(place) && on <= lit.off() && lit.on() <= off) {
        throw new PrimacyException(
            "the cue %s meets %s %s; a place must be dark before it is lit again"
                .formatted(cue, lit.equals(lights.get(0)) ? "the fixation point" : "the cue", lit));
      }
    }
    return new Task(adding(lights, cue), stimulations, usesMemory, until, mostSaccades);
  }

  /** Adds stimulation of the supplementary eye field, by an electrode at a place. */
  public Task stimulate(Place electrode, double on, double off) {
    List<Pulse> more = adding(stimulations, new Pulse(electrode, on, off));
    return new Task(lights, more, usesMemory, until, mostSaccades);
  }

  /** This task with no cue entering working memory ({@code mu = 0}), so saccades are reactive. */
  public Task withoutMemory() {
    return new Task(lights, stimulations, false, until, mostSaccades);
  }

  /** This task, ended at a time from its start; see {@link #end()}. */
  public Task until(double time) {
    String name = "the end of a trial, in ms from its start and so after fixation,";
    Require.within(name, time, fixationOff(), LATEST);
    return new Task(lights, stimulations, usesMemory, time, mostSaccades);
  }

  /** This task, ended as soon as so many saccades have followed the end of fixation. */
  public Task untilSaccades(int count) {
    Require.count("the number of saccades", count, 1, Integer.MAX_VALUE);
    return new Task(lights, stimulations, usesMemory, until, count);
  }

  /** When the fixation point goes off. */
  public double fixationOff() {
    return lights.get(0).off();
  }

  /** The cues, without the fixation point, as they were added. */
  public List<Pulse> cues() {
    return lights.subList(1, lights.size());
  }

  /** The stimulation, as it was added. */
  public List<Pulse> stimulations() {
    return stimulations;
  }

  /** Whether cues enter working memory. */
  public boolean usesMemory() {
    return usesMemory;
  }

  /** When a trial ends: unless given, 500 ms after all is off, plus 250 ms for each cue. */
  public double end() {
    if (!Double.isNaN(until)) {
      return until;
    }
    double allOff =
        Stream.concat(lights.stream(), stimulations.stream())
            .mapToDouble(Pulse::off)
            .reduce(0, Math::max);
    return allOff
        + WAIT
        + WAIT_PER_CUE * (usesMemory ? Math.min(cues().size(), Settings.MOST_RANKS) : 1);
  }

  @Override
  public String toString() {
    return "fixation until %s ms, cues %s%s%s"
        .formatted(
            text(fixationOff()),
            cues(),
            stimulations.isEmpty() ? "" : ", stimulation " + stimulations,
            usesMemory ? "" : ", no memory");
  }

  List<Pulse> lights() {
    return lights;
  }

  int mostSaccades() {
    return mostSaccades;
  }

  long ranksNeeded() {
    return usesMemory
        ? cues().stream()
            .filter(cue -> !cue.place().equals(Place.CENTRE))
            .map(Pulse::on)
            .distinct()
            .count()
        : 0;
  }

  private static List<Pulse> adding(List<Pulse> pulses, Pulse pulse) {
    Require.count("the number of lights or stimulations", pulses.size() + 1L, 1, MOST_PULSES);
    List<Pulse> more = new ArrayList<>(pulses);
    more.add(pulse);
    return List.copyOf(more);
  }
}
