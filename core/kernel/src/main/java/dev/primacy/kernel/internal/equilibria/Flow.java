package dev.primacy.kernel.internal.equilibria;

import dev.primacy.kernel.internal.graph.Graph;
import dev.primacy.kernel.internal.graph.Graph.Variable;
import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Readout;
import dev.primacy.kernel.internal.loops.Sources;
import dev.primacy.kernel.internal.loops.Stage;
import dev.primacy.kernel.internal.loops.Update;
import dev.primacy.kernel.internal.stepping.Limits;
import dev.primacy.kernel.internal.stepping.Trajectory;
import java.util.Arrays;
import java.util.List;

/**
 * A simulation's rates as a function of its changing values, laid out in one array. Time stands
 * still, noise is at its mean, and each delayed node has the present value of its source.
 */
public final class Flow {
  final int size;
  private final Variable[] changing;
  private final Limits limits;
  private final double time;
  private final double[][] state;
  private final double[][] result;
  private final List<Graph.Delay> delays;
  private final List<Readout> delayed;
  private final Sources sources;
  private final Stage rates;
  private final Stage decays;

  public Flow(Trajectory trajectory) {
    changing = trajectory.dynamics().changing;
    limits = trajectory.limits;
    time = trajectory.clock.time;
    size = Arrays.stream(changing).mapToInt(Variable::size).sum();
    state = Arrays.stream(trajectory.state()).map(double[]::clone).toArray(double[][]::new);
    result = trajectory.dynamics().newState(state);
    double[][] supplied = new double[trajectory.graph.slots()][];
    Arrays.setAll(supplied, trajectory.inputs::expected);
    trajectory.graph.noises().forEach(noise -> Arrays.fill(supplied[noise.slot()], 0));
    sources = Sources.fixed(supplied);
    delays = trajectory.graph.delays();
    delayed = delays.stream().map(delay -> new Readout(List.of(delay.source()), sources)).toList();
    rates = new Stage(Update.RATE, changing, sources);
    decays = new Stage(Update.DECAY, changing, sources);
  }

  /** The whole state at a point. */
  public double[][] stateAt(double[] point) {
    int offset = 0;
    for (Variable variable : changing) {
      System.arraycopy(point, offset, state[variable.index()], 0, variable.size());
      offset += variable.size();
    }
    return state;
  }

  double[] start() {
    return flat(state);
  }

  double[] clamped(double[] point) {
    limits.clamp(stateAt(point));
    return flat(state);
  }

  /** The rates as if there were no floors or ceilings. */
  double[] freeRates(double[] point) {
    follow(point);
    return run(rates);
  }

  double[] rates(double[] point) {
    freeRates(point);
    limits.hold(state, result);
    return flat(result);
  }

  double[] decays(double[] point) {
    follow(point);
    return run(decays);
  }

  boolean hasDelays() {
    return !delays.isEmpty();
  }

  /** The rates at one point, with the delayed nodes taken from another. */
  double[] freeRates(double[] point, double[] past) {
    follow(past);
    stateAt(point);
    return run(rates);
  }

  private void follow(double[] point) {
    stateAt(point);
    for (int k = 0; k < delays.size(); k++) {
      ArrayMath.spread(delayed.get(k).read(state, time)[0], sources.array(delays.get(k).slot()));
    }
  }

  private double[] run(Stage stage) {
    stage.run(state, time, state, 0, result);
    return flat(result);
  }

  private double[] flat(double[][] values) {
    double[] flat = new double[size];
    ArrayMath.concat(
        Arrays.stream(changing).map(v -> values[v.index()]).toArray(double[][]::new), flat);
    return flat;
  }
}
