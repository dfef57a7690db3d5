package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Cellwise;
import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.loops.ArrayMath;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Steps along the multiples of a fixed step, and takes a step that is too long in pieces. */
final class FixedStepper extends Stepper {
  private static final int MOST_PIECES = 1024;
  private static final int MOST_HALVINGS = 200;

  private final Inputs inputs;
  private final double step;
  private final Scheme scheme;
  private final PaceWatch watch;
  // Null in discrete time, where a step is the model and cannot be too long.
  private final @Nullable StepAudit audit;
  private final int mostPieces;
  private final boolean onlyWholeSteps;
  private double @Nullable [][] work;
  private boolean divided;
  // The last step's result, while nothing else has used the scheme or changed the state.
  private double @Nullable [][] untouched;

  FixedStepper(Dynamics dynamics, Inputs inputs, Method method, double[][] state) {
    super(dynamics);
    this.inputs = inputs;
    step = method.step();
    boolean discrete = isDiscrete(method, dynamics.graph);
    scheme = Scheme.of(method, discrete, dynamics, state);
    watch = new PaceWatch(scheme);
    audit = discrete ? null : new StepAudit(scheme, state);
    // Pieces would share one draw of noise, which would get its variance wrong.
    mostPieces = dynamics.graph.noises().isEmpty() ? MOST_PIECES : 1;
    onlyWholeSteps = method.kind() == Method.Kind.DISCRETE;
  }

  /** Euler steps of 1 make a layer with decay 1 take the value of its drive, as in a map. */
  static boolean isDiscrete(Method method, Graph graph) {
    if (method.kind() != Method.Kind.EULER || method.step() != 1) {
      return method.kind() == Method.Kind.DISCRETE;
    }
    for (Variable variable : graph.variables()) {
      Graph.Law law = variable.law();
      if (law != null && !variable.synaptic() && law.decay().uniformValue() == 1) {
        double rate = law.gate().uniformValue();
        if (rate == 1 || isSwitch(law.gate())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a gate has no constant rate in it. */
  private static boolean isSwitch(Node gate) {
    return Double.isNaN(gate.uniformValue())
        && (gate.operation != Cellwise.TIMES || Double.isNaN(gate.operands.get(0).uniformValue()));
  }

  /** Where the step ends that begins after so many whole ones. */
  static double endOfStep(long ticks, double stop, double step) {
    double next = (ticks + 1) * step;
    return Times.reached(stop, next) ? stop : next;
  }

  /** A whole step has exactly the nominal length, whatever rounding did to its two ends. */
  static double lengthOfStep(long ticks, double time, double end, double step) {
    boolean whole = Times.reached(time, ticks * step) && Times.reached((ticks + 1) * step, end);
    return whole ? step : end - time;
  }

  @Override
  double step(double[][] from, double time, double stop, double[][] to) {
    long ticks = Times.ticks(time, step);
    double end = endOfStep(ticks, stop, step);
    double length = lengthOfStep(ticks, time, end, step);
    if (onlyWholeSteps && length != step) {
      throw new Fault.Raised(new Fault.BetweenSteps(end == ticks + 1 ? time : end));
    }
    inputs.drawWhiteNoise(length);
    if (from == untouched) {
      scheme.goOn();
    }
    untouched = null;
    scheme.apply(from, time, length, to);
    divided = false;
    boolean calm = watch.isCalm(from, to, length);
    if (calm) {
      untouched = to;
    } else {
      examine(from, time, length, to);
    }
    watch.accept(!calm, divided);
    return end;
  }

  @Override
  void jump(double[][] from, double time, double length, double[][] to) {
    untouched = null;
    if (divided && audit != null) {
      inPieces(audit, from, time, length, to);
    } else {
      scheme.apply(from, time, length, to);
    }
  }

  @Override
  double[] memory() {
    return watch.memory;
  }

  @Override
  void stateChanged() {
    untouched = null;
    watch.stateChanged();
  }

  private void examine(double[][] from, double time, double length, double[][] to) {
    if (audit == null) {
      if (!watch.sawFinite()) {
        throw failure(from, time, length, time + length, to);
      }
    } else if (!watch.sawFinite() || audit.fails(from, time, length, to, watch.lastWasDivided())) {
      inPieces(audit, from, time, length, to);
      divided = true;
      retaken++;
      watch.isCalm(from, to, length);
    } else if (audit.usesScratch()) {
      scheme.apply(from, time, length, to);
    }
  }

  /** Halves the pieces until twice their length would still do, which leaves them accurate. */
  private void inPieces(
      StepAudit audit, double[][] from, double time, double length, double[][] to) {
    if (work == null) {
      work = dynamics.newState(from);
    }
    double[][] reached = from;
    int pieces = 1;
    int done = 0;
    while (done < pieces) {
      double piece = length / pieces;
      double now = time + done * piece;
      double[][] target = reached == to ? work : to;
      boolean last = pieces == mostPieces;
      if (!audit.fails(reached, now, last ? piece : 2 * piece, target, true)) {
        scheme.apply(reached, now, piece, target);
        if (dynamics.firstNonFinite(target) == null) {
          reached = target;
          done++;
          continue;
        }
      }
      if (last) {
        throw failure(reached, now, piece, time + length, target);
      }
      pieces *= 2;
      done *= 2;
    }
    if (reached != to) {
      dynamics.copy(reached, to);
    }
  }

  private Fault.Raised failure(
      double[][] from, double time, double length, double end, double[][] scratch) {
    Fault fault = Diagnosis.inEquations(dynamics, from, time, length, end);
    if (fault instanceof Fault.Undefined) {
      return new Fault.Raised(fault);
    }
    if (fault == null && audit != null && audit.fails(from, time, length, scratch, true)) {
      int variable = audit.variable;
      int cell = audit.cell;
      boolean byDecay = audit.byDecay;
      double safe = length;
      for (int k = 0; k < MOST_HALVINGS && audit.fails(from, time, safe, scratch, true); k++) {
        safe /= 2;
      }
      fault = new Fault.TooFast(variable, cell, end, safe, byDecay);
    }
    if (fault == null) {
      scheme.apply(from, time, length, scratch);
      int v = Objects.requireNonNull(dynamics.firstNonFinite(scratch)).index();
      fault = new Fault.Diverged(v, ArrayMath.firstNonFinite(scratch[v]), end);
    }
    return new Fault.Raised(fault);
  }
}
