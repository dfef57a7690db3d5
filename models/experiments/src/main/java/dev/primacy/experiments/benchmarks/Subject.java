package dev.primacy.experiments.benchmarks;

import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.ListDesign.Feature;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.Summary;
import dev.primacy.kernel.support.Parallel;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;

/** A model as a subject in the experiments. Benchmarks that share an experiment share its fit. */
abstract class Subject {
  /** What a benchmark asks of a model beyond trials. */
  enum Need {
    NOTHING(""),
    FREE_ORDER("gives no order of free recall"),
    EVIDENCE("gives no evidence for an item at a position");

    final String lack;

    Need(String lack) {
      this.lack = lack;
    }
  }

  static final Parallel ONE_THREAD = Parallel.threads(1);

  private final Map<Experiment, AtomicReference<Map<String, Double>>> fits =
      new ConcurrentHashMap<>();

  final Map<String, Double> fitted(Experiment experiment) {
    var fit = fits.computeIfAbsent(experiment, unused -> new AtomicReference<>());
    synchronized (fit) {
      if (fit.get() == null) {
        fit.set(fit(experiment));
      }
      return Objects.requireNonNull(fit.get());
    }
  }

  abstract boolean covers(Feature feature);

  abstract boolean meets(Need need);

  abstract Map<String, Double> fit(Experiment experiment);

  /** The values, from some changes to the defaults, that come closest to some means. */
  abstract Map<String, Double> matched(Map<String, Double> start, List<Summary> means);

  abstract RecallData recall(Map<String, Double> values, Experiment experiment, ListDesign list);

  /** The median latencies in ms of six items, given people's. */
  abstract double[] latencies(double[] human);

  /** {@code E[p][i]}, for a subject that meets {@link Need#EVIDENCE}. */
  double[][] evidence(Map<String, Double> values, ListDesign list) {
    throw new UnsupportedOperationException(Need.EVIDENCE.lack);
  }
}
