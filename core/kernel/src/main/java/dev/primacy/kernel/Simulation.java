package dev.primacy.kernel;

import dev.primacy.kernel.Outcome.Reason;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A network in motion: its state, its clock, its inputs and its probes. It belongs to one thread at
 * a time. Input can be presented between runs, as it arrives.
 */
public final class Simulation {
  // Beyond this, one step is lost in the rounding of the clock.
  private static final double MOST_STEPS = 1e10;
  private static final int MOST_READOUTS = 64;

  private final Network network;
  private final Trajectory trajectory;
  private final Inputs inputs;
  private final Map<Object, Readout> readouts = new HashMap<>();

  Simulation(Network network, Integrator integrator, long seed) {
    this.network = network;
    this.trajectory = new Trajectory(network, integrator);
    this.inputs = trajectory.inputs;
    resetWeights();
    reset(seed);
  }

  /** The network that is being simulated. */
  public Network network() {
    return network;
  }

  /** The present time. */
  public double time() {
    return trajectory.time;
  }

  /** The number of steps taken since time 0. */
  public long steps() {
    return trajectory.steps;
  }

  /** Schedules a stimulus to start now, on top of whatever the input already gets. */
  public void present(Input input, Stimulus stimulus) {
    Channel channel = channel(input);
    stimulus.pulses.forEach(pulse -> pulse.requireFits(input));
    channel.schedule(stimulus.pulses, time());
    inputChanged(channel);
  }

  /** Holds an input at a level from now on: one value for all cells, or one each. */
  public void set(Input input, double... level) {
    Channel channel = channel(input);
    fill(input, level, channel.level);
    inputChanged(channel);
  }

  /** Overwrites activities, gates or weights: one value for all, or one each. */
  public void set(Variable variable, double... values) {
    fill(variable, values, current(variable));
    retakeSamples();
  }

  /** Holds one cell of an input at a level from now on. */
  public void setCell(Input input, int cell, double level) {
    Channel channel = channel(input);
    channel.level[requireCell(input, cell)] = Require.finite("the level of an input", level);
    inputChanged(channel);
  }

  /** Overwrites one activity, gate or weight. */
  public void setCell(Variable variable, int cell, double value) {
    current(variable)[requireCell(variable, cell)] = Require.finite("the value of a cell", value);
    retakeSamples();
  }

  /** A copy of the present values of any term. */
  public double[] values(Term term) {
    return current(term).clone();
  }

  /** The present value of one cell of any term. */
  public double value(Term term, int cell) {
    return current(term)[requireCell(term, cell)];
  }

  /** The cell of a term with the largest present value; the first, if several tie. */
  public int largestCell(Term term) {
    return ArrayMath.largest(current(term));
  }

  /** The present weights as {@code [target][source]}, with 0 where there is no synapse. */
  public double[][] matrix(Weights weights) {
    return weights.wiring().toMatrix(current(weights));
  }

  /** The present {@code ds/dt} of a variable; zeros for weights that are not learning. */
  public double[] rates(Variable variable) {
    double[] now = current(variable);
    double[] rates = trajectory.rates()[variable.index];
    return rates == now ? new double[now.length] : rates.clone();
  }

  /** Whether a condition holds now. */
  public boolean holds(Condition condition) {
    return stopFor(condition).holds(trajectory.state, time());
  }

  /** Goes on with another method or step, as when only one phase of a trial is stiff. */
  public void integrateWith(Integrator integrator) {
    trajectory.integrateWith(integrator);
  }

  /** Runs for the given time. */
  public void run(double duration) {
    double end = endAfter(duration);
    while (!Times.reached(end, time())) {
      trajectory.step(end, null);
    }
  }

  /**
   * Runs until a condition holds, but no longer than {@code maxDuration}. The condition is tested
   * now and after each step, and the last step is shortened to the moment when it came true.
   */
  public Outcome runUntil(Condition condition, double maxDuration) {
    double end = endAfter(maxDuration);
    Trajectory.Stop stop = stopFor(condition);
    boolean met = stop.holds(trajectory.state, time());
    while (!met && !Times.reached(end, time())) {
      met = trajectory.step(end, stop);
    }
    return new Outcome(met ? Reason.CONDITION_MET : Reason.TIME_LIMIT, time());
  }

  /**
   * Runs until every {@code |ds/dt|} is at most {@code tolerance} and no input is due to change,
   * but no longer than {@code maxDuration}. A network with noise never settles.
   */
  public Outcome runUntilSettled(double tolerance, double maxDuration) {
    Require.positive("tolerance", tolerance);
    double end = endAfter(maxDuration);
    while (!isSettled(tolerance)) {
      if (Times.reached(end, time())) {
        return new Outcome(Reason.TIME_LIMIT, time());
      }
      trajectory.step(end, null);
    }
    return new Outcome(Reason.SETTLED, time());
  }

  /** Starts sampling a term now, and again after each interval. Probes never change a run. */
  public Probe record(Term term, double interval) {
    network.requireOwn(term);
    return new Probe(term, Require.positive("the sampling interval", interval), trajectory);
  }

