package dev.primacy.kernel.internal.stepping;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.graph.Operation;
import dev.primacy.kernel.internal.graph.Pulse;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Readout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state of a simulation, and the loop that moves it one step. */
public final class Trajectory {
  private static final int STEPS_BETWEEN_FLUSHES = 256;
  private static final int BISECTIONS = 32;
  // A step that an event cuts to less than this share has got nowhere.
  private static final double NO_PROGRESS = 1e-6;

  public final Graph graph;
  public final Clock clock = new Clock();
  public final Inputs inputs;
  public final Limits limits;
  public final List<Observer> observers = new ArrayList<>();
  private final Delays delays;
  private final Events events;
  private final Subnormals subnormals;
  private final Readout[] starts;
  private final Delay.Course course = this::stateAt;
  private Method method;
  private BitSet frozen = new BitSet();
  private Stepper stepper;
  private double[][] state;
  // The result of the step that is being taken, and its time.
  private double[][] next;
  private double nextTime;
  private double @Nullable [][] spare;
  private @Nullable Windows windows;
  private @Nullable Readout stopOfWindows;

  public Trajectory(Graph graph, Method method) {
    this.graph = graph;
    this.method = method;
    inputs = new Inputs(graph, clock);
    delays = inputs.delays;
    limits = new Limits(graph, inputs.steady);
    events = new Events(graph, inputs, limits);
    subnormals = new Subnormals(graph);
    state = new double[graph.variables().size()][];
    starts = new Readout[state.length];
    for (Variable variable : graph.variables()) {
      state[variable.index()] = new double[variable.size()];
      if (!(variable.start().operation instanceof Operation.Constant)) {
        starts[variable.index()] = new Readout(List.of(variable.start()), inputs.steady);
      }
    }
    stepper = Stepper.of(method, new Dynamics(graph, inputs, limits, frozen), inputs, state);
    next = stepper.dynamics.newState(state);
    delays.prepareFor(method);
  }

  /** One array per variable. Whoever writes to it calls {@link #changed} afterwards. */
  public double[][] state() {
    return state;
  }

  public Dynamics dynamics() {
    return stepper.dynamics;
  }

  /** How many steps the present method has had to take again, shorter or in pieces. */
  public long retaken() {
    return stepper.retaken;
  }

  public Firings firings(int event) {
    return events.firings(event);
  }

  public void integrateWith(Method other) {
    Stepper replacement = Stepper.of(other, stepper.dynamics, inputs, state);
    delays.prepareFor(other);
    stepper = replacement;
    method = other;
  }

  public BitSet frozen() {
    return (BitSet) frozen.clone();
  }

  public void freeze(BitSet variables) {
    if (!variables.equals(frozen)) {
      Stepper replacement =
          Stepper.of(method, new Dynamics(graph, inputs, limits, variables), inputs, state);
      next = replacement.dynamics.newState(state);
      ArrayMath.spread(stepper.memory(), replacement.memory());
      stepper = replacement;
      frozen = variables;
      spare = null;
    }
  }

  /** Starts as new: at time 0, and with the first values of weights and parameters. */
  public void begin(long seed) {
    rewind(seed, true);
    for (Variable variable : graph.variables()) {
      restart(variable);
    }
    changed();
  }

  /** Returns to time 0. Weights and parameters stay as they are. */
  public void reset(long seed) {
    rewind(seed, false);
    restart(false);
  }

  private void rewind(long seed, boolean parametersToo) {
    clock.time = 0;
    clock.steps = 0;
    clock.seed = seed;
    Arrays.fill(stepper.memory(), 0);
    events.reset();
    inputs.reset(parametersToo);
  }

  /** Gives either the weights or all other variables their starting values. */
  public void restart(boolean weights) {
    for (Variable variable : graph.variables()) {
      if (variable.synaptic() == weights) {
        restart(variable);
      }
    }
    changed();
  }

  /** To be called after a parameter was set. Before the first step, starts follow it too. */
  public void parametersChanged() {
    for (Variable variable : graph.variables()) {
      if (clock.steps == 0 && starts[variable.index()] != null) {
        restart(variable);
      }
    }
    limits.clamp(state);
    changed();
  }

