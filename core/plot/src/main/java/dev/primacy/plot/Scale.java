package dev.primacy.plot;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/**
 * A linear, logarithmic or category axis. It chooses its own ticks, since JFreeChart's are as dense
 * as will fit and follow the default locale.
 */
final class Scale extends NumberAxis {
  private static final long serialVersionUID = 1L;
  private static final double MARGIN = 0.04;
  private static final double SLANT = -Math.PI / 4;
  private static final double MAX_CATEGORY_WIDTH = 150;

  private final boolean horizontal;
  private final boolean log;
  private final boolean whole;
  private final String[] categories;
  private final String caption;

  private Scale(Axis axis, Extent extent, boolean horizontal, boolean margins) {
    this.horizontal = horizontal;
    this.log = axis.log;
    this.whole = extent.whole && !extent.isEmpty();
    this.caption = axis.label;
    this.categories =
        axis.categories.stream()
            .map(name -> Text.shortened(name, MAX_CATEGORY_WIDTH))
            .toArray(String[]::new);
    if (categories.length > 0) {
      extent.includeSlots(1, categories.length);
    }
    Range range = axis.range != null ? axis.range : fit(extent, margins && categories.length == 0);
    if (log && range.getLowerBound() <= 0) {
      throw new PrimacyException("the logarithmic axis '" + caption + "' must start above 0");
    }
    setRange(range);
    setTickLabelFont(Text.covering(String.join("", categories), Text.small()));
    setTickLabelPaint(Palette.INK);
    setTickLabelInsets(new RectangleInsets(6, 6, 2, 7));
    setTickMarkOutsideLength(4);
    setTickMarkPaint(Palette.RULE);
    setTickMarkStroke(Palette.THIN);
    setAxisLinePaint(Palette.RULE);
    setAxisLineStroke(Palette.THIN);
  }

  static Scale horizontal(Axis axis, Extent extent) {
    return new Scale(axis, extent, true, extent.padded);
  }

  static Scale vertical(Axis axis, Extent extent) {
    return new Scale(axis, extent, false, extent.padded);
  }

  private Range fit(Extent extent, boolean margins) {
    if (extent.isEmpty()) {
      return log ? new Range(1, 10) : new Range(0, 1);
    }
    double least = stretched(extent.least);
    double most = stretched(extent.most);
    double size = Math.max(Math.abs(least), Math.abs(most));
    if (most - least <= Math.max(1e-10 * size, 1e-300)) {
      double reach = log || size < 1e-290 ? 1 : size / 2;
      least -= least == 0 && !log ? 0 : reach;
      most += reach;
    }
    double margin = margins ? MARGIN * (most - least) : 0;
    return log
        ? new Range(Math.max(Math.pow(10, least - margin), 1e-307), Math.pow(10, most + margin))
        : new Range(least == 0 && !horizontal ? 0 : least - margin, most + margin);
  }

  boolean isLog() {
    return log;
  }

  String caption() {
    return caption;
  }

  private double stretched(double value) {
    return log ? Math.log10(value) : value;
  }

