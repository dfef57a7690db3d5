package dev.primacy.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.ShapeUtils;

/** Colours, strokes and markers that readers with any common colour blindness can tell apart. */
final class Palette {
  static final Color INK = new Color(0x222222);
  static final Color RULE = new Color(0x666666);
  static final Color MUTED = new Color(0xb8b8b8);
  static final Color GRID = new Color(0xe8e8e8);
  static final Color SHADE = new Color(0x26808080, true);
  static final BasicStroke THIN = stroke(1, false);

  /** Okabe and Ito's colours without their yellow, then three of Paul Tol's. */
  private static final int[] SERIES = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x222222, 0x882255, 0x999933,
    0x332288
  };

  /** Even steps along the viridis scale of van der Walt and Smith. */
  private static final int[] RAMP = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };

  static final int SIZE = SERIES.length;

  private Palette() {}

  static Color color(int index) {
    return new Color(SERIES[index % SIZE]);
  }

  static Color translucent(Color color, int alpha) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha);
  }

  /** The colour at a share, from 0 to 1, of the way along a heat map's scale. */
  static int ramp(double share) {
    double position = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
    int step = Math.min((int) position, RAMP.length - 2);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (RAMP[step] >> shift) & 0xff;
      int to = (RAMP[step + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(from + (to - from) * (position - step)) << shift;
    }
    return rgb;
  }

  static BasicStroke stroke(float width, boolean dashed) {
    float[] dashes = dashed ? new float[] {6, 4} : null;
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  static Shape marker(int index) {
    return switch (index % 5) {
      case 0 -> new Ellipse2D.Double(-3.6, -3.6, 7.2, 7.2);
      case 1 -> new Rectangle2D.Double(-3.2, -3.2, 6.4, 6.4);
      case 2 -> ShapeUtils.createUpTriangle(3.9f);
      case 3 -> ShapeUtils.createDiamond(4.4f);
      default -> ShapeUtils.createDownTriangle(3.9f);
    };
  }
}
