package dev.primacy.cli.report;

import static dev.primacy.cli.report.ListParseSection.bowed;
import static dev.primacy.cli.report.ListParseSection.falls;
import static dev.primacy.cli.report.ListParseSection.last;
import static dev.primacy.cli.report.ListParseSection.least;
import static dev.primacy.cli.report.ListParseSection.listed;
import static dev.primacy.cli.report.ListParseSection.most;
import static dev.primacy.cli.report.ListParseSection.rmse;
import static dev.primacy.figures.RecallFigures.byPosition;

import dev.primacy.kernel.support.Parallel;
import dev.primacy.listparse.FreeRecall;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import dev.primacy.plot.Plot;
import dev.primacy.plot.Series;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** LIST PARSE's free recall of twenty items. */
final class FreeRecallExhibits {
  private static final StudyList WORDS = StudyList.of(20).withIoi(12.5);
  private static final double SAMPLING_ERROR = 0.01;
  private static final String SCHEDULE =
      "The paper takes the chance of a rehearsal from a plot of data; ours falls in a line from 1 to 0.";

  private static final double[] MURDOCK = {
    .461, .275, .197, .143, .170, .143, .139, .149, .214, .223, .236, .212, .227, .252, .294, .388,
    .603, .718, .823, .950
  };
  private static final double[] HOWARD_IMMEDIATE = {
    .261, .191, .181, .178, .171, .224, .183, .251, .359, .591, .815, .920
  };
  private static final double[] HOWARD_DELAYED = {
    .271, .209, .173, .136, .158, .181, .169, .193, .245, .319, .389, .422
  };

  private FreeRecallExhibits() {}

  static List<Exhibit> all(ListParse model) {
    FreeRecall immediate = run(model, WORDS);
    return List.of(immediate(model, immediate), distracted(model, immediate.recall()));
  }

  private static Exhibit immediate(ListParse model, FreeRecall free) {
    double[] recall = free.recall();
    double[] activity = free.meanActivity();
    double[] bySet = free.recallByLastRehearsal();
    double[] lag = free.rehearsalLag();
    // Item 1 is always rehearsed in set 2, so no item last occurs in set 1.
    double[] sets = Arrays.copyOfRange(bySet, 1, 20);
    double worstFall =
        IntStream.range(1, sets.length)
            .mapToDouble(k -> most(Arrays.copyOf(sets, k)) - sets[k])
            .max()
            .orElseThrow();
    double[] lagByQuarter =
        IntStream.range(0, 4)
            .mapToDouble(q -> Arrays.stream(lag, 5 * q, 5 * q + 5).sum() / 5)
            .toArray();
    return new Exhibit("Figure 9a-f", "Immediate free recall")
        .plot(
            panel("(a) Stored activity", "serial position", "mean Y", activity)
                .threshold(model.parameters().get("threshold"), "threshold"),
            panel("(b) Rehearsal", "rehearsal set", "rehearsals", free.rehearsalsPerSet()),
            byPosition("probability of recall")
                .title("(c) By position")
                .size(380, 280)
                .add(Series.line("model", recall).withMarkers())
                .add(Series.points("people", MURDOCK)),
            panel("(d) By last rehearsal", "last rehearsal set", "probability of recall", bySet)
                .yRange(0, 1),
            panel(
                    "(e) By functional order",
                    "rank of last rehearsal",
                    "probability of recall",
                    free.recallByFunctionalOrder())
                .yRange(0, 1),
            panel("(f) Lag of last rehearsal", "serial position", "sets after presentation", lag))
        .caption(
            "Twenty items, one every 1250 ms, averaged over 2,000 rehearsal orders. Panel (b) is an input to the model.")
        .credit("Murdock (1962), twenty words at one per second.")
        .command("./primacy recall free --length 20 --plot free.svg")
        .claim(
            Claim.of(
                    "The curve is bowed, with strong recency.",
                    bowed(recall, 0.1) && last(recall) > recall[0] + 0.3,
                    "First %.2f, lowest %.2f, last %.3f. RMSE %.3f against Murdock's curve.",
                    recall[0],
                    least(recall),
                    last(recall),
                    rmse(recall, MURDOCK))
                .withChange(SCHEDULE))
        .claim(
            Claim.of(
                    "The later an item's last rehearsal, the better it is recalled.",
                    worstFall < SAMPLING_ERROR && last(sets) > 0.9,
                    "Only in the second half: recall first falls from %.3f to %.3f, and then rises to %.3f.",
                    sets[0],
                    least(sets),
                    last(sets))
                .withChange(SCHEDULE))
        .claim(
            Claim.of(
                    "Early items are carried furthest forward by rehearsal.",
                    falls(lagByQuarter),
                    "By quarters of the list, items last occur %s sets after their own.",
                    listed(1, lagByQuarter))
                .withChange(SCHEDULE));
  }

  private static Exhibit distracted(ListParse model, double[] immediate) {
    double[] delayed = run(model, WORDS.withDelay(125)).recall();
    double[] continuous = run(model, WORDS.withDelay(125).withDistracters()).recall();
    return new Exhibit("Figure 9g", "Free recall with distracters")
        .plot(
            byPosition("probability of recall")
                .title("Model, 20 items")
                .add(Series.line("immediate", immediate).withMarkers())
                .add(Series.line("delayed", delayed).withMarkers())
                .add(Series.line("continuous distracter", continuous).withMarkers()),
            byPosition("probability of recall")
                .title("People, 12 words")
                .add(Series.points("immediate", HOWARD_IMMEDIATE))
                .add(Series.points("delayed", HOWARD_DELAYED)))
        .caption(
            "The delay lasts 12.5 s. Continuous distracters also stop rehearsal, and raise F to 2 between items.")
        .credit("Howard and Kahana (1999, Experiment 1).")
        .command("./primacy recall free --length 20 --mode continuous")
        .claim(
            Claim.of(
                    "A delay removes most of the recency.",
                    recency(delayed) < recency(immediate) / 2,
                    "The last item falls from %.3f to %.2f.",
                    last(immediate),
                    last(delayed))
                .withChange(SCHEDULE))
        .claim(
            Claim.of(
                "A delay spares the primacy effect.",
                primacy(delayed) > primacy(immediate) / 2,
                "The first item's lead over the lowest shrinks from %.2f to %.2f, as all activities converge.",
                primacy(immediate),
                primacy(delayed)))
        .claim(
            Claim.of(
                    "Continuous distracters give more recency and less primacy than a delay alone.",
                    recency(continuous) > recency(delayed)
                        && primacy(continuous) < primacy(delayed),
                    "Over the lowest item, the last leads by %.2f against %.2f, and the first by %.3f against %.3f.",
                    recency(continuous),
                    recency(delayed),
                    primacy(continuous),
                    primacy(delayed))
                .withChange(SCHEDULE));
  }

  private static double primacy(double[] recall) {
    return recall[0] - least(recall);
  }

  private static double recency(double[] recall) {
    return last(recall) - least(recall);
  }

  private static FreeRecall run(ListParse model, StudyList list) {
    return model.freeRecall(list, 2000, 1, Parallel.threads(1));
  }

  private static Plot panel(String title, String xLabel, String yLabel, double[] values) {
    return Plot.of(xLabel, yLabel)
        .title(title)
        .size(380, 280)
        .add(Series.line("", values).withMarkers());
  }
}
