package dev.primacy.circuits;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;

/**
 * A competitive field (Eq. 21) that picks the cell with the largest input, holds it while it is
 * open, and is cleared while it is not. A cell without input stays at 0.
 *
 * <pre>{@code
 * E_j = T_j / sum T + C n y_j^2 open
 * dy_j/dt = -y_j + (1 - y_j) E_j - y_j (sum_{k != j} E_k + J (1 - open))
 * }</pre>
 */
final class WinnerTakeAll {
  /** The cells share a total activity of at most 1, so only one at a time can pass this level. */
  static final double WON = 0.5;

  private WinnerTakeAll() {}

  static Layer addTo(
      NetworkBuilder net, String name, Term input, Term open, double feedback, double clearing) {
    Layer field = net.shunting(name, input.size()).decay(1);
    // The gain grows with the field, because its cells share their total.
    Term own = field.through(Signal.power(2)).times(open.times(feedback * input.size()));
    Term excitation = input.relative().plus(own);
    return field
        .excitedBy(excitation)
        .inhibitedBy(excitation.offSurround(), open.complement().times(clearing));
  }

  /** A field with {@code C = 20} that gets no input while closed, and is then cleared at once. */
  static Layer addTo(NetworkBuilder net, String name, Term input, Term open) {
    return addTo(net, name, input.times(open), open, 20, 1000);
  }

  /** 1 for the cell that has won, and 0 for the others. */
  static Term winner(Layer field) {
    return field.through(Signal.step(WON));
  }
}
