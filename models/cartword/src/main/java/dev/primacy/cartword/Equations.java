package dev.primacy.cartword;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.NetworkBuilder;
import dev.primacy.kernel.Signal;
import dev.primacy.kernel.Term;
import dev.primacy.kernel.support.Parameter;
import dev.primacy.kernel.support.Parameters;
import java.util.function.UnaryOperator;

/**
 * The equations of cARTWORD (Grossberg and Kazerounian, 2011, Eqs. 4-20). Each area has its own
 * above the method that wires it, with the paper's numbers for the {@link Constants}. In all of
 * them, {@code others} sums over the other items, and
 *
 * <pre>{@code
 *      s(w; h) = [w]+^2 / (h^2 + [w]+^2)        R = [C - gammaI]+
 * (6)  G       = 1 if any L > gammaL, else 0
 *      dZ/dt   = eps (1 - Z) - Z (lam u + mu u^2),  for a gate Z that u depletes
 * }</pre>
 */
final class Equations {
  private static final Signal F2 = Signal.sigmoid(1);

  private final NetworkBuilder net;
  private final String prefix;
  private final Parameters parameters;
  final Layer featureLayer6;
  final Layer featureLayer4;
  final Layer items;
  final Layer memoryLayer6;
  final Layer memoryLayer4;
  final Layer chunks;
  final Term resonance;
  // What each chunk sends down, which also gates its learning.
  final Term chunkSignal;
  final Term gate;

  /** The two operators carry a signal through the weights W and M. */
  Equations(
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

  /**
   * Features and items (Eqs. 4-12).
   *
   * <pre>{@code
   * (4)   dF/dt = -0.1 F + (1 - F) (I + b E + R + 3 G s(Y - gammaY; 0.01) Zyf) - 4 F others(R)
   * (8)   dE/dt = -0.1 E + (1 - E) e (I + F Zfe) - e E others(I + F)
   * (10)  dC/dt = -0.1 C + (1 - C) (2 E Zec + psi s(R; 1))
   * }</pre>
   */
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

  /**
   * Working memory (Eqs. 13-16). The gates of Eqs. 14 and 16 are equal, so Zc serves for both.
   *
   * <pre>{@code
   * (13)  dY/dt = -0.1 Y + (1 - Y) (2e C Zc + d X + eta (Y > 0) sum_J M_Ji s(L_J - gammaL; 1))
   * (15)  dX/dt = -0.1 X + (1 - X) S - 1.25 X others(S),  with S = 2e C Zc + e Y
   * }</pre>
   */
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

  /**
   * List chunks (Eqs. 17-20).
   *
   * <pre>{@code
   * (17)  0.5 dL/dt = -0.1 L + (1 - L) (70 / |J| sum_i W_iJ X Zx + |J| s(L; 1) Zl)
   *                   - (1 + L) sum_{K != J} s(L_K; 0.2) |K| (1 + |K and J|) / N
   * }</pre>
   */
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
