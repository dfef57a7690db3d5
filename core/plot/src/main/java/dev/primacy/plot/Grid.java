package dev.primacy.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;

/** Figures in equal cells, row by row. */
final class Grid extends Figure {
  private static final int CELL_WIDTH = 380;
  private static final int CELL_HEIGHT = 280;
  private static final int GAP = 14;

  private final int columns;
  private final int rows;
  private final List<Figure> figures;

  Grid(int columns, List<Figure> figures) {
    this.columns = Math.min(columns, figures.size());
    this.rows = (figures.size() + columns - 1) / columns;
    this.figures = figures;
  }

  @Override
  void drawBody(Graphics2D g, Rectangle2D area) {
    double across = (area.getWidth() + GAP) / columns;
    double down = (area.getHeight() + GAP) / rows;
    for (int i = 0; i < figures.size(); i++) {
      int row = i / columns;
      double x = area.getX() + across * (i % columns);
      double y = area.getY() + down * row;
      figures.get(i).draw(g, new Rectangle2D.Double(x, y, across - GAP, down - GAP));
    }
  }

  @Override
  Figure inOneColumn() {
    return new Grid(1, figures).title(heading());
  }

  @Override
  int naturalWidth() {
    return columns * figures.stream().mapToInt(f -> f.widthOr(CELL_WIDTH)).max().orElseThrow();
  }

  @Override
  int naturalHeight() {
    return rows * figures.stream().mapToInt(Grid::cellHeight).max().orElseThrow();
  }

  private static int cellHeight(Figure figure) {
    return figure instanceof Plot ? figure.heightOr(CELL_HEIGHT) : figure.height();
  }

  @Override
  String contents() {
    return figures.stream().map(Figure::description).distinct().collect(Collectors.joining("; "));
  }
}
