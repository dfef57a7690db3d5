package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.loops.ArrayMath;
import java.util.Arrays;
import java.util.List;

/**
 * All events of one simulation. At a moment they are tested in rounds, in their order of
 * declaration, until none fires. A cascade that fails is undone whole.
 */
final class Events {
  private static final int MOST_ROUNDS = 1000;
  private static final double[] NONE = {};

  private final Trigger[] triggers;
  private final Inputs inputs;
  private final Limits limits;
  private final int mostWithoutProgress;
  // What a cascade may change, as it was before; null for the variables that no event sets.
  private final double[][] stateBefore;
  private final double[][] heldBefore;
  private final double[][] countsBefore;
  private long presentationsBefore;
  private int lastFired;
  private int withoutProgress;

  Events(Graph graph, Inputs inputs, Limits limits) {
    this.inputs = inputs;
    this.limits = limits;
    triggers = new Trigger[graph.events().size()];
    heldBefore = new double[triggers.length][];
    countsBefore = new double[triggers.length][];
    stateBefore = new double[graph.variables().size()][];
    int cells = 0;
    for (int k = 0; k < triggers.length; k++) {
      triggers[k] = new Trigger(graph, k, inputs);
      heldBefore[k] = triggers[k].held.clone();
      countsBefore[k] = triggers[k].held.clone();
      cells += triggers[k].held.length;
      for (Graph.Assignment assignment : triggers[k].event.assignments()) {
        int variable = assignment.variable();
        stateBefore[variable] = new double[graph.variables().get(variable).size()];
      }
    }
    mostWithoutProgress = MOST_ROUNDS + cells;
  }

  boolean isEmpty() {
    return triggers.length == 0;
  }

  Firings firings(int event) {
    return triggers[event].firings;
  }

  void reset() {
    withoutProgress = 0;
    for (Trigger trigger : triggers) {
      Arrays.fill(trigger.held, 0);
      Arrays.fill(trigger.counts, 0);
      trigger.firings.restore(NONE);
    }
  }

  boolean anyDue(double[][] state, double time) {
    for (Trigger trigger : triggers) {
      if (trigger.isDue(state, time)) {
        return true;
      }
    }
    return false;
  }

  /** Refuses events that crowd ever closer, like the bounces of a ball that comes to rest. */
  void noteStep(boolean madeProgress) {
    withoutProgress = madeProgress ? 0 : withoutProgress + 1;
    if (withoutProgress > mostWithoutProgress) {
      throw new Fault.Raised(new Fault.Cascade(lastFired));
    }
  }

  /** Carries out all that is due, and says whether anything was. */
  boolean fire(double[][] state, double time) {
    boolean any = false;
    try {
      boolean fired = true;
      for (int round = 0; fired; round++) {
        fired = false;
        for (int k = 0; k < triggers.length; k++) {
          if (triggers[k].test(state, time)) {
            if (!any) {
              remember(state);
            }
            any = true;
            fired = true;
            lastFired = k;
            if (round == mostWithoutProgress) {
              throw new Fault.Raised(new Fault.Cascade(k));
            }
            triggers[k].fire(state, time, limits);
            // A condition may cease to hold here, and hold again after the next event.
            for (Trigger trigger : triggers) {
              trigger.test(state, time);
            }
          }
        }
      }
      if (any) {
        log(time);
      }
      return any;
    } catch (RuntimeException e) {
      if (any) {
        undo(state);
      }
      throw e;
    }
  }

  void save(List<double[]> parts) {
    for (Trigger trigger : triggers) {
      parts.addAll(List.of(trigger.held, trigger.counts, trigger.firings.save()));
    }
  }

  /** Checks saved parts, and adds the actions that restore them. */
  void read(SavedParts parts, List<Runnable> actions) {
    for (Trigger trigger : triggers) {
      double[] held = parts.next(trigger.held.length);
      double[] counts = parts.next(trigger.held.length);
      double[] firings = parts.next();
      parts.require(firings.length % 2 == 0 && Arrays.stream(held).allMatch(h -> h == 0 || h == 1));
      actions.add(() -> ArrayMath.spread(held, trigger.held));
      actions.add(() -> ArrayMath.spread(counts, trigger.counts));
      actions.add(() -> trigger.firings.restore(firings));
    }
  }

  private void log(double time) {
    for (int k = 0; k < triggers.length; k++) {
      int cells = countsBefore[k].length;
      double more =
          ArrayMath.sum(triggers[k].counts, 0, cells) - ArrayMath.sum(countsBefore[k], 0, cells);
      if (!triggers[k].firings.hasRoomFor((long) more)) {
        throw new Fault.Raised(new Fault.TooManyFirings(k));
      }
    }
    for (int k = 0; k < triggers.length; k++) {
      for (int cell = 0; cell < countsBefore[k].length; cell++) {
        for (long n = (long) (triggers[k].counts[cell] - countsBefore[k][cell]); n > 0; n--) {
          triggers[k].firings.add(time, cell);
        }
      }
    }
  }

  private void remember(double[][] state) {
    presentationsBefore = inputs.presentations();
    for (int v = 0; v < state.length; v++) {
      if (stateBefore[v] != null) {
        ArrayMath.spread(state[v], stateBefore[v]);
      }
    }
    for (int k = 0; k < triggers.length; k++) {
      ArrayMath.spread(triggers[k].held, heldBefore[k]);
      ArrayMath.spread(triggers[k].counts, countsBefore[k]);
    }
  }

  private void undo(double[][] state) {
    for (int v = 0; v < state.length; v++) {
      if (stateBefore[v] != null) {
        ArrayMath.spread(stateBefore[v], state[v]);
      }
    }
    for (int k = 0; k < triggers.length; k++) {
      ArrayMath.spread(heldBefore[k], triggers[k].held);
      ArrayMath.spread(countsBefore[k], triggers[k].counts);
    }
    inputs.withdrawFrom(presentationsBefore);
  }
}
