package dev.primacy.experiments;

import dev.primacy.experiments.Score.Estimate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;

/** Turns the tallies of independent units, subjects or lists, into estimates with intervals. */
final class Scorer {
  private static final double UPPER_QUANTILE = 0.975;

  /** Sums over the units that had a chance at one x: enough for the variance of their ratio. */
  private static final class Sums {
    int units;
    double count;
    double chances;
    double top;
    double bottom;
    double topSquares;
    double bottomSquares;
    double products;

    /** A unit weighs as much as its chances, or else as much as any other unit. */
    void add(double unitCount, double unitChances, boolean equalWeights) {
      double y = equalWeights ? unitCount / unitChances : unitCount;
      double n = equalWeights ? 1 : unitChances;
      units++;
      count += unitCount;
      chances += unitChances;
      top += y;
      bottom += n;
      topSquares += y * y;
      bottomSquares += n * n;
      products += y * n;
    }

    double ratio() {
      return top / bottom;
    }

    /** The linearized variance of a ratio; with equal weights, the squared standard error. */
    double variance() {
      double ratio = ratio();
      double residuals = topSquares - 2 * ratio * products + ratio * ratio * bottomSquares;
      return Math.max(residuals, 0) * units / (units - 1) / (bottom * bottom);
    }
  }

  private final Map<Integer, Double> quantiles = new HashMap<>();

  private Scorer() {}

  static Score pooled(RecallData data, Tally tally) {
    return new Scorer().score(data.independentUnits(), tally, false);
  }

  static Score meanOfSubjects(RecallData data, Tally tally) {
    var subjects = data.by(Trial.SUBJECT).values().stream().map(RecallData::trials).toList();
    return new Scorer().score(subjects, tally, true);
  }

  private Score score(List<List<Trial>> units, Tally tally, boolean equalWeights) {
    List<Sums> sums = Stream.generate(Sums::new).limit(tally.count.length).toList();
    for (List<Trial> unit : units) {
      tally.recount(unit);
      for (int i = 0; i < sums.size(); i++) {
        if (tally.chances[i] > 0) {
          sums.get(i).add(tally.count[i], tally.chances[i], equalWeights);
        }
      }
    }
    List<Estimate> estimates = new ArrayList<>();
    for (int i = 0; i < sums.size(); i++) {
      Sums at = sums.get(i);
      double[] ends = interval(at, tally.proportion && !equalWeights);
      double lower = Math.max(ends[0], 0);
      double upper = tally.proportion ? Math.min(ends[1], 1) : ends[1];
      estimates.add(new Estimate(tally.first + i, at.ratio(), lower, upper, at.count, at.chances));
    }
    return new Score(estimates);
  }

  private double[] interval(Sums at, boolean wilson) {
    if (at.units < 2) {
      return new double[] {Double.NaN, Double.NaN};
    }
    double t =
        quantiles.computeIfAbsent(
            at.units - 1, df -> new TDistribution(df).inverseCumulativeProbability(UPPER_QUANTILE));
    double p = at.ratio();
    double variance = at.variance();
    if (!wilson) {
      return new double[] {p - t * Math.sqrt(variance), p + t * Math.sqrt(variance)};
    }
    // Wilson's interval keeps a width at 0 and 1. Its n is the number of independent chances that
    // would give the variance seen.
    double n = variance > 1e-15 ? p * (1 - p) / variance : at.chances;
    double pull = t * t / n;
    double centre = (p + pull / 2) / (1 + pull);
    double half = Math.sqrt(pull * p * (1 - p) + pull * pull / 4) / (1 + pull);
    return new double[] {Math.min(centre - half, p), Math.max(centre + half, p)};
  }
}
