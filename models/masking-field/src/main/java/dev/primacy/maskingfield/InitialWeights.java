package dev.primacy.maskingfield;

/** The weights with which the cell for a new list starts. */
public enum InitialWeights {
  /**
   * Already those that learning would reach, {@code x_i / X}, and the cell belongs to its list.
   * This is our extension.
   */
  TUNED,
  /** Random, with one draw for each length, permuted over the cells as their items are. */
  BALANCED,
  /** Random, with a fresh draw for each cell. */
  UNBALANCED
}
