package dev.primacy.listparse;

import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import dev.primacy.listparse.Rehearser.Chance;
import dev.primacy.listparse.Rehearser.Study;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A list stored under many random rehearsal orders, and recalled in any order. An item is recalled
 * when its noisy activity passes the threshold. The curves average that exact probability over the
 * orders. Random draws depend on the seed alone, whatever the parameters. Immutable.
 *
 * <p>A <em>set</em> is the time from one onset to the next, numbered like the position that opens
 * it.
 */
public final class FreeRecall {
  private static final Logger LOG = LoggerFactory.getLogger(FreeRecall.class);

  /** The most rehearsal orders times list length that one result holds. */
  public static final int MAX_VALUES = 5_000_000;

  private static final long NOISE_STREAM = -1;

  /**
   * One rehearsal.
   *
   * @param set the position whose gap it falls in
   * @param position the position of the item that was rehearsed
   */
  public record Rehearsal(int set, int position) {}

  private final ListParse model;
  private final StudyList list;
  private final List<Study> studies;
  private final long seed;

  private FreeRecall(ListParse model, StudyList list, List<Study> studies, long seed) {
    this.model = model;
    this.list = list;
    this.studies = studies;
    this.seed = seed;
  }

  static FreeRecall of(ListParse model, StudyList list, int orders, long seed, Parallel parallel) {
    list.requireDistinct("free recall");
    list.requireVisual("free recall");
    Require.count("the number of rehearsal orders", orders, 1, MAX_VALUES / list.length());
    List<Chance> chances = Rehearser.chances(model, list);
    LOG.debug(
        "studying {} items, with {} chances of rehearsal, in {} orders",
        list.length(),
        chances.size(),
        chances.isEmpty() ? 1 : orders);
    List<Study> studies =
        new Rehearser(model, list, chances).study(chances.isEmpty() ? 1 : orders, seed, parallel);
    return new FreeRecall(model, list, studies, seed);
  }

  /** The same stored patterns under the noise and thresholds of a model that stores alike. */
  public FreeRecall rescored(ListParse other) {
    model.requireStoresLike(other);
    return new FreeRecall(other, list, studies, seed);
  }

  /** The serial position curve: the probability of recalling each position's item. */
  public double[] recall() {
    return mean(study -> readout(study).probabilities());
  }

  /** The mean noise-free {@code Y} of each position at the read time. */
  public double[] meanActivity() {
    return mean(study -> study.activity);
  }

  /** The probability of recall by the set in which an item last occurred; NaN where none did. */
  public double[] recallByLastRehearsal() {
    double[] recalled = new double[list.length()];
    int[] counts = new int[list.length()];
    for (Study study : studies) {
      double[] probabilities = readout(study).probabilities();
      int[] lastSets = lastSets(study);
      for (int p = 0; p < list.length(); p++) {
        recalled[lastSets[p]] += probabilities[p];
        counts[lastSets[p]]++;
      }
    }
    Arrays.setAll(recalled, set -> recalled[set] / counts[set]);
    return recalled;
  }

  /** The probability of recall with the items ranked by when they last occurred, earliest first. */
  public double[] recallByFunctionalOrder() {
    return mean(
        study -> {
          double[] probabilities = readout(study).probabilities();
          int[] lastSets = lastSets(study);
          // Within a set, the presented item comes before those that are rehearsed.
          int[] turns = new int[list.length()];
          for (int k = 0; k < study.rehearsals.size(); k++) {
            turns[study.rehearsals.get(k).position()] = k + 1;
          }
          return positions()
              .boxed()
              .sorted(
                  Comparator.<Integer>comparingInt(p -> lastSets[p])
                      .thenComparingInt(p -> turns[p]))
              .mapToDouble(p -> probabilities[p])
              .toArray();
        });
  }

  /** For each position, the mean number of sets from its presentation to its last rehearsal. */
  public double[] rehearsalLag() {
    return mean(
        study -> {
          int[] lastSets = lastSets(study);
          return positions().mapToDouble(p -> lastSets[p] - p).toArray();
        });
  }

  /** The mean number of rehearsals in each set. */
  public double[] rehearsalsPerSet() {
    return mean(
        study -> {
          double[] counts = new double[list.length()];
          study.rehearsals.forEach(rehearsal -> counts[rehearsal.set()]++);
          return counts;
        });
  }

  /** One trial, with noise of its own. Past the last rehearsal order, the orders are used again. */
  public RecallTrial trial(int index) {
    long noiseSeed = Seeds.derive(seed, NOISE_STREAM);
    int[] recalled = readout(study(index)).draw(Seeds.random(noiseSeed, index));
    Arrays.sort(recalled);
    return RecallTrial.of(list, recalled, false);
  }

  /** What was rehearsed in a trial, in order of time. */
  public List<Rehearsal> rehearsals(int trial) {
    return study(trial).rehearsals;
  }

  /** The noise-free {@code Y} of each position in a trial. */
  public double[] activity(int trial) {
    return study(trial).activity.clone();
  }

  private Study study(int trial) {
    return studies.get(Require.count("trial", trial, 0, Integer.MAX_VALUE) % studies.size());
  }

  private NoisyReadout readout(Study study) {
    return new NoisyReadout(model.parameters(), study.activity);
  }

  private int[] lastSets(Study study) {
    int[] sets = positions().toArray();
    study.rehearsals.forEach(rehearsal -> sets[rehearsal.position()] = rehearsal.set());
    return sets;
  }

  private IntStream positions() {
    return IntStream.range(0, list.length());
  }

  private double[] mean(Function<Study, double[]> measure) {
    double[] total = new double[list.length()];
    for (Study study : studies) {
      double[] values = measure.apply(study);
      Arrays.setAll(total, p -> total[p] + values[p]);
    }
    Arrays.setAll(total, p -> total[p] / studies.size());
    return total;
  }
}
