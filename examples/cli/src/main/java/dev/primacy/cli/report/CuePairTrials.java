package dev.primacy.cli.report;

import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Seeds;
import dev.primacy.listelos.LisTelos;
import dev.primacy.listelos.Place;
import dev.primacy.listelos.Task;
import dev.primacy.listelos.Trial;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The noisy trials behind lisTELOS's Figures 12, 14 and 15. They come in batches, each run once by
 * whichever experiment reaches it first, so experiments on several threads share the work.
 */
final class CuePairTrials {
  static final int RANKS = 3;
  static final Place ELECTRODE = Place.numbered(21);

  /** How much earlier the place farther from the electrode is lit, in ms. */
  static final List<Integer> LEADS = List.of(-200, -130, -60, 0, 60, 130, 200);

  private static final int[][] PAIRS = {{26, 14}, {62, 26}, {68, 62}, {68, 56}, {56, 20}, {20, 14}};
  private static final int REPEATS = 4;
  private static final long SEED = 1;
  private static final LisTelos MODEL = LisTelos.builder().ranks(RANKS).noisy().quick().build();

  /** One trial, with its two places named by their distance from the electrode. */
  record Outcome(Place far, Place near, int lead, Trial trial) {
    boolean farFirst() {
      return trial.places().equals(List.of(far, near));
    }

    boolean nearFirst() {
      return trial.places().equals(List.of(near, far));
    }
  }

  private final List<Batch> control = batches(LEADS, false, 0);
  private final List<Batch> stimulated = batches(LEADS, true, 1);
  private final List<Batch> moreTogether = batches(List.of(0), false, 2);

  static Task stimulated(Task task) {
    return task.stimulate(ELECTRODE, 1000, 1900);
  }

  List<Outcome> control() {
    return outcomes(control);
  }

  List<Outcome> stimulated() {
    return outcomes(stimulated);
  }

  /** The control trials, and a second helping of those in which only noise decides the order. */
  List<Outcome> controlAndMoreTogether() {
    return outcomes(Stream.concat(control.stream(), moreTogether.stream()).toList());
  }

  private static List<Batch> batches(List<Integer> leads, boolean stimulated, int stream) {
    List<Integer> repeated =
        Collections.nCopies(REPEATS, leads).stream().flatMap(List::stream).toList();
    long seed = Seeds.derive(SEED, stream);
    return IntStream.range(0, PAIRS.length)
        .mapToObj(pair -> new Batch(pair, repeated, stimulated, Seeds.derive(seed, pair)))
        .toList();
  }

  private static List<Outcome> outcomes(List<Batch> batches) {
    batches.forEach(Batch::runUnlessBusy);
    return batches.stream().flatMap(batch -> batch.outcomes().stream()).toList();
  }

  /** All trials of one pair of places, with or without stimulation. */
  private static final class Batch {
    private final ReentrantLock lock = new ReentrantLock();
    private final int pair;
    private final List<Integer> leads;
    private final boolean stimulated;
    private final long seed;
    private List<Outcome> outcomes = List.of();

    Batch(int pair, List<Integer> leads, boolean stimulated, long seed) {
      this.leads = leads;
      this.seed = seed;
      this.pair = pair;
      this.stimulated = stimulated;
    }

    void runUnlessBusy() {
      if (!lock.isLocked()) {
        outcomes();
      }
    }

    List<Outcome> outcomes() {
      lock.lock();
      try {
        if (outcomes.isEmpty()) {
          outcomes = run();
        }
        return outcomes;
      } finally {
        lock.unlock();
      }
    }

    private List<Outcome> run() {
      List<Place> places =
          Arrays.stream(PAIRS[pair])
              .mapToObj(Place::numbered)
              .sorted(Comparator.comparingDouble(ELECTRODE::distanceTo))
              .toList();
      Place near = places.get(0);
      Place far = places.get(1);
      List<Task> tasks =
          leads.stream()
              .map(lead -> lead < 0 ? Task.pair(near, far, -lead) : Task.pair(far, near, lead))
              .map(task -> (stimulated ? stimulated(task) : task).untilSaccades(2))
              .toList();
      List<Trial> trials = MODEL.run(tasks, seed, Parallel.threads(1));
      return IntStream.range(0, trials.size())
          .mapToObj(k -> new Outcome(far, near, leads.get(k), trials.get(k)))
          .toList();
    }
  }
}
