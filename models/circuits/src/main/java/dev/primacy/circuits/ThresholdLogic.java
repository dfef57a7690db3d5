package dev.primacy.circuits;

import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Require;
import java.util.List;

/**
 * The binary networks (Eqs. 1 to 3), each with an input added to its sum. A threshold is one value
 * for all cells, or one each.
 *
 * <p>The first two live in discrete time, and suggest {@link Integrator#discrete()} to their
 * network.
 */
public final class ThresholdLogic {
  private static final Signal SIGN = Signal.of("sgn", Math::signum);
  private static final Signal UNIT_STEP = Signal.of("unitStep", w -> w >= 0 ? 1 : 0);

  private ThresholdLogic() {}

  /** Eq. 1: {@code x_i(t + 1) = sgn(sum_j A_ij x_j(t) + I_i - B_i)}, which is -1, 0 or 1. */
  public static Layer addMcCullochPitts(
      NetworkBuilder net, String name, Term input, Pathway weights, double... thresholds) {
    net.suggest(Integrator.discrete());
    Layer cells = net.additive(name, weights.targetSize()).decay(1);
    return cells.drivenBy(
        cells.via(weights).plus(input).minus(Term.constant(thresholds)).through(SIGN));
  }

  /**
   * Eq. 2: {@code x_i(t + 1)} is 1 if {@code sum_k sum_j A_ij^k x_j(t - k) + I_i >= B_i}, else 0.
   * The list holds the weights for {@code k = 0, 1, ...}; each lag adds a layer that remembers.
   */
  public static Layer addCaianiello(
      NetworkBuilder net,
      String name,
      Term input,
      List<Pathway> weightsByLag,
      double... thresholds) {
    Require.count("the number of lags", weightsByLag.size(), 1, Integer.MAX_VALUE);
    net.suggest(Integrator.discrete());
    Layer cells = net.additive(name, weightsByLag.get(0).targetSize()).decay(1);
    Term past = cells;
    Term total = cells.via(weightsByLag.get(0)).plus(input);
    for (int lag = 1; lag < weightsByLag.size(); lag++) {
      past = net.additive(name + ".lag" + lag, cells.size()).decay(1).drivenBy(past);
      total = total.plus(past.via(weightsByLag.get(lag)));
    }
    return cells.drivenBy(total.minus(Term.constant(thresholds)).through(UNIT_STEP));
  }

  /**
   * Eq. 3, in continuous time: {@code dx_i/dt = -A x_i + sum_j C_ij phi_j + I_i}, where {@code
   * phi_j} is 1 from the cell's threshold, {@code theta - B_j}, upwards. {@code A} is 1 until the
   * layer is told otherwise.
   */
  public static Layer addRosenblatt(
      NetworkBuilder net, String name, Term input, Pathway weights, double... thresholds) {
    Layer cells = net.additive(name, weights.targetSize()).decay(1);
    return cells.drivenBy(
        cells.minus(Term.constant(thresholds)).through(UNIT_STEP).via(weights), input);
  }
}
