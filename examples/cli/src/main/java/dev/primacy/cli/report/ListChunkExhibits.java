package dev.primacy.cli.report;

import static dev.primacy.cli.report.Lessons.SIX;
import static dev.primacy.cli.report.ListParseSection.HUMAN;
import static dev.primacy.cli.report.ListParseSection.changes;
import static dev.primacy.cli.report.ListParseSection.last;
import static dev.primacy.cli.report.ListParseSection.listed;
import static dev.primacy.listparse.ListParsePreset.SELF_ORGANIZING;

import dev.primacy.figures.ListParseFigures;
import dev.primacy.listparse.ChunkLayer;
import dev.primacy.listparse.ChunkTrial;
import dev.primacy.listparse.ChunkTrial.Takeover;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** LIST PARSE's chunk layer: how it groups a list, and what it can learn. */
final class ListChunkExhibits {
  private static final String LEARNS = "Chunks learn their lists without supervision.";
  // The search for the preset used the seeds 1 to 3.
  private static final long[] UNSEEN_SEEDS = {101, 102, 103};
  private static final int REPETITIONS = 300;
  private static final String TEACHING =
      "A teacher holds the learning gate open after the list, and the half-point h is 0.001.";

  private ListChunkExhibits() {}

  static Exhibit nested(ListParse model) {
    ChunkTrial trial =
        model.toBuilder().asPrinted().build().chunkLayer(6).withNestedChunks().learn(SIX);
    double[] times = trial.takeovers().stream().mapToDouble(Takeover::time).toArray();
    return new Exhibit("Figure 13", "Longer chunks take over as the list grows")
        .plot(ListParseFigures.traces(trial.activity(), "chunk", "activity C / h").size(720, 340))
        .caption(
            "Chunk n is wired to the first n items, which arrive every 500 ms. The half-point h has its printed value, 0.000001.")
        .claim(
            Claim.of(
                "Each chunk wins in turn when its last item arrives.",
                Lessons.onTime(trial),
                "Takeovers at %s s; each must come within 250 ms of its item's onset.",
                listed(2, ListParsePlots.seconds(times))));
  }

  static Exhibit unsupervised() {
    ListParse preset = HUMAN.toBuilder().preset(SELF_ORGANIZING).build();
    Lessons start = Lessons.nested(HUMAN);
    ChunkLayer layer = start.layer();
    double[] winners = new double[REPETITIONS];
    for (int repetition = 0; repetition < REPETITIONS; repetition++) {
      ChunkTrial trial = layer.learn(SIX);
      winners[repetition] = trial.winner().map(chunk -> chunk + 1.0).orElse(Double.NaN);
      layer = trial.layer();
    }
    Lessons printed = start.with(layer);
    Lessons nested = Lessons.nested(preset).after(Lessons.ROUNDS);
    return new Exhibit("Chunk learning", "Learning without a teacher takes five changes")
        .plot(
            Plot.of("presentation", "winning chunk")
                .title("Defaults: who codes the whole list")
                .yRange(0.5, 6.5)
                .add(Series.line("", winners)),
            Plot.of("item", "top-down weight M")
                .title("The six-item chunk")
                .add(Series.bars("defaults", layer.expectation(5)))
                .add(Series.bars(SELF_ORGANIZING.toString(), nested.layer().expectation(5))))
        .caption(
            "The paper gives the learning laws but no simulation of them. A list counts as learned if it selects a chunk whose read-out holds just its items, in order. As printed, a winner is far below the level that opens its learning gate, and a chunk that has learned masks the longer ones that have not. The half-point h is 0.001 here, for speed.")
        .claim(
            Claim.of(
                LEARNS,
                printed.learned() == SIX.length(),
                "After %d presentations, %d of the 6 nested lists are learned, and the whole list goes to chunk %.0f.",
                REPETITIONS,
                printed.learned(),
                last(winners)))
        .claim(
            learnsUnseenLists(nested)
                .withChange(changes(SELF_ORGANIZING))
                .underPreset(SELF_ORGANIZING.toString()))
        .claim(learnsOrders(preset));
  }

  private static Claim learnsUnseenLists(Lessons nested) {
    List<Lessons> unseen =
        LongStream.of(UNSEEN_SEEDS)
            .mapToObj(seed -> Lessons.random(nested.model(), seed).after(Lessons.ROUNDS))
            .toList();
    int lists = unseen.stream().mapToInt(lessons -> lessons.tested().size()).sum();
    int learned = unseen.stream().mapToInt(Lessons::learned).sum();
    return Claim.of(
        LEARNS,
        nested.learned() == SIX.length() && learned == lists,
        "After %d presentations, %d of the 6 nested lists are learned. So are %d of %d random lists that the search never saw, under a chunk for every set of five items; %d are performed in order. No two that share a layer have the same items.",
        Lessons.ROUNDS,
        nested.learned(),
        learned,
        lists,
        unseen.stream().mapToInt(Lessons::performed).sum());
  }

  private static Claim learnsOrders(ListParse preset) {
    int learned = ordersLearned(HUMAN);
    return Claim.of(
        "Without supervision, two orders of the same items get different chunks.",
        learned == 2,
        "%d of the 2 orders are learned, and %d under the preset. Chunks on the same items start with the same weights, so they tie for ever.",
        learned,
        ordersLearned(preset));
  }

  private static int ordersLearned(ListParse model) {
    List<StudyList> lists = List.of(StudyList.ofItems(0, 1, 2), StudyList.ofItems(2, 1, 0));
    ChunkLayer twins = model.chunkLayer(3).withChunk(0, 1, 2).withChunk(0, 1, 2);
    return new Lessons(model, twins, lists, lists).after(Lessons.ROUNDS).learned();
  }

  static Exhibit taught(ListParse model) {
    ChunkLayer six = model.chunkLayer(6).taught(SIX);
    long recognized = ordersRecognized(model);
    long performed =
        IntStream.rangeClosed(3, 6)
            .mapToObj(n -> model.chunkLayer(n).taught(StudyList.of(n)).perform(0))
            .filter(Anticipation::inOrder)
            .count();
    return new Exhibit("Taught chunks", "With a teacher, one presentation is enough")
        .plot(
            Plot.of("item", "weight or activity")
                .title("Taught once, then read out")
                .add(Series.bars("top-down weight M", six.expectation(0)))
                .add(Series.bars("Y read into an empty memory", six.readOut(0)))
                .threshold(model.parameters().get("threshold"), ""))
        .caption("Each chunk is taught alone. The dashed line is the threshold of recall.")
        .claim(
            Claim.of(
                    "Learned chunks tell the orders of the same items apart.",
                    recognized == 6,
                    "%d of the 6 orders of three items select their own chunk.",
                    recognized)
                .withChange(TEACHING))
        .claim(
            Claim.of(
                    "A learned chunk reads its list back for performance.",
                    performed == 4,
                    "%d of the 4 lists of 3 to 6 items are performed in order.",
                    performed)
                .withChange(TEACHING));
  }

  private static long ordersRecognized(ListParse model) {
    int[][] orders = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
    List<StudyList> lists = Arrays.stream(orders).map(StudyList::ofItems).toList();
    ChunkLayer layer = model.chunkLayer(3);
    for (StudyList list : lists) {
      layer = layer.taught(list);
    }
    List<Optional<Integer>> winners =
        lists.stream().map(layer::recognize).map(ChunkTrial::winner).toList();
    return IntStream.range(0, lists.size())
        .filter(k -> winners.get(k).equals(Optional.of(k)))
        .count();
  }
}
