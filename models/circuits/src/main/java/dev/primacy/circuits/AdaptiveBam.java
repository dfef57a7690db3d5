package dev.primacy.circuits;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;

/**
 * Kosko's adaptive bidirectional associative memory (Eqs. 37 to 39): two additive layers that share
 * one set of weights.
 *
 * <pre>{@code
 * dx_i/dt = -x_i + sum_j f(y_j) z_ij + I_i        dy_j/dt = -y_j + sum_i f(x_i) z_ij + J_j
 * dz_ij/dt = rate (-z_ij + f(x_i) f(y_j))
 * }</pre>
 */
public final class AdaptiveBam {
  private AdaptiveBam() {}

  /**
   * The memory's parts.
   *
   * @param left {@code x}
   * @param right {@code y}
   * @param weights {@code z}, from left to right
   */
  public record Layers(Layer left, Layer right, Weights weights) {}

  /**
   * Adds the memory, with a bounded rising signal such as {@code Math::tanh}. At the review's rate
   * of 1 the weights follow the present pair; at a slow rate it averages over many.
   */
  public static Layers addTo(
      NetworkBuilder net,
      String name,
      Term leftInput,
      Term rightInput,
      Signal signal,
      double rate) {
    Layer left = net.additive(name + ".left", leftInput.size()).decay(1);
    Layer right = net.additive(name + ".right", rightInput.size()).decay(1);
    Term forward = left.through(signal);
    Term back = right.through(signal);
    Weights weights =
        net.weights(name + ".weights", Wiring.dense(left.size(), right.size()))
            .learning(LearningLaw.passiveDecay(rate), forward, back);
    left.drivenBy(back.backVia(weights), leftInput);
    right.drivenBy(forward.via(weights), rightInput);
    return new Layers(left, right, weights);
  }
}
