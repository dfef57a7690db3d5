package dev.primacy.cli.report;

import static dev.primacy.cli.report.ListParseSection.HUMAN;
import static dev.primacy.cli.report.ListParseSection.bowed;
import static dev.primacy.cli.report.ListParseSection.falls;
import static dev.primacy.cli.report.ListParseSection.last;
import static dev.primacy.cli.report.ListParseSection.least;
import static dev.primacy.cli.report.ListParseSection.listed;
import static dev.primacy.cli.report.ListParseSection.most;
import static dev.primacy.cli.report.ListParseSection.rmse;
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
  private static final StudyList SIX = StudyList.of(6);
  private static final double THRESHOLD = HUMAN.parameters().get("threshold");

  private static final double[] FARRELL_2003 = {.940, .888, .856, .778, .760, .876};
  private static final double[] FARRELL_2004 = {.890, .768, .725, .619, .586, .756};
  private static final double[] FARRELL_2003_DISTANCES = {.593, .211, .117, .059, .020};
  private static final double[] MADIGAN_AUDITORY = {.724, .510, .339, .333, .292, .333, .552, .844};
  private static final double[] GRENFELL_ESSAM_LENGTHS = {1, 2, 3, 4, 5, 6, 7, 8, 10};
  private static final double[] GRENFELL_ESSAM_WHOLE = {
    .970, .961, .938, .724, .326, .066, .013, 0, 0
  };

  private SerialRecallExhibits() {}

  static Exhibit gradients() {
    double[] six = HUMAN.workingMemory().store(SIX);
    double[] twenty = HUMAN.workingMemory().store(StudyList.of(20));
    return new Exhibit("Figure 12", "Short lists store a primacy gradient, long lists a bow")
        .plot(
            ListParseFigures.storage(HUMAN, SIX).size(380, 280),
            stored("6 items", six),
            stored("20 items", twenty))
        .caption("Items arrive every 500 ms. The pattern is read 500 ms after the recall cue.")
        .command("./primacy recall serial --length 6 --plot serial.svg")
        .claim(
            Claim.of("Six items store a primacy gradient.", falls(six), "Y = %s.", listed(3, six)))
        .claim(
            Claim.of(
                "Twenty items store a bow with extended recency.",
                bowed(twenty, 0.01) && falls(twenty[19], twenty[18], twenty[17], twenty[16]),
                "First %.3f, lowest %.3f, last %.3f.",
                twenty[0],
                least(twenty),
                last(twenty)));
  }

  static Exhibit transpositions() {
    SerialScores scores = scores(SIX);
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
                "An item that is skipped tends to come next (fill-in).",
                fillIn > 0.5,
                "It does in %.1f%% of cases, or %.0f to 1. Only the direction agrees: the paper quotes 3 to 1 for people.",
                100 * fillIn,
                fillIn / (1 - fillIn)));
  }

  static Exhibit auditory() {
    Plot curves = byPosition("correct").title("Lists of 3 to 8 items");
    for (int length = 3; length <= 8; length++) {
      curves = curves.add(Series.line(String.valueOf(length), spoken(length)).withMarkers());
    }
    double[] eight = spoken(8);
    double worstShort = Math.min(least(spoken(3)), least(spoken(4)));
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
                "Lists of 3 and 4 items are nearly perfect.",
                worstShort > 0.95,
                "The worst position scores %.3f.",
                worstShort))
        .claim(
            Claim.of(
                "Longer lists are bowed, with recency before the last item too.",
                bowed(Arrays.copyOf(eight, 7), 0.05),
                "Eight items: %s.",
                listed(2, eight)));
  }

  static Exhibit lengthAndDelay() {
    double[] whole =
        IntStream.rangeClosed(1, 10)
            .mapToDouble(n -> scores(StudyList.of(n)).wholeList())
            .toArray();
    double[] delays = {0, 10, 30, 60, 90, 120, 180, 240};
    double[] kept =
        Arrays.stream(delays)
            .map(delay -> scores(StudyList.of(3).withDelay(delay)).wholeList())
            .toArray();
    long half = Arrays.stream(whole).filter(share -> share > 0.5).count();
    int span = HUMAN.span(5);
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
                whole[2] > 0.95 && last(whole) < 0.05 && falls(Arrays.copyOfRange(whole, 2, 10)),
                "5 to 10 items: %s.",
                listed(3, Arrays.copyOfRange(whole, 4, 10))))
        .claim(
            Claim.of(
                "The stored gradient starts to bow just past the span.",
                span <= half + 2,
                "Half of all lists are right up to %d items, but the gradient falls strictly up to %d.",
                half,
                span))
        .claim(
            Claim.of(
                "Three items level off near 20% after 9 s.",
                Math.abs(kept[4] - 0.2) < 0.05 && Math.abs(last(kept) - 0.2) < 0.05,
                "After 1, 3, 6, 9, 12, 18 and 24 s: %s.",
                listed(2, Arrays.copyOfRange(kept, 1, 8))));
  }

  static Exhibit timing() {
    SerialScores even = scores(SIX);
    SerialScores grouped = scores(SIX.withPause(2, 2));
    double[] usual = errors(even);
    double[] paused = errors(grouped);
    double[] slow = errors(scores(SIX.withIoi(10)));
    double swaps = even.transposition()[2][3];
    double groupedSwaps = grouped.transposition()[2][3];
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
                "Errors: %s. Item 3 lands in place 4 on %.2f of trials, down from %.2f.",
                listed(2, paused),
                groupedSwaps,
                swaps))
        .claim(
            Claim.of(
                "A slower rate hurts early items and helps late ones.",
                slow[0] > usual[0] && slow[5] < usual[5],
                "Errors go from %.2f to %.2f at position 1, and from %.2f to %.2f at position 6.",
                usual[0],
                slow[0],
                usual[5],
                slow[5]));
  }

  static Exhibit volition() {
    double[] gains = {0.75, 1.25, 2, 3, 5};
    double[] spans =
        Arrays.stream(gains).map(f -> ListParse.human().inhibition(f).build().span(5)).toArray();
    StudyList burst = SIX.withInhibition(15, 30, 60);
    double soon = most(HUMAN.workingMemory().store(burst.withDelay(25)));
    double[] later = HUMAN.workingMemory().store(burst.withDelay(75));
    double held = HUMAN.workingMemory().store(SIX.withInhibition(15, 30, 340).withDelay(300))[0];
    return new Exhibit("Volitional gain", "One gain sets the span, but cannot clear the memory")
        .plot(
            Plot.of("inhibitory gain F", "longest primacy gradient")
                .title("Span")
                .add(Series.line("", gains, spans).withMarkers()),
            ListParseFigures.storage(HUMAN, burst.withDelay(75))
                .title("A burst of inhibition")
                .span(3, 6, "F = 15"))
        .caption(
            "The paper makes these claims in its text. F only scales the competition between items, so each keeps a trace from which it regrows.")
        .command("./primacy recall serial --length 6 --delay 2500 --inhibition 3000-6000=15")
        .claim(
            Claim.of(
                "A smaller F gives a longer span.",
                falls(spans),
                "F = %s: spans %s.",
                listed(2, gains),
                listed(0, spans)))
        .claim(
            Claim.of(
                "A burst of large F puts the list under threshold.",
                soon < THRESHOLD,
                "After 3 s the most active item is at %.3f; the threshold is %.3f.",
                soon,
                THRESHOLD))
        .claim(
            Claim.of(
                "The burst clears the memory for a new list.",
                most(later) < THRESHOLD,
                "The old list is back 5 s later, at %.3f to %.3f. Even with F held at 15, item 1 climbs to %.3f in 30 s.",
                least(later),
                most(later),
                held));
  }

  private static SerialScores scores(StudyList list) {
    return HUMAN.serialRecall(list).simulate(TRIALS, 1, Parallel.threads(1));
  }

  private static double[] spoken(int length) {
    return HUMAN.serialRecall(StudyList.of(length).auditory()).expectedCorrect();
  }

  private static double[] errors(SerialScores scores) {
    return Arrays.stream(scores.correct()).map(share -> 1 - share).toArray();
  }

  private static Plot stored(String title, double[] activity) {
    return Plot.of("serial position", "activity Y")
        .title(title)
        .size(380, 280)
        .add(Series.line("", activity).withMarkers())
        .threshold(THRESHOLD, "threshold");
  }

  private static Plot errorPlot(String title, double[] usual, String name, double[] changed) {
    return byPosition("error rate")
        .yRange(0, 0.35)
        .title(title)
        .add(Series.line("every 500 ms", usual).dashed())
        .add(Series.line(name, changed).withMarkers());
  }
}
