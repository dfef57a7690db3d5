package dev.primacy.store;

import java.util.List;
import java.util.Optional;

/**
 * How an {@link ArtStore} answered one list. Categories count from 0, in the order of learning.
 *
 * @param <L> the type of the labels
 */
public final class Categorization<L> {
  private final Optional<Integer> winner;
  private final Optional<L> label;
  private final List<Integer> resets;
  private final double[] matches;

  Categorization(
      Optional<Integer> winner, Optional<L> label, List<Integer> resets, double[] matches) {
    this.winner = winner;
    this.label = label;
    this.resets = List.copyOf(resets);
    this.matches = matches;
  }

  /** The category that resonated; empty if the list is too new for any. */
  public Optional<Integer> winner() {
    return winner;
  }

  /** The label or next item that the winner predicts, if it was taught one. */
  public Optional<L> label() {
    return label;
  }

  /** The categories that were chosen and then reset, in that order. */
  public List<Integer> resets() {
    return resets;
  }

  /** For each category, the share of the stored pattern that its weights match, from 0 to 1. */
  public double[] matches() {
    return matches.clone();
  }

  @Override
  public String toString() {
    return winner.map(j -> "category " + j).orElse("no category")
        + label.map(name -> " (" + name + ")").orElse("")
        + ", after resetting "
        + resets;
  }
}
