package dev.primacy.cartword;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import dev.primacy.lexicon.Entry;
import dev.primacy.lexicon.Lexicon;
import java.util.Arrays;

/** Numbers the item cells: one for each symbol, or one for each symbol at each position. */
final class Items {
  private static final int MAX_ITEMS = 20_000;
  private static final int MAX_SLOTS = 100;

  private final Lexicon lexicon;
  private final boolean positional;
  private final int positions;

  Items(Lexicon lexicon, boolean positional, int fewestPositions) {
    this.lexicon = lexicon;
    this.positional = positional;
    int longest = lexicon.entries().stream().mapToInt(Entry::length).max().orElse(0);
    this.positions = positional ? Math.max(longest, fewestPositions) : 1;
    Require.count("the number of items", (long) symbolCount() * positions, 1, MAX_ITEMS);
  }

  boolean positional() {
    return positional;
  }

  int count() {
    return symbolCount() * positions;
  }

  int positions() {
    return positions;
  }

  int mostSlots() {
    return positional ? positions : MAX_SLOTS;
  }

  int of(int symbol, int position) {
    return positional ? position * symbolCount() + symbol : symbol;
  }

  int[] of(Entry word) {
    int[] symbols = lexicon.encode(word.phonemes());
    int[] items = new int[symbols.length];
    Arrays.setAll(items, position -> of(symbols[position], position));
    if (!positional && Arrays.stream(items).distinct().count() < items.length) {
      throw new PrimacyException(
          "a chunk cannot hold an item twice, as "
              + word
              + " would; use positional items, as the large and long presets do");
    }
    return items;
  }

  String symbol(int item) {
    return lexicon.symbols().get(item % symbolCount());
  }

  String label(int item) {
    return positional ? symbol(item) + "@" + (item / symbolCount() + 1) : symbol(item);
  }

  private int symbolCount() {
    return lexicon.symbols().size();
  }
}
