package dev.primacy.plot;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Require;
import java.util.stream.IntStream;

/**
 * A line, a set of points or a set of bars. Without x values, the values stand at 1, 2, 3 and so
 * on. NaN leaves a gap. A series whose name is empty is left out of the legend.
 */
public final class Series {
  enum Kind {
    LINE,
    POINTS,
    BARS
  }

  static final int NEXT_COLOR = -1;

  final String name;
  final Kind kind;
  final double[] x;
  final double[] y;
  double[] lower = {};
  double[] upper = {};
  boolean banded;
  boolean dashed;
  boolean markers;
  boolean muted;
  int color = NEXT_COLOR;

  private Series(String name, Kind kind, double[] x, double[] y) {
    Require.sameSize("x of series '" + name + "'", x.length, "its y", y.length);
    this.name = name;
    this.kind = kind;
    this.x = Require.allFinite("x of series '" + name + "'", Extent.withGaps("x", x));
    this.y = Extent.withGaps("a value of series '" + name + "'", y);
    this.markers = kind == Kind.POINTS;
  }

  /** A line through the given points. */
  public static Series line(String name, double[] x, double[] y) {
    return new Series(name, Kind.LINE, x, y);
  }

  /** A line through values at positions 1, 2, 3 and so on. */
  public static Series line(String name, double[] y) {
    return line(name, positions(y), y);
  }

  /** Hollow markers with no line between them, as for data under a model's line. */
  public static Series points(String name, double[] x, double[] y) {
    return new Series(name, Kind.POINTS, x, y);
  }

  /** Hollow markers at positions 1, 2, 3 and so on. */
  public static Series points(String name, double[] y) {
    return points(name, positions(y), y);
  }

  /** Bars at positions 1, 2, 3 and so on. The bars of several series stand side by side. */
  public static Series bars(String name, double... y) {
    return new Series(name, Kind.BARS, positions(y), y);
  }

  /** Breaks a line into dashes. */
  public Series dashed() {
    dashed = true;
    return this;
  }

  /** Puts a filled marker on each point of a line. */
  public Series withMarkers() {
    markers = true;
    return this;
  }

  /** Takes colour {@code index} of the ten, from 0, so that two series can share one. */
  public Series color(int index) {
    color = Require.count("a colour's index", index, 0, Integer.MAX_VALUE);
    return this;
  }

  /** Draws the series in grey, behind the others. */
  public Series muted() {
    muted = true;
    return this;
  }

  /** Adds a whisker from the lower to the upper limit of each value. */
  public Series errorBars(double[] lower, double[] upper) {
    return limits(lower, upper, false);
  }

  /** Shades the area between the lower and the upper limits. */
  public Series band(double[] lower, double[] upper) {
    return limits(lower, upper, true);
  }

  private Series limits(double[] below, double[] above, boolean asBand) {
    Require.sameSize("the lower limits", below.length, "series '" + name + "'", y.length);
    Require.sameSize("the upper limits", above.length, "series '" + name + "'", y.length);
    if (IntStream.range(0, y.length).anyMatch(i -> below[i] > above[i])) {
      throw new PrimacyException("series '" + name + "' has a lower limit above its upper limit");
    }
    double[] checked = Extent.withGaps("a lower limit", below);
    upper = Extent.withGaps("an upper limit", above);
    lower = checked;
    banded = asBand;
    return this;
  }

  private static double[] positions(double[] values) {
    return IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
  }
}
