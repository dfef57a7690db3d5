package dev.primacy.circuits;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Term;

/**
 * The feedforward shunting network (Eq. 13), which keeps the ratios of its input at any intensity.
 *
 * <pre>{@code
 * dx_i/dt = -A x_i + (B - x_i) I_i - x_i sum_{k != i} I_k
 * }</pre>
 */
public final class OnCenterOffSurround {
  private OnCenterOffSurround() {}

  /** Adds one cell per input, with {@code A = B = 1} until the layer is told otherwise. */
  public static Layer addTo(NetworkBuilder net, String name, Term input) {
    return net.shunting(name, input.size())
        .decay(1)
        .excitedBy(input)
        .inhibitedBy(input.offSurround());
  }
}
