package dev.primacy.kernel;

import dev.primacy.kernel.support.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state and clock of a simulation, and the loop that moves them one step. */
final class Trajectory {
  private static final int STEPS_BETWEEN_CHORES = 256;
  private static final int BISECTIONS = 32;

  /** Something to stop for. */
  interface Stop {
    boolean holds(double[][] state, double time);
  }

  final Network network;
  final Inputs inputs;
  final List<Probe> probes = new ArrayList<>();
  double[][] state;
  double time;
  long steps;
  private Integrator integrator;
  private final Subnormals subnormals;
  private Set<Weights> frozen = Set.of();
  private Stepper stepper;
  private double[][] next;
  private double @Nullable [][] spare;

  Trajectory(Network network, Integrator integrator) {
    requireMemory(network, integrator);
    this.network = network;
    this.integrator = integrator;
    inputs = new Inputs(network);
    subnormals = new Subnormals(network);
    state = network.variables().stream().map(v -> new double[v.size()]).toArray(double[][]::new);
    stepper = integrator.newStepper(new Dynamics(network, inputs, frozen), state);
    next = stepper.dynamics.newState(state);
  }

  Stepper stepper() {
    return stepper;
  }

  Integrator integrator() {
    return integrator;
  }

  void integrateWith(Integrator method) {
    requireMemory(network, method);
    stepper = method.newStepper(stepper.dynamics, state);
    integrator = method;
  }

  Set<Weights> frozen() {
    return frozen;
  }

  void freeze(Set<Weights> weights) {
    if (!weights.equals(frozen)) {
      double proposedStep = stepper.proposedStep;
      frozen = Set.copyOf(weights);
      stepper = integrator.newStepper(new Dynamics(network, inputs, frozen), state);
      stepper.proposedStep = proposedStep;
      next = stepper.dynamics.newState(state);
      spare = null;
    }
  }

  /** The rate of each changing variable, in a working state that the next call overwrites. */
  double[][] rates() {
    double[][] rates = spare();
    stepper.dynamics.rates(state, time, rates);
    return rates;
  }

  /** Takes one step towards {@code limit}, and says whether the stop holds at its end. */
  boolean step(double limit, @Nullable Stop stop) {
    double edge = inputs.nextEdge();
    double end = stepper.step(state, time, Times.reached(limit, edge) ? limit : edge, next);
    requireFinite(end);
    boolean stopped = stop != null && stop.holds(next, end);
    if (stop != null && stopped) {
      end = locate(stop, end);
    }
    for (int k = 0; k < probes.size(); k++) {
      sampleWithinStep(probes.get(k), end);
    }
    double[][] previous = state;
    state = next;
    next = previous;
    time = end;
    long inputsDuringStep = inputs.version();
    inputs.passEdges(time);
    for (int k = 0; k < probes.size(); k++) {
      probes.get(k).sampleIfDue(state, time);
    }
    if (++steps % STEPS_BETWEEN_CHORES == 0) {
      doChores();
    }
    return stopped
        || (stop != null && inputs.version() != inputsDuringStep && stop.holds(state, time));
  }

  /** Shortens the step to the first moment at which the stop holds. */
  private double locate(Stop stop, double end) {
    double before = time;
    double after = end;
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (before + after) / 2;
      double[][] trial = spare();
      stepper.jump(state, time, middle - time, trial);
      if (stop.holds(trial, middle)) {
        after = middle;
        spare = next;
        next = trial;
      } else {
        before = middle;
      }
    }
    return after;
  }

  /** Samples come from side steps, so that watching a run does not change it. */
  private void sampleWithinStep(Probe probe, double end) {
    while (!Times.reached(end, probe.nextTime())) {
      double due = probe.nextTime();
      stepper.jump(state, time, due - time, spare());
      probe.sampleIfDue(spare(), due);
    }
  }

  private void requireFinite(double end) {
    for (int k = 0; k < stepper.dynamics.changing.length; k++) {
      Variable variable = stepper.dynamics.changing[k];
      int cell = stepper.leftFinite(k) ? -1 : ArrayMath.firstNonFinite(next[variable.index]);
      if (cell >= 0) {
        throw new DivergenceException(variable, cell, end, steps + 1, integrator);
      }
    }
  }

  private void doChores() {
    subnormals.flush(stepper.dynamics.changing, state);
    if (Thread.currentThread().isInterrupted()) {
      throw new PrimacyException("the run was interrupted at time " + Numbers.text(time));
    }
  }

  private double[][] spare() {
    if (spare == null) {
      spare = stepper.dynamics.newState(state);
    }
    return spare;
  }

  private static void requireMemory(Network network, Integrator integrator) {
    long values = network.variables().stream().mapToLong(Variable::size).sum();
    long needed = values * Double.BYTES * (2 + integrator.workingStates());
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw new PrimacyException(
          "the network needs at least "
              + (needed >> 20)
              + " MB, but the heap is "
              + (heap >> 20)
              + " MB; raise it with -Xmx");
    }
  }
}
