package dev.primacy.plot;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Shape;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One pair of labelled axes, and what is drawn between them. */
public final class Plot extends Figure {
  private static final int MAX_TRACES = 200;

  /** A labelled stretch of an axis; a line where it has no length. */
  record Guide(double from, double to, String label) {}

  record Interval(String row, Guide guide) {}

  final Axis x;
  final Axis y;
  final List<Series> series = new ArrayList<>();
  final List<Guide> thresholds = new ArrayList<>();
  final List<Guide> events = new ArrayList<>();
  final List<Interval> intervals = new ArrayList<>();
  final @Nullable HeatMap heatMap;

  private Plot(String xLabel, String yLabel, @Nullable HeatMap heatMap) {
    this.x = new Axis(xLabel);
    this.y = new Axis(yLabel);
    this.heatMap = heatMap;
  }

  /** Empty axes, ready for {@link #add series} or {@link #interval intervals}. */
  public static Plot of(String xLabel, String yLabel) {
    return new Plot(xLabel, yLabel, null);
  }

  /**
   * A line over time for each cell. Of more than ten cells, the six that reach furthest from 0 are
   * named and the rest are grey, up to 200 in all.
   */
  public static Plot traces(Recording recording) {
    Plot plot = of("time", recording.name());
    double[] times = recording.times();
    List<String> labels = recording.labels();
    int size = recording.size();
    double[] peaks = IntStream.range(0, size).mapToDouble(c -> peak(recording.trace(c))).toArray();
    List<Integer> ranked =
        IntStream.range(0, size).boxed().sorted(Comparator.comparing(c -> -peaks[c])).toList();
    int named = size <= Palette.SIZE ? size : 6;
    for (int cell : ranked.stream().limit(named).sorted().toList()) {
      String label = labels.get(cell);
      boolean plain = size == 1 && label.equals(recording.name() + "[0]");
      plot.add(Series.line(plain ? "" : label, times, recording.trace(cell)));
    }
    int shown = Math.min(size, MAX_TRACES);
    String others = (shown - named) + (shown < size ? " of " + (size - named) : "") + " others";
    for (int cell : ranked.subList(named, shown)) {
      plot.add(Series.line(others, times, recording.trace(cell)).muted());
    }
    return plot;
  }

  /** One bar for each category. For grouped bars, add several {@link Series#bars}. */
  public static Plot bars(String xLabel, String yLabel, List<String> categories, double... values) {
    Require.sameSize(
        "the list of categories", categories.size(), "the list of values", values.length);
    return of(xLabel, yLabel).xCategories(categories).add(Series.bars("", values));
  }

  /** A matrix indexed {@code [row][column]} in colour, with its first row at the top. */
  public static Plot heatMap(String xLabel, String yLabel, String valueLabel, double[][] rows) {
    return new Plot(xLabel, yLabel, HeatMap.of(valueLabel, rows));
  }

  /** A recording in colour, with a row for each cell and time from left to right. */
  public static Plot heatMap(Recording recording) {
    return new Plot("time", "cell", HeatMap.of(recording)).yCategories(recording.labels());
  }

  /**
   * One value per cell of a sheet, as an image with square cells. Rows and columns count from 0, as
   * in the shape, and row 0 is at the top.
   */
  public static Plot sheet(String valueLabel, Shape shape, double[] values) {
    return new Plot("column", "row", HeatMap.of(valueLabel, shape, values));
  }

  /** One sample of a recording, counted from 0, as an image with its time for a title. */
  public static Plot sheet(Recording recording, int sample) {
    Plot plot = sheet(recording.name(), recording.shape(), recording.sample(sample));
    return plot.title("time " + Numbers.text(recording.times()[sample]));
  }

  /** Adds a series, in the next colour unless it chose one. */
  public Plot add(Series added) {
    series.add(added);
    return this;
  }

  /** Adds a bar from {@code start} to {@code end} in the named row, as for an episode. */
  public Plot interval(String row, double start, double end) {
    return interval(row, start, end, "");
  }

  /** Like {@link #interval(String, double, double)}, with text on the bar where it fits. */
  public Plot interval(String row, double start, double end, String text) {
    intervals.add(new Interval(row, guide(start, end, text)));
    if (!y.categories.contains(row)) {
      List<String> rows = new ArrayList<>(y.categories);
      rows.add(row);
      y.categories = rows;
    }
    return this;
  }

  /** Adds a dashed horizontal line. The label may be empty. */
  public Plot threshold(double level, String label) {
    thresholds.add(guide(level, level, label));
    return this;
  }

