package dev.primacy.cli.report;

import static dev.primacy.cli.report.ListParseSection.bowed;
import static dev.primacy.cli.report.ListParseSection.falls;
import static dev.primacy.cli.report.ListParseSection.last;
import static dev.primacy.cli.report.ListParseSection.least;
import static dev.primacy.cli.report.ListParseSection.listed;
import static dev.primacy.cli.report.ListParseSection.most;
import static dev.primacy.cli.report.ListParseSection.rmse;
import static dev.primacy.cli.report.ListParseSection.turnsOnce;
import static dev.primacy.figures.RecallFigures.byPosition;

import dev.primacy.figures.ListParseFigures;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.SerialScores;
import dev.primacy.listparse.StudyList;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.Arrays;
import java.util.stream.IntStream;

/** LIST PARSE's stored gradients, and the serial recall that follows from them. */
final class SerialRecallExhibits {
  private static final int TRIALS = 100_000;
  private static final double HUMAN_FILL_IN = 3;
  private static final StudyList SIX = StudyList.of(6);

  private static final double[] FARRELL_2003 = {.940, .888, .856, .778, .760, .876};
  private static final double[] FARRELL_2004 = {.890, .768, .725, .619, .586, .756};
  private static final double[] FARRELL_2003_DISTANCES = {.593, .211, .117, .059, .020};
  private static final double[] MADIGAN_AUDITORY = {.724, .510, .339, .333, .292, .333, .552, .844};
  private static final double[] GRENFELL_ESSAM_LENGTHS = {1, 2, 3, 4, 5, 6, 7, 8, 10};
  private static final double[] GRENFELL_ESSAM_WHOLE = {
    .970, .961, .938, .724, .326, .066, .013, 0, 0
  };

  private SerialRecallExhibits() {}

  static Exhibit gradients(ListParse model) {
    double[] six = model.workingMemory().store(SIX);
    double[] twenty = model.workingMemory().store(StudyList.of(20));
    double threshold = model.parameters().get("threshold");
    return new Exhibit("Figure 12", "Short lists store a primacy gradient, long lists a bow")
        .plot(
            ListParseFigures.storage(model, SIX).size(380, 280),
            stored("6 items", six, threshold),
            stored("20 items", twenty, threshold))
        .caption("Items arrive every 500 ms. The pattern is read 500 ms after the recall cue.")
        .command("./primacy recall serial --length 6 --plot serial.svg")
        .claim(
            Claim.of(
                "Six items store a primacy gradient.",
                falls(six) && last(six) > threshold,
                "Y = %s.",
                listed(3, six)))
        .claim(
            Claim.of(
                "Twenty items store a bow with extended recency.",
                bowed(twenty, 0.01)
                    && turnsOnce(twenty)
                    && falls(twenty[19], twenty[18], twenty[17], twenty[16]),
                "First %.3f, lowest %.3f, last %.3f.",
                twenty[0],
                least(twenty),
                last(twenty)));
  }

