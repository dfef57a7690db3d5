package dev.primacy.experiments.benchmarks;

import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.ListDesign.Feature;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.SerialModel;
import dev.primacy.experiments.Summary;
import dev.primacy.experiments.Task;
import dev.primacy.experiments.TrialFit;
import dev.primacy.experiments.TrialModel;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Seeds;
import java.util.List;
import java.util.Map;

/** A model with a likelihood. */
final class FittedSubject extends Subject {
  // Enough that chance moves an error by about 0.001.
  private static final int SERIAL_LISTS = 100_000;
  private static final int FREE_LISTS = 20_000;

  private final TrialModel model;
  private final DataFolder folder;
  private final long seed;

  FittedSubject(TrialModel model, DataFolder folder, long seed) {
    this.model = model;
    this.folder = folder;
    this.seed = seed;
  }

  @Override
  boolean covers(Feature feature) {
    return model.features().contains(feature);
  }

  @Override
  boolean meets(Need need) {
    return need != Need.EVIDENCE || model instanceof SerialModel;
  }

  @Override
  Map<String, Double> fit(Experiment experiment) {
    return TrialFit.builder(model).build().run(experiment.fitted(folder), ONE_THREAD).parameters();
  }

  @Override
  Map<String, Double> matched(Map<String, Double> start, List<Summary> means) {
    TrialFit.Builder fit = TrialFit.builder(model).seed(seed);
    start.forEach(fit::set);
    return fit.build().match(means, ONE_THREAD);
  }

  @Override
  RecallData recall(Map<String, Double> values, Experiment experiment, ListDesign list) {
    int lists = experiment.task == Task.SERIAL ? SERIAL_LISTS : FREE_LISTS;
    return model.predict(values, list).simulate(lists, Seeds.derive(seed, list.hashCode()));
  }

  @Override
  double[] latencies(double[] human) {
    return Latencies.ofWave(
        model.predict(fitted(Experiment.SIX_ITEMS), Experiment.SIX), human, seed);
  }

  @Override
  double[][] evidence(Map<String, Double> values, ListDesign list) {
    Parameters all = model.parameters();
    for (var value : values.entrySet()) {
      all = all.with(value.getKey(), value.getValue());
    }
    return ((SerialModel) model).evidence(all, list);
  }
}
