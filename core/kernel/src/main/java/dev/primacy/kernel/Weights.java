package dev.primacy.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Adaptive weights, one per synapse of a {@link Wiring} and in its order. Signals cross them by
 * {@link Term#via(Weights)}. They start at 0 unless given, and outlast {@link Simulation#reset()}.
 */
public final class Weights extends Variable {
  /** Gives a weight from the cells that it joins. */
  @FunctionalInterface
  public interface Initializer {
    /** The weight from the source cell to the target cell. */
    double weight(int target, int source);
  }

  private final Wiring wiring;
  private @Nullable Rate law;

  Weights(NetworkBuilder builder, String name, Wiring wiring, int index) {
    super(builder, name, wiring.size(), index);
    this.wiring = wiring;
  }

  /** Which cells the weights join. */
  public Wiring wiring() {
    return wiring;
  }

  /** Sets the initial weights: one for all synapses, or one each. */
  public Weights startingAt(double... weights) {
    start(weights);
    return this;
  }

  /** Sets each initial weight, asking once per synapse in the wiring's order. */
  public Weights startingAt(Initializer initializer) {
    double[] weights = new double[size()];
    for (int target = 0; target < wiring.targetSize(); target++) {
      for (int k = wiring.firstSynapse(target); k < wiring.firstSynapse(target + 1); k++) {
        weights[k] = initializer.weight(target, wiring.source(k));
      }
    }
    return startingAt(weights);
  }

  /** Makes the weights learn from the signals of the source cells and of the target cells. */
  public Weights learning(LearningLaw learningLaw, Term sourceSignal, Term targetSignal) {
    requireOpen();
    if (law != null) {
      throw new PrimacyException("the weights " + brief() + " have a learning law already");
    }
    Rate rate = learningLaw.rate(new Synapses(this, sourceSignal, targetSignal));
    for (Term term : rate.terms()) {
      Wiring read = fitting(term).synapses();
      if (read != null && read != wiring) {
        throw new PrimacyException(its("law") + " reads the synapses of other weights");
      }
    }
    law = rate;
    return this;
  }

  @Override
  String kind() {
    return "weights";
  }

  @Override
  @Nullable Rate law() {
    return law;
  }
}
