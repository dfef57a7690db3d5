package dev.primacy.kernel;

import dev.primacy.kernel.Outcome.Reason;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Readout;
import dev.primacy.kernel.internal.loops.Vectors;
import dev.primacy.kernel.internal.stepping.Clock;
import dev.primacy.kernel.internal.stepping.Fault;
import dev.primacy.kernel.internal.stepping.Firings;
import dev.primacy.kernel.internal.stepping.Times;
import dev.primacy.kernel.internal.stepping.Trajectory;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * A network in motion: its state, its clock, its inputs and its probes. It belongs to one thread at
 * a time. Input can be presented between runs, as it arrives. An interrupt ends a run with a {@link
 * PrimacyException}, and leaves the simulation whole.
 */
public final class Simulation {
  private static final Logger LOG = LoggerFactory.getLogger(Simulation.class);
  private static final long SLOW_MILLISECONDS = 10;
  // Beyond this, one step is lost in the rounding of the clock.
  private static final double MOST_STEPS = 1e10;

  final Trajectory trajectory;
  final Readouts readouts;
  final List<Probe> probes = new ArrayList<>();
  private final Network network;
  private final Clock clock;
  private final ParameterValues parameters;
  private Integrator integrator;
  private long retakenWhenLogged;

  static {
    LOG.debug("loops {} the Vector API", Vectors.WIDTH > 0 ? "use" : "do not use");
  }

  Simulation(Network network, Integrator integrator, long seed) {
    this.network = network;
    this.integrator = requireSuits(integrator);
    long begun = System.nanoTime();
    try {
      trajectory = new Trajectory(network.graph, integrator.method);
    } catch (OutOfMemoryError e) {
      throw Footprint.exceeded(e);
    }
    clock = trajectory.clock;
    readouts = new Readouts(network, trajectory);
    parameters = new ParameterValues(network, trajectory, readouts);
    trajectory.begin(seed);
    long milliseconds = (System.nanoTime() - begun) / 1_000_000;
    // A model may build thousands of networks, so only the slow ones are worth a line.
    LOG.atLevel(milliseconds >= SLOW_MILLISECONDS ? Level.DEBUG : Level.TRACE)
        .log("compiled '{}' for {} in {} ms", network.name(), integrator, milliseconds);
  }

  /** The network that is being simulated. */
  public Network network() {
    return network;
  }

  /** The present time. */
  public double time() {
    return clock.time;
  }

  /** The number of steps taken since time 0. */
  public long steps() {
    return clock.steps;
  }

  /** Schedules a stimulus to start now, on top of whatever the input already gets. */
  public void present(Input input, Stimulus stimulus) {
    network.requireOwn(input);
    stimulus.requireFits(input);
    trajectory.present(input.index, stimulus.pulses);
    retakeSamples();
  }

  /** Holds an input at a level from now on: one value for all cells, or one each. */
  public void set(Input input, double... level) {
    double[] levels = level(input);
    ArrayMath.spread(input.checked("the array of values", level), levels);
    trajectory.levelChanged(input.index);
    retakeSamples();
  }

  /** Overwrites activities, gates or weights: one value for all, or one each. */
  public void set(Variable variable, double... values) {
    double[] current = readouts.current(variable);
    double[] checked = variable.checked("the array of values", values);
    if (variable.floor != null || variable.ceiling != null) {
      IntStream.range(0, current.length)
          .forEach(i -> requireWithinLimits(variable, i, ArrayMath.at(checked, i)));
    }
    ArrayMath.spread(checked, current);
    stateChanged();
  }

  /** Gives a parameter another value from now on. */
  public void set(NetworkParameter parameter, double value) {
    network.requireOwn(parameter);
    set(Map.of(parameter.name(), value));
  }

  /** Gives parameters other values by name, as a fit or a sweep hands them over. */
  public void set(Map<String, Double> parameterValues) {
    parameters.set(parameterValues);
    retakeSamples();
  }

  /** Holds one cell of an input at a level from now on. */
  public void setCell(Input input, int cell, double level) {
    level(input)[input.requireCell(cell)] = Require.finite("the level of an input", level);
    trajectory.levelChanged(input.index);
    retakeSamples();
  }

  /** Overwrites one activity, gate or weight. */
  public void setCell(Variable variable, int cell, double value) {
    double[] current = readouts.current(variable);
    requireWithinLimits(
        variable, variable.requireCell(cell), Require.finite("the value of a cell", value));
    current[cell] = value;
    stateChanged();
  }

