package dev.primacy.experiments;

import dev.primacy.experiments.Pool.Division;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Progress;
import dev.primacy.kernel.support.Require;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Several models fitted to the same data: pooled or per subject, and if asked with subjects held
 * out. It is a numbered list of independent fits, so threads, shards and resuming all give the same
 * rows. Immutable.
 */
public final class Comparison {
  private static final int TICKS_PER_FIT = 100;

  /** One fit. The subject is empty if the data are pooled, and fold 0 gives the parameters. */
  record Job(TrialFit fit, String subject, int fold, Division data) {}

  final List<TrialFit> fits;
  final List<Job> jobs = new ArrayList<>();
  final Shard shard;
  final long seed;
  private final Progress progress;
  private final int width;

  private Comparison(Builder builder) {
    fits = List.copyOf(builder.fits);
    seed = builder.seed;
    progress = builder.progress;
    Require.count("the number of models", fits.size(), 1, Integer.MAX_VALUE);
    if (fits.stream().map(fit -> fit.model.name()).distinct().count() < fits.size()) {
      throw new PrimacyException("two of the models to compare have the same name");
    } else if (builder.folds > 0 && builder.heldOutShare > 0) {
      throw new PrimacyException("hold out a share or make folds, not both");
    }
    fits.forEach(fit -> fit.check(builder.data));
    Pool all = Pool.of(List.copyOf(builder.data));
    Map<String, List<Division>> divisions = new LinkedHashMap<>();
    (builder.perSubject ? all.bySubject() : Map.of("", all))
        .forEach((subject, pool) -> divisions.put(subject, builder.divide(subject, pool)));
    for (TrialFit fit : fits) {
      divisions.forEach(
          (subject, own) ->
              IntStream.range(0, own.size())
                  .forEach(fold -> jobs.add(new Job(fit, subject, fold, own.get(fold)))));
    }
    shard = new Shard(builder.shard, builder.shards, jobs.size(), builder.fingerprint());
    width = 1 + fits.stream().mapToInt(f -> f.model.parameters().list().size()).max().orElseThrow();
  }

  /** Starts a comparison with no models and no data. */
  public static Builder builder() {
    return new Builder();
  }

  /** Runs every fit of the shard, each on one thread. */
  public ComparisonResult run(Parallel parallel) {
    int[] own = shard.own();
    IntFunction<double[]> task = task();
    return result(parallel.map(own.length, i -> task.apply(own[i])), 0);
  }

  /**
   * Runs and saves a row per fit as CSV. As in {@link Sweep#run(CurveModel, Parallel, Path)}, the
   * same call after a kill does only the fits that remain.
   */
  public ComparisonResult run(Parallel parallel, Path csv) {
    String fingerprint = new Digest().add(shard.run()).add(shard.index()).add(shard.count()).hex();
    try (var journal = new Journal(csv, "comparison", fingerprint, width)) {
      return shard.resume(
          journal,
          task(),
          parallel,
          (values, resumed) -> {
            ComparisonResult result = result(values, resumed);
            result.saveCsv(csv);
            return result;
          });
    }
  }

  /**
   * The result from a table that this comparison saved, or that {@link Merge} made of its shards.
   * Nothing is fitted; each row's likelihood is computed again and must agree.
   */
  public ComparisonResult load(Path csv) {
    return FitTable.read(this, csv);
  }

  /** Fits a job, and gives whether it converged and then its parameters. */
  private IntFunction<double[]> task() {
    var meter = new Meter();
    return index -> {
      Job job = jobs.get(index);
      FittedModel found =
          job.fit.run(
              job.data.fitted().observations(),
              Parallel.threads(1),
              share -> meter.reach(index, share));
      meter.reach(index, 1);
      double[] values = new double[width];
      int next = 0;
      values[next++] = found.converged() ? 1 : 0;
      for (double value : found.parameters().values()) {
        values[next++] = value;
      }
      return values;
    };
  }

