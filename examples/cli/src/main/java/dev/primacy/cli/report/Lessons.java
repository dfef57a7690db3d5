package dev.primacy.cli.report;

import dev.primacy.listparse.ChunkLayer;
import dev.primacy.listparse.ChunkTrial;
import dev.primacy.listparse.ChunkTrial.Takeover;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Lists that LIST PARSE's chunks are shown without a teacher, and a test of what they learned.
 *
 * @param shown the lists of one round, in order
 * @param tested the lists that should have a chunk afterwards
 */
record Lessons(ListParse model, ChunkLayer layer, List<StudyList> shown, List<StudyList> tested) {
  static final int ROUNDS = 5;
  static final StudyList SIX = StudyList.of(6);

  private static final int ITEMS = 5;
  private static final int WORDS = 5;
  // Half of the interval between two items.
  private static final double ON_TIME = 2.5;

  /** The layer of Figure 13 and its one list. Each beginning of the list has a chunk. */
  static Lessons nested(ListParse model) {
    return new Lessons(
        model,
        model.chunkLayer(SIX.length()).withNestedChunks(),
        List.of(SIX),
        IntStream.rangeClosed(1, SIX.length()).mapToObj(StudyList::of).toList());
  }

  /** Lists under a chunk for every set of five items. */
  static Lessons of(ListParse model, List<StudyList> lists) {
    return new Lessons(model, model.chunkLayer(ITEMS).withEverySet(), lists, lists);
  }

  /**
   * Five random lists of 2 to 5 items. They overlap, and one may begin or contain another, but no
   * two lists or beginnings have the same items in different orders.
   */
  static Lessons random(ListParse model, long seed) {
    var random = new Random(seed);
    var items = new ArrayList<>(StudyList.of(ITEMS).items());
    Map<Set<Integer>, List<Integer>> orders = new HashMap<>();
    List<StudyList> lists = new ArrayList<>();
    while (lists.size() < WORDS) {
      Collections.shuffle(items, random);
      List<Integer> word = List.copyOf(items.subList(0, 2 + random.nextInt(ITEMS - 1)));
      List<List<Integer>> beginnings =
          IntStream.rangeClosed(1, word.size()).mapToObj(n -> word.subList(0, n)).toList();
      if (lists.stream().noneMatch(list -> list.items().equals(word))
          && beginnings.stream().allMatch(b -> orders.getOrDefault(Set.copyOf(b), b).equals(b))) {
        beginnings.forEach(b -> orders.put(Set.copyOf(b), b));
        lists.add(StudyList.ofItems(word.stream().mapToInt(Integer::intValue).toArray()));
      }
    }
    return of(model, lists);
  }

  /** Whether each nested chunk took over within 250 ms of the onset of its last item. */
  static boolean onTime(ChunkTrial trial) {
    List<Takeover> takeovers = trial.takeovers();
    double[] onsets = SIX.onsets();
    return takeovers.stream().map(Takeover::chunk).toList().equals(SIX.items())
        && takeovers.stream()
            .mapToDouble(takeover -> takeover.time() - onsets[takeover.chunk()])
            .allMatch(lag -> lag >= 0 && lag <= ON_TIME);
  }

  Lessons after(int rounds) {
    ChunkLayer trained = layer;
    for (int round = 0; round < rounds; round++) {
      for (StudyList list : shown) {
        trained = trained.learn(list).layer();
      }
    }
    return with(trained);
  }

  Lessons with(ChunkLayer trained) {
    return new Lessons(model, trained, shown, tested);
  }

  /** How many lists select a chunk whose read-out holds just their items, in their order. */
  int learned() {
    return (int) tested.stream().filter(list -> recalled(list).equals(list.items())).count();
  }

  /** How many of the shown lists select a chunk that the motor system performs as the list. */
  int performed() {
    return (int)
        shown.stream()
            .filter(
                list ->
                    layer
                        .recognize(list)
                        .winner()
                        .filter(chunk -> layer.perform(chunk).order().equals(list.items()))
                        .isPresent())
            .count();
  }

  private List<Integer> recalled(StudyList list) {
    double[] y = layer.recognize(list).winner().map(layer::readOut).orElse(new double[0]);
    return IntStream.range(0, y.length)
        .filter(item -> y[item] > model.parameters().get("threshold"))
        .boxed()
        .sorted(Comparator.comparingDouble(item -> -y[item]))
        .toList();
  }
}
