package dev.primacy.cartword;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.function.UnaryOperator;

/**
 * The layers of a cARTWORD within a network, with cells in the order of {@link Cartword#items()}
 * and {@link Cartword#chunks()}. Until the network is built they accept further inputs.
 */
public final class CartwordLayers {
  private static final Signal F2 = Signal.sigmoid(1);

  private final NetworkBuilder net;
  private final String prefix;
  private final Parameters parameters;
  private final Layer featureLayer6;
  private final Layer featureLayer4;
  private final Layer items;
  private final Layer memoryLayer6;
  private final Layer memoryLayer4;
  private final Layer chunks;
  private final Term resonance;
  private final Term chunkSignal;
  private final Term gate;

  /** The two operators carry a signal through the weights W and M. */
  CartwordLayers(
      NetworkBuilder net,
      String prefix,
      Term input,
      Circuit circuit,
      Parameters parameters,
      UnaryOperator<Term> bottomUp,
      UnaryOperator<Term> topDown) {
    this.net = net;
    this.prefix = prefix;
    this.parameters = parameters;
    int size = circuit.items.length;
    featureLayer6 = layer("F", size);
    featureLayer4 = layer("E", size);
    items = layer("C", size);
    memoryLayer6 = layer("Y", size);
    memoryLayer4 = layer("X", size);
    chunks = layer("L", circuit.chunks.size());
    resonance = above(items, Constants.ITEM_THRESHOLD).named(prefix + "R");
    Term choice = above(chunks, Constants.CHUNK_THRESHOLD);
    chunkSignal = choice.through(F2);
    gate = chunkSignal.sum().through(Signal.step(0)).named(prefix + "G");
    connectAcousticArea(input);
    connectWorkingMemory(topDown.apply(chunkSignal));
    connectChunks(circuit, bottomUp.apply(habituating(memoryLayer4, "Zx", memoryLayer4)));
  }

  /** Eqs. 4 to 12. */
  private void connectAcousticArea(Term input) {
    Term stored = above(memoryLayer6, Constants.MEMORY_THRESHOLD);
    Term f1 = stored.through(Signal.sigmoid(get(Constants.FEEDBACK_HALF)));
    featureLayer6
        .excitedBy(
            input,
            featureLayer4.times(get(Constants.FEATURE_FEEDBACK)),
            resonance,
            gate.times(get(Constants.FEEDBACK)).times(habituating(f1, "Zyf", stored)))
        .inhibitedBy(resonance.offSurround().times(get(Constants.FEATURE_SURROUND)));

    double e = get(Constants.LAYER_4_GAIN);
    Term strong = above(featureLayer6, Constants.FEATURE_THRESHOLD);
    featureLayer4
        .excitedBy(input.plus(habituating(featureLayer6, "Zfe", strong)).times(e))
        .inhibitedBy(input.plus(featureLayer6).offSurround().times(e));

    items.excitedBy(
        habituating(featureLayer4, "Zec", featureLayer4).times(get(Constants.ITEM_GAIN)),
        resonance.through(F2).times(get(Constants.ITEM_FEEDBACK)));
  }

  /** Eqs. 13 to 16. The gates of Eqs. 14 and 16 are equal, so Zc serves for both. */
  private void connectWorkingMemory(Term expectation) {
    double e = get(Constants.LAYER_4_GAIN);
    Term fromItems = habituating(items, "Zc", items).times(2 * e);
    // This exact test is all that tells silence from noise: any floor would restore from silence.
    Term primed = memoryLayer6.through(Signal.step(0));
    memoryLayer6
        .rate(1 / get(Constants.MEMORY_TAU))
        .excitedBy(
            fromItems,
            memoryLayer4.times(get(Constants.MEMORY_FEEDBACK)),
            primed.times(expectation).times(get(Constants.EXPECTATION_GAIN)));

    Term onCenter = fromItems.plus(memoryLayer6.times(e)).named(prefix + "S");
    memoryLayer4
        .excitedBy(onCenter)
        .inhibitedBy(onCenter.offSurround().times(get(Constants.MEMORY_SURROUND)));
  }

  /** Eqs. 17 to 20. */
  private void connectChunks(Circuit circuit, Term evidence) {
    Term length = circuit.lengths();
    Term own = chunks.through(F2);
    double habituation = get(Constants.CHUNK_HABITUATION);
    if (habituation > 0) {
      own = own.times(transmitter("Zl", chunks.rectified(), habituation));
    }
    chunks
        .bounds(-1, 1)
        .rate(1 / get(Constants.CHUNK_TAU))
        .excitedBy(
            Term.constant(get(Constants.CHUNK_GAIN)).dividedBy(length).times(evidence),
            length.times(own))
        .inhibitedBy(circuit.masking(chunks.through(Signal.sigmoid(get(Constants.MASKING_HALF)))));
  }

  /** Layer 6 of the acoustic features, F (Eq. 4). */
  public Layer featureLayer6() {
    return featureLayer6;
  }

  /** Layer 4 of the acoustic features, E (Eq. 8). */
  public Layer featureLayer4() {
    return featureLayer4;
  }

  /** The acoustic items, C (Eq. 10). */
  public Layer items() {
    return items;
  }

  /** Layer 6 of working memory, Y (Eq. 13). */
  public Layer memoryLayer6() {
    return memoryLayer6;
  }

  /** Layer 4 of working memory, X (Eq. 15), which holds the primacy gradient. */
  public Layer memoryLayer4() {
    return memoryLayer4;
  }

  /** The list chunks, L (Eq. 17). */
  public Layer chunks() {
    return chunks;
  }

  /** The resonant wave, R: how far each item is above its threshold. */
  public Term resonance() {
    return resonance;
  }

  /** The gate G (Eq. 6): 1 while any chunk is above its threshold, else 0. */
  public Term gate() {
    return gate;
  }

  /** What each chunk sends down, which also gates its learning. */
  Term chunkSignal() {
    return chunkSignal;
  }

  private Layer layer(String name, int size) {
    return net.shunting(prefix + name, size).decay(get(Constants.DECAY));
  }

  private Term above(Term activity, Parameter threshold) {
    return activity.through(Signal.threshold(get(threshold)));
  }

  private Term habituating(Term signal, String name, Term depletedBy) {
    return signal.times(transmitter(name, depletedBy, 1));
  }

  private Term transmitter(String name, Term depletedBy, double scale) {
    return net.habituativeGate(prefix + name, depletedBy)
        .recovery(get(Constants.RECOVERY))
        .depletion(
            scale * get(Constants.LINEAR_DEPLETION), scale * get(Constants.QUADRATIC_DEPLETION));
  }

  private double get(Parameter parameter) {
    return parameters.get(parameter);
  }
}
