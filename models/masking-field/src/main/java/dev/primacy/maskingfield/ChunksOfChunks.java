package dev.primacy.maskingfield;

import dev.primacy.kernel.Outcome;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Probe;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Two Masking Fields in one network, where the chunks of the first are the items of the second
 * (Grossberg and Pearson, 2008, section 4.1.6). The paper gives no equations; the wiring is ours.
 * Both levels run in deferred mode, and neither learns. Immutable.
 */
public final class ChunksOfChunks {
  private static final double SAMPLE_INTERVAL = 0.1;

  /**
   * What the upper level chose, and how both levels got there.
   *
   * @param winner the chosen phrase, if any
   * @param time the time of that choice, or else of giving up
   * @param words the activity of each word chunk that some phrase uses
   * @param memory the upper working memory, with a cell for each item of the phrases
   * @param phrases the activity of each phrase chunk
   */
  public record Choice(
      Optional<Chunk> winner, double time, Recording words, Recording memory, Recording phrases) {}

  private final MaskingField words;
  private final MaskingField phrases;
  private final int[][] wordCellsOfItem;

  private ChunksOfChunks(MaskingField words, MaskingField phrases, int[][] wordCellsOfItem) {
    this.words = words;
    this.phrases = phrases;
    this.wordCellsOfItem = wordCellsOfItem;
  }

  /**
   * Stacks two fields. Each symbol of {@code phrases} names chunks of {@code words}, by one of
   * their {@link Chunk#words()} or by their list, as in "K AE T".
   */
  public static ChunksOfChunks of(MaskingField words, MaskingField phrases) {
    Map<String, List<Integer>> cellsOfName = new HashMap<>();
    phrases.items().forEach(name -> cellsOfName.put(name, new ArrayList<>()));
    for (Chunk chunk : words.chunks()) {
      List<String> names = new ArrayList<>(chunk.words());
      names.add(chunk.toString());
      List<String> used = names.stream().distinct().filter(cellsOfName::containsKey).toList();
      if (used.size() > 1) {
        throw new PrimacyException(
            String.join(" and ", used) + " are one chunk; use one name in all phrases");
      }
      used.forEach(name -> cellsOfName.getOrDefault(name, List.of()).add(chunk.cell()));
    }
    int[][] cellsOfItem = new int[phrases.items().size()][];
    for (int item = 0; item < cellsOfItem.length; item++) {
      String name = phrases.items().get(item);
      cellsOfItem[item] =
          cellsOfName.getOrDefault(name, List.of()).stream().mapToInt(c -> c).toArray();
      if (cellsOfItem[item].length == 0) {
        throw new PrimacyException("a phrase holds '" + name + "', for which there is no chunk");
      }
    }
    return new ChunksOfChunks(words, phrases, cellsOfItem);
  }

  /** Presents lists to the lower level, with a pause after each, and runs the upper to its end. */
  public Choice recognize(List<List<String>> lists) {
    Items.requireLength(lists.size());
    List<int[]> items = lists.stream().map(words.circuit.items::of).toList();
    var network = new TwoLevelNetwork(words, phrases, wordCellsOfItem, items);
    Simulation simulation = network.simulation;
    int[] used = Arrays.stream(wordCellsOfItem).flatMapToInt(IntStream::of).distinct().toArray();
    int[] phraseItems = IntStream.range(0, wordCellsOfItem.length).toArray();
    Probe lower = simulation.record(network.lower.cells().select(used), SAMPLE_INTERVAL);
    Probe memory = simulation.record(network.upperMemory.select(phraseItems), SAMPLE_INTERVAL);
    Probe upper = simulation.record(network.upper.cells(), SAMPLE_INTERVAL);

    double limit = network.phraseEnd + phrases.parameters().get(Settings.TIME_LIMIT);
    Outcome outcome = simulation.runUntil(network.upper.chosen(), limit);
    Optional<Chunk> winner = Optional.empty();
    if (outcome.reached()) {
      int cell = simulation.largestCell(network.upper.cells());
      winner = Optional.of(phrases.chunks().get(cell));
      simulation.run(phrases.parameters().get(Settings.HOLD));
    }
    return new Choice(
        winner,
        outcome.time(),
        lower.recording().named("words").labelled(labels(words, IntStream.of(used))),
        memory.recording().named("memory").labelled(phrases.items()),
        upper
            .recording()
            .named("phrases")
            .labelled(labels(phrases, IntStream.range(0, phrases.size()))));
  }

  private static List<String> labels(MaskingField field, IntStream cells) {
    return cells.mapToObj(cell -> field.chunks().get(cell).toString()).toList();
  }
}
