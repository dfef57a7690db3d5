package dev.primacy.maskingfield;

import static dev.primacy.maskingfield.Settings.DECAY;
import static dev.primacy.maskingfield.Settings.DEPLETION;
import static dev.primacy.maskingfield.Settings.FILTER_GAIN;
import static dev.primacy.maskingfield.Settings.FLOOR;
import static dev.primacy.maskingfield.Settings.F_HALF;
import static dev.primacy.maskingfield.Settings.G_HALF;
import static dev.primacy.maskingfield.Settings.ITEM_SURROUND;
import static dev.primacy.maskingfield.Settings.RECOVERY;
import static dev.primacy.maskingfield.Settings.SELF_EXCITATION;
import static dev.primacy.maskingfield.Settings.SQUARE_DEPLETION;
import static dev.primacy.maskingfield.Settings.THRESHOLD;

import dev.primacy.kernel.HabituativeGate;
import dev.primacy.kernel.Input;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.support.Parameters;

/**
 * The equations of a Masking Field (Kazerounian and Grossberg, 2014), above a memory {@code x} with
 * the total {@code X}. Cell {@code j} is wired to the item set {@code J}.
 *
 * <pre>{@code
 * (6)   dc_j/dt  = -A c_j + (1 - c_j) R_j (B sum_{i in J} x_i Z_i W_ij + D |J| f(c_j))
 *                  - (c_j + F) (L sum_{i not in J} x_i Z_i + H M_j / N_j)
 *       M_j      = sum_{k != j} g(c_k) |K| (1 + |K and J|),  and N_j is M_j with every g = 1
 * (7)   dZ_i/dt  = eps (1 - Z_i) - Z_i (lam x_i + mu x_i^2)
 * (9)   f(c)     = [c]+^2 / ([c]+^2 + fHalf^2),  and g (10) has gHalf
 * (13)  dW_ij/dt = alpha f(c_j) (x_i - W_ij X)
 * }</pre>
 *
 * <p>The sums over {@code J} and {@code k} are the pathways of a {@link Circuit}.
 */
final class Equations {
  private Equations() {}

  static HabituativeGate addGates(NetworkBuilder net, String name, Term x, Parameters p) {
    return net.habituativeGate(name, x)
        .recovery(p.get(RECOVERY))
        .depletion(p.get(DEPLETION), p.get(SQUARE_DEPLETION));
  }

  static MaskingFieldLayers addField(
      NetworkBuilder net, String name, Term x, Circuit.Part cells, Parameters p, double alpha) {
    HabituativeGate z = addGates(net, name + ".Z", x, p);
    Layer c = net.shunting(name + ".c", cells.count());
    Input r = net.input(name + ".R", cells.count()).startingAt(1);
    Weights w = net.weights(name + ".W", cells.wiring()).startingAt(cells.weights());

    Term gated = x.times(z);
    Term f = c.through(Signal.sigmoid(p.get(F_HALF)));
    Term g = c.through(Signal.sigmoid(p.get(G_HALF)));
    Term bottomUp = cells.filtered(gated.times(p.get(FILTER_GAIN)), w);
    Term selfExcitation = cells.sizesTimes(p.get(SELF_EXCITATION)).times(f);
    c.decay(p.get(DECAY))
        .bounds(-p.get(FLOOR), 1)
        .excitedBy(r.times(bottomUp.plus(selfExcitation)))
        .inhibitedBy(cells.outside(gated.times(p.get(ITEM_SURROUND))), cells.masking(g));
    if (alpha > 0) {
      w.learning(LearningLaw.selfNormalizingInstar(alpha), x, f);
    }
    return new MaskingFieldLayers(c, z, w, r, c.anyAbove(p.get(THRESHOLD)));
  }
}
