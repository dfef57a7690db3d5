package dev.primacy.maskingfield;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One cell of a field, a list chunk, with its weights at one moment. Immutable. */
public final class Chunk {
  // Shared between chunks, and never written.
  final int[] items;
  final double[] weights;
  // Empty while the cell is free.
  final List<String> owner;
  private final int cell;
  private final List<String> symbols;
  private final List<String> words;

  Chunk(
      int cell,
      int[] items,
      List<String> symbols,
      double[] weights,
      List<String> owner,
      List<String> words) {
    this.cell = cell;
    this.items = items;
    this.symbols = symbols;
    this.weights = weights;
    this.owner = owner;
    this.words = words;
  }

  /** The cell's number in its field. */
  public int cell() {
    return cell;
  }

  /** The item set J, as places in {@link MaskingField#items()}, in the order of the weights. */
  public int[] items() {
    return items.clone();
  }

  /** The symbol of each item. Their order does not say which list the cell codes. */
  public List<String> symbols() {
    return symbols;
  }

  /** The weight {@code W_ij} from each item. */
  public double[] weights() {
    return weights.clone();
  }

  /** Whether the cell belongs to a list: it was made for one, or won one under supervision. */
  public boolean isOwned() {
    return !owner.isEmpty();
  }

  /** The list that the cell codes: its owner, or else its symbols from the largest weight down. */
  public List<String> list() {
    return isOwned()
        ? owner
        : IntStream.range(0, items.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -weights[k]))
            .map(symbols::get)
            .toList();
  }

  /** The words of a lexicon that sound like this chunk; empty for any other chunk. */
  public List<String> words() {
    return words;
  }

  /** The place of an item among this cell's, or -1. */
  int placeOf(int item) {
    for (int k = 0; k < items.length; k++) {
      if (items[k] == item) {
        return k;
      }
    }
    return -1;
  }

  /** Whether the cell has these items and no other, in any order. */
  boolean hasJust(int[] some) {
    return items.length == some.length && IntStream.of(some).allMatch(item -> placeOf(item) >= 0);
  }

  Chunk withWeights(double[] newWeights) {
    return new Chunk(cell, items, symbols, newWeights, owner, words);
  }

  Chunk ownedBy(List<String> list) {
    return new Chunk(cell, items, symbols, weights, list, words);
  }

  Chunk spelled(List<String> newWords) {
    return new Chunk(cell, items, symbols, weights, owner, newWords);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Chunk that
        && cell == that.cell
        && Arrays.equals(items, that.items)
        && symbols.equals(that.symbols)
        && Arrays.equals(weights, that.weights)
        && owner.equals(that.owner)
        && words.equals(that.words);
  }

  @Override
  public int hashCode() {
    return Objects.hash(cell, symbols);
  }

  /** The list that the cell codes, with blanks between its symbols. */
  @Override
  public String toString() {
    return String.join(" ", list());
  }
}
