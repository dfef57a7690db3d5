package dev.primacy.circuits;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;

/**
 * Pairs of Wilson-Cowan populations: a sigmoid of sums, multiplied by a shunting term. {@code S} is
 * the logistic function with a slope and a threshold, lowered so that {@code S(0) = 0}.
 *
 * <pre>{@code
 * dE/dt = -E + (1 - E) S_e(c1 E - c2 I + input)
 * dI/dt = -I + (1 - I) S_i(c3 E - c4 I)
 * }</pre>
 */
public final class WilsonCowan extends Circuit<WilsonCowan> {
  private static final Parameter E_TO_E = Parameter.nonNegative("selfExcitation", "c1", 16);
  private static final Parameter I_TO_E = Parameter.nonNegative("inhibition", "c2", 12);
  private static final Parameter E_TO_I = Parameter.nonNegative("recruitment", "c3", 15);
  private static final Parameter I_TO_I = Parameter.nonNegative("selfInhibition", "c4", 3);
  private static final Parameter E_SLOPE = Parameter.positive("excitatorySlope", "ae", 1.3);
  private static final Parameter I_SLOPE = Parameter.positive("inhibitorySlope", "ai", 2);
  private static final Parameter E_THRESHOLD =
      Parameter.nonNegative("excitatoryThreshold", "thetaE", 4);
  private static final Parameter I_THRESHOLD =
      Parameter.nonNegative("inhibitoryThreshold", "thetaI", 3.7);

  /**
   * The two populations.
   *
   * @param excitatory {@code E}
   * @param inhibitory {@code I}
   */
  public record Layers(Layer excitatory, Layer inhibitory) {}

  private WilsonCowan(Parameters parameters) {
    super(parameters, WilsonCowan::new);
  }

  /** Starts from constants that oscillate under an input of 1.25. */
  public static Builder<WilsonCowan> builder() {
    return new Builder<>(
        Parameters.of(E_TO_E, I_TO_E, E_TO_I, I_TO_I, E_SLOPE, I_SLOPE, E_THRESHOLD, I_THRESHOLD),
        WilsonCowan::new);
  }

  /** Adds one pair for each cell of the input. */
  public Layers addTo(NetworkBuilder net, String name, Term input) {
    Layer e = net.shunting(name + ".excitatory", input.size()).decay(1);
    Layer i = net.shunting(name + ".inhibitory", input.size()).decay(1);
    Term toE = e.times(get(E_TO_E)).minus(i.times(get(I_TO_E))).plus(input);
    Term toI = e.times(get(E_TO_I)).minus(i.times(get(I_TO_I)));
    e.excitedBy(signal(toE, get(E_SLOPE), get(E_THRESHOLD)));
    i.excitedBy(signal(toI, get(I_SLOPE), get(I_THRESHOLD)));
    return new Layers(e, i);
  }

  private static Term signal(Term sum, double slope, double threshold) {
    Signal logistic = Signal.logistic(slope);
    return sum.minus(threshold).through(logistic).minus(logistic.apply(-threshold));
  }
}
