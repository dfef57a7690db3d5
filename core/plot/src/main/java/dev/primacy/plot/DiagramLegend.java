package dev.primacy.plot;

import dev.primacy.kernel.Diagram;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of box and arrow that a diagram uses, in columns. */
final class DiagramLegend {
  static final int COLUMN = 104;

  private static final int ROW = 20;
  private static final int KEY = 30;

  private final List<Enum<?>> entries;
  private final int columns;

  DiagramLegend(Diagram diagram, double width) {
    entries =
        Stream.<Enum<?>>concat(
                diagram.boxes().stream().map(Diagram.Box::kind).distinct().sorted(),
                diagram.arrows().stream().map(Diagram.Arrow::effect).distinct().sorted())
            .toList();
    columns = Math.max(1, Math.min(entries.size(), (int) (width / COLUMN)));
  }

  double height() {
    return ROW * Math.ceil((double) entries.size() / columns);
  }

  void draw(Graphics2D g, double centre, double top) {
    for (int i = 0; i < entries.size(); i++) {
      int row = i / columns;
      double x = centre + COLUMN * (i % columns - columns / 2.0);
      double y = top + ROW * (row + 0.5);
      if (entries.get(i) instanceof Diagram.Kind kind) {
        DiagramSymbols.drawBox(g, kind, new Rectangle2D.Double(x, y - 7, KEY, 14));
      } else if (entries.get(i) instanceof Diagram.Effect effect) {
        DiagramSymbols.drawArrow(
            g, effect, List.of(new Point2D.Double(x, y), new Point2D.Double(x + KEY, y)));
      }
      g.setPaint(Palette.INK);
      Text.write(g, entries.get(i).name().toLowerCase(Locale.ROOT), x + KEY + 6, y + 4.5);
    }
  }
}