  private ComparisonResult result(List<double[]> values, int resumed) {
    int[] own = shard.own();
    List<FitRow> rows = new ArrayList<>();
    for (int i = 0; i < own.length; i++) {
      Job job = jobs.get(own[i]);
      Map<String, Double> parameters = new LinkedHashMap<>();
      for (String name : job.fit.model.parameters().asMap().keySet()) {
        parameters.put(name, values.get(i)[1 + parameters.size()]);
      }
      rows.add(new FitRow(own[i], job, parameters, values.get(i)[0] == 1));
    }
    return new ComparisonResult(this, rows, resumed);
  }

  /** Adds up how far the shard's fits have come. */
  private final class Meter {
    private final int[] ticks = new int[jobs.size()];
    private final long total = (long) TICKS_PER_FIT * shard.own().length;
    private long done;

    synchronized void reach(int job, double share) {
      int now = (int) (share * TICKS_PER_FIT);
      done += now - ticks[job];
      ticks[job] = now;
      progress.checkpoint(done, total);
    }
  }

  /** Collects the models, the data and how to divide them. */
  public static final class Builder {
    private final List<TrialFit> fits = new ArrayList<>();
    private final List<Observations> data = new ArrayList<>();
    private double heldOutShare;
    private int folds;
    private boolean perSubject;
    private long seed;
    private int shard;
    private int shards = 1;
    private String description = "";
    private Progress progress = Progress.NONE;

    private Builder() {}

    /** Adds a model, to be fitted by likelihood. */
    public Builder add(TrialModel model) {
      return add(TrialFit.builder(model).build());
    }

    /** Adds a model with its own way of being fitted. */
    public Builder add(TrialFit fit) {
      fits.add(fit);
      return this;
    }

    /** Adds a condition. One set of parameters serves all conditions. */
    public Builder add(Observations observations) {
      data.add(observations);
      return this;
    }

    /** Keeps a share of the subjects out of the fits, or of the lists if there is one subject. */
    public Builder holdOut(double share) {
      heldOutShare = Require.within("the held-out share", share, 0, 1);
      Require.positive("the held-out share", share);
      return this;
    }

    /** Cross-validates: besides the fit to everything, fits without each fold of the subjects. */
    public Builder folds(int count) {
      folds = Require.count("the number of folds", count, 2, 1000);
      return this;
    }

    /** Gives every subject parameters of their own. What is held out is then their lists. */
    public Builder perSubject(boolean value) {
      perSubject = value;
      return this;
    }

    /** Sets the seed of the division and of the simulated curves, 0 by default. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Runs only shard {@code index}, from 0, of {@code count}. */
    public Builder shard(int index, int count) {
      shards = Require.count("the number of shards", count, 1, Shard.MOST);
      shard = Require.count("the shard", index, 0, count - 1);
      return this;
    }

    /** Names the version of a model of your own, so that another version's journal is refused. */
    public Builder description(String text) {
      description = text;
      return this;
    }

    /**
     * Reports, and can cancel, after each step of a search. A {@link Parallel} hears whole fits.
     */
    public Builder progress(Progress listener) {
      progress = listener;
      return this;
    }

    /** The comparison, ready to run. */
    public Comparison build() {
      return new Comparison(this);
    }

    private List<Division> divide(String subject, Pool pool) {
      try {
        List<Division> divisions = new ArrayList<>();
        divisions.add(heldOutShare > 0 ? pool.holdOut(heldOutShare, seed) : pool.whole());
        divisions.addAll(folds > 0 ? pool.folds(folds, seed) : List.of());
        return divisions;
      } catch (PrimacyException e) {
        throw perSubject
            ? new PrimacyException("subject " + subject + ": " + e.getMessage(), e)
            : e;
      }
    }

    private String fingerprint() {
      var digest = new Digest().add(description).add(seed).add(folds).add(perSubject ? 1 : 0);
      digest.add(new double[] {heldOutShare});
      fits.forEach(fit -> digest.add(fit.toString()));
      data.forEach(set -> digest.add(set.design().toString()).add(set.data().hash()));
      return digest.hex();
    }
  }
}
