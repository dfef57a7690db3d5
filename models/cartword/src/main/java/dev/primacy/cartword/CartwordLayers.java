package dev.primacy.cartword;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Term;

/**
 * The layers of a cARTWORD within a network, with cells in the order of {@link Cartword#items()}
 * and {@link Cartword#chunks()}. Until the network is built they accept further inputs.
 */
public final class CartwordLayers {
  private final Equations equations;

  CartwordLayers(Equations equations) {
    this.equations = equations;
  }

  /** Layer 6 of the acoustic features, F (Eq. 4). */
  public Layer featureLayer6() {
    return equations.featureLayer6;
  }

  /** Layer 4 of the acoustic features, E (Eq. 8). */
  public Layer featureLayer4() {
    return equations.featureLayer4;
  }

  /** The acoustic items, C (Eq. 10). */
  public Layer items() {
    return equations.items;
  }

  /** Layer 6 of working memory, Y (Eq. 13). */
  public Layer memoryLayer6() {
    return equations.memoryLayer6;
  }

  /** Layer 4 of working memory, X (Eq. 15), which holds the primacy gradient. */
  public Layer memoryLayer4() {
    return equations.memoryLayer4;
  }

  /** The list chunks, L (Eq. 17). */
  public Layer chunks() {
    return equations.chunks;
  }

  /** The resonant wave, R: how far each item is above its threshold. */
  public Term resonance() {
    return equations.resonance;
  }

  /** The gate G (Eq. 6): 1 while any chunk is above its threshold, else 0. */
  public Term gate() {
    return equations.gate;
  }
}