  public void present(int input, List<Pulse> pulses) {
    inputs.present(input, pulses);
    changed();
  }

  /** To be called after the level of an input was written. */
  public void levelChanged(int input) {
    inputs.update(input);
    changed();
  }

  /** To be called after the state or an input has jumped. */
  public void changed() {
    stepper.stateChanged();
    delays.jumped(state);
    inputs.forgetPrepared();
  }

  /** The drift of each changing variable, in a working state that the next call overwrites. */
  public double[][] rates() {
    inputs.silenceWhiteNoise();
    stepper.dynamics.rates(state, clock.time, spare());
    return spare();
  }

  public boolean isSettled(double tolerance) {
    if (!inputs.isQuiet()) {
      return false;
    }
    double[][] rates = rates();
    for (Variable variable : stepper.dynamics.changing) {
      for (double rate : rates[variable.index()]) {
        if (!(Math.abs(rate) <= tolerance)) {
          return false;
        }
      }
    }
    return delays.areSettled(state, tolerance);
  }

  /** Whether any cell of the one node that is read out is true now. */
  public boolean holds(Readout truth) {
    return holds(truth, state, clock.time);
  }

  /** Carries out the events that changes since the last run have made due, and says if any was. */
  public boolean beginRun() {
    requireNoInterrupt();
    return fireEvents();
  }

  /** Takes one step towards {@code limit}, and says whether the stop held at its end. */
  public boolean step(double limit, @Nullable Readout stop) {
    requireNoInterrupt();
    double start = clock.time;
    double edge =
        delays.isEmpty() ? inputs.nextEdge() : Math.min(inputs.nextEdge(), delays.nextEdge());
    double planned = stepper.step(state, start, Times.reached(limit, edge) ? limit : edge, next);
    nextTime = planned;
    boolean stopped = stop != null && holds(stop, next, nextTime);
    Windows crossed = crossedWindows(stop);
    if (!method.wholeSteps() && (stopped || crossed != null || events.anyDue(next, nextTime))) {
      locate(stop, crossed);
      stopped = stop != null && holds(stop, next, nextTime);
      if (!stopped) {
        events.noteStep(nextTime - start > NO_PROGRESS * (planned - start));
      }
    } else {
      events.noteStep(true);
    }
    for (int k = 0; k < observers.size(); k++) {
      sampleWithinStep(observers.get(k));
    }
    boolean jumped = commit();
    try {
      jumped |= fireEvents();
    } finally {
      for (int k = 0; k < observers.size(); k++) {
        observers.get(k).sampleIfDue(state, clock.time);
      }
    }
    stopped |= jumped && stop != null && holds(stop);
    return stopped && mayStopOn(limit);
  }

  /** Whether a run towards the limit may stop now. */
  boolean mayStopOn(double limit) {
    return mayStopNow() || Times.reached(limit, clock.time);
  }

  Method method() {
    return method;
  }

  double[] memory() {
    return stepper.memory();
  }

  /** Goes on with another trial's inputs and clock. Its state is written by the caller. */
  void adopt(Channel[] channels, Clock other) {
    clock.setTo(other);
    inputs.adopt(channels);
    stepper.stateChanged();
  }

  /** Whether the next fixed step is likely to be whole, and to have constant inputs. */
  boolean takesPlainSteps() {
    return memory()[PaceWatch.WAS_DIVIDED] == 0 && !inputs.isSloping();
  }

  /** Histories, events and the stepper's memory, for a snapshot. */
  public List<double[]> save() {
    List<double[]> parts = new ArrayList<>(List.of(stepper.memory()));
    delays.save(parts);
    events.save(parts);
    return parts;
  }

  /**
   * Checks what {@link #save} gave at the given time, and returns the action that restores it. That
   * comes last, after the clock, the state and the inputs.
   *
   * @throws IllegalArgumentException if the parts do not fit
   */
  public Runnable restoring(List<double[]> saved, double time) {
    var parts = new SavedParts(saved);
    double[] memory = parts.next();
    parts.require(ArrayMath.firstNonFinite(memory) < 0);
    List<Runnable> actions = new ArrayList<>(List.of(() -> resume(memory)));
    delays.read(parts, time, actions);
    events.read(parts, actions);
    parts.requireEnd();
    actions.add(inputs::changed);
    return () -> actions.forEach(Runnable::run);
  }

