package dev.primacy.listelos;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Term;

/**
 * A {@link RankMemory} within a network. The cell for item {@code i} at rank {@code r}, both from
 * 0, is {@code i * ranks + r}.
 *
 * @param count the number of onsets so far; those past the last rank all land on it
 * @param stored {@code m}, which is higher for earlier items (Eq. 12)
 * @param signal what the memory sends on: {@code m} where it is above 0.05, else 0
 * @param interneurons {@code q}, which carry the competition (Eq. 16)
 */
public record RankMemoryLayers(Layer count, Layer stored, Term signal, Layer interneurons) {
  /**
   * Erases each cell while its counterpart in {@code selection} is above 0.5, as performing an item
   * does. A selection of size 1 erases all. Call it before the network is built.
   */
  public RankMemoryLayers erasedBy(Term selection) {
    Equations.erase(stored, selection);
    return this;
  }
}
