package dev.primacy.plot;

import dev.primacy.plot.Plot.Guide;
import dev.primacy.plot.Plot.Interval;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Draws a plot's thresholds, events, spans and intervals into its data area. */
record Guides(Plot plot, Graphics2D g, Rectangle2D data, Scale x, Scale y) {
  private static final int PLACES = 6;

  /** The height of the strip above the data that holds the labels of events and spans. */
  static double labelRoom(Plot plot) {
    return plot.events.stream().allMatch(event -> event.label().isEmpty()) ? 0 : 16;
  }

  void drawSpans() {
    for (Guide event : plot.events) {
      double from = x.pixel(event.from(), data);
      double to = x.pixel(event.to(), data);
      if (to > from) {
        g.setPaint(Palette.SHADE);
        g.fill(new Rectangle2D.Double(from, data.getY(), to - from, data.getHeight()));
      }
    }
  }

  void drawIntervals() {
    for (Interval interval : plot.intervals) {
      int row = plot.y.categories.indexOf(interval.row());
      double from = x.pixel(interval.guide().from(), data);
      double width = Math.max(x.pixel(interval.guide().to(), data) - from, 1.5);
      double top = y.pixel(row + 0.64, data);
      var bar = new Rectangle2D.Double(from, top, width, y.pixel(row + 1.36, data) - top);
      g.setPaint(Palette.color(row));
      g.fill(bar);
      String text = interval.guide().label();
      if (!text.isEmpty() && Text.width(text) + 2 <= width) {
        g.setPaint(Color.WHITE);
        Text.write(g, text, bar.getCenterX() - Text.width(text) / 2, bar.getCenterY() + 4.5);
      }
    }
  }

  void drawLines() {
    g.setStroke(Palette.stroke(1, true));
    g.setPaint(Palette.RULE);
    for (Guide event : plot.events) {
      if (event.from() == event.to()) {
        double at = x.pixel(event.from(), data);
        g.draw(new Line2D.Double(at, data.getY(), at, data.getMaxY()));
      }
    }
    for (Guide threshold : plot.thresholds) {
      double at = y.pixel(threshold.from(), data);
      g.draw(new Line2D.Double(data.getX(), at, data.getMaxX(), at));
    }
  }

  void drawLabels() {
    for (Guide threshold : plot.thresholds) {
      if (!threshold.label().isEmpty() && y.getRange().contains(threshold.from())) {
        String label = Text.shortened(threshold.label(), data.getWidth());
        Rectangle2D box = clearestPlace(Text.width(label) + 4, y.pixel(threshold.from(), data));
        g.setPaint(Palette.translucent(Color.WHITE, 200));
        g.fill(box);
        g.setPaint(Palette.RULE);
        Text.write(g, label, box.getX() + 2, box.getY() + 11);
      }
    }
    g.setPaint(Palette.RULE);
    double free = Double.NEGATIVE_INFINITY;
    for (Guide event : plot.events.stream().sorted(Comparator.comparing(this::centre)).toList()) {
      String label = Text.shortened(event.label(), data.getWidth());
      double width = Text.width(label);
      double left =
          Math.max(data.getX(), Math.min(centre(event) - width / 2, data.getMaxX() - width));
      // A label may give way to its neighbour, but must still stand over what it names.
      left = Math.max(left, free);
      boolean shown = x.getRange().intersects(event.from(), Math.nextUp(event.to()));
      if (!label.isEmpty() && shown && left <= centre(event)) {
        Text.write(g, label, left, data.getY() - 4);
        free = left + width + 6;
      }
    }
  }

  /** The box above or below a horizontal line that hides the fewest series, the rightmost first. */
  private Rectangle2D clearestPlace(double width, double line) {
    List<Rectangle2D> boxes = new ArrayList<>();
    for (int place = 0; place <= PLACES; place++) {
      double left = data.getMaxX() - width - (data.getWidth() - width - 3) * place / PLACES;
      if (line - 17 >= data.getY()) {
        boxes.add(new Rectangle2D.Double(left, line - 17, width, 14));
      }
      if (line + 17 <= data.getMaxY() || line - 17 < data.getY()) {
        boxes.add(new Rectangle2D.Double(left, line + 3, width, 14));
      }
    }
    List<Long> hidden =
        boxes.stream()
            .map(box -> plot.series.stream().filter(s -> crosses(s, box)).count())
            .toList();
    return boxes.get(hidden.indexOf(Collections.min(hidden)));
  }

  private boolean crosses(Series series, Rectangle2D box) {
    boolean bars = series.kind == Series.Kind.BARS;
    int stride = Math.max(1, series.x.length / 300);
    for (int i = 0; i < series.x.length; i += stride) {
      int next = bars ? i : Math.min(i + stride, series.x.length - 1);
      if (!Double.isNaN(series.y[i] + series.y[next])
          && box.intersectsLine(
              x.pixel(series.x[i], data), y.pixel(series.y[i], data),
              x.pixel(series.x[next], data), y.pixel(bars ? 0 : series.y[next], data))) {
        return true;
      }
    }
    return false;
  }

  private double centre(Guide event) {
    double from = Math.max(x.pixel(event.from(), data), data.getX());
    return (from + Math.min(x.pixel(event.to(), data), data.getMaxX())) / 2;
  }
}
