package dev.primacy.listelos;

import dev.primacy.kernel.Term;
import java.util.function.Function;

/** The layers that {@link LisTelos#record} keeps; {@link LisTelosLayers} describes them. */
public enum Trace {
  /** {@code l}, in retinal places. */
  PARIETAL(LisTelosLayers::parietal),
  /** {@code m}, in head places and ranks. */
  MEMORY(layers -> layers.memory().stored()),
  /** {@code R}. */
  REHEARSAL(LisTelosLayers::rehearsal),
  /** {@code y}, in head places and ranks. */
  SELECTION(LisTelosLayers::selection),
  /** {@code s}, in head places. */
  CHOICE(LisTelosLayers::choice),
  /** {@code p}, in retinal places. */
  PLAN(LisTelosLayers::plan),
  /** {@code u}, in retinal places. */
  OUTPUT(LisTelosLayers::output),
  /** {@code c}, in retinal places. */
  COLLICULUS(LisTelosLayers::colliculus),
  /** The nigra of the memory's gate. */
  MEMORY_GATE(layers -> layers.memoryGate().nigra()),
  /** The nigra of the plans' gate, in retinal places. */
  PLAN_GATE(layers -> layers.planGate().nigra()),
  /** The nigra of the colliculus's gate, in retinal places. */
  SACCADE_GATE(layers -> layers.saccadeGate().nigra()),
  /** The number of the place that is looked at. */
  EYE(LisTelosLayers::eye);

  @SuppressWarnings("ImmutableEnumChecker") // Each only picks a component.
  private final Function<LisTelosLayers, Term> layer;

  Trace(Function<LisTelosLayers, Term> layer) {
    this.layer = layer;
  }

  Term in(LisTelosLayers layers) {
    return layer.apply(layers);
  }
}
