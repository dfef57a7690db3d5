package dev.primacy.circuits;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Unbiased learning of a spatial pattern (Eqs. 35 and 36). The relative weights of every sampling
 * cell {@code j} converge to the training pattern, whatever the strength of its path.
 *
 * <pre>{@code
 * dx_i/dt = -(1 + sum_j B_j) x_i + sum_j B_j z_ji + I_i      B_j = strength_j s_j
 * }</pre>
 *
 * <p>The review leaves the decay open and asks that the system be bounded. This one grows with the
 * signals, which bounds outstar learning at any strength.
 */
public final class GeneralizedAdditive {
  private GeneralizedAdditive() {}

  /**
   * The sampled cells and their weights.
   *
   * @param activity {@code x}
   * @param weights {@code z}, from every sampling cell to every sampled cell
   */
  public record Layers(Layer activity, Weights weights) {}

  /**
   * Adds one sampled cell for each cell of the pattern. The sampling signals {@code s} are a
   * function of their activity: {@code x -> cue} for outside cells, or {@code x -> x.through(f)}
   * for a recurrent field. The laws of the form of Eq. 36 are {@link LearningLaw#outstar} and
   * {@link LearningLaw#passiveDecay}. Give one strength for all sampling cells, or one each.
   */
  public static Layers addTo(
      NetworkBuilder net,
      String name,
      Term pattern,
      UnaryOperator<Term> sampling,
      LearningLaw law,
      double... strengths) {
    Arrays.stream(strengths).forEach(strength -> Require.nonNegative("every strength", strength));
    Layer cells = net.additive(name + ".activity", pattern.size()).decay(1);
    Term sampler = sampling.apply(cells);
    Weights weights =
        net.weights(name + ".weights", Wiring.dense(sampler.size(), cells.size()))
            .learning(law, sampler, cells);
    Term sent = sampler.times(Term.constant(strengths));
    return new Layers(cells.excitedBy(sent.via(weights), pattern).shuntedBy(sent.sum()), weights);
  }
}
