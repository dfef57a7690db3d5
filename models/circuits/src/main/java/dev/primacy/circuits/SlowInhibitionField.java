package dev.primacy.circuits;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;

/**
 * A shunting field whose inhibition passes through interneurons (Eq. 9 with slow inhibition). It
 * oscillates when they are slow, and settles when they are fast.
 *
 * <pre>{@code
 * dx_i/dt = -x_i + (1 - x_i) (D [x_i - Gamma]+ + I_i) - x_i G sum_k [X_k - Gamma]+
 * dX_i/dt = epsilon (x_i - X_i)
 * }</pre>
 */
public final class SlowInhibitionField extends Circuit<SlowInhibitionField> {
  private static final Parameter EXCITATION = Parameter.nonNegative("selfExcitation", "D", 20);
  private static final Parameter INHIBITION = Parameter.nonNegative("inhibition", "G", 33.3);
  private static final Parameter THRESHOLD = Parameter.nonNegative("threshold", "Gamma", 0.4);
  private static final Parameter RATE = Parameter.positive("interneuronRate", "epsilon", 0.1);

  /**
   * The field's cells.
   *
   * @param activity {@code x}
   * @param interneurons {@code X}
   */
  public record Layers(Layer activity, Layer interneurons) {}

  private SlowInhibitionField(Parameters parameters) {
    super(parameters, SlowInhibitionField::new);
  }

  /** Starts from constants that oscillate under an input of 1. */
  public static Builder<SlowInhibitionField> builder() {
    return new Builder<>(
        Parameters.of(EXCITATION, INHIBITION, THRESHOLD, RATE), SlowInhibitionField::new);
  }

  /** Adds one cell and one interneuron for each cell of the input. */
  public Layers addTo(NetworkBuilder net, String name, Term input) {
    Layer cells = net.shunting(name + ".activity", input.size()).decay(1);
    Layer interneurons = net.additive(name + ".interneurons", input.size()).decay(1);
    Signal signal = Signal.threshold(get(THRESHOLD));
    interneurons.rate(get(RATE)).excitedBy(cells);
    cells
        .excitedBy(cells.through(signal).times(get(EXCITATION)), input)
        .inhibitedBy(interneurons.through(signal).sum().times(get(INHIBITION)));
    return new Layers(cells, interneurons);
  }
}