  static Exhibit transpositions(ListParse model) {
    SerialScores scores = scores(model, SIX);
    double[] correct = scores.correct();
    double[][] places = scores.transposition();
    Plot gradients =
        Plot.of("output position", "share of trials").title("Where each item goes").yRange(0, 1);
    double[] distances = new double[5];
    for (int item = 0; item < 6; item++) {
      gradients = gradients.add(Series.line("item " + (item + 1), places[item]).withMarkers());
      for (int output = 0; output < 6; output++) {
        if (output != item) {
          distances[Math.abs(output - item) - 1] += places[item][output];
        }
      }
    }
    double misplaced = Arrays.stream(distances).sum();
    Arrays.setAll(distances, d -> distances[d] / misplaced);
    double fillIn = scores.fillInShare().orElse(0);
    double odds = fillIn / (1 - fillIn);
    return new Exhibit("Figure 7", "Errors in the recall of six seen items")
        .plot(
            gradients.size(380, 280),
            byPosition("correct")
                .title("Serial position curve")
                .size(380, 280)
                .add(Series.line("model", correct).withMarkers())
                .add(Series.points("people, 2003", FARRELL_2003))
                .add(Series.points("people, 2004", FARRELL_2004)),
            Plot.of("positions moved", "share of misplaced items")
                .title("Size of errors")
                .size(380, 280)
                .add(Series.bars("model", distances))
                .add(Series.bars("people, 2003", FARRELL_2003_DISTANCES)))
        .caption(
            "100,000 noisy readings of one stored gradient. The model's errors stay closer to home than people's.")
        .credit(
            "Farrell and Lewandowsky (2003, Experiment 1, dissimilar items; 2004, Experiment 2, no interference).")
        .command("./primacy recall serial --length 6")
        .claim(
            Claim.of(
                "Recall shows extended primacy and one item of recency.",
                falls(Arrays.copyOf(correct, 5)) && correct[5] > correct[4],
                "Correct: %s. RMSE %.3f against the 2003 data, %.3f against 2004.",
                listed(2, correct),
                rmse(correct, FARRELL_2003),
                rmse(correct, FARRELL_2004)))
        .claim(
            Claim.of(
                "Most transpositions are between neighbours.",
                distances[0] > 0.5,
                "%.0f%% of misplaced items move one place (people: %.0f%%).",
                100 * distances[0],
                100 * FARRELL_2003_DISTANCES[0]))
        .claim(
            Claim.of(
                "An item that is skipped comes next about 3 times to 1, as in people (fill-in).",
                odds > HUMAN_FILL_IN / 2 && odds < HUMAN_FILL_IN * 2,
                "It does in %.1f%% of cases, or %.0f to 1. Only the direction agrees.",
                100 * fillIn,
                odds));
  }

  static Exhibit auditory(ListParse model) {
    Plot curves = byPosition("correct").title("Lists of 3 to 8 items");
    for (int length = 3; length <= 8; length++) {
      curves = curves.add(Series.line(String.valueOf(length), spoken(model, length)).withMarkers());
    }
    double[] eight = spoken(model, 8);
    double worstShort = Math.min(least(spoken(model, 3)), least(spoken(model, 4)));
    return new Exhibit("Figure 6a", "Recall of spoken lists")
        .plot(
            curves,
            byPosition("correct")
                .title("Eight items")
                .add(Series.line("model", eight).withMarkers())
                .add(Series.points("people", MADIGAN_AUDITORY)))
        .caption(
            "As in the paper, the last spoken item is held in an echoic store, and is right by assumption.")
        .credit("Madigan (1971), auditory lists, forward recall.")
        .command("./primacy recall serial --length 8 --auditory")
        .claim(
            Claim.of(
                "Spoken lists of 3 and 4 items are nearly perfect.",
                worstShort > 0.95,
                "The worst position scores %.3f.",
                worstShort))
        .claim(
            Claim.of(
                "Spoken lists of 5 to 8 items are bowed, with recency before the last item too.",
                bowed(Arrays.copyOf(eight, 7), 0.05)
                    && IntStream.rangeClosed(5, 7)
                        .allMatch(n -> bowed(Arrays.copyOf(spoken(model, n), n - 1), 0.01)),
                "Eight items: %s.",
                listed(2, eight)));
  }

