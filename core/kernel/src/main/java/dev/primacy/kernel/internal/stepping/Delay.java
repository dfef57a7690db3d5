package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.graph.Operation;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Readout;
import dev.primacy.kernel.internal.loops.Sources;
import java.util.List;
import java.util.Objects;

/** One delayed node at work: it records the source after each step, and replays it a lag later. */
final class Delay {
  private static final int MOST_SPLITS = 4096;
  private static final int MOST_HALVINGS = 40;

  /** Gives the state at a moment within the step that is being recorded. */
  interface Course {
    double[][] at(double time);
  }

  final History history;

  /** The values before time 0, unless a node gives them. */
  final double[] resting;

  private final double[] values;
  private final Readout source;
  private final Readout before;
  private final boolean hasOwnHistory;
  private final boolean readsState;
  private final double[][] samples;
  private final double[][] noState;
  private int splitsLeft;

  Delay(Graph.Delay delay, Sources inputs, Sources atRest) {
    int size = delay.source().size;
    history = new History(delay.lag(), size);
    resting = new double[size];
    values = inputs.array(delay.slot());
    source = new Readout(List.of(delay.source()), inputs);
    hasOwnHistory = delay.history() != null;
    readsState =
        Node.inOrder(source.nodes).stream().anyMatch(n -> n.operation instanceof Operation.State);
    before =
        new Readout(List.of(Objects.requireNonNullElse(delay.history(), delay.source())), atRest);
    samples = new double[History.SAMPLES][size];
    noState = new double[0][];
  }

  /** Takes the state at time 0, with the inputs at rest, for all earlier times. */
  void begin(double[][] state) {
    history.clear();
    if (!hasOwnHistory) {
      ArrayMath.spread(before.read(state, 0)[0], resting);
    }
    follow(0, 0);
  }

  void follow(double now, double time) {
    if (Times.reached(history.lag, now)) {
      history.read(time, values);
    } else {
      ArrayMath.spread(
          hasOwnHistory ? before.read(noState, time - history.lag)[0] : resting, values);
    }
  }

  /** Whether the source has been still for a whole lag, to within the tolerance. */
  boolean isSettled(double[][] state, double now, double tolerance) {
    double[] present = source.read(state, now)[0];
    if (!Times.reached(history.lag, now)) {
      for (int i = 0; i < present.length; i++) {
        if (hasOwnHistory || !(Math.abs(resting[i] - present[i]) <= tolerance)) {
          return false;
        }
      }
    }
    return history.staysWithin(tolerance, present);
  }

  void record(Course course, double start, double end, int roughness, Method method) {
    splitsLeft = method.kind().isAdaptive() ? MOST_SPLITS : 0;
    record(course, start, end, roughness, method, MOST_HALVINGS);
  }

  /** An adaptive step suits the state, but may be too long for the source, so it is halved. */
  private void record(
      Course course, double start, double end, int roughness, Method method, int halvings) {
    sample(course, start, samples[0]);
    sample(course, end, samples[3]);
    if (method.kind().order > 2) {
      sample(course, start + (end - start) / 3, samples[1]);
      sample(course, end - (end - start) / 3, samples[2]);
    } else {
      for (int i = 0; i < values.length; i++) {
        double third = (samples[3][i] - samples[0][i]) / 3;
        samples[1][i] = samples[0][i] + third;
        samples[2][i] = samples[3][i] - third;
      }
    }
    double middle = (start + end) / 2;
    if (splitsLeft > 0 && halvings > 0 && strays(course, start, end, method.tolerance())) {
      splitsLeft--;
      record(course, start, middle, roughness, method, halvings - 1);
      record(course, middle, end, 0, method, halvings - 1);
    } else {
      history.add(start, end, roughness, samples);
    }
  }

  private boolean strays(Course course, double start, double end, double tolerance) {
    // Off the middle, where a source that is odd about it would agree by chance.
    double time = start + (end - start) * 0.13;
    double[] actual = sourceAt(course, time);
    for (int i = 0; i < actual.length; i++) {
      double fitted =
          History.cubic(0.39, samples[0][i], samples[1][i], samples[2][i], samples[3][i]);
      double size =
          AdaptiveStepper.SMALL_VALUE + Math.max(Math.abs(samples[0][i]), Math.abs(samples[3][i]));
      if (Math.abs(fitted - actual[i]) > tolerance * size) {
        return true;
      }
    }
    return false;
  }

  private void sample(Course course, double time, double[] sample) {
    ArrayMath.spread(sourceAt(course, time), sample);
  }

  /** The state within a step costs a side step, which a delayed input can do without. */
  private double[] sourceAt(Course course, double time) {
    return source.read(readsState ? course.at(time) : noState, time)[0];
  }
}
