package dev.primacy.plot;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;

/** One plot being drawn: the margins that it needs around its data area, then the drawing. */
final class Panel {
  private static final int GAP = 6;

  private final Plot plot;
  private final List<Marks> marks;
  private final Scale x;
  private final Scale y;
  private final String title;
  private final boolean showsX;
  // The margins depend on the data area's height and that on the margins, so they use a guess.
  private final double roughHeight;
  private final Text yLabel;

  Panel(Plot plot, Scale x, String title, boolean showsX, double outerHeight) {
    this.plot = plot;
    this.marks = Marks.of(plot.series);
    this.x = x;
    this.y = Scale.vertical(plot.y, plot.yExtent());
    this.title = title;
    this.showsX = showsX;
    this.roughHeight = Math.max(outerHeight - 50, 40);
    this.yLabel = Text.label(y.caption(), Math.max(outerHeight - 30, 100));
    y.setInverted(plot.heatMap != null || !plot.intervals.isEmpty());
    x.setTickLabelsVisible(showsX);
  }

  double left() {
    return yLabel.height() + GAP + Math.max(y.depth(roughHeight), y.depth(roughHeight * 0.6));
  }

  double right() {
    return plot.heatMap == null ? 14 : plot.heatMap.barRoom(roughHeight * 0.8);
  }

  double top(double width) {
    return Text.title(title, width).height()
        + new Legend(marks, width).height()
        + Math.max(Guides.labelRoom(plot) + 2, GAP);
  }

  double bottom(double width) {
    return showsX ? x.depth(width) + 2 + Text.label(x.caption(), width).height() : 2 * GAP;
  }

  void draw(Graphics2D g, Rectangle2D data, double leftEdge) {
    double width = data.getWidth();
    double top = data.getY() - top(width);
    Text heading = Text.title(title, width);
    heading.drawCentred(g, data.getCenterX(), top);
    new Legend(marks, width).draw(g, data.getX(), top + heading.height());
    yLabel.drawUpright(g, leftEdge, data.getCenterY());
    if (showsX) {
      x.drawSlantedLabels(g, data);
      Text.label(x.caption(), width)
          .drawCentred(g, data.getCenterX(), data.getMaxY() + x.depth(width) + 2);
    }

    var guides = new Guides(plot, g, data, x, y);
    Shape unclipped = g.getClip();
    g.clip(data);
    if (plot.heatMap != null) {
      plot.heatMap.draw(g, data, x, y);
    }
    guides.drawSpans();
    g.setClip(unclipped);
    chart().draw(g, (Rectangle2D) data.clone(), null, null, null);
    g.clip(data);
    guides.drawIntervals();
    guides.drawLines();
    g.setClip(unclipped);
    guides.drawLabels();
    if (plot.heatMap != null) {
      plot.heatMap.drawBar(g, data);
    }
  }

  /** The axes, grid and series, set to fill exactly the area that they are drawn in. */
  private XYPlot chart() {
    var chart = new XYPlot(null, x, y, new XYLineAndShapeRenderer());
    chart.setInsets(RectangleInsets.ZERO_INSETS);
    chart.setAxisOffset(RectangleInsets.ZERO_INSETS);
    chart.setFixedDomainAxisSpace(new AxisSpace());
    chart.setFixedRangeAxisSpace(new AxisSpace());
    chart.setBackgroundPaint(null);
    chart.setOutlineVisible(false);
    chart.setDomainGridlinesVisible(false);
    chart.setRangeGridlinesVisible(plot.heatMap == null);
    chart.setRangeGridlinePaint(Palette.GRID);
    chart.setRangeGridlineStroke(Palette.THIN);
    chart.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    marks.stream()
        .sorted(Comparator.comparing(one -> !one.series().muted))
        .forEach(one -> one.addTo(chart, x.isLog(), y.isLog()));
    return chart;
  }
}
