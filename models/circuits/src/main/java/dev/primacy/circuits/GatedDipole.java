package dev.primacy.circuits;

import dev.primacy.kernel.HabituativeGate;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;

/**
 * Two opposed channels behind habituative gates (Eq. 10). The OFF channel rebounds when the input
 * {@code J} stops, or when the arousal {@code I} jumps by more than {@code H / L}.
 *
 * <pre>{@code
 * dy/dt = H (1 - y) - L s y          with s = I + J (ON) or s = I (OFF)
 * ON = [(I + J) y_on - I y_off]+     OFF = [I y_off - (I + J) y_on]+
 * }</pre>
 */
public final class GatedDipole extends Circuit<GatedDipole> {
  private static final Parameter RECOVERY = Parameter.positive("recovery", "H", 0.1);
  private static final Parameter DEPLETION = Parameter.nonNegative("depletion", "L", 0.1);

  /**
   * The dipole's outputs and gates.
   *
   * @param on the output of the ON channel
   * @param off the output of the OFF channel
   * @param onGate the transmitter of the ON channel
   * @param offGate the transmitter of the OFF channel
   */
  public record Layers(Term on, Term off, HabituativeGate onGate, HabituativeGate offGate) {}

  private GatedDipole(Parameters parameters) {
    super(parameters, GatedDipole::new);
  }

  /** Starts from {@code H = L = 0.1}. */
  public static Builder<GatedDipole> builder() {
    return new Builder<>(Parameters.of(RECOVERY, DEPLETION), GatedDipole::new);
  }

  /** Adds one dipole for each cell of the input. They can share an arousal of size 1. */
  public Layers addTo(NetworkBuilder net, String name, Term input, Term arousal) {
    Term driven = arousal.plus(input);
    HabituativeGate onGate = gate(net, name + ".onGate", driven);
    HabituativeGate offGate = gate(net, name + ".offGate", arousal);
    Term balance = driven.times(onGate).minus(arousal.times(offGate));
    return new Layers(
        balance.rectified().named(name + ".on"),
        balance.times(-1).rectified().named(name + ".off"),
        onGate,
        offGate);
  }

  private HabituativeGate gate(NetworkBuilder net, String name, Term signal) {
    return net.habituativeGate(name, signal).recovery(get(RECOVERY)).depletion(get(DEPLETION), 0);
  }
}
