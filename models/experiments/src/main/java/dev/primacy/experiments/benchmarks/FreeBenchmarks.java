package dev.primacy.experiments.benchmarks;

import static dev.primacy.experiments.benchmarks.Statistics.curve;
import static dev.primacy.experiments.benchmarks.Statistics.each;

import dev.primacy.experiments.Measure;
import dev.primacy.experiments.Overlay;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.Score.Estimate;
import dev.primacy.experiments.benchmarks.Benchmark.Axes;
import dev.primacy.experiments.benchmarks.Benchmark.Draft;
import dev.primacy.experiments.benchmarks.Subject.Need;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The benchmarks of free recall. */
final class FreeBenchmarks {
  private static final int MOST_LAG = 5;

  private FreeBenchmarks() {}

  static List<Benchmark> all() {
    return List.of(
        new Draft(
                "Filled delay, free",
                Experiment.FREE_DELAY,
                Axes.of("recall of the last item", "recall", "immediate, delayed"),
                Rule.eachWithin(0.08))
            .ofTrials(sets -> each(sets, set -> curve(set, Measure.POSITION_CURVE)[11])),
        new Draft(
                "First recall by length",
                Experiment.FREE_LENGTHS,
                Axes.of("share that start at item 1", "list length", "2, 4, 5, 6, 7, 8, 12, 15"),
                Rule.falls().and(Rule.rmseAtMost(0.09)),
                Need.FREE_ORDER)
            .ofTrials(sets -> each(sets, set -> curve(set, Measure.FIRST_RECALL)[0])),
        new Draft(
                "Lag recency",
                Experiment.MURDOCK,
                new Axes("conditional response probability", "lag, in each file", lagNames()),
                Rule.rmseAtMost(0.03),
                Need.FREE_ORDER)
            .remarking(
                "Intrusions and repeats are removed before lags are counted.",
                sets -> sets.stream().flatMapToDouble(FreeBenchmarks::lagCrp).toArray()),
        new Draft(
                "Slower is better",
                Experiment.MURDOCK,
                Axes.of("words recalled of 20", "time per word", "1 s, 2 s"),
                Rule.atLeast("gain", 0.75, v -> v[1] - v[0]))
            .remarking(
                "The read-outs and CMR have a fitted term for rate in their stop rules, which is no mechanism.",
                sets -> each(sets.subList(1, 3), set -> curve(set, Measure.RECALLED)[0])));
  }

  private static DoubleStream lagCrp(RecallData set) {
    return Overlay.score(set, Measure.LAG_CRP).estimates().stream()
        .filter(at -> at.x() != 0)
        .mapToDouble(Estimate::value);
  }

  private static List<String> lagNames() {
    return Experiment.MURDOCK.files.stream()
        .flatMap(
            file ->
                IntStream.rangeClosed(-MOST_LAG, MOST_LAG)
                    .filter(lag -> lag != 0)
                    .mapToObj(lag -> file.name() + ": " + lag))
        .toList();
  }
}
