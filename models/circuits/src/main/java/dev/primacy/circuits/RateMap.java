package dev.primacy.circuits;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.Numbers;
import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A cell's mean rate in each square bin of the ground that a path covers. Immutable. */
public final class RateMap {
  private static final int MAX_BINS = 1000;
  private static final int MAX_SPACING_IN_BINS = 50;

  private final double[][] rates;
  private final double bin;

  private RateMap(double[][] rates, double bin) {
    this.rates = rates;
    this.bin = bin;
  }

  /** Averages samples of a rate by their places, in up to 1000 bins of the given width each way. */
  public static RateMap of(double[] x, double[] y, double[] rate, double bin) {
    Require.positive("the width of a bin", bin);
    Require.count("the number of samples", rate.length, 1, Integer.MAX_VALUE);
    Require.sameSize("x", x.length, "the rate", Require.allFinite("rate", rate).length);
    Require.sameSize("y", y.length, "the rate", rate.length);
    int[] columns = bins("x", x, bin);
    int[] rows = bins("y", y, bin);
    int width = Arrays.stream(columns).max().orElseThrow() + 1;
    double[][] means = new double[Arrays.stream(rows).max().orElseThrow() + 1][width];
    int[][] visits = new int[means.length][width];
    for (int k = 0; k < rate.length; k++) {
      means[rows[k]][columns[k]] += rate[k];
      visits[rows[k]][columns[k]]++;
    }
    for (int row = 0; row < means.length; row++) {
      for (int column = 0; column < width; column++) {
        means[row][column] /= visits[row][column];
      }
    }
    return new RateMap(means, bin);
  }

  /** The rates as {@code [y][x]}, from the least of each. A bin that was never visited is NaN. */
  public double[][] rates() {
    return Arrays.stream(rates).map(double[]::clone).toArray(double[][]::new);
  }

  /**
   * How hexagonal the map is, from -2 to 2; above 0.3 counts as a grid. It takes the ring of the
   * map's autocorrelation from 0.5 to 1.5 times the spacing of the fields, and correlates it with
   * itself when turned. The score is the least correlation at 60 and 120 degrees, less the greatest
   * at 30, 90 and 150. It is NaN for a map that is flat, or too little visited to correlate.
   *
   * @param spacing from 2 to 50 bins, and at most half of the map's shorter side
   */
  public double gridness(double spacing) {
    double inBins =
        Require.within("the spacing", spacing, 2 * bin, MAX_SPACING_IN_BINS * bin) / bin;
    int side = Math.min(rates.length, rates[0].length);
    if (side < 2 * inBins) {
      throw new PrimacyException(
          "a map whose shorter side is %s is too small to show fields that lie %s apart"
              .formatted(Numbers.text(side * bin), Numbers.text(spacing)));
    }
    int reach = (int) (1.5 * inBins) + 1;
    double[][] likeness = new double[2 * reach + 1][2 * reach + 1];
    for (int down = -reach; down <= reach; down++) {
      for (int across = -reach; across <= reach; across++) {
        likeness[reach + down][reach + across] = autocorrelation(down, across);
      }
    }
    double[] turned =
        IntStream.of(30, 60, 90, 120, 150).mapToDouble(a -> turned(likeness, inBins, a)).toArray();
    return Math.min(turned[1], turned[3]) - Math.max(turned[0], Math.max(turned[2], turned[4]));
  }

  private double autocorrelation(int down, int across) {
    var pairs = new Correlation();
    int width = rates[0].length;
    for (int row = Math.max(0, -down); row < rates.length - Math.max(0, down); row++) {
      for (int column = Math.max(0, -across); column < width - Math.max(0, across); column++) {
        pairs.add(rates[row][column], rates[row + down][column + across]);
      }
    }
    return pairs.value();
  }

  private static double turned(double[][] likeness, double spacing, double degrees) {
    int reach = likeness.length / 2;
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    var pairs = new Correlation();
    for (int y = -reach; y <= reach; y++) {
      for (int x = -reach; x <= reach; x++) {
        if (Math.abs(Math.hypot(x, y) / spacing - 1) <= 0.5) {
          int row = reach + (int) Math.round(x * sin + y * cos);
          int column = reach + (int) Math.round(x * cos - y * sin);
          pairs.add(likeness[reach + y][reach + x], likeness[row][column]);
        }
      }
    }
    return pairs.value();
  }

  private static int[] bins(String name, double[] places, double bin) {
    var range = Arrays.stream(Require.allFinite(name, places)).summaryStatistics();
    long last = (long) Math.min((range.getMax() - range.getMin()) / bin, Integer.MAX_VALUE);
    Require.count("the number of bins along " + name, last + 1, 1, MAX_BINS);
    return Arrays.stream(places)
        .mapToInt(place -> (int) ((place - range.getMin()) / bin))
        .toArray();
  }

  /** Pearson's correlation by Welford's updates, without the pairs that hold a NaN. */
  private static final class Correlation {
    private int count;
    private double meanA;
    private double meanB;
    private double squaresA;
    private double squaresB;
    private double products;

    void add(double a, double b) {
      if (Double.isNaN(a + b)) {
        return;
      }
      count++;
      double offA = a - meanA;
      double offB = b - meanB;
      meanA += offA / count;
      meanB += offB / count;
      squaresA += offA * (a - meanA);
      squaresB += offB * (b - meanB);
      products += offA * (b - meanB);
    }

    double value() {
      return products / Math.sqrt(squaresA * squaresB);
    }
  }
}
