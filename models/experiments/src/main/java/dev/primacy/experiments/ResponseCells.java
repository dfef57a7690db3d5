package dev.primacy.experiments;

/** What a response cell of a file holds. */
public enum ResponseCells {
  /** A study position, counted from 1. 0 is an omission. */
  POSITIONS,
  /** A study position, counted from 0. */
  POSITIONS_FROM_ZERO,
  /** An item: a word, a letter or a digit. */
  ITEMS,
  /** 1 if the item studied at this position was recalled, and else 0. */
  SCORES,
  /** The output position, from 1, at which the item studied at this position was recalled. */
  OUTPUTS
}
