package dev.primacy.plot;

import dev.primacy.kernel.Diagram;
import dev.primacy.kernel.PrimacyException;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/** A network's diagram above its legend, shrunk where it has too little room. */
final class DiagramFigure extends Figure {
  private static final int MAX_BOXES = 100;
  private static final int MAX_ARROWS = 300;
  private static final int LEGEND_GAP = 12;

  private final String name;
  private final DiagramLayout layout;
  private final DiagramLegend legend;
  private final double fullWidth;
  private final double fullHeight;

  DiagramFigure(Diagram diagram) {
    if (diagram.boxes().size() > MAX_BOXES || diagram.arrows().size() > MAX_ARROWS) {
      throw new PrimacyException(
          "the diagram of '"
              + diagram.name()
              + "' has "
              + diagram.boxes().size()
              + " boxes and "
              + diagram.arrows().size()
              + " arrows, but a figure holds at most "
              + MAX_BOXES
              + " and "
              + MAX_ARROWS
              + "; draw its toGraphviz() with Graphviz");
    }
    Text.requireFonts();
    name = diagram.name();
    layout = DiagramLayout.of(diagram);
    fullWidth = Math.max(layout.width(), 3 * DiagramLegend.COLUMN);
    legend = new DiagramLegend(diagram, fullWidth);
    fullHeight = layout.height() + LEGEND_GAP + legend.height();
  }

  @Override
  void drawBody(Graphics2D g, Rectangle2D area) {
    double scale = scaleWithin(area.getWidth(), area.getHeight());
    AffineTransform before = g.getTransform();
    g.translate(area.getCenterX() - scale * layout.width() / 2, area.getY());
    g.scale(scale, scale);
    for (DiagramLayout.Placed placed : layout.boxes()) {
      Rectangle2D box = placed.area();
      DiagramSymbols.drawBox(g, placed.box().kind(), box);
      g.setPaint(Palette.RULE);
      writeCentred(g, placed.box().shape().toString(), box, 13);
      g.setPaint(Palette.INK);
      writeCentred(g, placed.name(), box, -3);
    }
    layout.arrows().forEach(arrow -> DiagramSymbols.drawArrow(g, arrow.effect(), arrow.route()));
    g.setPaint(Palette.INK);
    layout.arrows().forEach(arrow -> writeCentred(g, arrow.label(), arrow.labelArea(), 4));
    legend.draw(g, layout.width() / 2, layout.height() + LEGEND_GAP);
    g.setTransform(before);
  }

  private static void writeCentred(Graphics2D g, String text, Rectangle2D area, double drop) {
    Text.write(g, text, area.getCenterX() - Text.width(text) / 2, area.getCenterY() + drop);
  }

  @Override
  int naturalWidth() {
    return natural(fullWidth);
  }

  @Override
  int naturalHeight() {
    return natural(fullHeight);
  }

  private int natural(double side) {
    double room = MAX_SIDE - 2 * PADDING - Text.TITLE_ROOM;
    return (int) Math.ceil(side * scaleWithin(room, room)) + 2 * PADDING;
  }

  private double scaleWithin(double width, double height) {
    return Math.max(0.001, Math.min(1, Math.min(width / fullWidth, height / fullHeight)));
  }

  @Override
  String contents() {
    return "diagram of " + name;
  }
}