  @Override
  public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
    double least = stretched(getLowerBound());
    double position = log && value <= 0 ? least : stretched(value);
    double share = (position - least) / (stretched(getUpperBound()) - least);
    // Java2D gives up on coordinates that lie too far outside the picture.
    share = Math.max(-1e3, Math.min(1e3, isInverted() ? 1 - share : share));
    return horizontal
        ? area.getX() + share * area.getWidth()
        : area.getMaxY() - share * area.getHeight();
  }

  double pixel(double value, Rectangle2D area) {
    return valueToJava2D(value, area, horizontal ? RectangleEdge.BOTTOM : RectangleEdge.LEFT);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    double length = horizontal ? area.getWidth() : area.getHeight();
    TextAnchor anchor =
        horizontal
            ? TextAnchor.TOP_CENTER
            : edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
    boolean slanted = slanted(length);
    return tickValues(length).stream()
        .map(v -> new NumberTick(v, slanted ? "" : label(v), anchor, TextAnchor.CENTER, 0))
        .toList();
  }

  /** Writes names too wide to stand side by side; JFreeChart would turn them into outlines. */
  void drawSlantedLabels(Graphics2D g, Rectangle2D data) {
    if (slanted(data.getWidth())) {
      for (double value : tickValues(data.getWidth())) {
        Text.writeSlanted(g, label(value), pixel(value, data) + 4, data.getMaxY() + 13, SLANT);
      }
    }
  }

  /** The room that the tick labels take beside an axis of this length. */
  double depth(double length) {
    double widest = widest(tickValues(length));
    if (!horizontal) {
      return widest + 10;
    }
    return slanted(length) ? widest * Math.sin(-SLANT) + 18 : 24;
  }

  private double widest(List<Double> values) {
    return values.stream().mapToDouble(value -> Text.width(label(value))).max().orElse(0);
  }

  private boolean slanted(double length) {
    if (!horizontal || categories.length == 0) {
      return false;
    }
    double widest = widest(tickValues(length));
    return widest + 4 > length / getRange().getLength() * categoryStep(length);
  }

  private String label(double value) {
    return categories.length > 0 ? categories[(int) value - 1] : Numbers.text(value);
  }

  private List<Double> tickValues(double length) {
    if (categories.length > 0) {
      List<Double> values = new ArrayList<>();
      for (int i = 1; i <= categories.length; i += categoryStep(length)) {
        values.add((double) i);
      }
      return values.stream().filter(getRange()::contains).toList();
    }
    if (log && getUpperBound() / getLowerBound() >= 8) {
      return powersOfTen(length);
    }
    double spacing = horizontal ? (whole && getRange().getLength() < 16 ? 26 : 50) : 28;
    List<Double> values = roundValues(length / spacing);
    double needed = widest(values) + 14;
    return horizontal && needed > spacing ? roundValues(length / needed) : values;
  }

  private int categoryStep(double length) {
    return (int) Math.max(1, Math.ceil(14 * getRange().getLength() / Math.max(length, 1)));
  }

  /** The multiples of 1, 2 or 5 times a power of ten that give at most this many steps. */
  private List<Double> roundValues(double steps) {
    double rough = getRange().getLength() / Math.max(2.5, Math.min(steps, horizontal ? 16 : 7));
    rough = whole && getRange().getLength() >= 1 ? Math.max(rough, 1) : Math.max(rough, 1e-307);
    int exponent = (int) Math.floor(Math.log10(rough));
    double mantissa = rough / Math.pow(10, exponent);
    long multiple = mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10;
    double step = multiple * Math.pow(10, exponent);
    List<Double> values = new ArrayList<>();
    long last = (long) Math.floor(getUpperBound() / step + 1e-9);
    for (long k = (long) Math.ceil(getLowerBound() / step - 1e-9); k <= last; k++) {
      values.add(BigDecimal.valueOf(k * multiple, -exponent).doubleValue());
    }
    return values;
  }

  private List<Double> powersOfTen(double length) {
    double decades = stretched(getUpperBound()) - stretched(getLowerBound());
    double perDecade = length / decades / (horizontal ? 50 : 26);
    int stride = (int) Math.max(1, Math.ceil(1 / perDecade));
    long[] multiples = perDecade >= 3 || decades < 1.5 ? new long[] {1, 2, 5} : new long[] {1};
    List<Double> values = new ArrayList<>();
    int first = Math.floorDiv((int) Math.floor(stretched(getLowerBound())), stride) * stride;
    for (int exponent = first; exponent <= stretched(getUpperBound()); exponent += stride) {
      for (long multiple : multiples) {
        values.add(BigDecimal.valueOf(multiple, -exponent).doubleValue());
      }
    }
    return values.stream().filter(getRange()::contains).toList();
  }
}
