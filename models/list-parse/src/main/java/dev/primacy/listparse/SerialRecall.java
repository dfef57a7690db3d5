package dev.primacy.listparse;

import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A stored list that is recalled in order. Each trial adds noise to the stored pattern, drops the
 * items that are not above threshold, and reports the rest from strongest to weakest. A trial's
 * random draws depend on its seed and index alone, whatever the parameters. Immutable.
 */
public final class SerialRecall {
  /** The most trials in one call of {@link #simulate}. */
  public static final int MAX_TRIALS = 100_000_000;

  private static final int MOST_BATCHES = 128;
  private static final int LEAST_BATCH = 1000;
  private static final int LEAST_NODES = 48;
  private static final GaussIntegratorFactory QUADRATURE = new GaussIntegratorFactory();

  private final ListParse model;
  private final StudyList list;
  private final NoisyReadout readout;

  private SerialRecall(ListParse model, StudyList list, double[] activity) {
    this.model = model;
    this.list = list;
    readout = new NoisyReadout(model.parameters(), activity);
  }

  static SerialRecall of(ListParse model, StudyList list) {
    list.requireDistinct("serial recall");
    return new SerialRecall(model, list, list.byPosition(model.workingMemory().store(list)));
  }

  /** The noise-free {@code Y} of each position; an auditory list's last has none. */
  public double[] activity() {
    return readout.activity.clone();
  }

  /** The same stored pattern under the noise and thresholds of a model that stores alike. */
  public SerialRecall rescored(ListParse other) {
    model.requireStoresLike(other);
    return new SerialRecall(other, list, readout.activity);
  }

  /** One of the trials that {@link #simulate} scores for this seed. */
  public RecallTrial trial(long seed, int index) {
    return RecallTrial.of(
        list, output(seed, Require.count("trial", index, 0, Integer.MAX_VALUE)), true);
  }

  /** Scores a number of trials on all cores. */
  public SerialScores simulate(int trials, long seed) {
    return simulate(trials, seed, Parallel.allCores());
  }

  /** Scores a number of trials; the threads do not change the result. */
  public SerialScores simulate(int trials, long seed, Parallel parallel) {
    Require.count("the number of trials", trials, 1, MAX_TRIALS);
    int batches = Math.max(1, Math.min(MOST_BATCHES, trials / LEAST_BATCH));
    return SerialScores.pooled(
        parallel.map(
            batches,
            batch -> {
              var scores = new SerialScores(list.length());
              for (int trial = batch; trial < trials; trial += batches) {
                scores.add(output(seed, trial));
              }
              return scores;
            }));
  }

  /**
   * The probability of a correct response at each position, by quadrature. It is the limit of
   * {@link SerialScores#correct()}, and smooth in the parameters, which suits fitting.
   */
  public double[] expectedCorrect() {
    if (readout.noise == 0) {
      return simulate(1, 0).correct();
    }
    double[] correct = new double[list.length()];
    Arrays.setAll(correct, p -> p < list.storedLength() ? probabilityInPlace(p) : 1);
    return correct;
  }

  /** Integrates, over the item's noisy activity, the chance that just so many others beat it. */
  private double probabilityInPlace(int position) {
    double mean = readout.activity[position];
    double from = Math.max((readout.threshold - mean) / readout.noise, -StandardNormal.REACH);
    if (from >= StandardNormal.REACH) {
      return 0;
    }
    // The more items there are, the narrower the band of activities that gives one rank.
    GaussIntegrator rule;
    synchronized (QUADRATURE) {
      rule = QUADRATURE.legendre(LEAST_NODES + list.length(), from, StandardNormal.REACH);
    }
    return rule.integrate(
        z -> StandardNormal.density(z) * probabilityOfRank(position, mean + z * readout.noise));
  }

  private double probabilityOfRank(int position, double level) {
    double[] beatenBy = new double[position + 1];
    beatenBy[0] = 1;
    for (int other = 0; other < list.storedLength(); other++) {
      double wins = other == position ? 0 : readout.above(other, level);
      for (int count = position; count >= 0; count--) {
        beatenBy[count] =
            beatenBy[count] * (1 - wins) + (count > 0 ? beatenBy[count - 1] * wins : 0);
      }
    }
    return beatenBy[position];
  }

  private int[] output(long seed, int trial) {
    int[] ranked = readout.draw(Seeds.random(seed, trial));
    int last = list.length() - 1;
    if (list.storedLength() > last) {
      return ranked;
    }
    int[] withEcho = Arrays.copyOf(ranked, last + 1);
    Arrays.fill(withEcho, ranked.length, last, RecallTrial.OMISSION);
    withEcho[last] = last;
    return withEcho;
  }
}
