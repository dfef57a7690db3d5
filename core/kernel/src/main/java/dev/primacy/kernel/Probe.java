package dev.primacy.kernel;

import dev.primacy.kernel.internal.loops.Readout;
import dev.primacy.kernel.internal.stepping.Observer;
import dev.primacy.kernel.internal.stepping.Times;
import dev.primacy.kernel.internal.stepping.Trajectory;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.List;

/**
 * Samples one term of a simulation at even intervals, starting with the moment it is made. A run
 * that would take it past {@link #MAX_VALUES} is refused before it starts.
 */
public final class Probe {
  /** The most values, samples times cells, that one probe holds. */
  public static final int MAX_VALUES = 10_000_000;

  private final Term term;
  private final double interval;
  private final Simulation simulation;
  private final Trajectory trajectory;
  private final Observer observer =
      new Observer() {
        @Override
        public double nextTime() {
          return timeOf(taken);
        }

        @Override
        public void sampleIfDue(double[][] state, double time) {
          Probe.this.sampleIfDue(state, time);
        }
      };
  private final Readout readout;
  private double[] values = {};
  private int capacity;
  private boolean dropsOldest;
  private double start;
  private long taken;

  Probe(Term term, double interval, Simulation simulation) {
    Require.count("the size of a recorded term", term.size(), 1, MAX_VALUES);
    this.term = term;
    this.interval = interval;
    this.simulation = simulation;
    this.trajectory = simulation.trajectory;
    this.readout = simulation.readouts.compile(List.of(term));
    this.capacity = MAX_VALUES / term.size();
    clear();
    simulation.probes.add(this);
    trajectory.observers.add(observer);
  }

  /** Empties the probe and from now on keeps only the latest samples, however long the run. */
  public Probe keepingLast(int samples) {
    capacity = Require.count("the number of samples kept", samples, 1, MAX_VALUES / term.size());
    dropsOldest = true;
    values = new double[capacity * term.size()];
    clear();
    return this;
  }

  /** A copy of the samples so far. */
  public Recording recording() {
    int count = (int) Math.min(taken, capacity);
    double[] times = new double[count];
    double[] copy = new double[count * term.size()];
    for (int k = 0; k < count; k++) {
      long sample = taken - count + k;
      times[k] = timeOf(sample);
      System.arraycopy(values, offsetOf(sample), copy, k * term.size(), term.size());
    }
    return new Recording(term.toString(), term.shape(), List.of(), times, copy);
  }

  /** Drops all samples, and starts again with one of the present moment. */
  public void clear() {
    start = trajectory.clock.time;
    taken = 0;
    sampleIfDue(trajectory.state(), start);
  }

  /** Takes no more samples, and keeps those it has. */
  public void stop() {
    simulation.probes.remove(this);
    trajectory.observers.remove(observer);
  }

  private void sampleIfDue(double[][] state, double time) {
    if (Times.reached(timeOf(taken), time)) {
      int needed = offsetOf(taken) + term.size();
      if (needed > values.length) {
        values = Arrays.copyOf(values, Math.min(2 * needed, capacity * term.size()));
      }
      System.arraycopy(readout.read(state, time)[0], 0, values, offsetOf(taken++), term.size());
    }
  }

  /** A change made at the moment of a sample belongs to that sample. */
  void retakePresentSample() {
    if (Times.reached(trajectory.clock.time, timeOf(taken - 1))) {
      taken--;
      sampleIfDue(trajectory.state(), trajectory.clock.time);
    }
  }

  void requireRoomUntil(double end) {
    if (!dropsOldest && Times.reached(timeOf(capacity), end)) {
      throw new PrimacyException(
          "recording "
              + term.brief()
              + " until time "
              + Numbers.text(end)
              + " is past the limit of "
              + MAX_VALUES
              + " values; sample less often, select fewer cells, or use keepingLast");
    }
  }

  private double timeOf(long sample) {
    return start + sample * interval;
  }

  private int offsetOf(long sample) {
    return (int) (sample % capacity) * term.size();
  }
}
