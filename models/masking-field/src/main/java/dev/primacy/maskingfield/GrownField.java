package dev.primacy.maskingfield;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Noise;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Wiring;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.List;

/**
 * A Masking Field whose cells grew to their sizes. This is our reconstruction of what Kazerounian
 * and Grossberg (2014, section 4.4) tell in words. In a critical period the items {@code x_i} are
 * active at random, and each cell grows until its average input per size has fallen to one level:
 *
 * <pre>{@code
 * (1)  100 du_j/dt = sum_{i in J} x_i - u_j
 * (2)      ds_j/dt = 0.05 [u_j / s_j - 1]+        from s_j = 0.5
 * }</pre>
 *
 * <p>The size {@code s_j} then stands for {@code |J|} in the cell's self-excitation, in the
 * inhibition that it sends, and in the dilution of its weights. Immutable.
 */
public final class GrownField {
  private static final double AVERAGING_TIME = 100;
  private static final double GROWTH_RATE = 0.05;
  private static final double FIRST_SIZE = 0.5;
  private static final double CRITICAL_PERIOD = 800;
  private static final double DRAW_INTERVAL = 0.25;
  private static final double SAMPLE_INTERVAL = 10;
  private static final int MAX_CELLS = 100_000;

  private final Recording growth;
  private final MaskingField grown;

  private GrownField(MaskingField field, Recording growth) {
    this.growth = growth.labelled(field.chunks().stream().map(Chunk::toString).toList());
    grown = field.withSizes(sizes());
  }

  /**
   * Grows the cells of a field, at most 100,000, from one common size. Each item is drawn uniformly
   * from 0 to twice the mean {@code activity}: at 1 a cell's size comes to its number of items, and
   * at 0 nothing grows.
   */
  public static GrownField of(MaskingField field, double activity, long seed) {
    Require.within("the items' activity", activity, 0, 10);
    Require.count("the number of cells that grow", field.size(), 1, MAX_CELLS);
    int[][] itemsOfCell = field.chunks().stream().map(c -> c.items).toArray(int[][]::new);
    Wiring wiring = Wiring.sparse(field.items().size(), itemsOfCell);
    double[] ones = new double[wiring.size()];
    Arrays.fill(ones, 1);

    NetworkBuilder net = Network.builder("growth");
    Term x = net.input("x", wiring.sourceSize()).withNoise(Noise.uniform(0, 2), DRAW_INTERVAL);
    Layer u = net.additive("u", field.size()).decay(1).rate(1 / AVERAGING_TIME);
    Layer s = net.additive("size", field.size()).startingAt(FIRST_SIZE).rate(GROWTH_RATE);
    u.excitedBy(x.times(activity).via(Pathway.sparse(wiring, ones)));
    s.excitedBy(u.dividedBy(s).minus(1).rectified());

    Simulation simulation = net.build().simulate(Integrator.rk4(DRAW_INTERVAL), seed);
    Probe sizes = simulation.record(s, SAMPLE_INTERVAL);
    simulation.run(CRITICAL_PERIOD);
    return new GrownField(field, sizes.recording());
  }

  /** Each cell's size throughout the critical period. */
  public Recording growth() {
    return growth;
  }

  /** Each cell's size at the end of it. */
  public double[] sizes() {
    return growth.sample(growth.sampleCount() - 1);
  }

  /** A trial of the grown field, as by {@link MaskingField#record}. */
  public RecordedTrial record(List<String> list, int... cells) {
    return grown.record(list, cells);
  }
}
