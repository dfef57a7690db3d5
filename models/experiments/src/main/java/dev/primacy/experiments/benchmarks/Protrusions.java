package dev.primacy.experiments.benchmarks;

import static dev.primacy.experiments.benchmarks.Experiment.SEVEN;

import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.Trial;
import dev.primacy.experiments.benchmarks.Benchmark.Axes;
import dev.primacy.experiments.benchmarks.Benchmark.Draft;
import dev.primacy.experiments.benchmarks.Benchmark.Test;
import dev.primacy.experiments.benchmarks.Subject.Need;
import dev.primacy.kernel.PrimacyException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The benchmark of intrusions from the list before. What is left of that list answers the same cue
 * as the present one, so its letter of position q wins in proportion to {@code exp(carry E[p][q])}.
 */
final class Protrusions {
  private static final double MOST_CARRY = 1;

  /** A letter from {@code source} in the last list, among those of it that are not in this one. */
  private record Intrusion(int output, int source, List<Integer> candidates) {
    double chance(int position, double[][] evidence, double carry) {
      double[] row = evidence[output];
      return candidates.contains(position)
          ? 1
              / candidates.stream()
                  .mapToDouble(q -> Math.exp(carry * (row[q] - row[position])))
                  .sum()
          : 0;
    }
  }

  private Protrusions() {}

  static Benchmark benchmark() {
    return new Draft(
            "Protrusions",
            Experiment.PROTRUSIONS,
            Axes.of(
                "share that keep their position",
                "intrusions from the last list",
                "found, by chance"),
            Rule.atLeast("share", 0.18, v -> v[0]),
            Need.EVIDENCE)
        .tested(
            "That fit's evidence then chooses among the last list's letters, with one"
                + " fitted gain. When an intrusion occurs is taken from the data, not predicted.",
            List.of(),
            Protrusions::test);
  }

  private static Test test(DataFolder folder) {
    List<Intrusion> all = intrusions(folder.trials(DataFile.PROTRUSIONS));
    if (all.isEmpty()) {
      throw new PrimacyException(DataFile.PROTRUSIONS + " has no intrusions from the list before");
    }
    double kept = (double) all.stream().filter(i -> i.source == i.output).count() / all.size();
    double chance = inPlace(all, new double[SEVEN.length()][SEVEN.length()], 0);
    return new Test(
        new double[] {kept, chance},
        List.of(SEVEN),
        subject -> new double[] {attempt(subject, all), chance});
  }

  private static double attempt(Subject subject, List<Intrusion> all) {
    double[][] evidence = subject.evidence(subject.fitted(Experiment.PROTRUSIONS), SEVEN);
    var likelihood =
        new UnivariateObjectiveFunction(
            carry ->
                all.stream().mapToDouble(i -> Math.log(i.chance(i.source, evidence, carry))).sum());
    double carry =
        new BrentOptimizer(1e-6, 1e-8)
            .optimize(
                likelihood,
                GoalType.MAXIMIZE,
                new SearchInterval(0, MOST_CARRY),
                MaxEval.unlimited())
            .getPoint();
    return inPlace(all, evidence, carry);
  }

  private static double inPlace(List<Intrusion> all, double[][] evidence, double carry) {
    return all.stream().mapToDouble(i -> i.chance(i.output, evidence, carry)).sum() / all.size();
  }

  /** The rows of one subject's session are in the order of study. Column 2 is the session. */
  private static List<Intrusion> intrusions(RecallData data) {
    List<Intrusion> found = new ArrayList<>();
    for (RecallData subject : data.by("subject").values()) {
      for (RecallData session : subject.by("2").values()) {
        List<Trial> trials = session.trials();
        IntStream.range(1, trials.size())
            .forEach(t -> add(trials.get(t - 1).items(), trials.get(t), found));
      }
    }
    return found;
  }

  private static void add(List<String> before, Trial trial, List<Intrusion> found) {
    List<Integer> candidates =
        IntStream.range(0, before.size())
            .filter(q -> !trial.items().contains(before.get(q)))
            .boxed()
            .toList();
    List<String> said = trial.recalledItems();
    for (int output = 0; output < Math.min(said.size(), trial.length()); output++) {
      int source = before.indexOf(said.get(output));
      if (candidates.contains(source)) {
        found.add(new Intrusion(output, source, candidates));
      }
    }
  }
}
