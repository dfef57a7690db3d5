package dev.primacy.store;

import dev.primacy.kernel.Layer;
import dev.primacy.kernel.Term;

/**
 * A STORE memory within a network. It has one cell per item; STORE 3 has {@code maxRepeats}
 * neighbouring cells per item.
 */
public final class StoreLayers {
  private final Term entry;
  private final Layer working;
  private final Layer stored;

  StoreLayers(Term entry, Layer working, Layer stored) {
    this.entry = entry;
    this.working = working;
    this.stored = stored;
  }

  /** What enters each cell: the input itself, or the output of STORE 3's preprocessor. */
  public Term entry() {
    return entry;
  }

  /** The layer {@code x}, which changes while an item is on. */
  public Layer working() {
    return working;
  }

  /** The layer {@code y}, which copies {@code x} between items; in STORE 0, {@code x} itself. */
  public Layer stored() {
    return stored;
  }
}
