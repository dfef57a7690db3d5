package dev.primacy.circuits;

import dev.primacy.kernel.Event;
import dev.primacy.kernel.Integrator;
import dev.primacy.kernel.Layer;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import java.util.stream.IntStream;

/**
 * ART 1 as a network, which learns stable categories of binary patterns. A reconstruction: (1) and
 * the learned weights follow a textbook form of ART 1, and the rest is ours.
 *
 * <p>{@code I_i} is 1 where the input is above 0, {@code S_i} where the feature {@code x_i} is
 * above 0.01, and {@code c_j} for the category that has won a competition for the input {@code
 * T_j}. {@code [[.]]} is 1 where its condition holds, and {@code |.|} is a sum.
 *
 * <pre>{@code
 * (1) 0.02 dx_i/dt = -x_i + (1 - A x_i)(I_i + D sum_j c_j t_ij) - (B + C x_i) |c|
 * (2) T_j = (1 - q_j) sum_i S_i b_ji
 * (3) 0.2 dm/dt = -m + |c| [[ |S| < rho |I| ]]                          mismatch
 * (4) 0.5 dr/dt = -r + |c|                                              resonance
 * (5) dt_ij/dt = M [[ r > 1/2 ]] c_j (S_i - t_ij)
 * (6) db_ji/dt = M [[ r > 1/2 ]] c_j ((1 - b_ji) L S_i - b_ji sum_{k != i} S_k)
 * }</pre>
 *
 * <p>When {@code m} reaches 1/2 the chosen category is shut off ({@code q_j = 1}), and a burst of
 * arousal clears {@code m} and {@code r}. It keeps all categories silent while the features
 * recover, and then they compete again. A change of the input causes the same burst, and clears
 * {@code q}.
 */
public final class AdaptiveResonance extends Circuit<AdaptiveResonance> {
  private static final Parameter VIGILANCE = Parameter.within("vigilance", "rho", 0.8, 0, 1);
  private static final Parameter SATURATION = Parameter.nonNegative("saturation", "A", 1);
  private static final Parameter INHIBITION = Parameter.nonNegative("inhibition", "B", 1.5);
  private static final Parameter SHUNT = Parameter.nonNegative("shunt", "C", 5);
  private static final Parameter EXPECTATION = Parameter.nonNegative("topDownGain", "D", 0.9);
  private static final Parameter CHOICE = Parameter.within("choice", "L", 3, 1, 1000);
  private static final Parameter RATE = Parameter.nonNegative("learningRate", "M", 20);

  private static final int MAX_CELLS = 1000;
  private static final double ACTIVE = 0.01;
  private static final double HALF = 0.5;
  // Keeps rounding from deciding a match that equals the vigilance, or exciting a category.
  private static final double NEGLIGIBLE = 1e-9;
  // Below the relative difference of any two unequal inputs, for up to MAX_CELLS features.
  private static final double TIE_BREAK = 1e-7;

  /**
   * The parts of an ART network.
   *
   * @param features {@code x}
   * @param categories the competing cells
   * @param arousal jumps to 1 at a reset or a change of the input, and decays
   * @param resonance 1 for the category that has passed the match and is learning, else 0
   * @param bottomUp {@code b}, from the features to the categories
   * @param topDown {@code t}, the categories' expectations
   * @param reset fires when a mismatch shuts a category off
   */
  public record Layers(
      Layer features,
      Layer categories,
      Layer arousal,
      Term resonance,
      Weights bottomUp,
      Weights topDown,
      Event reset) {}

  private AdaptiveResonance(Parameters parameters) {
    super(parameters, AdaptiveResonance::new);
  }

  /** Starts from constants under which learning is complete about 1 after resonance begins. */
  public static Builder<AdaptiveResonance> builder() {
    return new Builder<>(
        Parameters.of(VIGILANCE, SATURATION, INHIBITION, SHUNT, EXPECTATION, CHOICE, RATE),
        AdaptiveResonance::new);
  }

  /**
   * Adds a network of up to 1000 features and 1000 categories. Of equally good categories the first
   * wins. If every category is taken and none matches, nothing resonates and nothing is learned.
   */
  public Layers addTo(NetworkBuilder net, String name, Term input, int categories) {
    int size = Require.count("the number of features", input.size(), 1, MAX_CELLS);
    Require.count("the number of categories", categories, 1, MAX_CELLS);
    double gain = get(CHOICE);
    Term pattern = input.through(Signal.step(0));
    Layer features = net.generalized(name + ".features", size).decay(1).rate(50);
    Layer arousal = net.additive(name + ".arousal", 1).decay(1).rate(5);
    Layer mismatch = net.additive(name + ".mismatch", 1).decay(1).rate(5);
    Layer dwell = net.additive(name + ".dwell", 1).decay(1).rate(2);
    Layer shut = net.additive(name + ".shut", categories);
    Layer seen = net.additive(name + ".seen", size);
    Weights bottomUp =
        net.weights(name + ".bottomUp", Wiring.dense(size, categories))
            .startingAt(HALF * gain / (gain - 1 + size));
    Weights topDown = net.weights(name + ".topDown", Wiring.dense(categories, size)).startingAt(1);

    Term active = features.through(Signal.step(ACTIVE)).named(name + ".active");
    Term filtered = active.via(bottomUp).through(Signal.threshold(NEGLIGIBLE));
    Layer field =
        WinnerTakeAll.addTo(
            net,
            name + ".categories",
            filtered.times(shut.complement()).times(precedence(categories)),
            arousal.through(Signal.step(HALF)).complement());
    Term choice = WinnerTakeAll.winner(field).named(name + ".choice");

    features
        .excitationFactor(1, get(SATURATION))
        .inhibitionFactor(get(INHIBITION), get(SHUNT))
        .excitedBy(pattern, choice.via(topDown).times(get(EXPECTATION)))
        .inhibitedBy(choice.sum());
    Term shortfall = pattern.sum().times(get(VIGILANCE)).minus(active.sum());
    mismatch.excitedBy(shortfall.through(Signal.step(NEGLIGIBLE)).times(choice.sum()));
    dwell.excitedBy(choice.sum());
    Term resonance = choice.times(dwell.through(Signal.step(HALF))).named(name + ".resonance");
    topDown.learning(LearningLaw.outstar(get(RATE)), resonance, active);
    bottomUp.learning(
        LearningLaw.selfNormalizingInstar(get(RATE) * gain, 1 / gain), active, resonance);

    Event change =
        net.when(name + ".change", pattern.minus(seen).times(pattern.minus(seen)).anyAbove(HALF))
            .set(seen, pattern)
            .set(shut, 0);
    Event reset = net.when(name + ".reset", mismatch.anyAbove(HALF)).set(shut, shut.plus(choice));
    for (Event burst : new Event[] {change, reset}) {
      burst.set(arousal, 1).set(mismatch, 0).set(dwell, 0).set(field, 0);
    }
    net.suggest(Integrator.exponentialMidpoint(0.025));
    return new Layers(features, field, arousal, resonance, bottomUp, topDown, reset);
  }

  private static Term precedence(int categories) {
    return Term.constant(
        IntStream.range(0, categories).mapToDouble(j -> 1 - TIE_BREAK * j / categories).toArray());
  }
}
