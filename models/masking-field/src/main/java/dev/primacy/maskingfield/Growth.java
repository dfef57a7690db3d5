package dev.primacy.maskingfield;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells that a field has, and the lists that are still to get one. */
final class Growth {
  // Identical cells hold each other near 0, and a one-item cell has no noise to set it apart.
  private static final double ONE_ITEM_COPY_FACTOR = 0.99;
  private static final double MAX_WEIGHT = 1000;

  final Items items;
  InitialWeights initialWeights = InitialWeights.TUNED;
  int copies = 1;
  long seed;
  private final List<Chunk> chunks;
  private final Map<List<String>, List<String>> wordsOfNewList = new LinkedHashMap<>();

  Growth(List<String> symbolOfItem, List<Chunk> chunks) {
    this.items = new Items(symbolOfItem);
    this.chunks = new ArrayList<>(chunks);
  }

  void addChunk(List<String> symbols, double[] weights, List<String> owner, List<String> words) {
    requireRoom(chunks.size() + 1L);
    Require.sameSize("the list of weights", weights.length, "the chunk", symbols.size());
    for (double weight : weights) {
      Require.within("a weight", weight, 0, MAX_WEIGHT);
    }
    chunks.add(chunk(chunks.size(), symbols, weights.clone()).ownedBy(owner).spelled(words));
  }

  void addList(List<String> list, List<String> words) {
    requireRoom(wordsOfNewList.size() + 1L);
    wordsOfNewList.merge(items.symbolsOf(items.add(list)), words, Growth::union);
  }

  /** Adds the lists of different symbols, by length and then in lexicographic order. */
  void addAllLists(int itemCount, int longest) {
    Require.count("the number of items", itemCount, 1, MaskingField.MAX_CELLS);
    Items.requireLength(longest);
    long total = 0;
    long ofLength = 1;
    for (int length = 1; length <= Math.min(longest, itemCount); length++) {
      ofLength *= itemCount - length + 1;
      total += ofLength;
      requireRoom(total);
    }
    List<String> symbols = IntStream.rangeClosed(1, itemCount).mapToObj(String::valueOf).toList();
    List<List<String>> lists = List.of(List.of());
    for (int length = 1; length <= longest; length++) {
      lists = lists.stream().flatMap(list -> extensions(list, symbols)).toList();
      lists.forEach(list -> addList(list, List.of()));
    }
  }

  /** The old cells, and then the new ones, one whole copy after another. */
  Chunk[] grown(WorkingMemory memory, double weightNoise) {
    if (copies > 1 && initialWeights == InitialWeights.TUNED) {
      throw new PrimacyException("copies with tuned weights would tie; use random initial weights");
    }
    List<Chunk> all = new ArrayList<>(chunks);
    var fresh = new LinkedHashMap<>(wordsOfNewList);
    if (!fresh.isEmpty()) {
      all.replaceAll(
          chunk -> {
            List<String> words = fresh.remove(chunk.list());
            return words == null ? chunk : chunk.spelled(union(chunk.words(), words));
          });
    }
    requireRoom(all.size() + (long) copies * fresh.size());
    for (int copy = 0; copy < copies; copy++) {
      addCopy(all, fresh, copy, memory, weightNoise);
    }
    if (all.isEmpty()) {
      throw new PrimacyException("a field needs at least one list or chunk");
    }
    return all.toArray(Chunk[]::new);
  }

  private void addCopy(
      List<Chunk> all,
      Map<List<String>, List<String>> wordsOfList,
      int copy,
      WorkingMemory memory,
      double weightNoise) {
    Random random = Seeds.random(seed, all.size());
    Map<Integer, double[]> balanced = new HashMap<>();
    wordsOfList.forEach(
        (list, words) -> {
          int length = list.size();
          double[] weights =
              switch (initialWeights) {
                case TUNED -> memory.stored(length).pattern;
                case BALANCED ->
                    balanced.computeIfAbsent(
                        length, n -> noisy(random.doubles(n).toArray(), weightNoise, copy));
                case UNBALANCED -> noisy(random.doubles(length).toArray(), weightNoise, copy);
              };
          Chunk chunk = chunk(all.size(), list, weights).spelled(words);
          all.add(initialWeights == InitialWeights.TUNED ? chunk.ownedBy(list) : chunk);
        });
  }

  /** Weights that sum to 1, with the same coefficient of variation at every length. */
  static double[] noisy(double[] draws, double weightNoise, int copy) {
    int length = draws.length;
    if (length == 1) {
      return new double[] {StrictMath.pow(ONE_ITEM_COPY_FACTOR, copy)};
    }
    double share = weightNoise * Math.sqrt((length + 1.0) / (length - 1.0));
    double total = Arrays.stream(draws).sum();
    return Arrays.stream(draws).map(r -> (1 - share) / length + share * r / total).toArray();
  }

  private Chunk chunk(int cell, List<String> symbols, double[] weights) {
    return new Chunk(cell, items.add(symbols), List.copyOf(symbols), weights, List.of(), List.of());
  }

  private static Stream<List<String>> extensions(List<String> list, List<String> symbols) {
    return symbols.stream()
        .filter(symbol -> !list.contains(symbol))
        .map(symbol -> Stream.concat(list.stream(), Stream.of(symbol)).toList());
  }

  private static List<String> union(List<String> some, List<String> more) {
    return Stream.concat(some.stream(), more.stream()).distinct().toList();
  }

  private static void requireRoom(long cells) {
    if (cells > MaskingField.MAX_CELLS) {
      throw new PrimacyException(
          "a field holds at most " + MaskingField.MAX_CELLS + " cells, but this one needs more");
    }
  }
}
