package dev.primacy.plot;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jfree.chart.util.ShapeUtils;

/** The names of a plot's series, in rows above it, where they hide no data. */
final class Legend {
  private static final int ROW = 18;
  private static final int KEY = 22;
  private static final int GAP = 14;

  private record Entry(Marks marks, String name, double x, int row) {}

  private final List<Entry> entries = new ArrayList<>();
  private int rows;

  Legend(List<Marks> all, double width) {
    Set<List<Object>> seen = new HashSet<>();
    double x = 0;
    for (Marks marks : all) {
      Series series = marks.series();
      if (series.name.isEmpty() || !seen.add(List.of(series.name, series.kind, marks.color()))) {
        continue;
      }
      String name = Text.shortened(series.name, width - KEY);
      double needed = KEY + 5 + Text.width(name);
      if (rows == 0 || x + needed > width) {
        rows++;
        x = 0;
      }
      entries.add(new Entry(marks, name, x, rows - 1));
      x += needed + GAP;
    }
  }

  double height() {
    return rows == 0 ? 0 : rows * ROW + 4;
  }

  void draw(Graphics2D g, double left, double top) {
    for (Entry entry : entries) {
      double x = left + entry.x();
      double y = top + (entry.row() + 0.5) * ROW;
      drawKey(g, entry.marks(), x, y);
      g.setPaint(Palette.INK);
      Text.write(g, entry.name(), x + KEY + 5, y + 4.5);
    }
  }

  private static void drawKey(Graphics2D g, Marks marks, double x, double y) {
    g.setPaint(marks.color());
    if (marks.series().kind == Series.Kind.BARS) {
      g.fill(new Rectangle2D.Double(x + KEY - 14, y - 5, 14, 10));
      return;
    }
    if (marks.series().kind == Series.Kind.LINE) {
      g.setStroke(marks.stroke());
      g.draw(new Line2D.Double(x, y, x + KEY, y));
    }
    if (marks.series().markers) {
      Shape marker = ShapeUtils.createTranslatedShape(marks.marker(), x + KEY / 2.0, y);
      g.setPaint(marks.markerFill());
      g.fill(marker);
      g.setPaint(marks.color());
      g.setStroke(Palette.stroke(1.5f, false));
      g.draw(marker);
    }
  }
}
