package dev.primacy.experiments;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A search for one set of parameters that minimizes the mean squared error over some targets, each
 * of which weighs the same. Every point of the search gets the same random numbers, and the result
 * is judged on fresh ones. Immutable; the threads do not change the result.
 */
public final class Fit {
  private static final int MOST_FREE = 50;
  private static final int MOST_STARTS = 1000;

  private final Space space;
  private final List<Target> targets;
  private final List<Target> heldOut;
  private final int starts;
  private final boolean thorough;
  private final long seed;

  private Fit(Builder builder, Map<String, Bounds> free) {
    Require.count("the number of targets to fit", builder.targets.size(), 1, Integer.MAX_VALUE);
    Require.count("the number of free parameters", free.size(), 0, MOST_FREE);
    space = new Space(builder.values, free, builder.quick);
    targets = List.copyOf(builder.targets);
    heldOut = List.copyOf(builder.heldOut);
    starts = builder.starts;
    thorough = builder.thorough;
    seed = builder.seed;
  }

  /**
   * Starts a fit of your own {@link CurveModel}, whose parameters are those that you set or free.
   */
  public static Builder builder() {
    return new Builder(null);
  }

  /**
   * Starts a fit of a built-in model from its present parameters. Unless you free others, the two
   * storage gains, the noise and the threshold are free, less any that you {@link Builder#fix}.
   */
  public static Builder builder(RecallModel model) {
    var builder = new Builder(model);
    builder.values.putAll(model.parameters().asMap());
    builder.quick.addAll(model.quickParameters());
    return builder;
  }

  /** Runs on all cores. */
  public FitResult run() {
    return run(Parallel.allCores());
  }

  /** Runs the search. Progress starts again at each of its stages. */
  public FitResult run(Parallel parallel) {
    return new Search(space, targets, heldOut, seed, parallel).run(starts, thorough);
  }

  /** One whole search per target, with that target held out. */
  public List<FitResult> leaveOneOut(Parallel parallel) {
    if (targets.size() < 2) {
      throw new PrimacyException("leaving one out needs two or more data sets");
    }
    List<FitResult> results = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      List<Target> rest = new ArrayList<>(targets);
      List<Target> left = List.of(rest.remove(i));
      results.add(new Search(space, rest, left, seed, parallel).run(starts, thorough));
    }
    return List.copyOf(results);
  }

  /** Collects the targets and parameters. With a built-in model, symbols serve as names too. */
  public static final class Builder {
    private final @Nullable RecallModel model;
    private final Map<String, Double> values = new LinkedHashMap<>();
    private final Map<String, Bounds> free = new LinkedHashMap<>();
    private final Set<String> fixed = new HashSet<>();
    private final Set<String> quick = new HashSet<>();
    private final List<Target> targets = new ArrayList<>();
    private final List<Target> heldOut = new ArrayList<>();
    private int starts = 4;
    private boolean thorough;
    private long seed;

    private Builder(@Nullable RecallModel model) {
      this.model = model;
    }

    /** Adds a target to fit. */
    public Builder add(Target target) {
      targets.add(target);
      return this;
    }

    /** Adds a target that the search never sees, to measure the error on. */
    public Builder holdOut(Target target) {
      heldOut.add(target);
      return this;
    }

    /** Sets a parameter: for good, or as the first start if it is free. */
    public Builder set(String name, double value) {
      values.put(checked(name, value), value);
      return this;
    }

    /** Sets a parameter, and keeps it out of the search. */
    public Builder fix(String name, double value) {
      fixed.add(checked(name, value));
      return set(name, value);
    }

    /** Frees a parameter. A positive range of tenfold or more is searched on a log scale. */
    public Builder free(String name, double lower, double upper) {
      Bounds bounds = Bounds.checked(name, lower, upper);
      checked(name, lower);
      String known = checked(name, upper);
      if (model != null) {
        // A count would otherwise be refused in mid-search, at a value that the user never gave.
        checked(name, bounds.value(1 / Math.PI));
      }
      free.put(known, bounds);
      return this;
    }

    /** Frees a parameter of a built-in model within its usual range. */
    public Builder free(String name) {
      Bounds usual = model == null ? null : model.usualBounds().get(nameOf(name));
      if (usual == null) {
        throw new PrimacyException(name + " has no usual range; give its lower and upper bounds");
      }
      return free(name, usual.lower(), usual.upper());
    }

    /**
     * Names parameters that are cheap to change because your model reuses its last simulation. The
     * search tries many values of them at each value of the others.
     */
    public Builder quick(String... names) {
      for (String name : names) {
        quick.add(nameOf(name));
      }
      return this;
    }

    /** Sets the number of local searches, 4 by default. They start at the best of many draws. */
    public Builder starts(int count) {
      starts = Require.count("the number of starts", count, 1, MOST_STARTS);
      return this;
    }

    /**
     * Refines a model with chance on 32 seeds instead of 8, with more and better steps. This takes
     * several times as long, and goes further along a narrow valley.
     */
    public Builder thorough(boolean value) {
      thorough = value;
      return this;
    }

    /** Sets the seed of all random numbers, 0 by default. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** The fit, ready to run. */
    public Fit build() {
      Map<String, Bounds> searched = new LinkedHashMap<>(free);
      if (free.isEmpty() && model != null) {
        searched.putAll(model.usualBounds());
        searched.keySet().retainAll(model.usuallyFree());
      }
      searched.keySet().removeAll(fixed);
      return new Fit(this, searched);
    }

    private String checked(String name, double value) {
      Require.finite(name, value);
      return model == null ? name : model.parameters().with(name, value).find(name).name();
    }

    private String nameOf(String name) {
      return model == null ? name : model.parameters().find(name).name();
    }
  }
}
