package dev.primacy.kernel.internal.loops;

import java.util.Arrays;
import java.util.List;

/**
 * Applies a sum of separable kernels to a sheet, within one simulation.
 *
 * <p>HotSpot vectorizes a loop only if all its arrays have the same index. So the sheet is padded
 * and laid out flat, with the axis of the pass as the slow one; each offset then is a block copy,
 * and the arithmetic runs over whole blocks.
 */
public final class Convolution {
  /** What lies beyond the last cell. */
  public enum Beyond {
    WRAP,
    ZERO,
    REFLECT
  }

  /** Strengths by offset, each an odd number, across the columns and down the rows. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  public record Part(double[] across, double[] down) {}

  // Small enough that the blocks in use stay in the nearest cache.
  private static final int BLOCK = 1024;

  private final int rows;
  private final int columns;
  private final Part[] parts;
  private final Beyond beyond;
  private final double[] padded;
  private final double[] turned;
  private final double[] passed;
  private final double[] sum;
  private final double[] before;
  private final double[] after;

  public Convolution(int rows, int columns, List<Part> parts, Beyond beyond) {
    this.rows = rows;
    this.columns = columns;
    this.parts = parts.toArray(new Part[0]);
    this.beyond = beyond;
    int size = rows * columns;
    int padding =
        parts.stream()
            .mapToInt(p -> Math.max(p.across().length * rows, p.down().length * columns))
            .max()
            .orElse(0);
    padded = new double[size + padding];
    turned = new double[size];
    passed = new double[size];
    sum = new double[Math.min(BLOCK, size)];
    before = new double[sum.length];
    after = new double[sum.length];
  }

  public void apply(double[] source, double[] target) {
    Arrays.fill(target, 0);
    for (Part part : parts) {
      transpose(source, rows, columns, turned);
      pass(turned, columns, rows, part.across());
      transpose(passed, columns, rows, turned);
      pass(turned, rows, columns, part.down());
      for (int i = 0; i < target.length; i++) {
        target[i] += passed[i];
      }
    }
  }

  /** Convolves along the slow axis, which has {@code lines} lines of {@code width} cells. */
  private void pass(double[] values, int lines, int width, double[] strengths) {
    int radius = strengths.length / 2;
    System.arraycopy(values, 0, padded, radius * width, values.length);
    for (int k = 1; k <= radius; k++) {
      pad(values, beyond == Beyond.WRAP ? lines - k : k - 1, radius - k, width);
      pad(values, beyond == Beyond.WRAP ? k - 1 : lines - k, radius + lines - 1 + k, width);
    }
    for (int start = 0; start < values.length; start += sum.length) {
      int length = Math.min(sum.length, values.length - start);
      int middle = start + radius * width;
      for (int i = 0; i < length; i++) {
        sum[i] = strengths[radius] * padded[middle + i];
      }
      for (int k = 1; k <= radius; k++) {
        System.arraycopy(padded, middle - k * width, before, 0, length);
        System.arraycopy(padded, middle + k * width, after, 0, length);
        add(sum, strengths[radius + k], before, strengths[radius - k], after, length);
      }
      System.arraycopy(sum, 0, passed, start, length);
    }
  }

  private void pad(double[] values, int line, int place, int width) {
    if (beyond == Beyond.ZERO) {
      Arrays.fill(padded, place * width, (place + 1) * width, 0);
    } else {
      System.arraycopy(values, line * width, padded, place * width, width);
    }
  }

  private static void add(
      double[] sum, double a, double[] first, double b, double[] second, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += a * first[i] + b * second[i];
    }
  }

  private static void transpose(double[] values, int lines, int width, double[] result) {
    for (int line = 0; line < lines; line++) {
      for (int i = 0; i < width; i++) {
        result[i * lines + line] = values[line * width + i];
      }
    }
  }
}
