package dev.primacy.plot;

import dev.primacy.kernel.Diagram.Effect;
import dev.primacy.kernel.Diagram.Kind;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;

/** How each kind of box and arrow looks. Shapes alone tell them apart; colours only help. */
final class DiagramSymbols {
  private static final float LINE_WIDTH = 1.3f;
  private static final double SLANT = 6;

  /** An arrow's look. Its head points along the x axis, and ends at 0. */
  private record Style(Shape head, boolean hollow, boolean dashed, Color color) {}

  private DiagramSymbols() {}

  static void drawBox(Graphics2D g, Kind kind, Rectangle2D area) {
    Shape outline = outline(kind, area);
    g.setPaint(
        switch (kind) {
          case INPUT -> Color.WHITE;
          case LAYER -> new Color(0xdcecf7);
          case GATE -> new Color(0xdaf1e9);
          case WEIGHTS -> new Color(0xf6e4ee);
          case EVENT -> new Color(0xfbefd2);
        });
    g.fill(outline);
    g.setPaint(Palette.RULE);
    g.setStroke(Palette.stroke(1, kind == Kind.INPUT));
    g.draw(outline);
  }

  static void drawArrow(Graphics2D g, Effect effect, List<Point2D> route) {
    Style style = style(effect);
    Point2D tip = route.get(route.size() - 1);
    Point2D before = route.get(route.size() - 2);
    var line = new Path2D.Double();
    line.moveTo(route.get(0).getX(), route.get(0).getY());
    route.stream().skip(1).forEach(corner -> line.lineTo(corner.getX(), corner.getY()));
    g.setPaint(style.color());
    g.setStroke(Palette.stroke(LINE_WIDTH, style.dashed()));
    g.draw(line);

    var placement = AffineTransform.getTranslateInstance(tip.getX(), tip.getY());
    placement.rotate(tip.getX() - before.getX(), tip.getY() - before.getY());
    Shape head = placement.createTransformedShape(style.head());
    g.setPaint(style.hollow() ? Color.WHITE : style.color());
    g.fill(head);
    g.setPaint(style.color());
    g.setStroke(Palette.stroke(LINE_WIDTH, false));
    g.draw(head);
  }

  private static Style style(Effect effect) {
    Shape triangle = polygon(-1, 0, -10, -4, -10, 4);
    Shape disc = new Ellipse2D.Double(-9, -4, 8, 8);
    Color lowers = Palette.color(1);
    return switch (effect) {
      case EXCITES -> new Style(triangle, false, false, Palette.color(0));
      case INHIBITS -> new Style(new Rectangle2D.Double(-3, -5.5, 2, 11), false, false, lowers);
      case DRIVES -> new Style(triangle, true, false, Palette.INK);
      case SHUNTS -> new Style(disc, false, false, lowers);
      case GATES -> new Style(new Rectangle2D.Double(-9, -4, 8, 8), true, false, Palette.color(2));
      case DEPLETES -> new Style(disc, true, false, lowers);
      case TEACHES ->
          new Style(
              new Arc2D.Double(-8, -5.5, 13, 11, 90, 180, Arc2D.CHORD),
              false,
              true,
              Palette.color(7));
      case TRIGGERS -> new Style(polygon(-1, 0, -7, -4, -13, 0, -7, 4), true, true, Palette.RULE);
      case SETS -> new Style(polygon(-1, 0, -7, -4, -13, 0, -7, 4), false, true, Palette.RULE);
    };
  }

  private static Shape outline(Kind kind, Rectangle2D area) {
    double left = area.getMinX();
    double right = area.getMaxX();
    double top = area.getMinY();
    double bottom = area.getMaxY();
    double middle = area.getCenterY();
    double rounding = area.getHeight() * 0.7;
    return switch (kind) {
      case INPUT, LAYER -> area;
      case GATE ->
          new RoundRectangle2D.Double(
              left, top, area.getWidth(), area.getHeight(), rounding, rounding);
      case WEIGHTS -> polygon(left + SLANT, top, right, top, right - SLANT, bottom, left, bottom);
      case EVENT ->
          polygon(
              left,
              middle,
              left + SLANT,
              top,
              right - SLANT,
              top,
              right,
              middle,
              right - SLANT,
              bottom,
              left + SLANT,
              bottom);
    };
  }

  private static Shape polygon(double... xy) {
    var path = new Path2D.Double();
    path.moveTo(xy[0], xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      path.lineTo(xy[i], xy[i + 1]);
    }
    path.closePath();
    return path;
  }
}
