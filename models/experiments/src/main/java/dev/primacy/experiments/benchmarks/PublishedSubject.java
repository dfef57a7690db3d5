package dev.primacy.experiments.benchmarks;

import dev.primacy.experiments.Fit;
import dev.primacy.experiments.ListDesign;
import dev.primacy.experiments.ListDesign.Feature;
import dev.primacy.experiments.Observations;
import dev.primacy.experiments.RecallData;
import dev.primacy.experiments.RecallModel;
import dev.primacy.experiments.Summary;
import dev.primacy.experiments.Task;
import dev.primacy.kernel.support.Seeds;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** LIST PARSE with its own read-out, which has no likelihood. */
final class PublishedSubject extends Subject {
  private static final int SERIAL_LISTS = 10_000;
  private static final int REHEARSAL_ORDERS = 4000;
  private static final Set<Feature> FEATURES =
      Set.of(Feature.GROUPS, Feature.DELAY, Feature.DISTRACTERS, Feature.SPEECH);

  private final ListParse published;
  private final RecallModel model;
  private final DataFolder folder;
  private final long seed;

  PublishedSubject(ListParse published, DataFolder folder, long seed) {
    this.published = published;
    this.folder = folder;
    this.seed = seed;
    model = RecallModel.of(published);
  }

  @Override
  boolean covers(Feature feature) {
    return FEATURES.contains(feature);
  }

  @Override
  boolean meets(Need need) {
    return need == Need.NOTHING;
  }

  /** Free recall is left unfitted, since each of its fits takes minutes. */
  @Override
  Map<String, Double> fit(Experiment experiment) {
    if (experiment.task == Task.FREE) {
      return Map.of();
    }
    Fit.Builder fit = Fit.builder(model).seed(seed);
    for (Observations set : experiment.fitted(folder)) {
      fit.add(model.target(set.name(), set.data(), studyList(set.design())));
    }
    return fit.build().run(ONE_THREAD).parameters();
  }

  @Override
  Map<String, Double> matched(Map<String, Double> start, List<Summary> means) {
    return start;
  }

  @Override
  RecallData recall(Map<String, Double> values, Experiment experiment, ListDesign list) {
    int lists = experiment.task == Task.SERIAL ? SERIAL_LISTS : REHEARSAL_ORDERS;
    long stream = Seeds.derive(seed, list.hashCode());
    return model.with(values).simulate(experiment.task, studyList(list), lists, stream, ONE_THREAD);
  }

  /** The motor system's selections, without noise. An item that it never selects has no time. */
  @Override
  double[] latencies(double[] human) {
    StudyList list = Experiment.SIX.studyList();
    var performance = published.perform(list);
    double[] times = performance.selectionTimes();
    double cue = list.cueTime() - performance.goTime();
    return IntStream.range(0, human.length)
        .mapToDouble(p -> p < times.length ? times[p] - (p == 0 ? cue : times[p - 1]) : Double.NaN)
        .map(units -> units * ListParse.MILLISECONDS_PER_UNIT)
        .toArray();
  }

  private static StudyList studyList(ListDesign list) {
    return list.has(Feature.SPEECH) ? list.studyList().auditory() : list.studyList();
  }
}
