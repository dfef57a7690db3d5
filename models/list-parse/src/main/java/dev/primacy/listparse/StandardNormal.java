package dev.primacy.listparse;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/** The standard normal distribution. A fit calls it so often that it pays to tabulate it. */
final class StandardNormal {
  /** Beyond this many standard deviations the tail is under 1e-11. */
  static final double REACH = 7;

  private static final double SPACING = 1.0 / 64;
  private static final double[] CUMULATIVE =
      nodes().map(z -> 0.5 * Erf.erfc(-z / Math.sqrt(2))).toArray();
  private static final double[] SLOPE = nodes().map(z -> SPACING * density(z)).toArray();

  private StandardNormal() {}

  static double density(double z) {
    return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  /** {@code Phi(z)} to within 1e-9, by cubic Hermite interpolation. */
  static double cumulative(double z) {
    if (Math.abs(z) >= REACH) {
      return z > 0 ? 1 : 0;
    }
    double place = (z + REACH) / SPACING;
    int k = Math.min((int) place, CUMULATIVE.length - 2);
    double t = place - k;
    double rise = CUMULATIVE[k + 1] - CUMULATIVE[k];
    double bend = (1 - t) * (SLOPE[k] - rise) - t * (SLOPE[k + 1] - rise);
    return CUMULATIVE[k] + t * (rise + (1 - t) * bend);
  }

  private static DoubleStream nodes() {
    return IntStream.rangeClosed(0, (int) (2 * REACH / SPACING))
        .mapToDouble(k -> k * SPACING - REACH);
  }
}
