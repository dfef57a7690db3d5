package dev.primacy.cli.report;

import static dev.primacy.cli.report.ListParseSection.HUMAN;
import static dev.primacy.cli.report.ListParseSection.last;
import static dev.primacy.cli.report.ListParseSection.listed;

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

/** LIST PARSE's chunk layer: how it groups a list, and what it can learn. */
final class ListChunkExhibits {
  private static final StudyList SIX = StudyList.of(6);
  private static final int REPETITIONS = 300;
  private static final String TEACHING =
      "A teacher holds the learning gate open after the list, and the half-point h is 0.001.";

  private ListChunkExhibits() {}

  static Exhibit nested() {
    ChunkTrial trial =
        ListParse.human().asPrinted().build().chunkLayer(6).withNestedChunks().learn(SIX);
    double[] times = trial.takeovers().stream().mapToDouble(Takeover::time).toArray();
    return new Exhibit("Figure 13", "Longer chunks take over as the list grows")
        .plot(ListParseFigures.traces(trial.activity(), "chunk", "activity C / h").size(720, 340))
        .caption(
            "Chunk n is wired to the first n items, which arrive every 500 ms. The half-point h has its printed value, 0.000001.")
        .claim(
            Claim.of(
                "Each chunk wins in turn when its last item arrives.",
                inTurn(trial),
                "Takeovers at %s s.",
                listed(2, ListParsePlots.seconds(times))));
  }

  static Exhibit learning() {
    ChunkLayer layer = HUMAN.chunkLayer(6).withNestedChunks();
    double[] lastWinners = new double[REPETITIONS];
    int intact = 0;
    double firstChange = 0;
    for (int repetition = 0; repetition < REPETITIONS; repetition++) {
      ChunkTrial trial = layer.learn(SIX);
      if (repetition == 0) {
        firstChange = largestChange(layer, trial.layer());
      }
      intact += intact == repetition && inTurn(trial) ? 1 : 0;
      lastWinners[repetition] = trial.winner().map(chunk -> chunk + 1.0).orElse(Double.NaN);
      layer = trial.layer();
    }
    ChunkLayer taught = HUMAN.chunkLayer(6).taught(SIX);
    double[] readOut = taught.readOut(0);
    List<Integer> performed = taught.perform(0).order();
    long recognized = ordersRecognized();
    return new Exhibit("Chunk learning", "Chunks learn their lists only with a teacher")
        .plot(
            Plot.of("presentation", "winning chunk")
                .title("Unsupervised: who codes the whole list")
                .yRange(0.5, 6.5)
                .add(Series.line("", lastWinners)),
            Plot.of("item", "weight or activity")
                .title("Taught once, then read out")
                .add(Series.bars("top-down weight M", taught.expectation(0)))
                .add(Series.bars("Y read into an empty memory", readOut))
                .threshold(HUMAN.parameters().get("threshold"), ""))
        .caption(
            "The paper gives the learning laws but no simulation of them. A winner's activity is far below the level that opens its learning gate. The half-point h is 0.001 here, for speed. The dashed line is the threshold of recall.")
        .claim(
            Claim.of(
                "Chunks learn their lists without supervision.",
                intact == REPETITIONS,
                "One trial moves a weight by at most %.0e. The order of takeovers survives %d presentations, and after %d the whole list goes to chunk %.0f.",
                firstChange,
                intact,
                REPETITIONS,
                last(lastWinners)))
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
                    performed.equals(SIX.items()),
                    "Y = %s; performed as %s.",
                    listed(3, readOut),
                    listed(0, performed.stream().mapToDouble(item -> item + 1).toArray()))
                .withChange(TEACHING));
  }

  private static boolean inTurn(ChunkTrial trial) {
    return trial.takeovers().stream().map(Takeover::chunk).toList().equals(SIX.items());
  }

  private static double largestChange(ChunkLayer before, ChunkLayer after) {
    double largest = 0;
    for (int chunk = 0; chunk < before.size(); chunk++) {
      double[] old = before.filter(chunk);
      double[] now = after.filter(chunk);
      for (int item = 0; item < old.length; item++) {
        largest = Math.max(largest, Math.abs(now[item] - old[item]));
      }
    }
    return largest;
  }

  private static long ordersRecognized() {
    int[][] orders = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
    List<StudyList> lists = Arrays.stream(orders).map(StudyList::ofItems).toList();
    ChunkLayer layer = HUMAN.chunkLayer(3);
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
