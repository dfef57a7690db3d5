package dev.primacy.plot;

import dev.primacy.kernel.Diagram;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.AtomicFiles;
import dev.primacy.kernel.support.Require;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A picture that can be saved: a {@link Plot}, a diagram, or several of them arranged together. */
public abstract sealed class Figure permits Plot, Stack, Grid, DiagramFigure {
  private static final int MIN_SIDE = 60;
  static final int MAX_SIDE = 4000;
  private static final int MAX_PANELS = 64;
  private static final int PNG_SCALE = 2;
  static final int PADDING = 6;

  private String title = "";
  // 0 until the user chooses a size.
  private int width;
  private int height;

  Figure() {}

  /** Plots from top to bottom over one x axis, which takes the label of the last. */
  public static Figure stack(Plot... plots) {
    return stack(List.of(plots));
  }

  /** Like {@link #stack(Plot...)}. A plot that was given a size keeps its height. */
  public static Figure stack(List<Plot> plots) {
    return new Stack(panels(plots));
  }

  /** Figures in rows of {@code columns}, each with its own axes. */
  public static Figure grid(int columns, Figure... figures) {
    return grid(columns, List.of(figures));
  }

  /** Like {@link #grid(int, Figure...)}. */
  public static Figure grid(int columns, List<? extends Figure> figures) {
    return new Grid(Require.count("columns", columns, 1, MAX_PANELS), panels(figures));
  }

  /**
   * A network's boxes and arrows, with a legend; see {@link dev.primacy.kernel.Network#diagram()}.
   * It may have up to 100 boxes and 300 arrows. Where it has too little room it shrinks as a whole,
   * text and all.
   */
  public static Figure diagram(Diagram diagram) {
    return new DiagramFigure(diagram);
  }

  /**
   * Raises the error that {@link #save} would raise for this file's extension or for a machine
   * without fonts, so that a program can find out before long work.
   */
  public static void requireSupported(Path file) {
    if (!hasExtension(file, ".svg") && !hasExtension(file, ".png")) {
      throw new PrimacyException("cannot write " + file + ": a plot must end in .svg or .png");
    }
    Text.requireFonts();
  }

  /** Puts a title above the figure. */
  public Figure title(String text) {
    title = text;
    return this;
  }

  /** Sets the size in pixels, from 60 to 4000 each way. A PNG has twice as many, to stay sharp. */
  public Figure size(int width, int height) {
    Require.count("a figure's width", width, MIN_SIDE, MAX_SIDE);
    this.height = Require.count("a figure's height", height, MIN_SIDE, MAX_SIDE);
    this.width = width;
    return this;
  }

  /** Saves the figure atomically, as SVG or PNG according to the file's extension. */
  public final void save(Path file) {
    requireSupported(file);
    if (hasExtension(file, ".svg")) {
      AtomicFiles.writeText(file, svg());
    } else {
      byte[] png = Png.encode(image());
      AtomicFiles.write(file, out -> out.write(png));
    }
  }

  /** The figure as an {@code <svg>} element, which can stand alone or inside an HTML page. */
  public final String svg() {
    return render(width());
  }

  /**
   * Like {@link #svg()}, but laid out to fit a narrow screen with its text at full size. A grid
   * that is too wide becomes one column.
   */
  public final String svg(int maxWidth) {
    Require.count("a figure's width", maxWidth, MIN_SIDE, MAX_SIDE);
    return width() <= maxWidth ? svg() : inOneColumn().render(maxWidth);
  }

  private String render(int shownWidth) {
    Text.requireFonts();
    var canvas = new SvgCanvas();
    paint(canvas, shownWidth);
    return canvas.document(shownWidth, height(), description());
  }

  private BufferedImage image() {
    var image =
        new BufferedImage(width() * PNG_SCALE, height() * PNG_SCALE, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(PNG_SCALE, PNG_SCALE);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    paint(g, width());
    g.dispose();
    return image;
  }

  private void paint(Graphics2D g, int shownWidth) {
    g.setPaint(Color.WHITE);
    g.fill(new Rectangle2D.Double(0, 0, shownWidth, height()));
    int both = 2 * PADDING;
    draw(g, new Rectangle2D.Double(PADDING, PADDING, shownWidth - both, height() - both));
  }

  Figure inOneColumn() {
    return this;
  }

  /** Draws the title, and the rest below it. */
  final void draw(Graphics2D g, Rectangle2D area) {
    Text heading = Text.title(title, area.getWidth());
    heading.drawCentred(g, area.getCenterX(), area.getY());
    double used = title.isEmpty() ? 0 : heading.height() + PADDING;
    drawBody(
        g,
        new Rectangle2D.Double(
            area.getX(), area.getY() + used, area.getWidth(), area.getHeight() - used));
  }

  abstract void drawBody(Graphics2D g, Rectangle2D area);

  abstract int naturalWidth();

  abstract int naturalHeight();

  /** What the figure shows, for a reader who cannot see it. */
  abstract String contents();

  final String heading() {
    return title;
  }

  final String description() {
    return title.isEmpty() ? contents() : title;
  }

  final int width() {
    return widthOr(Math.min(naturalWidth(), MAX_SIDE));
  }

  final int height() {
    return heightOr(naturalHeight() + (title.isEmpty() ? 0 : Text.TITLE_ROOM));
  }

  final int widthOr(int fallback) {
    return width > 0 ? width : fallback;
  }

  final int heightOr(int fallback) {
    return height > 0 ? height : fallback;
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private static <F> List<F> panels(List<? extends F> figures) {
    Require.count("the number of panels", figures.size(), 1, MAX_PANELS);
    return List.copyOf(figures);
  }
}
