package dev.primacy.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.XYDataset;

/** How one series looks in its plot, and the JFreeChart renderers that draw it. */
record Marks(Series series, Color color, Shape marker, double offset, double barWidth) {
  private static final double GROUP_WIDTH = 0.76;

  /** Gives each series of a plot its colour, its marker and its place in a group of bars. */
  static List<Marks> of(List<Series> all) {
    List<Series> bars = all.stream().filter(one -> one.kind == Series.Kind.BARS).toList();
    double width = GROUP_WIDTH / Math.max(bars.size(), 1);
    List<Marks> marks = new ArrayList<>();
    int next = 0;
    for (Series series : all) {
      int index = series.color;
      if (index == Series.NEXT_COLOR) {
        while (next < Palette.SIZE && isChosen(all, next)) {
          next++;
        }
        index = series.muted ? 0 : next++;
      }
      int place = bars.indexOf(series);
      double offset = place < 0 ? 0 : (place + 0.5) * width - GROUP_WIDTH / 2;
      Color color = series.muted ? Palette.MUTED : Palette.color(index);
      marks.add(new Marks(series, color, Palette.marker(index), offset, width));
    }
    return marks;
  }

  private static boolean isChosen(List<Series> all, int color) {
    return all.stream().anyMatch(series -> series.color == color);
  }

  BasicStroke stroke() {
    return Palette.stroke(series.muted ? 1.2f : 2, series.dashed);
  }

  Color markerFill() {
    return series.kind == Series.Kind.POINTS ? Color.WHITE : color;
  }

  void addTo(XYPlot chart, boolean logX, boolean logY) {
    int count = series.x.length;
    double[] x = Arrays.stream(series.x).map(value -> value + offset).toArray();
    double[] y =
        IntStream.range(0, count)
            .mapToDouble(
                i -> (logX && x[i] <= 0) || (logY && series.y[i] <= 0) ? Double.NaN : series.y[i])
            .toArray();
    boolean bars = series.kind == Series.Kind.BARS;
    if (bars) {
      double[] starts = Arrays.stream(x).map(centre -> centre - barWidth / 2).toArray();
      double[] ends = Arrays.stream(x).map(centre -> centre + barWidth / 2).toArray();
      add(chart, barRenderer(), color, x, starts, ends, y, y, y);
    }
    if (series.lower.length > 0) {
      addLimits(chart, x, y, bars ? Palette.INK : color);
    }
    if (!bars) {
      add(chart, lineRenderer(), color, x, x, x, y, y, y);
    }
  }

  /** Each run between gaps is added by itself, or a band would bridge them. */
  private void addLimits(XYPlot chart, double[] x, double[] y, Color paint) {
    int start = 0;
    for (int end = 0; end <= x.length; end++) {
      if (end == x.length || Double.isNaN(y[end] + series.lower[end] + series.upper[end])) {
        double[][] run = {x, x, x, y, series.lower, series.upper};
        for (int row = 0; row < run.length; row++) {
          run[row] = Arrays.copyOfRange(run[row], start, end);
        }
        if (end > start) {
          add(chart, limitRenderer(), paint, run);
        }
        start = end + 1;
      }
    }
  }

  private XYItemRenderer limitRenderer() {
    if (series.banded) {
      var band = new DeviationRenderer(false, false);
      band.setSeriesFillPaint(0, color);
      band.setAlpha(0.2f);
      return band;
    }
    var whiskers = new XYErrorRenderer();
    whiskers.setDrawXError(false);
    whiskers.setDefaultShapesVisible(false);
    whiskers.setCapLength(5);
    whiskers.setErrorStroke(Palette.THIN);
    return whiskers;
  }

  private static XYBarRenderer barRenderer() {
    var renderer = new XYBarRenderer();
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    return renderer;
  }

  private XYLineAndShapeRenderer lineRenderer() {
    var renderer = new ThinnedLines();
    renderer.setDefaultLinesVisible(series.kind == Series.Kind.LINE);
    renderer.setDefaultShapesVisible(series.markers || series.x.length == 1);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesStroke(0, stroke());
    renderer.setSeriesShape(0, marker);
    renderer.setUseFillPaint(true);
    renderer.setSeriesFillPaint(0, markerFill());
    renderer.setDrawOutlines(series.kind == Series.Kind.POINTS);
    renderer.setSeriesOutlineStroke(0, Palette.stroke(1.5f, false));
    return renderer;
  }

  /** The rows of data are x, its start and end, then y, its start and end. */
  private static void add(XYPlot chart, XYItemRenderer renderer, Color paint, double[]... data) {
    var dataset = new DefaultIntervalXYDataset();
    dataset.addSeries("", data);
    renderer.setSeriesPaint(0, paint);
    int index = chart.getDatasetCount();
    chart.setDataset(index, dataset);
    chart.setRenderer(index, renderer, false);
  }

  private static final class ThinnedLines extends XYLineAndShapeRenderer {
    private static final long serialVersionUID = 1L;

    @Override
    protected void drawFirstPassShape(Graphics2D g, int pass, int series, int item, Shape line) {
      super.drawFirstPassShape(g, pass, series, item, Polylines.thinned(line));
    }

    /** A marker on the edge of the data area, as at a proportion of 0 or 1, is drawn whole. */
    @Override
    protected void drawSecondaryPass(
        Graphics2D g,
        XYPlot chart,
        XYDataset data,
        int pass,
        int series,
        int item,
        ValueAxis x,
        Rectangle2D area,
        ValueAxis y,
        CrosshairState crosshair,
        EntityCollection entities) {
      if (getDefaultShapesVisible()) {
        Shape clip = g.getClip();
        g.setClip(null);
        super.drawSecondaryPass(
            g, chart, data, pass, series, item, x, area, y, crosshair, entities);
        g.setClip(clip);
      }
    }
  }
}
