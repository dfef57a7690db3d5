package dev.primacy.maskingfield;

import dev.primacy.kernel.Input;
import dev.primacy.kernel.LearningLaw;
import dev.primacy.kernel.Network;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Simulation;
import dev.primacy.kernel.Stimulus;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.Weights;
import dev.primacy.kernel.Wiring;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.store.Gradient;
import dev.primacy.store.Store;
import dev.primacy.store.StoreLayers;
import java.util.List;

/**
 * List chunks that send learned expectations back to working memory. This is our reconstruction of
 * what Kazerounian and Grossberg (2014, sections 8.7 and 8.8) tell in words. A Masking Field {@code
 * c} reads a STORE 2 memory {@code x, y}. Each pulse clears the field, and in the pause after it
 * the chunk for the list so far wins, and adds to what the memory keeps:
 *
 * <pre>{@code
 * (1)  dx_i/dt  = I (A I_i + y_i - x_i X - 0.7 x_i)
 * (2)  dy_i/dt  = (1 - I) (x_i - y_i + G (x_i > 0) sum_j |J|^power f(c_j) M_ji)
 * (3)  dM_ji/dt = f(c_j) (x_i - M_ji)        from 0, in the last pause of a list that is learned
 * }</pre>
 *
 * <p>Immutable.
 */
public final class ChunkFeedback {
  // Alone, the memory then keeps four items in order, the paper's transient span.
  private static final Parameter INPUT_GAIN = Parameter.within("inputGain", "A", 0.07, 0.01, 0.2);
  private static final Parameter FEEDBACK = Parameter.within("feedbackGain", "G", 0.05, 0, 0.1);
  private static final Parameter SIZE_POWER = Parameter.within("sizePower", "power", 1, 0, 1);
  private static final double PULSE = 5;
  private static final double PAUSE = 20;
  private static final double CLEARING = 1000;

  private final MaskingField field;
  private final Parameters parameters;
  private final Network network;
  private final Input input;
  private final StoreLayers memory;
  private final Weights topDown;
  private final double[] learned;

  private ChunkFeedback(MaskingField field, Parameters p, double[] learned) {
    this.field = field;
    this.parameters = p;
    this.learned = learned;
    int[][] itemsOfCell = field.chunks().stream().map(c -> c.items).toArray(int[][]::new);
    int items = field.items().size();

    NetworkBuilder net = Network.builder("chunk feedback");
    input = net.input("input", items);
    memory = Store.builder().inputGain(p.get(INPUT_GAIN)).build().addTo(net, "memory", input);
    Term x = memory.working();
    // The field is tuned for the weaker input of its own memory.
    double scale = field.parameters().get(Settings.INPUT_GAIN) / p.get(INPUT_GAIN);
    MaskingFieldLayers chunks = field.addTo(net, "field", x.times(scale));
    chunks.cells().shuntedBy(input.anyOn().times(CLEARING));

    Term f = chunks.cells().through(Signal.sigmoid(field.parameters().get(Settings.F_HALF)));
    Term strength =
        Term.constant(
            field.chunks().stream()
                .mapToDouble(c -> p.get(FEEDBACK) * Math.pow(c.items.length, p.get(SIZE_POWER)))
                .toArray());
    topDown = net.weights("M", Wiring.sparse(field.size(), ItemSets.holders(items, itemsOfCell)));
    topDown.learning(LearningLaw.outstar(1), f, x);
    memory.stored().excitedBy(x.through(Signal.step(0)).times(strength.times(f).via(topDown)));
    network = net.build();
  }

  /** Starts a model on the chunks of a field, with no expectation learned. */
  public static Builder builder(MaskingField field) {
    int synapses = field.chunks().stream().mapToInt(chunk -> chunk.items.length).sum();
    return new Builder(
        field, Parameters.of(INPUT_GAIN, FEEDBACK, SIZE_POWER), new double[synapses]);
  }

  /** A builder with this model's parameters and expectations. */
  public Builder toBuilder() {
    return new Builder(field, parameters, learned);
  }

  /** The numeric settings. */
  public Parameters parameters() {
    return parameters;
  }

  /** The model after it has heard each list once, in this order, and learned from what it held. */
  public ChunkFeedback learn(List<List<String>> lists) {
    double[] weights = learned;
    for (List<String> list : lists) {
      Simulation simulation = afterLastPulse(list, weights);
      simulation.resumeLearning(topDown);
      simulation.run(PAUSE);
      weights = simulation.values(topDown);
    }
    return new ChunkFeedback(field, parameters, weights);
  }

  /** What the memory keeps of a list, {@code y} by position, after the last pause. */
  public double[] store(List<String> list) {
    Simulation simulation = afterLastPulse(list, learned);
    simulation.run(PAUSE);
    return simulation.values(memory.stored().select(field.itemsOf(list)));
  }

  /** How many items of a list can be stored before the primacy gradient first gives way. */
  public int span(List<String> list) {
    Items.requireLength(list.size());
    int span = 0;
    while (span < list.size()
        && Gradient.of(store(list.subList(0, span + 1))) == Gradient.PRIMACY) {
      span++;
    }
    return span;
  }

  private Simulation afterLastPulse(List<String> list, double[] weights) {
    Stimulus pulses = Stimulus.sequence(PULSE, PAUSE, field.itemsOf(list));
    Simulation simulation = network.simulate(field.circuit.memory.integrator);
    simulation.set(topDown, weights);
    simulation.freezeLearning();
    simulation.present(input, pulses);
    simulation.run(pulses.duration() - PAUSE);
    return simulation;
  }

  /** Adjusts the parameters. */
  public static final class Builder {
    private final MaskingField field;
    private final double[] learned;
    private Parameters parameters;

    private Builder(MaskingField field, Parameters parameters, double[] learned) {
      this.field = field;
      this.parameters = parameters;
      this.learned = learned;
    }

    /** Sets {@code inputGain} (A), {@code feedbackGain} (G) or {@code sizePower} (power). */
    public Builder set(String nameOrSymbol, double value) {
      parameters = parameters.with(nameOrSymbol, value);
      return this;
    }

    /** The model. */
    public ChunkFeedback build() {
      return new ChunkFeedback(field, parameters, learned);
    }
  }
}
