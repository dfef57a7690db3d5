package dev.primacy.experiments;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Parameters;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A search for the one set of a {@link TrialModel}'s parameters that best suits some {@link
 * Observations}. The search is local. Immutable; the threads do not change the result.
 */
public final class TrialFit {
  /** What a fit makes as good as it can. */
  public enum Criterion {
    /** The likelihood of the trials. */
    LIKELIHOOD,
    /** The squared error of all {@link Overlay#measures}, each curve weighing the same. */
    CURVES
  }

  private static final Logger LOG = LoggerFactory.getLogger(TrialFit.class);
  private static final int MOST_EXTRA_STARTS = 1000;
  private static final double SCATTER = 0.05;
  private static final double USUAL_STEPS = 20;

  final TrialModel model;
  final Criterion criterion;
  private final Map<String, Double> given;
  private final Map<String, Bounds> chosen;
  private final Set<String> fixed;
  private final int extraStarts;
  private final long seed;

  private TrialFit(Builder builder) {
    model = builder.model;
    criterion = builder.criterion;
    given = new LinkedHashMap<>(builder.given);
    chosen = new LinkedHashMap<>(builder.chosen);
    fixed = Set.copyOf(builder.fixed);
    extraStarts = builder.extraStarts;
    seed = builder.seed;
  }

  /** Starts a fit by likelihood, with every parameter free that the data can identify. */
  public static Builder builder(TrialModel model) {
    return new Builder(model);
  }

  /** Runs on all cores. */
  public FittedModel run(Observations... data) {
    return run(List.of(data), Parallel.allCores());
  }

  /** Runs the search. It can be cancelled, and progress starts again with each of its steps. */
  public FittedModel run(List<Observations> data, Parallel parallel) {
    return run(data, parallel, share -> {});
  }

  /**
   * Parameters near the first start that come close to some means, by least squares. A few means
   * cannot identify many parameters, so a move that changes a list's log-likelihood by about 1
   * costs as much as an error of 0.02. That suits means that are proportions.
   */
  public Map<String, Double> match(List<Summary> means, Parallel parallel) {
    Require.count("the number of means", means.size(), 1, Integer.MAX_VALUE);
    Space space = spaceOf(means.stream().map(Summary::design).toList());
    if (space.names.isEmpty()) {
      return space.given;
    }
    var search = CurveSearch.ofMeans(model, space, means, parallel);
    Map<String, Double> found =
        space.parameters(search.run(space.start(), Seeds.derive(seed, 0), share -> {}));
    LOG.info("{}: matched {} means with {}", model.name(), means.size(), found);
    return found;
  }

  /** Tells {@code done} roughly what share of the work is behind it. */
  FittedModel run(List<Observations> data, Parallel parallel, DoubleConsumer done) {
    check(data);
    Space space = space(data);
    if (space.names.isEmpty()) {
      return new FittedModel(this, data, space.given, true);
    }
    long began = System.nanoTime();
    var likelihood = new Likelihood(model, space, data);
    List<double[]> starts = starts(space);
    double stages = starts.size() + (criterion == Criterion.CURVES ? 1 : 0);
    List<Ascent> ends = new ArrayList<>();
    for (double[] start : starts) {
      Ascent end =
          new Ascent(likelihood, start)
              .climb(
                  parallel,
                  step -> done.accept((ends.size() - Math.expm1(-step / USUAL_STEPS)) / stages));
      ends.add(end);
      LOG.debug(
          "{}: start {} of {} reached a log-likelihood of {} in {} steps",
          model.name(),
          ends.size(),
          starts.size(),
          Numbers.fixed(end.height(), 2),
          end.steps());
    }
    Ascent top = Collections.max(ends, Comparator.comparingDouble(Ascent::height));
    double[] point = top.best();
    if (criterion == Criterion.CURVES) {
      point =
          CurveSearch.ofCurves(model, space, data, parallel)
              .run(point, Seeds.derive(seed, 0), part -> done.accept(1 - (1 - part) / stages));
    }
    var fitted = new FittedModel(this, data, space.parameters(point), top.converged());
    LOG.info(
        "{}: fitted {} parameters to {} lists in {} s; log-likelihood {}, at bounds {}{}",
        model.name(),
        space.names.size(),
        (long) likelihood.lists(),
        Numbers.fixed((System.nanoTime() - began) / 1e9, 1),
        Numbers.fixed(fitted.logLikelihood(), 2),
        fitted.atBounds(),
        top.converged() ? "" : ", still rising at the last step");
    return fitted;
  }

