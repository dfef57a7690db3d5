package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Graph.Assignment;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Readout;
import java.util.Arrays;
import java.util.List;

/** One event at work: which of its cells are ready to fire, and what it does when they do. */
final class Trigger {
  final Graph.Event event;
  final Firings firings;

  /** 1 where the condition held when it was last tested. */
  final double[] held;

  final double[] counts;
  private final int index;
  private final double[] firing;
  private final Inputs inputs;
  private final Readout truth;
  private final Readout assigned;
  private final double[][] newValues;

  Trigger(Graph graph, int index, Inputs inputs) {
    this.index = index;
    this.inputs = inputs;
    event = graph.events().get(index);
    firings = new Firings(event.kept(), event.dropsOldest());
    held = new double[event.truth().size];
    counts = inputs.array(event.countSlot());
    firing = inputs.array(event.firingSlot());
    truth = new Readout(List.of(event.truth()), inputs);
    assigned = new Readout(event.assignments().stream().map(Assignment::value).toList(), inputs);
    newValues =
        event.assignments().stream().map(a -> new double[a.value().size]).toArray(double[][]::new);
  }

  /** Whether the condition holds in a cell where it did not. */
  boolean isDue(double[][] state, double time) {
    return isDue(truth.read(state, time)[0]);
  }

  /** Like {@link #isDue}, and readies the cells in which the condition has ceased to hold. */
  boolean test(double[][] state, double time) {
    double[] truths = truth.read(state, time)[0];
    for (int i = 0; i < held.length; i++) {
      if (truths[i] != 1) {
        held[i] = 0;
      }
    }
    return isDue(truths);
  }

  /** Carries the event out. All new values are computed before any is set. */
  void fire(double[][] state, double time, Limits limits) {
    double[] truths = truth.read(state, time)[0];
    for (int i = 0; i < held.length; i++) {
      firing[i] = truths[i] == 1 ? 1 - held[i] : 0;
      counts[i] += firing[i];
      held[i] += firing[i];
    }
    inputs.changed();
    try {
      double[][] values = assigned.read(state, time);
      for (int k = 0; k < newValues.length; k++) {
        ArrayMath.spread(values[k], newValues[k]);
      }
      for (int k = 0; k < newValues.length; k++) {
        Assignment assignment = event.assignments().get(k);
        assign(assignment, newValues[k], state[assignment.variable()]);
        limits.clamp(assignment.variable(), state);
      }
    } finally {
      Arrays.fill(firing, 0);
      inputs.changed();
    }
    for (int k = 0; k < event.presentations().size(); k++) {
      Graph.Presentation presentation = event.presentations().get(k);
      inputs.present(presentation.input(), presentation.pulses());
    }
  }

  private void assign(Assignment assignment, double[] values, double[] target) {
    for (int i = 0; i < target.length; i++) {
      if (!assignment.firingOnly() || firing[i] == 1) {
        target[i] = ArrayMath.at(values, i);
        if (!Double.isFinite(target[i])) {
          throw new Fault.Raised(new Fault.BadAssignment(index, assignment.variable()));
        }
      }
    }
  }

  private boolean isDue(double[] truths) {
    for (int i = 0; i < held.length; i++) {
      if (truths[i] == 1 && held[i] == 0) {
        return true;
      }
    }
    return false;
  }
}