  static Exhibit lengthAndDelay(ListParse model) {
    double[] whole =
        IntStream.rangeClosed(1, 10)
            .mapToDouble(n -> scores(model, StudyList.of(n)).wholeList())
            .toArray();
    double[] delays = {0, 10, 30, 60, 90, 120, 180, 240};
    double[] kept =
        Arrays.stream(delays)
            .map(delay -> scores(model, StudyList.of(3).withDelay(delay)).wholeList())
            .toArray();
    double[] slopes = IntStream.range(3, 10).mapToDouble(n -> whole[n] - whole[n - 1]).toArray();
    long half = Arrays.stream(whole).filter(share -> share > 0.5).count();
    int span = model.span(5);
    return new Exhibit("Figure 8", "Whole lists, by length and by delay")
        .plot(
            Plot.of("list length", "whole list correct")
                .title("Length")
                .yRange(0, 1)
                .add(Series.line("model", whole).withMarkers())
                .add(Series.points("people (words)", GRENFELL_ESSAM_LENGTHS, GRENFELL_ESSAM_WHOLE)),
            Plot.of("retention interval (s)", "whole list correct")
                .title("Three items, no rehearsal")
                .yRange(0, 1)
                .add(Series.line("", ListParsePlots.seconds(delays), kept).withMarkers())
                .threshold(1.0 / 6, "chance"))
        .caption(
            "Items never fade, but their activities converge, so order is lost to noise. The paper's data are for letters, which people hold better than words.")
        .credit("Grenfell-Essam and Ward (2012, Experiment 2).")
        .command("./primacy recall serial --length 3 --delay 9000")
        .claim(
            Claim.of(
                "Recall falls with length in an S-shaped curve.",
                whole[2] > 0.95
                    && last(whole) < 0.05
                    && most(slopes) < 0
                    && turnsOnce(slopes)
                    && bowed(slopes, 0.1),
                "5 to 10 items: %s.",
                listed(3, Arrays.copyOfRange(whole, 4, 10))))
        .claim(
            Claim.of(
                "The stored gradient starts to bow just past the span.",
                span >= half && span <= half + 2,
                "Half of all lists are right up to %d items, but the gradient falls strictly up to %d.",
                half,
                span))
        .claim(
            Claim.of(
                "Three items level off near 20% after 9 s.",
                falls(Arrays.copyOf(kept, 5))
                    && Arrays.stream(kept, 4, kept.length)
                        .allMatch(share -> Math.abs(share - 0.2) < 0.05),
                "After 1, 3, 6, 9, 12, 18 and 24 s: %s.",
                listed(2, Arrays.copyOfRange(kept, 1, 8))));
  }

  static Exhibit timing(ListParse model) {
    SerialScores even = scores(model, SIX);
    SerialScores grouped = scores(model, SIX.withPause(2, 2));
    double[] usual = errors(even);
    double[] paused = errors(grouped);
    double[] slow = errors(scores(model, SIX.withIoi(10)));
    double swaps = crossings(even);
    double groupedSwaps = crossings(grouped);
    return new Exhibit("Figure 17", "Pauses and slow presentation")
        .plot(
            errorPlot("A pause of 200 ms after item 3", usual, "with the pause", paused),
            errorPlot("Half the rate", usual, "every 1000 ms", slow))
        .caption(
            "Six items, with no rehearsal. Time between items becomes distance between their activities.")
        .command("./primacy recall serial --length 6 --pause 3=200")
        .claim(
            Claim.of(
                "A pause gives each group its own bow, and fewer swaps across it.",
                paused[1] > Math.max(paused[0], paused[2])
                    && paused[4] > Math.max(paused[3], paused[5])
                    && groupedSwaps < swaps,
                "Errors: %s. %.2f items a trial land in the other group, down from %.2f.",
                listed(2, paused),
                groupedSwaps,
                swaps))
        .claim(
            Claim.of(
                "A slower rate hurts early items and helps late ones.",
                slow[0] > usual[0]
                    && slow[1] > usual[1]
                    && slow[4] < usual[4]
                    && slow[5] < usual[5],
                "Errors go from %s to %s. The first two and the last two are compared.",
                listed(2, usual),
                listed(2, slow)));
  }

  private static SerialScores scores(ListParse model, StudyList list) {
    return model.serialRecall(list).simulate(TRIALS, 1, Parallel.threads(1));
  }

  private static double[] spoken(ListParse model, int length) {
    return model.serialRecall(StudyList.of(length).auditory()).expectedCorrect();
  }

  /** The items per trial that are reported in the other half of a list of six. */
  private static double crossings(SerialScores scores) {
    double[][] places = scores.transposition();
    return IntStream.range(0, 6)
        .mapToDouble(item -> Arrays.stream(places[item]).skip(item < 3 ? 3 : 0).limit(3).sum())
        .sum();
  }

  private static double[] errors(SerialScores scores) {
    return Arrays.stream(scores.correct()).map(share -> 1 - share).toArray();
  }

  private static Plot stored(String title, double[] activity, double threshold) {
    return Plot.of("serial position", "activity Y")
        .title(title)
        .size(380, 280)
        .add(Series.line("", activity).withMarkers())
        .threshold(threshold, "threshold");
  }

  private static Plot errorPlot(String title, double[] usual, String name, double[] changed) {
    return byPosition("error rate")
        .yRange(0, 0.35)
        .title(title)
        .add(Series.line("every 500 ms", usual).dashed())
        .add(Series.line(name, changed).withMarkers());
  }
}
