package dev.primacy.experiments;

import dev.primacy.experiments.Pool.Entry;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * How one model did in a {@link Comparison}. Its curves and its differences from other models are
 * taken on the held-out trials if there are any, and otherwise on those fitted. Immutable.
 */
public final class Standing {
  /**
   * One model's log-likelihood per response less another's.
   *
   * @param standardError from the spread between independent units; NaN if there is only one
   * @param units the subjects, or the lists if the data name fewer than two subjects
   */
  public record Difference(double perResponse, double standardError, int units) {}

  private static final int SIMULATED_LISTS = 20_000;

  private record Total(double logLikelihood, int responses) {
    Total plus(Total other) {
      return new Total(logLikelihood + other.logLikelihood, responses + other.responses);
    }
  }

  private final List<FitRow> rows;
  private final List<FitRow> mains;
  private final boolean heldOut;
  private final long seed;

  Standing(List<FitRow> rows, long seed) {
    this.rows = rows;
    this.seed = seed;
    mains = rows.stream().filter(row -> row.fold() == 0).toList();
    heldOut = rows.stream().anyMatch(row -> !row.job.data().heldOut().entries.isEmpty());
  }

  /** The model. */
  public TrialModel model() {
    return rows.get(0).fitted().model();
  }

  /** The one main fit, or that of each subject. The folds' fits are not among them. */
  public List<FitRow> fits() {
    return mains;
  }

  /** Every parameter by name: the median over subjects, if each has their own. */
  public Map<String, Double> parameters() {
    Map<String, Double> medians = new LinkedHashMap<>();
    for (String name : model().parameters().asMap().keySet()) {
      double[] values =
          mains.stream()
              .mapToDouble(row -> row.fitted().parameters().getOrDefault(name, Double.NaN))
              .toArray();
      medians.put(name, new Median().evaluate(values));
    }
    return Collections.unmodifiableMap(medians);
  }

  /** The log-likelihood per response of the trials fitted. */
  public double logLikelihood() {
    return sum(mains, row -> row.fitted().logLikelihood())
        / sum(mains, row -> row.fitted().responses());
  }

  /** The log-likelihood per response of the trials held out, over all folds; NaN if none were. */
  public double heldOutLogLikelihood() {
    return sum(rows, FitRow::heldOutLogLikelihood) / sum(rows, FitRow::heldOutResponses);
  }

  /** Akaike's criterion for the trials fitted, summed over subjects. Less is better. */
  public double aic() {
    return sum(mains, row -> row.fitted().aic());
  }

  /** How much better this model is than another of the same comparison. */
  public Difference minus(Standing other) {
    if (!rows.get(0).job.data().equals(other.rows.get(0).job.data())) {
      throw new PrimacyException("a difference needs two models of the same comparison");
    }
    Map<Integer, Total> gains = byUnit();
    other
        .byUnit()
        .forEach((unit, its) -> gains.merge(unit, new Total(-its.logLikelihood, 0), Total::plus));
    Total all = gains.values().stream().reduce(Total::plus).orElseThrow();
    double mean = all.logLikelihood / all.responses;
    double squares =
        gains.values().stream()
            .mapToDouble(gain -> Math.pow(gain.logLikelihood - mean * gain.responses, 2))
            .sum();
    int units = gains.size();
    double error = units > 1 ? Math.sqrt(squares * units / (units - 1)) : Double.NaN;
    return new Difference(mean, error / all.responses, units);
  }

  /** Simulates about 20,000 lists, and lays their curves over people's, condition by condition. */
  public List<Overlay> overlays() {
    return overlays(rows, this::judged);
  }

  /** Like {@link #overlays()}, but always on the trials fitted. */
  public List<Overlay> fittedOverlays() {
    return overlays(mains, row -> row.job.data().fitted());
  }

  private List<Overlay> overlays(List<FitRow> fits, Function<FitRow, Pool> trialsOf) {
    Pool judged = Pool.joined(fits.stream().map(trialsOf).toList());
    int copies = (SIMULATED_LISTS - 1) / judged.entries.size() + 1;
    Map<Integer, List<Trial>> simulated = new HashMap<>();
    for (int i = 0; i < fits.size(); i++) {
      for (var part : trialsOf.apply(fits.get(i)).bySet().entrySet()) {
        int lists = copies * part.getValue().data().trials().size();
        long stream = Seeds.derive(Seeds.derive(seed, i), part.getKey());
        Prediction prediction = fits.get(i).fitted().predict(part.getValue().design());
        simulated
            .computeIfAbsent(part.getKey(), set -> new ArrayList<>())
            .addAll(prediction.simulate(lists, stream).trials());
      }
    }
    List<Overlay> overlays = new ArrayList<>();
    judged
        .bySet()
        .forEach(
            (set, people) -> {
              var trials = RecallData.of(model().task(), simulated.getOrDefault(set, List.of()));
              Overlay.measures(model().task())
                  .forEach(measure -> overlays.add(Overlay.of(people, trials, measure)));
            });
    return List.copyOf(overlays);
  }

  private Pool judged(FitRow row) {
    return heldOut ? row.job.data().heldOut() : row.job.data().fitted();
  }

  private Map<Integer, Total> byUnit() {
    Map<Integer, Total> totals = new TreeMap<>();
    for (FitRow row : rows) {
      for (var part : judged(row).bySet().entrySet()) {
        Prediction prediction = row.fitted().predict(part.getValue().design());
        for (Entry entry : judged(row).entries) {
          if (entry.set() == part.getKey()) {
            int responses = Observations.responses(model().task(), entry.trial());
            var total = new Total(prediction.logLikelihood(entry.trial()), responses);
            totals.merge(entry.unit(), total, Total::plus);
          }
        }
      }
    }
    return totals;
  }

  private static double sum(List<FitRow> rows, ToDoubleFunction<FitRow> value) {
    return rows.stream().mapToDouble(value).sum();
  }
}