  void check(List<Observations> data) {
    Require.count("the number of data sets", data.size(), 1, Integer.MAX_VALUE);
    for (Observations set : data) {
      if (set.data().task() != model.task()) {
        throw new PrimacyException(
            "%s is a model of %s recall, but %s is %s recall"
                .formatted(model.name(), word(model.task()), set.name(), word(set.data().task())));
      }
      Prediction.requireCovers(model, set.design());
    }
  }

  Space space(List<Observations> data) {
    return spaceOf(data.stream().map(Observations::design).toList());
  }

  private Space spaceOf(List<ListDesign> designs) {
    Map<String, Bounds> free = new LinkedHashMap<>(chosen);
    if (free.isEmpty()) {
      model.ranges().stream()
          .filter(range -> range.isFreeFor(designs))
          .forEach(range -> free.put(range.name, range.bounds));
    }
    free.keySet().removeAll(fixed);
    return new Space(Prediction.changed(model.parameters(), given).asMap(), free, Set.of());
  }

  @Override
  public String toString() {
    List<String> ranges = model.ranges().stream().map(range -> range.name + range.bounds).toList();
    return List.of(
            model.name(),
            Prediction.changed(model.parameters(), given),
            chosen.isEmpty() ? ranges : chosen,
            fixed.stream().sorted().toList(),
            criterion,
            extraStarts,
            seed)
        .toString();
  }

  private List<double[]> starts(Space space) {
    List<double[]> starts = new ArrayList<>(List.of(space.start()));
    for (Map<String, Double> changes : model.otherStarts()) {
      Parameters values = Prediction.changed(model.parameters(), changes);
      double[] start = space.point(values.asMap());
      if (starts.stream().noneMatch(other -> Arrays.equals(other, start))) {
        starts.add(start);
      }
    }
    int own = starts.size();
    for (int extra = 0; extra < extraStarts; extra++) {
      Random random = Seeds.random(seed, extra + 1L);
      starts.add(
          Arrays.stream(starts.get(extra % own))
              .map(x -> Math.max(0, Math.min(1, x + SCATTER * random.nextGaussian())))
              .toArray());
    }
    return starts;
  }

  private static String word(Task task) {
    return task.name().toLowerCase(Locale.ROOT);
  }

  /** Collects the settings. Parameters go by name or by symbol. */
  public static final class Builder {
    private final TrialModel model;
    private final Map<String, Double> given = new LinkedHashMap<>();
    private final Map<String, Bounds> chosen = new LinkedHashMap<>();
    private final Set<String> fixed = new HashSet<>();
    private Criterion criterion = Criterion.LIKELIHOOD;
    private int extraStarts;
    private long seed;

    private Builder(TrialModel model) {
      this.model = model;
    }

    /** Sets a parameter: for good, or as the first start if it is free. */
    public Builder set(String name, double value) {
      given.put(checked(name, value), value);
      return this;
    }

    /** Sets a parameter, and keeps it out of the search. */
    public Builder fix(String name, double value) {
      fixed.add(checked(name, value));
      return set(name, value);
    }

    /** Frees a parameter within bounds. Once you free any, only those that you free are fitted. */
    public Builder free(String name, double lower, double upper) {
      checked(name, lower);
      chosen.put(checked(name, upper), Bounds.checked(name, lower, upper));
      return this;
    }

    /** Like {@link #free(String, double, double)}, within the model's own range. */
    public Builder free(String name) {
      String known = model.parameters().find(name).name();
      for (SearchRange range : model.ranges()) {
        if (range.name.equals(known)) {
          return free(known, range.bounds.lower(), range.bounds.upper());
        }
      }
      throw new PrimacyException(name + " has no usual range; give its lower and upper bounds");
    }

    /** Sets what to optimize. */
    public Builder criterion(Criterion value) {
      criterion = value;
      return this;
    }

    /** Adds local searches from random points near the model's own starts. */
    public Builder extraStarts(int count) {
      extraStarts = Require.count("the number of extra starts", count, 0, MOST_EXTRA_STARTS);
      return this;
    }

    /** Sets the seed of the extra starts and of simulated curves, 0 by default. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** The fit, ready to run on any data. */
    public TrialFit build() {
      return new TrialFit(this);
    }

    private String checked(String name, double value) {
      return model.parameters().with(name, value).find(name).name();
    }
  }
}
