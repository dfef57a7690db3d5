package dev.primacy.circuits;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Rate;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.TimeSeries;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A self-organizing map that learns hexagonal fields from stripe cells, as in the first stage of
 * GridPlaceMap. A reconstruction, from a second-hand form of the equations of Mhatre,
 * Gorchetchnikov and Grossberg, with Zilli's corrections. Times are in seconds and places in cm.
 *
 * <p>There are 36 stripe cells {@code x}, for the directions {@code t} = -80, -60, ..., 80 degrees
 * and four evenly spaced phases {@code p}. {@code d} is the distance of {@code px cos t + py sin t
 * - p} from a multiple of the period.
 *
 * <pre>{@code
 * (1) x_i = exp(-d^2 / (2 (0.0884 period)^2))
 * (2) E_j = sum_i w_ji x_i + 17.5 v_j^2
 * (3) dv_j/dt  = 10 (-3 v_j + (1 - v_j) E_j z_j - 1.5 (1.5 + v_j) sum_{k != j} v_k^2)
 * (4) dz_j/dt  = 4 (1 - z_j - 0.2 z_j E_j^2)
 * (5) dw_ji/dt = M v_j^2 (x_i (2 - sum_k w_jk) - w_ji sum_{k != i} x_k)
 * }</pre>
 */
public final class GridCells extends Circuit<GridCells> {
  private static final Parameter CELLS = Parameter.count("cells", "cells", 5, 1, 100);
  private static final Parameter PERIOD = Parameter.positive("period", "period", 20);
  private static final Parameter RATE = Parameter.nonNegative("learningRate", "M", 0.025);

  private static final int DIRECTIONS = 9;
  private static final int PHASES = 4;
  private static final double STRIPE_WIDTH = 0.0884;
  private static final int BINS_PER_PERIOD = 8;
  private static final double SAMPLING_INTERVAL = 0.02;
  private static final int MAX_PASSES = 1000;

  /**
   * The parts of the map.
   *
   * @param stripes {@code x}, the four phases of one direction after another
   * @param weights {@code w}
   * @param cells {@code v}
   * @param output {@code v^2}
   */
  public record Layers(Term stripes, Weights weights, Layer cells, Term output) {}

  private GridCells(Parameters parameters) {
    super(parameters, GridCells::new);
  }

  /** Starts from five cells, and stripes 20 cm apart. They suit speeds of about 10 cm/s. */
  public static Builder<GridCells> builder() {
    return new Builder<>(Parameters.of(CELLS, PERIOD, RATE), GridCells::new);
  }

  /** The distance between the fields of a hexagonal grid that these stripes make. */
  public double spacing() {
    return get(PERIOD) * 2 / Math.sqrt(3);
  }

  /** Adds the map, for a position of size 2. The seed draws its weights, from 0 to 0.1. */
  public Layers addTo(NetworkBuilder net, String name, Term position, long seed) {
    Require.count("the size of the position", position.size(), 2, 2);
    int size = (int) get(CELLS);
    Term stripes = stripes(position).named(name + ".stripes");
    Random random = Seeds.random(seed, 0);
    Weights weights =
        net.weights(name + ".weights", Wiring.dense(stripes.size(), size))
            .startingAt((cell, stripe) -> 0.1 * random.nextDouble());
    Layer cells = net.shunting(name + ".cells", size).decay(3).bounds(-1.5, 1).rate(10);
    Term output = cells.times(cells).named(name + ".output");
    Term excitation = stripes.via(weights).plus(output.times(17.5));
    Layer gates =
        net.shunting(name + ".gates", size)
            .rate(4)
            .excitedBy(Term.constant(1))
            .inhibitedBy(excitation.times(excitation).times(0.2));
    cells.excitedBy(excitation.times(gates)).inhibitedBy(output.offSurround().times(1.5));

    Term unused =
        Term.constant(2).minus(weights.via(Pathway.pooled(weights.size(), stripes.size())));
    LearningLaw conserving =
        s ->
            Rate.of(s.source().times(s.atTarget(unused)), s.atSource(stripes.offSurround()))
                .gatedBy(s.target().times(get(RATE)));
    weights.learning(conserving, stripes, output);
    net.suggest(Integrator.euler(0.002));
    return new Layers(stripes, weights, cells, output);
  }

  /**
   * Follows the first {@code duration} seconds of a path of x and y several times, each from rest,
   * and maps each cell's output on the last pass, in bins of an eighth of the period.
   */
  public List<RateMap> learn(TimeSeries path, double duration, int passes, long seed) {
    Require.count("the number of coordinates of the path", path.size(), 2, 2);
    Require.count("the number of passes", passes, 1, MAX_PASSES);
    TimeSeries fromZero = path.startingAt(0);
    Require.within("the duration", duration, 2 * SAMPLING_INTERVAL, fromZero.end());
    var net = Network.builder("grid cells");
    var position = net.input("position", 2);
    Term output = addTo(net, "grid", position, seed).output();
    var simulation = net.build().simulate();
    Stimulus walk = fromZero.interpolated();
    // At its very end a path is off, and a sample there would count as a visit to the origin.
    double time = duration - SAMPLING_INTERVAL / 2;
    simulation.present(position, walk);
    for (int pass = 1; pass < passes; pass++) {
      simulation.run(time);
      simulation.reset();
      simulation.present(position, walk);
    }
    Probe probe = simulation.record(Term.concat(position, output), SAMPLING_INTERVAL);
    simulation.run(time);
    Recording last = probe.recording();
    double bin = get(PERIOD) / BINS_PER_PERIOD;
    return IntStream.range(0, output.size())
        .mapToObj(j -> RateMap.of(last.trace(0), last.trace(1), last.trace(2 + j), bin))
        .toList();
  }

  /** Eq. 1, with distances in periods. */
  private Term stripes(Term position) {
    double[][] directions = new double[DIRECTIONS * PHASES][];
    double[] phases = new double[directions.length];
    for (int i = 0; i < directions.length; i++) {
      int direction = i / PHASES;
      double angle = Math.toRadians(20 * direction - 80);
      directions[i] = new double[] {Math.cos(angle) / get(PERIOD), Math.sin(angle) / get(PERIOD)};
      phases[i] = (double) (i % PHASES) / PHASES;
    }
    Signal stripe =
        u -> {
          double distance = (u - Math.rint(u)) / STRIPE_WIDTH;
          return Math.exp(-0.5 * distance * distance);
        };
    return position
        .via(Pathway.dense(directions))
        .minus(Term.constant(phases))
        .through(Signal.of("stripe", stripe));
  }
}
