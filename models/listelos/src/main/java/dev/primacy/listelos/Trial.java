package dev.primacy.listelos;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Recording;
import java.util.List;
import java.util.Map;

/** What the eye did in one run of a {@link Task}. Immutable. */
public final class Trial {
  private final Task task;
  private final List<Saccade> allSaccades;
  private final double[][] stored;
  private final Map<Trace, Recording> traces;

  Trial(Task task, List<Saccade> allSaccades, double[][] stored, Map<Trace, Recording> traces) {
    this.task = task;
    this.allSaccades = List.copyOf(allSaccades);
    this.stored = stored;
    this.traces = traces;
  }

  /** What was shown. */
  public Task task() {
    return task;
  }

  /** The saccades after the fixation point went off, in order. */
  public List<Saccade> saccades() {
    return allSaccades.stream().filter(saccade -> saccade.time() >= 0).toList();
  }

  /** The saccades before that. As a rule there is one, which finds the fixation point. */
  public List<Saccade> earlySaccades() {
    return allSaccades.stream().filter(saccade -> saccade.time() < 0).toList();
  }

  /** Where each of {@link #saccades()} landed. */
  public List<Place> places() {
    return saccades().stream().map(Saccade::place).toList();
  }

  /** Working memory at a place when the fixation point went off: one activity for each rank. */
  public double[] stored(Place place) {
    return stored[place.cell()].clone();
  }

  /** A layer over time, in milliseconds from the start. Only a recorded trial has it. */
  public Recording trace(Trace trace) {
    Recording recording = traces.get(trace);
    if (recording == null) {
      throw new PrimacyException("this trial kept no traces; use LisTelos.record in place of run");
    }
    return recording;
  }

  @Override
  public String toString() {
    return saccades().toString();
  }
}
