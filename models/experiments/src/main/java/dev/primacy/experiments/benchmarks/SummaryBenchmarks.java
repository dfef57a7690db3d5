package dev.primacy.experiments.benchmarks;

import static dev.primacy.experiments.benchmarks.SerialBenchmarks.CORRECT;

import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.Summary;
import dev.primacy.experiments.benchmarks.Benchmark.Axes;
import dev.primacy.experiments.benchmarks.Benchmark.Draft;
import dev.primacy.experiments.benchmarks.Benchmark.Test;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The benchmarks whose files hold only each person's means. A model is moved from its defaults by
 * least squares to some of the means.
 */
final class SummaryBenchmarks {
  private static final int HEBB_TRIALS = 16;
  private static final int LISTS_PER_PATTERN = 12;
  private static final int LIFELONG = 1000;

  private SummaryBenchmarks() {}

  static List<Benchmark> all() {
    return List.of(
        new Draft(
                "Filled delay, serial",
                Experiment.MEANS,
                Axes.of(CORRECT, "delay (s)", "0, 3, 18, 36, 60"),
                Rule.falls().and(Rule.rmseAtMost(0.08)))
            .tested(
                "Fitted to these five means of the younger group, for lists of three.",
                List.of(DataFile.FORGETTING),
                SummaryBenchmarks::forgetting),
        new Draft(
                "Hebb repetition",
                Experiment.MEANS,
                Axes.of(
                    CORRECT, "list, on trials", "repeated 1-2, repeated 13-16, new 1-2, new 13-16"),
                Rule.atLeast("extra gain", 0.1, v -> v[1] - v[0] - (v[3] - v[2])))
            .tested(
                "Fitted to the repeated list's learning curve, so the size of the gain is fitted."
                    + " That new lists wake no chunk is assumed.",
                List.of(DataFile.HEBB),
                SummaryBenchmarks::hebb),
        new Draft(
                "Chunking",
                Experiment.MEANS,
                Axes.of("letters recalled of 7", "list", "no acronym, acronym first"),
                Rule.atLeast("gain", 0.5, v -> v[1] - v[0]))
            .tested(
                "Fitted to the Hebb learning curve, and from there to the lists without an acronym."
                    + " The gain is predicted. We assume 5 s per letter with distracters, and an"
                    + " acronym of three letters whose chunk is fully learned.",
                List.of(DataFile.CHUNKING, DataFile.HEBB),
                SummaryBenchmarks::chunking),
        new Draft(
                "Ranschburg",
                Experiment.MEANS,
                Axes.of(
                    "both items recalled",
                    "positions",
                    "2 and 5 same, 2 and 5, 2 and 3 same, 2 and 3"),
                Rule.atLeast("loss apart", 0.2, v -> v[1] - v[0])
                    .and(Rule.atMost("loss adjacent", 0.1, (human, v) -> v[3] - v[2])))
            .tested(
                "Fitted to the two control values. The losses are predicted by the shared response"
                    + " stage, where an item's self-inhibition reaches its other rank one output late."
                    + " We chose that lag with this finding in view.",
                List.of(DataFile.REPEATS),
                SummaryBenchmarks::ranschburg));
  }

  private static Test forgetting(DataFolder folder) {
    MeanTable younger = folder.means(DataFile.FORGETTING).where("GROUP", "2");
    List<Summary> means =
        IntStream.of(0, 3, 18, 36, 60)
            .mapToObj(
                s ->
                    accuracy(
                        ListDesign.of(3, 500).withDelay(1000 * s), younger.mean("PROB_" + s, 1)))
            .toList();
    return test(means, subject -> moved(subject, means), values -> values);
  }