  /** Goes on from a restored clock, state and inputs, with no past events. */
  public void resume(double[] memory) {
    Arrays.fill(stepper.memory(), 0);
    if (memory.length == stepper.memory().length) {
      ArrayMath.spread(memory, stepper.memory());
    }
    events.reset();
    inputs.updateAll();
    changed();
  }

  /** Makes the step's result the present, and says whether anything supplied jumps here. */
  private boolean commit() {
    if (!delays.isEmpty()) {
      delays.record(course, nextTime, method);
    }
    double[][] previous = state;
    state = next;
    next = previous;
    clock.time = nextTime;
    if (++clock.steps % STEPS_BETWEEN_FLUSHES == 0) {
      subnormals.flush(stepper.dynamics.changing, state);
      stepper.stateChanged();
    }
    boolean jumped = inputs.passEdges();
    if (!delays.isEmpty()) {
      boolean echo = delays.advance();
      if (jumped) {
        delays.jumped(state);
      }
      inputs.forgetPrepared();
      jumped |= echo;
    }
    return jumped;
  }

  private boolean fireEvents() {
    boolean fired = !events.isEmpty() && mayStopNow() && events.fire(state, clock.time);
    if (fired) {
      changed();
    }
    return fired;
  }

  private boolean mayStopNow() {
    return !method.wholeSteps()
        || Times.reached(clock.time, Times.ticks(clock.time, method.step()) * method.step());
  }

  /**
   * The windows, if the step may have passed over one. Whoever limits the step answers for that.
   */
  private @Nullable Windows crossedWindows(@Nullable Readout stop) {
    if (Double.isFinite(method.step())) {
      return null;
    }
    if (windows == null || !Objects.equals(stop, stopOfWindows)) {
      List<Node> truths = new ArrayList<>(stop == null ? List.of() : stop.nodes);
      graph.events().forEach(event -> truths.add(event.truth()));
      windows = new Windows(truths, inputs);
      stopOfWindows = stop;
    }
    windows.begin(state, clock.time);
    return windows.isCrossed(next, nextTime) ? windows : null;
  }

  /** Shortens the step to the first moment of a stop, an event or a crossed window. */
  private void locate(@Nullable Readout stop, @Nullable Windows crossed) {
    double before = clock.time;
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (before + nextTime) / 2;
      double[][] trial = spare();
      stepper.jump(state, clock.time, middle - clock.time, trial);
      if ((stop != null && holds(stop, trial, middle))
          || events.anyDue(trial, middle)
          || (crossed != null && crossed.isCrossed(trial, middle))) {
        nextTime = middle;
        spare = next;
        next = trial;
      } else {
        before = middle;
      }
    }
    stepper.stateChanged();
  }

  private void sampleWithinStep(Observer observer) {
    while (!Times.reached(nextTime, observer.nextTime())) {
      double due = observer.nextTime();
      observer.sampleIfDue(stateAt(due), due);
    }
  }

  /** The state within the step comes from a side step, so that watching does not change a run. */
  private double[][] stateAt(double time) {
    if (time == clock.time || time == nextTime) {
      return time == nextTime ? next : state;
    }
    stepper.jump(state, clock.time, time - clock.time, spare());
    return spare();
  }

  private void restart(Variable variable) {
    int v = variable.index();
    ArrayMath.spread(
        variable.start().operation instanceof Operation.Constant constant
            ? constant.values()
            : starts[v].read(state, 0)[0],
        state[v]);
    limits.clamp(v, state);
  }

  private double[][] spare() {
    if (spare == null) {
      spare = stepper.dynamics.newState(state);
    }
    return spare;
  }

  private static boolean holds(Readout truth, double[][] state, double time) {
    for (double value : truth.read(state, time)[0]) {
      if (value == 1) {
        return true;
      }
    }
    return false;
  }

  static void requireNoInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Fault.Raised(new Fault.Interrupted());
    }
  }
}
