package dev.primacy.experiments;

import dev.primacy.experiments.internal.formats.Cells;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import dev.primacy.listparse.ListParse;
import dev.primacy.listparse.StudyList;
import dev.primacy.store.Store;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A built-in model as a subject in a recall experiment. Its curve is {@link Measure#ACCURACY} in
 * serial recall and {@link Measure#POSITION_CURVE} in free recall. Immutable.
 */
public abstract sealed class RecallModel permits ListParseRecall, StoreRecall {
  RecallModel() {}

  /** LIST PARSE. In free recall it gives no order, so its trials are {@link Task#UNORDERED}. */
  public static RecallModel of(ListParse model) {
    return new ListParseRecall(model);
  }

  /**
   * STORE with noisy recall, strongest item first in both tasks. It keeps its own timing, and takes
   * only the length from a {@link StudyList}.
   */
  public static RecallModel of(Store model) {
    return new StoreRecall(model);
  }

  /** The measure that is the curve of a task. */
  public static Measure measure(Task task) {
    return task == Task.SERIAL ? Measure.ACCURACY : Measure.POSITION_CURVE;
  }

  /** The model's parameters. */
  public abstract Parameters parameters();

  /**
   * A copy with some parameters changed, by name or symbol, such as those of a {@link FitResult}.
   */
  public abstract RecallModel with(Map<String, Double> values);

  /** Simulates trials, to be scored or saved like a person's. */
  public final RecallData simulate(
      Task task, StudyList list, int lists, long seed, Parallel parallel) {
    Require.count("the number of lists", lists, 1, RecallData.MAX_LISTS);
    return trials(task, list, lists, seed, parallel);
  }

  /**
   * The expected curve, from so many samples: rehearsal orders for LIST PARSE, whose serial curve
   * is exact and needs none, and noisy trials for STORE. It runs on the caller's thread.
   */
  public abstract double[] curve(Task task, StudyList list, int samples, long seed);

  /** The curve of some data as a target for this model, given how the lists were presented. */
  public final Target target(String name, RecallData data, StudyList list) {
    Set<String> lengths = data.by(Trial.LENGTH).keySet();
    if (lengths.size() > 1) {
      throw new PrimacyException(
          name
              + " has lists of length "
              + Cells.some(lengths)
              + "; choose one length, or split by length");
    }
    Require.sameSize("the study list", list.length(), "each list of " + name, data.length());
    double[] observed = data.score(measure(data.task())).values();
    return new Target(name, observed, data.hash(), roughCurve(data.task(), list));
  }

  abstract RecallData trials(Task task, StudyList list, int lists, long seed, Parallel parallel);

  abstract CurveModel roughCurve(Task task, StudyList list);

  abstract Map<String, Bounds> usualBounds();

  abstract List<String> usuallyFree();

  abstract List<String> quickParameters();
}
