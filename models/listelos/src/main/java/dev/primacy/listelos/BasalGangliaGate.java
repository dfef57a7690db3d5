package dev.primacy.listelos;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Require;

/**
 * A gate of the basal ganglia within a network (Eqs. 33-37, 39-42 and 44-48). The nigra is active
 * at rest, which keeps each channel shut. The direct path opens a channel by inhibiting the nigra,
 * and the indirect path holds it shut against that.
 *
 * @param direct {@code D}, the striatal cells that inhibit the nigra
 * @param indirect {@code J}, the striatal cells that inhibit the pallidum
 * @param pallidum {@code G}, which inhibits the nigra
 * @param nigra {@code N}, the output: 0.49 at rest
 * @param open 1 in the channels whose nigra is below 0.3, else 0
 */
public record BasalGangliaGate(
    Layer direct, Layer indirect, Layer pallidum, Layer nigra, Term open) {
  /**
   * Adds a gate to a network, with a channel for each cell of {@code go}. The other two terms have
   * one value for all channels, or one each. None may be negative. With no hold, a channel opens
   * once its go signal is 1.5 times its rivalry.
   *
   * @param net the network
   * @param name the start of the names of its layers
   * @param go {@code ED}, which excites the direct path
   * @param rivalry {@code ID}, which inhibits it; the model uses 1 plus a sum over all channels
   * @param hold {@code EJ}, which excites the indirect path
   * @return the gate's layers
   */
  public static BasalGangliaGate addTo(
      NetworkBuilder net, String name, Term go, Term rivalry, Term hold) {
    requireFits("rivalry", rivalry, go);
    requireFits("hold", hold, go);
    net.suggest(Settings.COARSEST);
    return Equations.gate(net, name, go, rivalry, hold);
  }

  private static void requireFits(String role, Term term, Term go) {
    if (term.size() > 1) {
      Require.sameSize("the gate's " + role, term.size(), "its go signal", go.size());
    }
  }
}