  /** The present value of every parameter, by name and in the order of declaration. */
  public Map<String, Double> parameters() {
    return parameters.asMap();
  }

  /** A copy of the present values of any term. */
  public double[] values(Term term) {
    try {
      return readouts.current(term).clone();
    } catch (OutOfMemoryError e) {
      throw Footprint.exceeded(e);
    }
  }

  /** The present value of one cell of any term. */
  public double value(Term term, int cell) {
    return readouts.current(term)[term.requireCell(cell)];
  }

  /** The cell with the largest present value; the first, if several tie. None may be undefined. */
  public int largestCell(Term term) {
    return term.largestCell(readouts.current(term));
  }

  /** The present weights as {@code [target][source]}, with 0 where there is no synapse. */
  public double[][] matrix(Weights weights) {
    return weights.wiring().toMatrix(readouts.current(weights));
  }

  /**
   * The present {@code ds/dt} of a variable without white noise; zeros for weights that are not
   * learning.
   */
  public double[] rates(Variable variable) {
    double[] now = readouts.current(variable);
    double[] rates = trajectory.rates()[variable.index];
    return rates == now ? new double[now.length] : rates.clone();
  }

  /** Whether a condition holds now. */
  public boolean holds(Condition condition) {
    return trajectory.holds(readouts.of(condition.truth));
  }

  /** When an event has fired since time 0: one time for each firing of each cell, in order. */
  public double[] times(Event event) {
    return firings(event).times(any -> true);
  }

  /** When one cell of an event has fired since time 0. */
  public double[] times(Event event, int cell) {
    event.count().requireCell(cell);
    return firings(event).times(fired -> fired == cell);
  }

  /** Goes on with another method or step, as when only one phase of a trial is stiff. */
  public void integrateWith(Integrator integrator) {
    try {
      trajectory.integrateWith(requireSuits(integrator).method);
    } catch (OutOfMemoryError e) {
      throw Footprint.exceeded(e);
    }
    this.integrator = integrator;
    retakenWhenLogged = 0;
  }

  /** Runs for the given time. */
  public void run(double duration) {
    advance(endAfter(duration), null, 0);
  }

  /**
   * Runs until a condition holds, but no longer than {@code maxDuration}. The condition is tested
   * now and after each step, and the last step is shortened to the moment when it came true, unless
   * the method keeps to {@linkplain Integrator#onWholeSteps() whole steps}.
   */
  public Outcome runUntil(Condition condition, double maxDuration) {
    boolean met = advance(endAfter(maxDuration), readouts.of(condition.truth), 0);
    return new Outcome(met ? Reason.CONDITION_MET : Reason.TIME_LIMIT, time());
  }

  /**
   * Runs until every {@code |ds/dt|} is at most {@code tolerance}, no input is due to change and no
   * delay holds a change, but no longer than {@code maxDuration}. A network with noise never
   * settles.
   */
  public Outcome runUntilSettled(double tolerance, double maxDuration) {
    Require.positive("tolerance", tolerance);
    boolean settled = advance(endAfter(maxDuration), null, tolerance);
    return new Outcome(settled ? Reason.SETTLED : Reason.TIME_LIMIT, time());
  }

  /** Starts sampling a term now, and again after each interval. Probes never change a run. */
  public Probe record(Term term, double interval) {
    return new Probe(term, Require.positive("the sampling interval", interval), this);
  }

  /** Stops the given weights from learning, or all if none is given. Gates go on habituating. */
  public void freezeLearning(Weights... weights) {
    freeze(weights, true);
  }

  /** Lets the given weights learn again, or all if none is given. */
  public void resumeLearning(Weights... weights) {
    freeze(weights, false);
  }

  /**
   * Begins a new trial at time 0. Layers, gates and inputs return to their start, stimuli are
   * dropped, probes, histories and events are emptied, and noise moves on to fresh draws. Weights
   * and parameters keep their values, and weights stay frozen if they were.
   */
  public void reset() {
    reset(Seeds.derive(clock.seed, -1));
  }

  /** Like {@link #reset()}, with the noise of a new simulation that has this seed. */
  public void reset(long seed) {
    trajectory.reset(seed);
    probes.forEach(Probe::clear);
  }

