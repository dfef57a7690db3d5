package dev.primacy.plot;

import dev.primacy.kernel.PrimacyException;
import java.awt.AWTError;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A title or an axis label, wrapped to a width, and the fonts of all text. */
final class Text {
  /** The height of a title of one line, with the space below it. */
  static final int TITLE_ROOM = 24;

  /** These three have the same widths, so an SVG is laid out rightly for whichever a viewer has. */
  static final List<String> FAMILIES = List.of("Arial", "Helvetica", "Liberation Sans");

  static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

  private static final int MAX_LINES = 3;
  private static final int MAX_CHARACTERS = 400;

  private final List<String> lines = new ArrayList<>();
  private final Font font;

  /** Loaded on first use, after {@link #requireFonts} has had its say. */
  private static final class Fonts {
    // The logical font draws from several typefaces, and so knows more scripts.
    static final Font GENERAL = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    static final Font SMALL =
        FAMILIES.stream()
            .flatMap(
                family ->
                    Stream.of(new Font(family, Font.PLAIN, 13))
                        .filter(font -> font.getFamily().equals(family)))
            .findFirst()
            .orElse(GENERAL);
  }

  private Text(String text, Font font, double width) {
    this.font = font;
    for (String word : text.isBlank() ? new String[0] : text.strip().split("\\s+", -1)) {
      int last = lines.size() - 1;
      String joined = last < 0 ? word : lines.get(last) + " " + word;
      if (last < 0 || (lines.size() < MAX_LINES && width(joined, font) > width)) {
        lines.add(word);
      } else {
        lines.set(last, joined);
        if (joined.length() > MAX_CHARACTERS) {
          break;
        }
      }
    }
    lines.replaceAll(line -> shortened(line, font, Math.max(width, 100)));
  }

  static Text title(String text, double width) {
    return new Text(text, Fonts.SMALL.deriveFont(Font.BOLD, 15), width);
  }

  static Text label(String text, double width) {
    return new Text(text, Fonts.SMALL.deriveFont(14f), width);
  }

  /** The font of ticks, legends and notes. */
  static Font small() {
    return Fonts.SMALL;
  }

  static void requireFonts() {
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment();
      new Font(Font.SANS_SERIF, Font.PLAIN, 13).getStringBounds("0", CONTEXT);
    } catch (AWTError e) {
      throw new PrimacyException(
          "cannot draw plots: the display is out of reach; run Java with -Djava.awt.headless=true",
          e);
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new PrimacyException(
          "cannot draw plots: Java finds no fonts; install fontconfig and a font package"
              + " (on Debian or Ubuntu: apt install fontconfig libharfbuzz0b fonts-liberation)",
          e);
    }
  }

  static double width(String text) {
    return width(text, small());
  }

  static double width(String text, Font font) {
    return covering(text, font).getStringBounds(text, CONTEXT).getWidth();
  }

  static String shortened(String text, double width) {
    return shortened(text, small(), width);
  }

  private static String shortened(String text, Font font, double width) {
    int[] characters = text.codePoints().limit(MAX_CHARACTERS).toArray();
    String shown = new String(characters, 0, characters.length);
    for (int kept = characters.length - 1; kept > 0 && width(shown, font) > width; kept--) {
      shown = new String(characters, 0, kept) + "…";
    }
    return shown;
  }

  /** Writes small text that starts at {@code x} on a baseline. */
  static void write(Graphics2D g, String text, double x, double baseline) {
    write(g, text, small(), x, baseline);
  }

  /** Writes small text at an angle, ending at a point. */
  static void writeSlanted(Graphics2D g, String text, double x, double y, double angle) {
    AffineTransform before = g.getTransform();
    g.rotate(angle, x, y);
    g.setPaint(Palette.INK);
    write(g, text, x - width(text), y);
    g.setTransform(before);
  }

  private static void write(Graphics2D g, String text, Font font, double x, double baseline) {
    g.setFont(covering(text, font));
    g.drawString(text, (float) x, (float) baseline);
  }

  /** The font itself, unless it lacks a character of the text. */
  static Font covering(String text, Font font) {
    boolean known = font.canDisplayUpTo(text) < 0;
    return known ? font : Fonts.GENERAL.deriveFont(font.getStyle(), font.getSize2D());
  }

  double height() {
    return lines.size() * lineHeight();
  }

  private double lineHeight() {
    return font.getSize2D() + 3;
  }

  void drawCentred(Graphics2D g, double centre, double top) {
    g.setPaint(Palette.INK);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      write(g, line, font, centre - width(line, font) / 2, top + (i + 0.78) * lineHeight());
    }
  }

  /** Draws the text reading upwards, to the right of {@code left}. */
  void drawUpright(Graphics2D g, double left, double centre) {
    AffineTransform before = g.getTransform();
    g.rotate(-Math.PI / 2, left, centre);
    drawCentred(g, left, centre);
    g.setTransform(before);
  }
}