  /** Stops the given weights from learning, or all if none is given. Gates go on habituating. */
  public void freezeLearning(Weights... weights) {
    Set<Weights> frozen = new HashSet<>(trajectory.frozen());
    frozen.addAll(orAll(weights));
    trajectory.freeze(frozen);
  }

  /** Lets the given weights learn again, or all if none is given. */
  public void resumeLearning(Weights... weights) {
    Set<Weights> frozen = new HashSet<>(trajectory.frozen());
    frozen.removeAll(orAll(weights));
    trajectory.freeze(frozen);
  }

  /**
   * Begins a new trial at time 0. Layers, gates and inputs return to their start, stimuli are
   * dropped, probes are emptied, and noise moves on to fresh draws. Weights keep their values and
   * stay frozen if they were.
   */
  public void reset() {
    reset(Seeds.derive(inputs.seed, -1));
  }

  /** Like {@link #reset()}, with the noise of a new simulation that has this seed. */
  public void reset(long seed) {
    for (Variable variable : network.variables()) {
      if (!(variable instanceof Weights)) {
        variable.fillWithStart(current(variable));
      }
    }
    trajectory.time = 0;
    trajectory.steps = 0;
    trajectory.stepper().proposedStep = 0;
    inputs.clear(seed);
    restarted();
  }

  /** Forgets what was learned: all weights return to their initial values. */
  public void resetWeights() {
    orAll().forEach(weights -> weights.fillWithStart(current(weights)));
    retakeSamples();
  }

  /** Finds the equilibrium near the present state, under the present inputs, without moving. */
  public Equilibrium equilibrium() {
    return new EquilibriumSearch(trajectory).find();
  }

  /** Saves a snapshot atomically: state, time, stimuli still to come, and the random state. */
  public void save(Path file) {
    Snapshot.save(trajectory, file);
  }

  /**
   * Resumes from a snapshot of a network with the same name, inputs and variables; with the same
   * parameters and integrator, bit for bit. Probes are emptied and start again.
   */
  public void load(Path file) {
    Snapshot.load(trajectory, file);
    restarted();
  }

  private boolean isSettled(double tolerance) {
    if (inputs.nextEdge() < Double.POSITIVE_INFINITY) {
      return false;
    }
    double[][] rates = trajectory.rates();
    for (Variable variable : trajectory.stepper().dynamics.changing) {
      for (double rate : rates[variable.index]) {
        if (Math.abs(rate) > tolerance || Double.isNaN(rate)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Checks a run before it starts, so that a refusal changes nothing. */
  private double endAfter(double duration) {
    double end = time() + Require.nonNegative("the duration of a run", duration);
    double shortest = trajectory.integrator().maxStep();
    for (Channel channel : inputs.channels) {
      if (channel.input.noise() != null) {
        shortest = Math.min(shortest, channel.input.noiseInterval());
      }
    }
    if (end / shortest > MOST_STEPS) {
      throw new PrimacyException(
          "a run to time " + Numbers.text(end) + " is past the limit of 10000000000 steps");
    }
    for (int k = 0; k < trajectory.probes.size(); k++) {
      trajectory.probes.get(k).requireRoomUntil(end);
    }
    return end;
  }

  private Trajectory.Stop stopFor(Condition condition) {
    Readout readout = readout(condition, condition.terms);
    return (state, time) -> condition.holds(readout.read(state, time));
  }

  private double[] current(Term term) {
    network.requireOwn(term);
    return term instanceof Variable variable
        ? trajectory.state[variable.index]
        : readout(term, List.of(term)).read(trajectory.state, time())[0];
  }

  private Readout readout(Object key, List<Term> terms) {
    Readout readout = readouts.get(key);
    if (readout == null) {
      terms.forEach(network::requireOwn);
      if (readouts.size() == MOST_READOUTS) {
        readouts.clear();
      }
      readout = new Readout(terms, inputs);
      readouts.put(key, readout);
    }
    return readout;
  }

  private Channel channel(Input input) {
    network.requireOwn(input);
    return inputs.channels[input.index];
  }

  private List<Weights> orAll(Weights... chosen) {
    List.of(chosen).forEach(network::requireOwn);
    return chosen.length > 0
        ? List.of(chosen)
        : network.variables().stream()
            .filter(Weights.class::isInstance)
            .map(Weights.class::cast)
            .toList();
  }

  private void inputChanged(Channel channel) {
    inputs.update(channel, time());
    retakeSamples();
  }

  private void retakeSamples() {
    trajectory.probes.forEach(Probe::retakePresentSample);
  }

  private void restarted() {
    inputs.updateAll(time());
    trajectory.probes.forEach(Probe::clear);
  }

  private static void fill(Term term, double[] values, double[] target) {
    double[] checked =
        ArrayMath.broadcast("the array of values", values, term.brief(), term.size());
    System.arraycopy(checked, 0, target, 0, target.length);
  }

  private static int requireCell(Term term, int cell) {
    return cell >= 0 && cell < term.size()
        ? cell
        : Require.count("a cell of " + term.brief(), cell, 0, term.size() - 1);
  }
}
