package dev.primacy.maskingfield;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.SequenceMemory;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the items: each occurrence of a symbol within a list is one. A table grows while its
 * field is built, and is only read afterwards.
 */
final class Items {
  private static final int MAX_SYMBOL_LENGTH = 200;
  private static final int MOST_SYMBOLS_SHOWN = 50;

  private final List<String> symbolOfItem = new ArrayList<>();
  private final Map<String, List<Integer>> itemsOfSymbol = new LinkedHashMap<>();

  /** A table whose items have the given symbols; a repeated symbol is its next occurrence. */
  Items(List<String> symbols) {
    symbols.forEach(this::append);
  }

  int count() {
    return symbolOfItem.size();
  }

  List<String> symbolOfItem() {
    return Collections.unmodifiableList(symbolOfItem);
  }

  List<String> symbolsOf(int[] items) {
    String[] symbols = new String[items.length];
    for (int k = 0; k < items.length; k++) {
      symbols[k] = symbolOfItem.get(items[k]);
    }
    return List.of(symbols);
  }

  /** The items of a list, numbering those that are new. */
  int[] add(List<String> list) {
    requireLength(list.size());
    for (int k = 0; k < list.size(); k++) {
      if (itemsOfSymbol.getOrDefault(list.get(k), List.of()).size() <= occurrence(list, k)) {
        append(list.get(k));
      }
    }
    return of(list);
  }

  /** The items of a list. Occurrences that no cell knows get the numbers from {@link #count} on. */
  int[] of(List<String> list) {
    int[] items = new int[requireLength(list.size())];
    int spare = count();
    for (int k = 0; k < items.length; k++) {
      List<Integer> known = itemsOfSymbol.get(list.get(k));
      if (known == null) {
        throw unknown(list.get(k));
      }
      int occurrence = occurrence(list, k);
      items[k] = occurrence < known.size() ? known.get(occurrence) : spare++;
    }
    return items;
  }

  /** Whether a trial can be run on the list. */
  boolean knows(List<String> list) {
    return !list.isEmpty()
        && list.size() <= MaskingField.MAX_LENGTH
        && itemsOfSymbol.keySet().containsAll(list);
  }

  /** A list from text. A symbol of this table stays whole, even if it has blanks. */
  List<String> parse(String... text) {
    boolean oneSymbol = text.length == 1 && itemsOfSymbol.containsKey(text[0]);
    return oneSymbol ? List.of(text) : SequenceMemory.items(text);
  }

  static int requireLength(int length) {
    return Require.count("the length of a list", length, 1, MaskingField.MAX_LENGTH);
  }

  private void append(String symbol) {
    Require.count("the length of a symbol", symbol.length(), 1, MAX_SYMBOL_LENGTH);
    itemsOfSymbol.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(count());
    symbolOfItem.add(symbol);
  }

  private PrimacyException unknown(String symbol) {
    List<String> shown = itemsOfSymbol.keySet().stream().limit(MOST_SYMBOLS_SHOWN).toList();
    String more = shown.size() < itemsOfSymbol.size() ? " ..." : "";
    return new PrimacyException(
        "unknown symbol '" + symbol + "'; the field knows " + String.join(" ", shown) + more);
  }

  private static int occurrence(List<String> list, int position) {
    return Collections.frequency(list.subList(0, position), list.get(position));
  }
}
