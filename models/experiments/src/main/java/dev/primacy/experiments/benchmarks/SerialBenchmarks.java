package dev.primacy.experiments.benchmarks;

import static dev.primacy.experiments.benchmarks.Statistics.curve;
import static dev.primacy.experiments.benchmarks.Statistics.each;

import dev.primacy.experiments.Measure;
import dev.primacy.experiments.benchmarks.Benchmark.Axes;
import dev.primacy.experiments.benchmarks.Benchmark.Draft;
import java.util.List;

/** The benchmarks that are statistics of trials of serial recall. */
final class SerialBenchmarks {
  static final String CORRECT = "proportion correct";
  static final String ONE_TO_SIX = "1, 2, 3, 4, 5, 6";

  private static final String TRANSPOSED = "share of transpositions";

  private SerialBenchmarks() {}

  static List<Benchmark> all() {
    return List.of(
        new Draft(
                "Set size",
                Experiment.SERIAL_LENGTHS,
                Axes.of(CORRECT, "list length", "2, 3, 4, 5, 6, 7, 8, 10, 12, 15"),
                Rule.rmseAtMost(0.07))
            .ofTrials(sets -> each(sets, Statistics::accuracy)),
        new Draft(
                "Primacy and recency",
                Experiment.SIX_ITEMS,
                Axes.of(CORRECT, "serial position", ONE_TO_SIX),
                Rule.rmseAtMost(0.05))
            .ofTrials(sets -> curve(sets.get(0), Measure.ACCURACY)),
        new Draft(
                "Transposition gradient",
                Experiment.SIX_ITEMS,
                Axes.of(TRANSPOSED, "distance", "1, 2, 3, 4, 5"),
                Rule.rmseAtMost(0.05))
            .ofTrials(sets -> curve(sets.get(0), Measure.TRANSPOSITIONS)),
        new Draft(
                "Fill-in",
                Experiment.SIX_ITEMS,
                Axes.of(
                    "times as likely",
                    "after an item comes one place early",
                    "back rather than on"),
                Rule.between("ratio", 2, 6, v -> v[0]))
            .ofTrials(sets -> each(sets, Statistics::fillInRatio)),
        new Draft(
                "Omissions and intrusions by output",
                Experiment.SIX_ITEMS,
                Axes.of("share of responses", "output position", ONE_TO_SIX),
                Rule.rmseAtMost(0.04))
            .ofTrials(sets -> Statistics.itemErrors(sets.get(0))),
        new Draft(
                "Distraction between items",
                Experiment.DISTRACTION,
                Axes.of(CORRECT, "distracters after each item", "none, 1, 3 alike, 3 different"),
                Rule.atLeast("mean loss", 0.2, v -> v[0] - (v[1] + v[2] + v[3]) / 3))
            .ofTrials(sets -> each(sets, Statistics::accuracy)),
        new Draft(
                "Modality",
                Experiment.MODALITY,
                Axes.of("proportion correct of the last item", "modality", "heard, seen"),
                Rule.eachWithin(0.1))
            .remarking(
                "The advantage of a heard last item is a fitted term of the shared response stage.",
                sets -> each(sets, set -> curve(set, Measure.ACCURACY)[7])),
        new Draft(
                "Grouping helps",
                Experiment.GROUPING,
                Axes.of(CORRECT, "pauses", "none, 1 s"),
                Rule.atLeast("gain", 0.05, v -> v[1] - v[0]))
            .ofTrials(sets -> each(sets, Statistics::accuracy)),
        new Draft(
                "Interpositions",
                Experiment.GROUPING,
                Axes.of(TRANSPOSED, "distance in grouped lists", "1, 2, 3, 4, 5, 6, 7, 8"),
                Rule.shape("3 above 2, and 6 above 5", v -> v[2] > v[1] && v[5] > v[4]))
            .ofTrials(sets -> curve(sets.get(1), Measure.TRANSPOSITIONS)),
        new Draft(
                "Phonological similarity",
                Experiment.SIMILARITY,
                Axes.of(CORRECT, "items", "dissimilar, similar"),
                Rule.atMost(
                    "error of the loss", 0.08, (h, m) -> Math.abs(h[0] - h[1] - m[0] + m[1])))
            .ofTrials(sets -> each(sets, Statistics::accuracy)),
        new Draft(
                "Sawtooth",
                Experiment.SIMILARITY,
                Axes.of(CORRECT, "serial position; the odd items are similar", ONE_TO_SIX),
                Rule.shape(
                        "each even position above the one before",
                        v -> v[1] > v[0] && v[3] > v[2] && v[5] > v[4])
                    .and(Rule.rmseAtMost(0.08)))
            .ofTrials(
                "The alternating lists are predicted, not fitted.",
                folder ->
                    List.of(
                        Experiment.SIMILARITY.condition(
                            folder.trials(DataFile.SIMILARITY),
                            5,
                            Experiment.SIX.withSimilar(0, 2, 4))),
                sets -> curve(sets.get(0), Measure.ACCURACY)));
  }
}