  /** Adds a dashed vertical line. The label may be empty. */
  public Plot event(double time, String label) {
    return span(time, time, label);
  }

  /** Shades a stretch of the x axis. The label may be empty. */
  public Plot span(double start, double end, String label) {
    events.add(guide(start, end, label));
    return this;
  }

  /** Replaces the label of the x axis. */
  public Plot xLabel(String label) {
    x.label = label;
    return this;
  }

  /** Replaces the label of the y axis. */
  public Plot yLabel(String label) {
    y.label = label;
    return this;
  }

  /** Fixes the ends of the x axis, which otherwise fit what is drawn. */
  public Plot xRange(double least, double most) {
    x.fix(least, most);
    return this;
  }

  /** Fixes the ends of the y axis, which otherwise fit what is drawn. */
  public Plot yRange(double least, double most) {
    y.fix(least, most);
    return this;
  }

  /** Fixes the ends of a heat map's colour scale. */
  public Plot colorRange(double least, double most) {
    if (heatMap == null) {
      throw new PrimacyException("only a heat map has a colour range");
    }
    heatMap.values.fix(least, most);
    return this;
  }

  /** Makes the x axis logarithmic. Points at 0 or below are left out. */
  public Plot logX() {
    x.log = true;
    return this;
  }

  /** Makes the y axis logarithmic. Points at 0 or below are left out. */
  public Plot logY() {
    y.log = true;
    return this;
  }

  /** Names positions 1, 2, 3 and so on of the x axis. */
  public Plot xCategories(List<String> names) {
    x.categories = categories(names);
    return this;
  }

  /** Names the rows of a heat map, or sets the order of the rows of intervals added later. */
  public Plot yCategories(List<String> names) {
    if (!intervals.stream().map(Interval::row).allMatch(names::contains)) {
      throw new PrimacyException("the categories must include the row of every interval");
    }
    y.categories = categories(names);
    return this;
  }

  @Override
  public Plot title(String text) {
    super.title(text);
    return this;
  }

  @Override
  public Plot size(int width, int height) {
    super.size(width, height);
    return this;
  }

  @Override
  void drawBody(Graphics2D g, Rectangle2D area) {
    Stack.layOut(g, area, List.of(this), false);
  }

  @Override
  int naturalWidth() {
    return heatMap != null && heatMap.isSheet() ? 440 : 560;
  }

  @Override
  int naturalHeight() {
    return intervals.isEmpty() ? 340 : 90 + intervalRoom();
  }

  int intervalRoom() {
    return 24 * Math.min(y.categories.size(), 40);
  }

  @Override
  String contents() {
    return y.label + " against " + x.label;
  }

  void extendX(Extent extent, boolean log) {
    for (Series one : series) {
      extent.include(log, one.x);
      extent.padded |= one.markers;
      if (one.kind == Series.Kind.BARS) {
        extent.includeSlots(1, one.x.length);
      }
    }
    events.forEach(event -> extent.include(log, event.from(), event.to()));
    intervals.forEach(bar -> extent.include(log, bar.guide().from(), bar.guide().to()));
    if (heatMap != null) {
      heatMap.extendX(extent);
    }
  }

  Extent yExtent() {
    var extent = new Extent();
    extent.padded = heatMap == null;
    for (Series one : series) {
      extent.include(y.log, one.y);
      extent.include(y.log, one.lower);
      extent.include(y.log, one.upper);
    }
    thresholds.forEach(threshold -> extent.include(y.log, threshold.from()));
    boolean nearZero = extent.least > 0 && extent.least < extent.most / 4;
    if (nearZero || series.stream().anyMatch(one -> one.kind == Series.Kind.BARS)) {
      extent.include(y.log, 0);
    }
    if (heatMap != null) {
      heatMap.extendY(extent);
    }
    return extent;
  }

  private List<String> categories(List<String> names) {
    if (heatMap != null && heatMap.isSheet()) {
      throw new PrimacyException("a sheet's rows and columns take no names; use Plot.heatMap");
    }
    return List.copyOf(names);
  }

  private static double peak(double[] trace) {
    return Arrays.stream(trace).map(Math::abs).filter(v -> !Double.isNaN(v)).max().orElse(0);
  }

  private static Guide guide(double from, double to, String label) {
    String name = label.isEmpty() ? "a line or span" : "'" + label + "'";
    if (Extent.plottable("the start of " + name, from)
        > Extent.plottable("the end of " + name, to)) {
      throw new PrimacyException(name + " ends before it starts");
    }
    return new Guide(from, to, label);
  }
}
