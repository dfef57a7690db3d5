package dev.primacy.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Plots above one another, with their data areas aligned over one x axis. */
final class Stack extends Figure {
  private static final int WIDTH = 720;
  private static final int PANEL_HEIGHT = 150;
  private static final int X_AXIS_ROOM = 56;
  private static final double MIN_DATA_SIDE = 10;

  private final List<Plot> plots;

  Stack(List<Plot> plots) {
    this.plots = plots;
  }

  @Override
  void drawBody(Graphics2D g, Rectangle2D area) {
    layOut(g, area, plots, true);
  }

  /** Draws aligned plots. A plot on its own comes here too, with its title already drawn. */
  static void layOut(Graphics2D g, Rectangle2D area, List<Plot> plots, boolean withTitles) {
    var extent = new Extent();
    Axis shared = new Axis(plots.get(plots.size() - 1).x.label);
    for (Plot plot : plots) {
      shared.adopt(plot.x);
    }
    plots.forEach(plot -> plot.extendX(extent, shared.log));

    List<Panel> panels = new ArrayList<>();
    double weights = plots.stream().mapToInt(Stack::panelHeight).sum();
    for (Plot plot : plots) {
      double share = area.getHeight() * panelHeight(plot) / weights;
      boolean last = panels.size() == plots.size() - 1;
      Scale x = Scale.horizontal(shared, extent);
      panels.add(new Panel(plot, x, withTitles ? plot.heading() : "", last, share));
    }
    // JFreeChart rounds a data area to whole pixels, so it has to be whole already.
    double left =
        Math.ceil(area.getX() + panels.stream().mapToDouble(Panel::left).max().orElseThrow());
    double right = panels.stream().mapToDouble(Panel::right).max().orElseThrow();
    double width = side(area.getMaxX() - left - right);
    double margins = panels.stream().mapToDouble(p -> p.top(width) + p.bottom(width)).sum();

    double y = area.getY();
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      double height = (area.getHeight() - margins) * panelHeight(plots.get(i)) / weights;
      y += panel.top(width);
      var data = new Rectangle2D.Double(left, Math.rint(y), width, side(height));
      HeatMap map = plots.get(i).heatMap;
      panel.draw(g, map != null && plots.size() == 1 ? map.fitted(data) : data, area.getX());
      y = data.getMaxY() + panel.bottom(width);
    }
  }

  private static double side(double room) {
    return Math.max(Math.floor(room), MIN_DATA_SIDE);
  }

  private static int panelHeight(Plot plot) {
    return plot.heightOr(plot.intervals.isEmpty() ? PANEL_HEIGHT : 30 + plot.intervalRoom());
  }

  @Override
  int naturalWidth() {
    return WIDTH;
  }

  @Override
  int naturalHeight() {
    return X_AXIS_ROOM
        + plots.stream()
            .mapToInt(plot -> panelHeight(plot) + (plot.heading().isEmpty() ? 0 : Text.TITLE_ROOM))
            .sum();
  }

  @Override
  String contents() {
    return plots.stream().map(Figure::description).collect(Collectors.joining("; "));
  }
}
