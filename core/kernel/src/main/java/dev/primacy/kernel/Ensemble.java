package dev.primacy.kernel;

import dev.primacy.kernel.Outcome.Reason;
import dev.primacy.kernel.internal.graph.Node;
import dev.primacy.kernel.internal.stepping.Trials;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Many trials of one network, which differ in their seeds and in whatever {@link #preparing} sets.
 * Each equals its lone run up to rounding, whatever the number of trials or threads, and stops by
 * itself. Under a fixed step, trials of a network with up to 255 values and no delays or events are
 * stepped side by side, several times as fast. Immutable.
 *
 * <pre>{@code
 * var results = network.ensemble(Integrator.euler(0.01), 10_000)
 *     .preparing(trial -> trial.set(input, 0.8, 0.6))
 *     .reading(x)
 *     .runUntil(x.anyAbove(1.5), 100);
 * }</pre>
 */
public final class Ensemble {
  /** The most trials, and the most values that are read from all of them together. */
  public static final int MAX_VALUES = 50_000_000;

  private static final Logger LOG = LoggerFactory.getLogger(Ensemble.class);
  // Progress is reported between batches. Lanes fall idle as a batch ends, so theirs are large.
  private static final int TRIALS_PER_LANE = 128;
  private static final int BATCHES_PER_THREAD = 16;

  private final Network network;
  private final Integrator integrator;
  private final int trials;
  private long seed;
  private boolean frozen;
  private Consumer<EnsembleTrial> preparation = trial -> {};
  private List<Term> read = List.of();
  private Parallel parallel = Parallel.allCores();

  Ensemble(Network network, Integrator integrator, int trials) {
    this.network = network;
    this.integrator = integrator;
    this.trials = Require.count("the number of trials", trials, 1, MAX_VALUES);
  }

  /**
   * Gives trial {@code k} the noise of {@code Seeds.derive(seed, k)}; the seed is 0 unless given.
   */
  public Ensemble seed(long seed) {
    return changed(copy -> copy.seed = seed);
  }

  /**
   * Sets each trial up at time 0. A trial starts as a new simulation does. Several threads call
   * this at once, in no order.
   */
  public Ensemble preparing(Consumer<EnsembleTrial> preparation) {
    return changed(copy -> copy.preparation = preparation);
  }

  /** Keeps the values of these terms at the end of each trial. */
  public Ensemble reading(Term... terms) {
    List<Term> all = Stream.concat(read.stream(), Stream.of(terms)).distinct().toList();
    all.forEach(network::requireOwn);
    long values = all.stream().mapToLong(Term::size).sum() * trials;
    Require.count("the number of values read from all trials", values, 0, MAX_VALUES);
    return changed(copy -> copy.read = all);
  }

  /** Stops all weights from learning. */
  public Ensemble withLearningFrozen() {
    return changed(copy -> copy.frozen = true);
  }

  /** Chooses the threads, and who hears of each finished batch; all cores unless given. */
  public Ensemble on(Parallel parallel) {
    return changed(copy -> copy.parallel = parallel);
  }

  /** Runs every trial for the given time. If some fail, the lowest one's error is raised. */
  public Results run(double duration) {
    return run(null, duration);
  }

  /** Runs each trial as {@link Simulation#runUntil} does. */
  public Results runUntil(Condition condition, double maxDuration) {
    return run(condition.truth, maxDuration);
  }

  private Results run(@Nullable Term truth, double duration) {
    Node stop = truth == null ? null : network.lower(List.of(truth)).get(0);
    int width = Trials.widthFor(network.graph, integrator.method, stop, trials);
    int perThread = (trials - 1) / parallel.threadCount() + 1;
    int batches = width == 1 ? BATCHES_PER_THREAD : (perThread - 1) / (width * TRIALS_PER_LANE) + 1;
    int batch = (perThread - 1) / batches + 1;
    LOG.debug("'{}': {} trials, {} at a time on each thread", network.name(), trials, width);
    try {
      var results = new Results(trials, read);
      parallel.mapPerThread(
          (trials + batch - 1) / batch,
          () -> {
            Simulation sim = network.simulate(integrator);
            if (frozen) {
              sim.freezeLearning();
            }
            var runner = new Trials(sim.trajectory, stop, sim.endAfter(duration), width);

            return k -> {
              int last = Math.min(trials, (k + 1) * batch);
              runner.run(
                  k * batch,
                  last,
                  n -> Seeds.derive(seed, n),
                  n -> new EnsembleTrial(sim, n, preparation, results).script);
              return last;
            };
          });
      return results;
    } catch (OutOfMemoryError e) {
      throw Footprint.exceeded(e);
    }
  }

  private Ensemble changed(Consumer<Ensemble> change) {
    var copy = new Ensemble(network, integrator, trials);
    copy.seed = seed;
    copy.frozen = frozen;
    copy.preparation = preparation;
    copy.read = read;
    copy.parallel = parallel;
    change.accept(copy);
    return copy;
  }

  /** How each trial ended. Trials count from 0. */
  public static final class Results {
    private final List<Term> terms;
    private final double[] times;
    private final boolean[] stopped;
    // By term, and within that trial after trial.
    private final double[][] values;

    private Results(int trials, List<Term> terms) {
      this.terms = terms;
      times = new double[trials];
      stopped = new boolean[trials];
      values =
          terms.stream().map(term -> new double[trials * term.size()]).toArray(double[][]::new);
    }

    /** The number of trials. */
    public int count() {
      return times.length;
    }

    /** When and why a trial stopped. */
    public Outcome outcome(int trial) {
      return new Outcome(
          stopped[require(trial)] ? Reason.CONDITION_MET : Reason.TIME_LIMIT, times[trial]);
    }

    /** The trials that met the condition, in order. */
    public int[] reached() {
      return IntStream.range(0, count()).filter(trial -> stopped[trial]).toArray();
    }

    /**
     * The times of the trials that met the condition, in order; those that ran out are left out.
     */
    public double[] times() {
      return Arrays.stream(reached()).mapToDouble(trial -> times[trial]).toArray();
    }

    /** A term's values at the end of a trial. */
    public double[] values(Term term, int trial) {
      int k = terms.indexOf(term);
      if (k < 0) {
        throw new PrimacyException(
            term.brief() + " was not read; give that very term to reading()");
      }
      return Arrays.copyOfRange(values[k], require(trial) * term.size(), (trial + 1) * term.size());
    }

    /** The cell with the largest value at the end of a trial; the first, if several tie. */
    public int largestCell(Term term, int trial) {
      return term.largestCell(values(term, trial));
    }

    /** For each cell, the share of all trials that met the condition with that cell largest. */
    public double[] choices(Term term) {
      double[] counts = new double[term.size()];
      Arrays.stream(reached()).forEach(trial -> counts[largestCell(term, trial)]++);
      return Arrays.stream(counts).map(n -> n / count()).toArray();
    }

    void keep(int trial, boolean metCondition, Simulation sim) {
      times[trial] = sim.time();
      stopped[trial] = metCondition;
      for (int k = 0; k < values.length; k++) {
        double[] current = sim.readouts.current(terms.get(k));
        System.arraycopy(current, 0, values[k], trial * current.length, current.length);
      }
    }

    private int require(int trial) {
      return Require.count("trial", trial, 0, count() - 1);
    }
  }
}
