package dev.primacy.experiments;

import dev.primacy.experiments.internal.formats.Cells;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Parallel;
import dev.primacy.kernel.support.Require;
import dev.primacy.kernel.support.Seeds;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A function evaluated at every point of a grid. A point's seed depends only on the sweep's seed
 * and the point's place in the grid, so threads, shards and resuming all give the same rows.
 * Immutable.
 */
public final class Sweep {
  private static final int MAX_POINTS = 1_000_000;
  private static final int MAX_VALUES = 20_000_000;

  final List<String> outputs;
  final Shard shard;
  private final Map<String, double[]> axes;
  private final long seed;
  private final String description;
  private final int size;

  private Sweep(Builder builder) {
    axes = new LinkedHashMap<>(builder.axes);
    outputs = builder.outputs;
    seed = builder.seed;
    description = builder.description;
    Require.count("the number of axes", axes.size(), 1, Integer.MAX_VALUE);
    Require.count("the number of outputs", outputs.size(), 1, Integer.MAX_VALUE);
    double points = axes.values().stream().mapToDouble(v -> v.length).reduce(1, (a, b) -> a * b);
    size = Require.count("the number of grid points", (long) points, 1, MAX_POINTS);
    shard = new Shard(builder.shard, builder.shards, size, fingerprint(0, 1));
    long values = (long) size / shard.count() * outputs.size();
    Require.count("a shard's points times its outputs", values, 0, MAX_VALUES);
    if (new HashSet<>(columns()).size() < columns().size()) {
      throw new PrimacyException("two columns share a name among " + Cells.some(columns()));
    }
  }

  /** Starts a sweep with no axes. */
  public static Builder builder() {
    return new Builder();
  }

  /** Runs on all cores. The function gives one value per output. */
  public SweepResult run(CurveModel function) {
    return run(function, Parallel.allCores());
  }

  /** Runs every point of the shard. */
  public SweepResult run(CurveModel function, Parallel parallel) {
    int[] points = shard.own();
    return new SweepResult(
        this, parallel.map(points.length, i -> evaluate(function, points[i])), 0);
  }

  /**
   * Runs and saves the rows as CSV. Finished points go at once to a journal beside the file, named
   * with {@code .journal} added, so the same call after a kill does only the rest. The journal is
   * removed once the file is saved.
   */
  public SweepResult run(CurveModel function, Parallel parallel, Path csv) {
    String fingerprint = fingerprint(shard.index(), shard.count());
    try (var journal = new Journal(csv, "sweep", fingerprint, outputs.size())) {
      return shard.resume(
          journal,
          point -> evaluate(function, point),
          parallel,
          (values, resumed) -> {
            var result = new SweepResult(this, values, resumed);
            result.saveCsv(csv);
            return result;
          });
    }
  }

  List<String> columns() {
    List<String> columns = new ArrayList<>(List.of("point", "seed"));
    columns.addAll(axes.keySet());
    columns.addAll(outputs);
    return columns;
  }

  Map<String, Double> parameters(int point) {
    Map<String, Double> parameters = new LinkedHashMap<>();
    int stride = size;
    for (var axis : axes.entrySet()) {
      double[] values = axis.getValue();
      stride /= values.length;
      parameters.put(axis.getKey(), values[point / stride % values.length]);
    }
    return Collections.unmodifiableMap(parameters);
  }

  /** 48 bits are all that Random uses, and they pass through spreadsheets and JSON unrounded. */
  long seed(int point) {
    return Seeds.derive(seed, point) >>> 16;
  }

  private double[] evaluate(CurveModel function, int point) {
    double[] values = function.curve(parameters(point), seed(point)).clone();
    Require.sameSize("the function's result", values.length, "the list of outputs", outputs.size());
    return values;
  }

  private String fingerprint(int index, int count) {
    var digest = new Digest().add(description).add(seed).add(index).add(count);
    axes.forEach((name, values) -> digest.add(name).add(values));
    outputs.forEach(digest::add);
    return digest.hex();
  }

  /** Collects the grid, which may have up to a million points. */
  public static final class Builder {
    private final Map<String, double[]> axes = new LinkedHashMap<>();
    private List<String> outputs = List.of();
    private long seed;
    private int shard;
    private int shards = 1;
    private String description = "";

    private Builder() {}

    /** Adds an axis. The last one added varies fastest. */
    public Builder axis(String name, double... values) {
      Require.count("the number of values of " + name, values.length, 1, MAX_POINTS);
      if (axes.putIfAbsent(name, Require.allFinite(name, values)) != null) {
        throw new PrimacyException(name + " is on the grid twice");
      }
      return this;
    }

    /** Names the values that the function returns. */
    public Builder outputs(List<String> names) {
      outputs = List.copyOf(names);
      return this;
    }

    /** Sets the seed from which each point's seed is derived, 0 by default. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Runs only shard {@code index}, from 0, of {@code count}. */
    public Builder shard(int index, int count) {
      shards = Require.count("the number of shards", count, 1, MAX_POINTS);
      shard = Require.count("the shard", index, 0, count - 1);
      return this;
    }

    /** Describes the function's settings, so that a journal made with other ones is refused. */
    public Builder description(String text) {
      description = text;
      return this;
    }

    /** The sweep, ready to run. */
    public Sweep build() {
      return new Sweep(this);
    }
  }
}