  private static Test hebb(DataFolder folder) {
    List<Summary> repeated = learningCurve(folder);
    MeanTable fillers = silent(folder, "FillB");
    List<Summary> means = new ArrayList<>(repeated);
    IntStream.rangeClosed(1, HEBB_TRIALS)
        .forEach(t -> means.add(accuracy(repeated.get(0).design(), fillers.mean("" + t, 1))));
    return test(
        means,
        subject -> moved(subject, repeated),
        v -> new double[] {mean(v, 0, 2), mean(v, 12, 16), mean(v, 16, 18), mean(v, 28, 32)});
  }

  private static Test chunking(DataFolder folder) {
    MeanTable table = folder.means(DataFile.CHUNKING);
    ListDesign seven = ListDesign.of(7, 5000).withDistracters();
    Summary plain = accuracy(seven, table.mean("S0", 7) / 7);
    Summary acronym = accuracy(seven.withKnownRun(0, 3, LIFELONG), table.mean("S1", 7) / 7);
    List<Summary> learning = learningCurve(folder);
    return test(
        List.of(plain, acronym),
        subject -> subject.matched(moved(subject, learning), List.of(plain)),
        shares -> Arrays.stream(shares).map(share -> 7 * share).toArray());
  }

  private static Test ranschburg(DataFolder folder) {
    MeanTable ungrouped = folder.means(DataFile.REPEATS).where("grouped", "0");
    List<Summary> means = new ArrayList<>();
    for (String pattern : List.of("1R34R6", "1RR456")) {
      MeanTable rows = ungrouped.where("pattern", pattern);
      int a = pattern.indexOf('R');
      int b = pattern.lastIndexOf('R');
      means.add(
          new Summary(
              Experiment.SIX.withRepeat(a, b),
              trial ->
                  Arrays.stream(trial.responses()).filter(r -> r == a || r == b).count() > 1
                      ? 1
                      : 0,
              rows.mean("repeated", LISTS_PER_PATTERN) / LISTS_PER_PATTERN));
      means.add(
          new Summary(
              Experiment.SIX,
              t ->
                  Arrays.stream(t.responses()).filter(r -> r == a || r == b).distinct().count() > 1
                      ? 1
                      : 0,
              rows.mean("control", LISTS_PER_PATTERN) / LISTS_PER_PATTERN));
    }
    return test(means, subject -> moved(subject, List.of(means.get(1), means.get(3))), v -> v);
  }

  private static List<Summary> learningCurve(DataFolder folder) {
    MeanTable rows = silent(folder, "HebbEffect");
    ListDesign eight = ListDesign.of(8, 500);
    return IntStream.range(0, HEBB_TRIALS)
        .mapToObj(k -> accuracy(eight.withKnownRun(0, 8, k), rows.mean("" + (k + 1), 1)))
        .toList();
  }

  private static MeanTable silent(DataFolder folder, String condition) {
    return folder.means(DataFile.HEBB).where("sup/nosup", "ns").where("condition", condition);
  }

  private static Map<String, Double> moved(Subject subject, List<Summary> means) {
    return subject.matched(Map.of(), means);
  }

  private static Test test(
      List<Summary> means,
      Function<Subject, Map<String, Double>> fit,
      UnaryOperator<double[]> shown) {
    return new Test(
        shown.apply(means.stream().mapToDouble(Summary::mean).toArray()),
        means.stream().map(Summary::design).toList(),
        subject -> shown.apply(measured(subject, fit.apply(subject), means)));
  }

  private static double[] measured(
      Subject subject, Map<String, Double> values, List<Summary> means) {
    double[] measured = new double[means.size()];
    for (ListDesign list : means.stream().map(Summary::design).distinct().toList()) {
      RecallData trials = subject.recall(values, Experiment.MEANS, list);
      for (int i = 0; i < measured.length; i++) {
        if (means.get(i).design().equals(list)) {
          measured[i] = Statistics.mean(trials, means.get(i).score());
        }
      }
    }
    return measured;
  }

  private static Summary accuracy(ListDesign list, double mean) {
    return new Summary(list, Statistics::shareInPlace, mean);
  }

  private static double mean(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).sum() / (to - from);
  }
}
