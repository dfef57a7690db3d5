package dev.primacy.listparse;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.Arrays;

/**
 * The counter and the position-threshold-slope map of Figure 18. The equations are ours, and {@code
 * on} is 1 while any item is on.
 *
 * <pre>{@code
 * dz/dt   = k (1 - on - z)                 dc/dt = k on z
 * s_j     = r^(j-1) [c - (j - d)]+         u_j   = (s_j / (0.01 + sum_l s_l))^2
 * dm_j/dt = q ((1 - m_j) on u_j - m_j (sum_{l != j} u_l + 1 - on))
 * }</pre>
 */
final class NumberMap {
  static final Parameter POSITIONS = Parameter.count("positions", "n", 12, 1, 50);
  static final Parameter SLOPE_RATIO = Parameter.within("slopeRatio", "r", 5, 1, 100);
  static final Parameter THRESHOLD_LEAD = Parameter.within("thresholdLead", "d", 0.75, 0, 1);
  static final Parameter COUNT_RATE = Parameter.within("countRate", "k", 100, 0, 1000);
  static final Parameter MAP_RATE = Parameter.within("mapRate", "q", 40, 1, 1000);

  // Keeps the shares defined while no cell is above its threshold.
  private static final double LEAK = 0.01;
  private static final double RATE_TIMES_STEP = 0.4;

  private NumberMap() {}

  /** If another part fixes the step, a longer one would let errors add up in the count. */
  static Integrator integrator(Parameters p) {
    double rate = Math.max(p.get(COUNT_RATE), p.get(MAP_RATE));
    return Integrator.adaptive(1e-6).withMaxStep(RATE_TIMES_STEP / rate);
  }

  /**
   * Each onset empties a store of transmitter into the count, so each adds 1 however long it is.
   */
  static Layer addCounter(NetworkBuilder net, String name, Term on, Parameters p) {
    Term rate = Term.constant(p.get(COUNT_RATE));
    Layer transmitter = net.additive(name + ".transmitter", 1).startingAt(1).gatedBy(rate);
    transmitter.decay(1).excitedBy(on.complement());
    return net.additive(name + ".count", 1).excitedBy(rate.times(on).times(transmitter));
  }

  /** All cells get the same count. Later ones have higher thresholds, but steeper slopes. */
  static Layer addMap(NetworkBuilder net, String name, Term on, Term count, Parameters p) {
    double[] thresholds = new double[(int) p.get(POSITIONS)];
    double[] slopes = new double[thresholds.length];
    Arrays.setAll(thresholds, j -> j + 1 - p.get(THRESHOLD_LEAD));
    Arrays.setAll(slopes, j -> StrictMath.pow(p.get(SLOPE_RATIO), j));
    Term signal =
        count
            .minus(Term.constant(thresholds))
            .rectified()
            .times(Term.constant(slopes))
            .named(name + ".signal");
    Term contrast = signal.dividedBy(signal.sum().plus(LEAK)).through(Signal.power(2));
    // Silencing the map between events keeps the last position from taking the next item.
    return net.shunting(name + ".map", thresholds.length)
        .rate(p.get(MAP_RATE))
        .excitedBy(on.times(contrast))
        .inhibitedBy(contrast.offSurround(), on.complement());
  }
}
