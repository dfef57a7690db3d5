package dev.primacy.speech;

import dev.primacy.lexicon.Entry;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The weights that the cells of one form of a word share, whichever rank they start at. */
final class Chunk {
  /** What the chunk of a bare item expects. */
  static final int ANYTHING = -1;

  /** Null for a bare item or a silence. */
  final @Nullable Entry word;

  final Form form;
  final double cost;

  /** Two symbols for each rank that it covers; either will do. */
  final int[] expected;

  private Chunk(@Nullable Entry word, Form form, double cost, int[] expected) {
    this.word = word;
    this.form = form;
    this.cost = cost;
    this.expected = expected;
  }

  static Chunk ofItem(int symbol, double cost) {
    return new Chunk(null, Form.PLAIN, cost, new int[] {symbol, symbol});
  }

  /** An elastic form accepts, at each inner rank, a phoneme in its place or one place off. */
  static Chunk ofWord(Entry word, int[] phonemes, Form form, double cost) {
    int stretch =
        switch (form) {
          case PLAIN -> 0;
          case SHORTER -> -1;
          case LONGER -> 1;
        };
    int size = phonemes.length + stretch;
    int[] expected = new int[2 * size];
    for (int k = 0; k < size; k++) {
      expected[2 * k] = phonemes[k == size - 1 ? k - stretch : k];
      expected[2 * k + 1] = phonemes[k == 0 ? k : k - stretch];
    }
    return new Chunk(word, form, cost, expected);
  }

  /** The activity of its cells without input. */
  double rest(double decay) {
    return -cost / (decay + cost);
  }

  int size() {
    return expected.length / 2;
  }

  /** The number of leading ranks at which two chunks of one size expect the same; else 0. */
  int ranksSharedWith(Chunk other) {
    if (size() != other.size()) {
      return 0;
    }
    int first = Arrays.mismatch(expected, other.expected);
    return first < 0 ? size() : first / 2;
  }
}
