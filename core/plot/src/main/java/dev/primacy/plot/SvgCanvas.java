package dev.primacy.plot;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.RenderedImage;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.HexFormat;

/**
 * Writes what is drawn on it as compact SVG. The superclass keeps the graphics state; its own
 * output repeats that state on every element, and uses ids that collide within an HTML page.
 */
final class SvgCanvas extends VectorGraphics2D {
  private final StringBuilder body = new StringBuilder();
  // The attributes of the last element if that is a path which the next shape may join.
  private String openStyle = "";

  String document(int width, int height, String description) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\""
        + attributes("width", width, "height", height, "viewBox", "0 0 " + width + " " + height)
        + attributes("role", "img", "aria-label", escape(description))
        + attributes("font-family", String.join(",", Text.FAMILIES) + ",sans-serif")
        + attributes("font-size", Text.small().getSize(), "text-anchor", "middle")
        + attributes("fill", hex(Palette.INK), "stroke-linejoin", "round")
        + ">\n"
        + body
        + "</svg>\n";
  }

  @Override
  public FontRenderContext getFontRenderContext() {
    return Text.CONTEXT;
  }

  /** Hints mean nothing here, and JFreeChart restores some that were never set. */
  @Override
  public void setRenderingHint(RenderingHints.Key key, Object value) {}

  @Override
  public void fill(Shape shape) {
    path(shape, attributes("fill", hex((Color) getPaint())));
  }

  @Override
  public void draw(Shape shape) {
    var stroke = (BasicStroke) getStroke();
    float[] dashes = stroke.getDashArray();
    double width = stroke.getLineWidth() * scale();
    path(
        shape,
        attributes("fill", "none", "stroke", hex((Color) getPaint()))
            + (width == 1 ? "" : attributes("stroke-width", Math.max(width, 0.1)))
            + (dashes == null
                ? ""
                : attributes(
                    "stroke-dasharray",
                    number(dashes[0] * scale()) + " " + number(dashes[1] * scale()))));
  }

  /** Text is anchored at its middle, so that it stays in place in a font of other widths. */
  @Override
  public void drawString(String text, float x, float y) {
    if (text.isBlank()) {
      return;
    }
    AffineTransform transform = getTransform();
    Point2D at =
        transform.transform(new Point2D.Double(x + Text.width(text, getFont()) / 2, y), null);
    long degrees =
        Math.round(Math.toDegrees(Math.atan2(transform.getShearY(), transform.getScaleX())));
    String turn = "rotate(" + degrees + " " + number(at.getX()) + " " + number(at.getY()) + ")";
    double size = getFont().getSize() * scale();
    add(
        "<text"
            + attributes("x", at.getX(), "y", at.getY())
            + (degrees == 0 ? "" : attributes("transform", turn))
            + (size == Text.small().getSize() ? "" : attributes("font-size", size))
            + (getFont().isBold() ? attributes("font-weight", "bold") : "")
            + (Palette.INK.equals(getPaint()) ? "" : attributes("fill", hex((Color) getPaint())))
            + ">"
            + escape(text)
            + "</text>");
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform placement) {
    var pixels = new Rectangle2D.Double(0, 0, image.getWidth(), image.getHeight());
    Rectangle2D area = placement.createTransformedShape(pixels).getBounds2D();
    String png = Base64.getEncoder().encodeToString(Png.encode(image));
    add(
        clipped(
            area,
            "<image"
                + box(area)
                + attributes("preserveAspectRatio", "none", "image-rendering", "optimizeSpeed")
                + attributes("style", "image-rendering:pixelated")
                + attributes("href", "data:image/png;base64," + png)
                + "/>"));
  }

  /** How much the drawing is enlarged, to the thousandth so that a mere turn gives 1. */
  private double scale() {
    return Math.rint(1000 * Math.sqrt(Math.abs(getTransform().getDeterminant()))) / 1000;
  }

  private void path(Shape shape, String paint) {
    double alpha = ((Color) getPaint()).getAlpha() / 255.0;
    if (getComposite() instanceof AlphaComposite composite) {
      alpha *= composite.getAlpha();
    }
    String style = alpha < 1 ? paint + attributes("opacity", Math.round(alpha * 100) + "%") : paint;
    String outline = outline(shape);
    if (outline.isEmpty()) {
      return;
    }
    String element = "<path" + style + attributes("d", outline) + "/>";
    if (overflows(shape.getBounds2D())) {
      add(clipped(shape.getBounds2D(), element));
    } else if (style.equals(openStyle)) {
      body.insert(body.length() - "\"/>\n".length(), outline);
    } else {
      add(element);
      openStyle = style;
    }
  }

  private void add(String element) {
    body.append(element).append('\n');
    openStyle = "";
  }

  /** A little may stick out, since a line along the edge of the data area would be halved. */
  private boolean overflows(Rectangle2D bounds) {
    Shape clip = getClip();
    if (clip == null) {
      return false;
    }
    Rectangle2D allowed = clip.getBounds2D();
    return bounds.getMinX() < allowed.getMinX() - 1
        || bounds.getMinY() < allowed.getMinY() - 1
        || bounds.getMaxX() > allowed.getMaxX() + 1
        || bounds.getMaxY() > allowed.getMaxY() + 1;
  }

  /** An inner {@code <svg>} clips its content, and needs no id. */
  private String clipped(Rectangle2D bounds, String element) {
    if (!overflows(bounds)) {
      return element;
    }
    Rectangle2D clip = getClip().getBounds2D();
    String view =
        String.join(
            " ",
            number(clip.getX()),
            number(clip.getY()),
            number(clip.getWidth()),
            number(clip.getHeight()));
    return "<svg" + box(clip) + attributes("viewBox", view) + ">" + element + "</svg>";
  }

  private String outline(Shape shape) {
    var outline = new StringBuilder();
    double[] points = new double[6];
    for (PathIterator it = shape.getPathIterator(getTransform()); !it.isDone(); it.next()) {
      // In the order of PathIterator's constants.
      int segment = it.currentSegment(points);
      outline.append("MLQCZ".charAt(segment));
      int count = segment == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(segment, 1);
      for (int i = 0; i < count; i++) {
        outline.append(i == 0 ? "" : " ").append(number(points[i]));
      }
    }
    return outline.toString();
  }

  private static String box(Rectangle2D area) {
    return attributes(
        "x", area.getX(), "y", area.getY(), "width", area.getWidth(), "height", area.getHeight());
  }

  private static String attributes(Object... namesAndValues) {
    var text = new StringBuilder();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      text.append(' ').append(namesAndValues[i]).append("=\"");
      text.append(value instanceof Number n ? number(n.doubleValue()) : value).append('"');
    }
    return text.toString();
  }

  private static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : BigDecimal.valueOf(tenths, 1).toString();
  }

  private static String hex(Color color) {
    return "#" + HexFormat.of().toHexDigits(color.getRGB()).substring(2);
  }

  /** Also replaces the characters that XML cannot hold at all. */
  private static String escape(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\uFFFD")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