  /** Forgets what was learned: all weights return to their initial values. */
  public void resetWeights() {
    trajectory.restart(true);
    retakeSamples();
  }

  /**
   * Finds the equilibrium near the present state, without moving. Inputs keep their present values,
   * with any noise at its mean, and events are left out.
   */
  public Equilibrium equilibrium() {
    return Equilibrium.near(network, trajectory);
  }

  /** Saves a snapshot atomically: state, time, stimuli still to come, and the random state. */
  public void save(Path file) {
    Snapshot.save(network, trajectory, file);
  }

  /**
   * Resumes from a snapshot of a network with the same name and parts; with the same equations and
   * integrator, bit for bit. Probes are emptied and start again.
   */
  public void load(Path file) {
    Snapshot.load(network, trajectory, file);
    probes.forEach(Probe::clear);
  }

  /** Runs to the end, or until the stop holds or, given a tolerance, all is settled. */
  private boolean advance(double end, @Nullable Readout stop, double tolerance) {
    try {
      boolean done = stop != null && trajectory.holds(stop);
      if (trajectory.beginRun()) {
        retakeSamples();
        done |= stop != null && trajectory.holds(stop);
      }
      while (true) {
        done |= tolerance > 0 && trajectory.isSettled(tolerance);
        if (done || Times.reached(end, clock.time)) {
          logRetakenSteps();
          return done;
        }
        done = trajectory.step(end, stop);
      }
    } catch (Fault.Raised raised) {
      throw explain(raised);
    } catch (OutOfMemoryError e) {
      throw Footprint.exceeded(e);
    }
  }

  PrimacyException explain(Fault.Raised raised) {
    return new Faults(network, integrator, clock).explain(raised.fault);
  }

  /** Speaks at each tenfold rise, so that many short runs do not flood the log. */
  private void logRetakenSteps() {
    long retaken = trajectory.retaken();
    if (retaken > 10 * retakenWhenLogged) {
      retakenWhenLogged = retaken;
      if (integrator.method.kind().isAdaptive()) {
        LOG.debug("'{}': {} has rejected {} steps", network.name(), integrator, retaken);
      } else {
        LOG.info(
            "'{}': {} steps were too long for {}, and were taken in pieces",
            network.name(),
            retaken,
            integrator);
      }
    }
  }

  /** Checks a run before it starts, so that a refusal changes nothing. */
  double endAfter(double duration) {
    double end = time() + Require.nonNegative("the duration of a run", duration);
    if (end / Math.min(integrator.method.step(), network.longestStep) > MOST_STEPS) {
      throw new PrimacyException(
          "a run to time " + Numbers.text(end) + " is past the limit of 10000000000 steps");
    }
    for (int k = 0; k < probes.size(); k++) {
      probes.get(k).requireRoomUntil(end);
    }
    return end;
  }

  private Integrator requireSuits(Integrator method) {
    String refusal = method.refusalOf(network.graph);
    if (refusal != null) {
      throw new PrimacyException(refusal);
    }
    Footprint.require(network.graph, method);
    return method;
  }

  private void requireWithinLimits(Variable variable, int cell, double value) {
    double allowed = trajectory.limits.clamped(variable.index, cell, value, trajectory.state());
    if (allowed != value) {
      String limit = variable.its(allowed > value ? "floor" : "ceiling");
      throw new PrimacyException(
          limit
              + " is "
              + Numbers.text(allowed)
              + ", so it cannot be set to "
              + Numbers.text(value));
    }
  }

  private void freeze(Weights[] chosen, boolean frozen) {
    List.of(chosen).forEach(network::requireOwn);
    BitSet variables = trajectory.frozen();
    for (Variable variable : chosen.length > 0 ? List.of(chosen) : network.variables()) {
      variables.set(variable.index, frozen && variable instanceof Weights);
    }
    try {
      trajectory.freeze(variables);
    } catch (OutOfMemoryError e) {
      throw Footprint.exceeded(e);
    }
  }

  private Firings firings(Event event) {
    network.requireOwn(event.count());
    return trajectory.firings(event.index);
  }

  private double[] level(Input input) {
    network.requireOwn(input);
    return trajectory.inputs.channels[input.index].level;
  }

  private void stateChanged() {
    trajectory.changed();
    retakeSamples();
  }

  private void retakeSamples() {
    for (int k = 0; k < probes.size(); k++) {
      probes.get(k).retakePresentSample();
    }
  }
}
