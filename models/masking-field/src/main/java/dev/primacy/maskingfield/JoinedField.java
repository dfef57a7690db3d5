package dev.primacy.maskingfield;

import dev.primacy.kernel.MemoryCells;
import dev.primacy.kernel.Outcome;
import dev.primacy.kernel.Simulation;
import java.util.List;
import java.util.Optional;

/** A Masking Field on top of any memory, within a network. */
public final class JoinedField {
  private final MaskingField field;
  private final MemoryCells memory;
  private final MaskingFieldLayers layers;

  JoinedField(MaskingField field, MemoryCells memory, MaskingFieldLayers layers) {
    this.field = field;
    this.memory = memory;
    this.layers = layers;
  }

  /** The field's parts. The last gate is that of all items for which the field has no place. */
  public MaskingFieldLayers layers() {
    return layers;
  }

  /**
   * Runs until a cell is chosen for the list that the memory holds, or for {@code timeLimit}. The
   * result has the simulation's time, and its winner the weights with which the field was added.
   * Refuses a wrong choice for a list that the field gets right on its own memory.
   */
  public Recognition choose(Simulation simulation) {
    List<String> list = memory.order(simulation);
    Outcome outcome =
        simulation.runUntil(layers.chosen(), field.parameters().get(Settings.TIME_LIMIT));
    Optional<Chunk> winner =
        outcome.reached()
            ? Optional.of(field.chunks().get(simulation.largestCell(layers.cells())))
            : Optional.empty();
    return field.vouchedFor(new Recognition(list, winner, outcome.time(), 0));
  }
}
