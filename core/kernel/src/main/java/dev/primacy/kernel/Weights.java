package dev.primacy.kernel;

import java.util.List;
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
    super(builder, name, Shape.of(wiring.size()), index);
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
    // Not copied, since it may fill much of the heap.
    start(new Constant(weights));
    return this;
  }

  /** Stops the weights at a level, whatever pushes them down. */
  public Weights floor(double level) {
    return floor(Setting.of(level));
  }

  /** Sets the floor to a {@linkplain NetworkParameter setting}. */
  public Weights floor(Term level) {
    limit(level, ceiling);
    return this;
  }

  /** Stops the weights at a level, whatever pushes them up. */
  public Weights ceiling(double level) {
    return ceiling(Setting.of(level));
  }

  /** Sets the ceiling to a {@linkplain NetworkParameter setting}. */
  public Weights ceiling(Term level) {
    limit(floor, level);
    return this;
  }

  /** Makes the weights learn from the signals of the source cells and of the target cells. */
  public Weights learning(LearningLaw learningLaw, Term sourceSignal, Term targetSignal) {
    requireOpen();
    if (law != null) {
      throw new PrimacyException("the weights " + brief() + " have a learning law already");
    }
    Rate rate = learningLaw.rate(new Synapses(this, sourceSignal, targetSignal));
    for (Term term : rate.terms()) {
      if (!wiring.carries(fitting(term))) {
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
  List<Influence> influences() {
    return law == null
        ? List.of()
        : law.terms().stream().map(term -> new Influence(Diagram.Effect.TEACHES, term)).toList();
  }

  @Override
  @Nullable Rate law() {
    return law;
  }
}
