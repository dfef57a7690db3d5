package dev.primacy.circuits;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;

/**
 * The recurrent competitive field (Eq. 21), which stores a pattern after its input ends.
 *
 * <pre>{@code
 * dx_i/dt = -A x_i + (B - x_i) (I_i + f(x_i)) - x_i (J_i + sum_{k != i} f(x_k))
 * }</pre>
 *
 * <p>A linear signal {@code f} keeps the pattern, a slower-than-linear one flattens it, a
 * faster-than-linear one picks a winner, and a sigmoid quenches what lies below a threshold.
 */
public final class CompetitiveField {
  private CompetitiveField() {}

  /**
   * Adds one cell per input, with {@code A = 0.1} and {@code B = 1} until the layer is told
   * otherwise. Give {@code J} by {@link Layer#inhibitedBy}.
   */
  public static Layer addTo(NetworkBuilder net, String name, Term input, Signal signal) {
    Layer field = net.shunting(name, input.size()).decay(0.1);
    Term feedback = field.through(signal);
    return field.excitedBy(input, feedback).inhibitedBy(feedback.offSurround());
  }
}
