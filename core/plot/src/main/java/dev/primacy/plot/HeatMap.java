package dev.primacy.plot;

import dev.primacy.kernel.Recording;
import dev.primacy.kernel.Shape;
import dev.primacy.kernel.support.Require;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** A matrix drawn as one image, which keeps an SVG small, and its colour bar. */
final class HeatMap {
  private static final int MAX_PIXELS = 720;
  private static final int BAR_GAP = 12;
  private static final int BAR_WIDTH = 14;
  private static final double MOST_OBLONG = 4;

  final Axis values;
  private final double[][] rows;
  // The time of each column; empty when columns are positions.
  private final double[] times;
  private final boolean sheet;

  private HeatMap(String valueLabel, double[][] rows, double[] times, boolean sheet) {
    Require.count("the number of a heat map's rows", rows.length, 1, Integer.MAX_VALUE);
    Require.count("the number of a heat map's columns", rows[0].length, 1, Integer.MAX_VALUE);
    this.values = new Axis(valueLabel);
    this.rows = new double[rows.length][];
    this.times = times;
    this.sheet = sheet;
    for (int r = 0; r < rows.length; r++) {
      Require.sameSize("row " + r + " of the heat map", rows[r].length, "row 0", rows[0].length);
      this.rows[r] = Extent.withGaps("a heat map's value", rows[r]);
    }
  }

  static HeatMap of(String valueLabel, double[][] rows) {
    return new HeatMap(valueLabel, rows, new double[0], false);
  }

  static HeatMap of(String valueLabel, Shape shape, double[] values) {
    return new HeatMap(valueLabel, shape.toMatrix(values), new double[0], true);
  }

  static HeatMap of(Recording recording) {
    double[][] rows =
        IntStream.range(0, recording.size()).mapToObj(recording::trace).toArray(double[][]::new);
    return new HeatMap(recording.name(), rows, recording.times(), false);
  }

  /** The position of the first row and column. A sheet counts as its {@link Shape} does. */
  private int first() {
    return sheet ? 0 : 1;
  }

  /** The part of the room that this map fills: for a sheet, as much as keeps its cells square. */
  Rectangle2D fitted(Rectangle2D room) {
    if (!sheet) {
      return room;
    }
    double aspect =
        Math.max(1 / MOST_OBLONG, Math.min(MOST_OBLONG, (double) rows[0].length / rows.length));
    double width = Math.floor(Math.min(room.getWidth(), room.getHeight() * aspect));
    return new Rectangle2D.Double(room.getX(), room.getY(), width, Math.floor(width / aspect));
  }

  boolean isSheet() {
    return sheet;
  }

  void extendY(Extent extent) {
    extent.includeSlots(first(), first() + rows.length - 1);
  }

  void extendX(Extent extent) {
    if (times.length == 0) {
      extent.includeSlots(first(), first() + rows[0].length - 1);
    } else {
      extent.include(false, times);
    }
  }

  private Scale colorScale() {
    var extent = new Extent();
    for (double[] row : rows) {
      extent.include(false, row);
    }
    return Scale.vertical(values, extent);
  }

  void draw(Graphics2D g, Rectangle2D data, Scale x, Scale y) {
    var extent = new Extent();
    extendX(extent);
    double left = x.pixel(extent.least, data);
    double top = y.pixel(first() - 0.5, data);
    double width = Math.max(x.pixel(extent.most, data) - left, 1);
    double height = y.pixel(first() + rows.length - 0.5, data) - top;
    stretch(g, image(extent), new Rectangle2D.Double(left, top, width, height));
  }

  /** Where several values share a pixel it shows the greatest, so that a lone peak is not lost. */
  private BufferedImage image(Extent extent) {
    int columns = times.length == 0 ? pixels(rows[0].length, MAX_PIXELS) : MAX_PIXELS;
    int[] edges = new int[columns + 1];
    for (int c = 1; c < columns; c++) {
      edges[c] =
          times.length == 0
              ? (int) ((long) c * rows[0].length / columns)
              : sampleAt(extent.least + (extent.most - extent.least) * c / columns);
    }
    edges[columns] = rows[0].length;
    int height = pixels(rows.length, MAX_PIXELS / 2);
    var image = new BufferedImage(columns, height, BufferedImage.TYPE_INT_RGB);
    Scale scale = colorScale();
    for (int r = 0; r < height; r++) {
      int from = (int) ((long) r * rows.length / height);
      int to = Math.max((int) ((r + 1L) * rows.length / height), from + 1);
      for (int c = 0; c < columns; c++) {
        double value = greatest(from, to, edges[c], Math.max(edges[c + 1], edges[c] + 1));
        double share = (value - scale.getLowerBound()) / scale.getRange().getLength();
        image.setRGB(c, r, Double.isNaN(value) ? 0xffffff : Palette.ramp(share));
      }
    }
    return image;
  }

  /** Few cells get several pixels each, since some viewers blur an image that they enlarge. */
  private static int pixels(int cells, int most) {
    return cells > most ? most : most / cells * cells;
  }

  private int sampleAt(double time) {
    int found = Arrays.binarySearch(times, time);
    return Math.max(found >= 0 ? found : -found - 2, 0);
  }

  private double greatest(int fromRow, int toRow, int fromColumn, int toColumn) {
    double greatest = Double.NaN;
    for (int r = fromRow; r < toRow; r++) {
      for (int c = fromColumn; c < toColumn; c++) {
        if (rows[r][c] > greatest || Double.isNaN(greatest)) {
          greatest = rows[r][c];
        }
      }
    }
    return greatest;
  }

  /** The room that the colour bar needs to the right of a data area of this height. */
  double barRoom(double height) {
    return BAR_GAP
        + BAR_WIDTH
        + colorScale().depth(height)
        + Text.label(values.label, height).height()
        + 4;
  }

  void drawBar(Graphics2D g, Rectangle2D data) {
    var image = new BufferedImage(1, 128, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < image.getHeight(); i++) {
      image.setRGB(0, i, Palette.ramp(1 - i / (image.getHeight() - 1.0)));
    }
    var bar =
        new Rectangle2D.Double(data.getMaxX() + BAR_GAP, data.getY(), BAR_WIDTH, data.getHeight());
    stretch(g, image, bar);
    Scale scale = colorScale();
    scale.setPlot(new XYPlot());
    scale.draw(g, bar.getMaxX(), bar, bar, RectangleEdge.RIGHT, null);
    Text.label(values.label, bar.getHeight())
        .drawUpright(g, bar.getMaxX() + scale.depth(bar.getHeight()) + 2, bar.getCenterY());
  }

  private static void stretch(Graphics2D g, BufferedImage image, Rectangle2D area) {
    var placement = AffineTransform.getTranslateInstance(area.getX(), area.getY());
    placement.scale(area.getWidth() / image.getWidth(), area.getHeight() / image.getHeight());
    g.drawRenderedImage(image, placement);
  }
}
