package dev.primacy.circuits;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;

/**
 * Suppresses a uniform pattern, and stores more of any other the more it is aroused. A
 * reconstruction: the review describes both effects in words, after Eqs. 20 and 25.
 *
 * <p>Of {@code n} cells {@code x}, only those whose input is above the mean respond, because their
 * floor balances their surround. They feed a competitive field {@code y} with a sigmoid signal
 * {@code f}. The arousal {@code a} divides its inhibition, which lowers the quenching threshold.
 *
 * <pre>{@code
 * (1) dx_i/dt = -x_i + (1 - x_i) I_i - (x_i + C / (n - 1)) sum_{k != i} I_k
 * (2) dy_i/dt = -A y_i + (1 - y_i)([x_i]+ + f(y_i)) - y_i sum_{k != i} f(y_k) / (1 + [a]+)
 * }</pre>
 */
public final class TunableFilter extends Circuit<TunableFilter> {
  private static final Parameter BALANCE = Parameter.nonNegative("balance", "C", 1);
  private static final Parameter DECAY = Parameter.positive("decay", "A", 0.1);
  private static final Parameter HALF_POINT = Parameter.positive("halfPoint", "h", 0.5);

  /**
   * The filter's cells.
   *
   * @param contrast {@code x}
   * @param stored {@code y}
   */
  public record Layers(Layer contrast, Layer stored) {}

  private TunableFilter(Parameters parameters) {
    super(parameters, TunableFilter::new);
  }

  /** Starts from constants for patterns that last about 5, and an arousal of 0 to about 50. */
  public static Builder<TunableFilter> builder() {
    return new Builder<>(Parameters.of(BALANCE, DECAY, HALF_POINT), TunableFilter::new);
  }

  /** Adds a filter for an input of two or more cells, none negative. The arousal has size 1. */
  public Layers addTo(NetworkBuilder net, String name, Term input, Term arousal) {
    int size = Require.count("the size of the input", input.size(), 2, Integer.MAX_VALUE);
    Require.count("the size of the arousal", arousal.size(), 1, 1);
    Layer contrast =
        OnCenterOffSurround.addTo(net, name + ".contrast", input)
            .bounds(-get(BALANCE) / (size - 1), 1);
    Layer stored = net.shunting(name + ".stored", size).decay(get(DECAY));
    Term feedback = stored.through(Signal.sigmoid(get(HALF_POINT)));
    stored
        .excitedBy(contrast.rectified(), feedback)
        .inhibitedBy(feedback.offSurround().dividedBy(arousal.rectified().plus(1)));
    return new Layers(contrast, stored);
  }
}
