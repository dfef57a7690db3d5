package dev.primacy.kernel;

import dev.primacy.kernel.internal.graph.Pulse;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Samples at rising times, to drive an input with as a {@link Stimulus}. A sample at time {@code t}
 * comes that long after the stimulus is presented, and no step straddles it. Immutable.
 */
public final class TimeSeries {
  /** The most values, samples times cells, in one series. */
  public static final int MAX_VALUES = 10_000_000;

  private static final Logger LOG = LoggerFactory.getLogger(TimeSeries.class);
  // Of the median interval.
  private static final double GAP = 1.5;
  private static final double[] NO_SLOPES = {};
  private static final int[] ALL_CELLS = {};

  /**
   * A stretch without samples, which a stimulus bridges as it does any other interval.
   *
   * @param from the time of the sample before it
   * @param to the time of the sample after it
   */
  public record Gap(double from, double to) {}

  private final double[] times;
  private final double[][] samples;
  // When each row without values should have had them.
  private final double[] missing;

  private TimeSeries(double[] times, double[][] samples, double[] missing) {
    this.times = times;
    this.samples = samples;
    this.missing = missing;
  }

  /** A series for one cell. */
  public static TimeSeries of(double[] times, double[] values) {
    return of(
        times, Arrays.stream(values).mapToObj(v -> new double[] {v}).toArray(double[][]::new));
  }

  /** A series indexed {@code [sample][cell]}. A sample with a NaN is left out, and makes a gap. */
  public static TimeSeries of(double[] times, double[][] samples) {
    Require.sameSize("times", times.length, "samples", samples.length);
    return of(Require.allFinite("times", times), samples, k -> "sample " + k);
  }

  /**
   * Reads a table of numbers with a row per sample, as CSV or with tabs, semicolons or blanks. The
   * times are in the column called "time" or "t", or else in the first. A row with a value missing
   * is left out. The log names the gaps.
   *
   * @param columns those to use, by their headings and in this order; all others if none is given
   */
  public static TimeSeries read(Path file, String... columns) {
    var table = new SeriesTable(file, List.of(columns));
    TimeSeries series =
        of(table.times(), table.samples(), k -> "line " + table.line(k) + " of " + file);
    LOG.info("{}: {} samples, with {}", file, series.times.length, table);
    List<Gap> gaps = series.gaps();
    if (!gaps.isEmpty()) {
      Gap longest = Collections.max(gaps, Comparator.comparingDouble(gap -> gap.to() - gap.from()));
      LOG.warn(
          "{} has {} gaps, the longest from {} to {}, and {} rows that lack a value; gaps() lists all",
          file,
          gaps.size(),
          Numbers.text(longest.from()),
          Numbers.text(longest.to()),
          series.missing.length);
    }
    return series;
  }

  /** The number of cells. */
  public int size() {
    return samples[0].length;
  }

  /** The time of each sample. */
  public double[] times() {
    return times.clone();
  }

  /** The time of the last sample. */
  public double end() {
    return times[times.length - 1];
  }

  /** Where samples lack a value, or lie more than 1.5 times as far apart as usual. */
  public List<Gap> gaps() {
    double[] intervals =
        IntStream.range(1, times.length)
            .mapToDouble(k -> times[k] - times[k - 1])
            .sorted()
            .toArray();
    double usual = intervals[(intervals.length - 1) / 2];
    List<Gap> gaps = new ArrayList<>();
    if (missing.length > 0 && missing[0] < times[0]) {
      gaps.add(new Gap(missing[0], times[0]));
    }
    for (int k = 1; k < times.length; k++) {
      int nextMissing = -Arrays.binarySearch(missing, times[k - 1]) - 1;
      if (times[k] - times[k - 1] > GAP * usual
          || (nextMissing < missing.length && missing[nextMissing] < times[k])) {
        gaps.add(new Gap(times[k - 1], times[k]));
      }
    }
    if (missing.length > 0 && missing[missing.length - 1] > end()) {
      gaps.add(new Gap(end(), missing[missing.length - 1]));
    }
    return gaps;
  }

  /** The same samples, moved so that the first comes at the given time. */
  public TimeSeries startingAt(double time) {
    Require.finite("the start of a series", time);
    DoubleUnaryOperator moved = t -> t - times[0] + time;
    return new TimeSeries(
        Arrays.stream(times).map(moved).toArray(),
        samples,
        Arrays.stream(missing).map(moved).toArray());
  }

  /** Each sample stays until the next, and the last as long as the one before it. */
  public Stimulus held() {
    int last = times.length - 1;
    return stimulus(
        times.length,
        k -> pulse(k, k < last ? times[k + 1] : 2 * times[last] - times[last - 1], NO_SLOPES));
  }

  /** Straight lines from sample to sample. Like a pulse, it is off from its end on. */
  public Stimulus interpolated() {
    return stimulus(
        times.length - 1,
        k -> {
          double[] slopes = new double[size()];
          Arrays.setAll(
              slopes, i -> (samples[k + 1][i] - samples[k][i]) / (times[k + 1] - times[k]));
          return pulse(k, times[k + 1], Require.allFinite("the slope of a series", slopes));
        });
  }

  private Pulse pulse(int sample, double end, double[] slopes) {
    return new Pulse(times[sample], end, ALL_CELLS, samples[sample], slopes);
  }

  private Stimulus stimulus(int count, IntFunction<Pulse> pulse) {
    if (times[0] < 0) {
      throw new PrimacyException(
          "the series starts at time "
              + Numbers.text(times[0])
              + ", before it is presented; use startingAt(0)");
    }
    List<Pulse> pulses = IntStream.range(0, count).mapToObj(pulse).toList();
    return new Stimulus(pulses, pulses.get(count - 1).end(), true);
  }

  private static TimeSeries of(double[] times, double[][] samples, IntFunction<String> place) {
    int size =
        samples.length == 0
            ? 1
            : Require.count("the size of a sample", samples[0].length, 1, MAX_VALUES);
    Require.count("the number of values in a series", (long) size * samples.length, 0, MAX_VALUES);
    var lacking = new BitSet();
    for (int k = 0; k < times.length; k++) {
      if (k > 0 && times[k] <= times[k - 1]) {
        throw new PrimacyException(
            "the times of a series must rise, but "
                + place.apply(k)
                + " has "
                + Numbers.text(times[k])
                + " after "
                + Numbers.text(times[k - 1]));
      }
      if (samples[k].length != size) {
        Require.sameSize(place.apply(k), samples[k].length, place.apply(0), size);
      }
      for (double value : samples[k]) {
        if (Double.isNaN(value)) {
          lacking.set(k);
        } else if (Double.isInfinite(value)) {
          Require.finite("each value in " + place.apply(k), value);
        }
      }
    }
    int[] whole = IntStream.range(0, times.length).filter(k -> !lacking.get(k)).toArray();
    Require.count("the number of whole samples in a series", whole.length, 2, Integer.MAX_VALUE);
    return new TimeSeries(
        Arrays.stream(whole).mapToDouble(k -> times[k]).toArray(),
        Arrays.stream(whole).mapToObj(k -> samples[k].clone()).toArray(double[][]::new),
        lacking.stream().mapToDouble(k -> times[k]).toArray());
  }
}
