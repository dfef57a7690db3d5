package dev.primacy.listparse;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Noise;
import dev.primacy.kernel.Pathway;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.stream.IntStream;

/**
 * Our reconstruction of the motor side of Figure 18. The counter and the map {@code m} are those of
 * {@link NumberMap}, {@code p_ij} primes item {@code i} at position {@code j}, and {@code V} is
 * volition.
 *
 * <pre>{@code
 *      on       = V 1{sum_i (T_i + P_i) < 0.1}         w_ij = 1{F_ij > 0.5}      T_i = sum_j w_ij
 * (1)  I_ij     = 2 on p_ij [m_j + noise_ij - 0.5]+
 * (2)  dF_ij/dt = 2 (-F_ij + (1 - F_ij) (1 - q_ij) (I_ij + 20 F_ij^2) - 60 F_ij sum_others F^2)
 * (3)  dq_ij/dt = 0.7 (1 - q_ij) (w_ij + q_ij)
 * (4)  dD_i/dt  = 8 (-D_i + T_i - P_i)
 * (5)  dP_i/dt  = 2 D_i
 * }</pre>
 */
final class MotorMapEquations {
  // With more, two cells could pass the threshold at once.
  static final Parameter NOISE = Parameter.within("noise", "noise", 0, 0, 1);
  static final double PRESSED = 0.5;

  private static final double RELEASED = 0.5;
  private static final double ALMOST_BACK = 0.1;
  private static final double MAP_THRESHOLD = 0.5;
  private static final double NOISE_INTERVAL = 0.2;
  // The competition's rate reaches 120.
  private static final double LONGEST_STEP = 0.01;

  private MotorMapEquations() {}

  static MotorMapLayers add(NetworkBuilder net, String name, Term primed, Parameters parameters) {
    net.suggest(NumberMap.integrator(parameters).withMaxStep(LONGEST_STEP));
    int positions = (int) parameters.get(NumberMap.POSITIONS);
    Input volition = net.input(name + ".V", 1);
    Layer plans = net.shunting(name + ".F", primed.size());
    Term released = plans.through(Signal.step(RELEASED));
    Term target = released.via(Pathway.pooled(plans.size(), positions));
    Layer position = move(net, name, target);

    // The reset event of section 6.4: the count steps when a movement is almost over.
    Term busy = target.plus(position).sum().through(Signal.step(ALMOST_BACK)).named(name + ".busy");
    Term on = volition.times(busy.complement());
    Layer count = NumberMap.addCounter(net, name, on, parameters);
    Layer map = NumberMap.addMap(net, name, on, count, parameters);
    Term broadcast = map.select(IntStream.range(0, plans.size()).map(c -> c % positions).toArray());
    if (parameters.get(NOISE) > 0) {
      Input noise = net.input(name + ".noise", plans.size());
      broadcast =
          broadcast.plus(noise.withNoise(Noise.gaussian(parameters.get(NOISE)), NOISE_INTERVAL));
    }
    Term input =
        on.times(2).times(primed).times(broadcast.through(Signal.threshold(MAP_THRESHOLD)));
    compete(net, name, plans, input, released);
    return new MotorMapLayers(volition, count, map, plans, position, busy);
  }

  /** Eqs. 2-3: one cell wins, and then shuts itself off for good. */
  private static void compete(
      NetworkBuilder net, String name, Layer plans, Term input, Term released) {
    Layer spent = net.shunting(name + ".q", plans.size()).rate(0.7);
    spent.excitedBy(released, spent);
    Term signal = plans.through(Signal.power(2));
    plans
        .rate(2)
        .decay(1)
        .excitedBy(spent.complement().times(input.plus(signal.times(20))))
        .inhibitedBy(signal.offSurround().times(60));
  }

  /** Eqs. 4-5: VITE, critically damped, takes a key down while it is the target, and back up. */
  private static Layer move(NetworkBuilder net, String name, Term target) {
    Layer difference = net.additive(name + ".D", target.size()).rate(8).decay(1);
    Layer position = net.additive(name + ".P", target.size()).excitedBy(difference.times(2));
    difference.excitedBy(target).inhibitedBy(position);
    return position;
  }
}
