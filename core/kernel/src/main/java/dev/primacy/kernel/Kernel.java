package dev.primacy.kernel;

import dev.primacy.kernel.internal.loops.ArrayMath;
import dev.primacy.kernel.internal.loops.Convolution;
import dev.primacy.kernel.support.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * Strengths that depend on the offset, target minus source, between two cells of a line or a sheet;
 * see {@link Term#convolved}. On a sheet it is applied as a sum of products of a row and a column,
 * so a Gaussian costs its width per cell and not its area. Immutable.
 */
public final class Kernel {
  /** What lies beyond the last cell. */
  public enum Edge {
    /** The first cells again, as on a ring or a torus. */
    WRAP,
    /** Nothing. */
    ZERO,
    /** The same cells in mirror image, the last one repeated. */
    REFLECT
  }

  private static final double USUAL_RADIUS_IN_DEVIATIONS = 4;
  private static final int MAX_RADIUS = 1_000_000;
  private static final double NEGLIGIBLE = 1e-14;
  private static final double[] ONLY_ITSELF = {1};

  /**
   * A gain times strengths across the columns times strengths down the rows.
   *
   * @param round whether it suits a line too, where nothing goes down
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  private record Part(double gain, double[] across, double[] down, boolean round) {}

  private final List<Part> parts;

  private Kernel(List<Part> parts) {
    this.parts = parts;
  }

  /** A Gaussian whose strengths add up to 1, reaching four standard deviations. */
  public static Kernel gaussian(double standardDeviation) {
    Require.positive("the standard deviation of a kernel", standardDeviation);
    return gaussian(
        standardDeviation, (int) (USUAL_RADIUS_IN_DEVIATIONS * standardDeviation + 0.5));
  }

  /** A Gaussian whose strengths add up to 1, reaching the given number of cells along each axis. */
  public static Kernel gaussian(double standardDeviation, int radius) {
    Require.positive("the standard deviation of a kernel", standardDeviation);
    double[] strengths =
        new double[2 * Require.count("the radius of a kernel", radius, 0, MAX_RADIUS) + 1];
    Arrays.setAll(strengths, k -> Math.exp(-0.5 * Math.pow((k - radius) / standardDeviation, 2)));
    double total = ArrayMath.sum(strengths, 0, strengths.length);
    Arrays.setAll(strengths, k -> strengths[k] / total);
    return new Kernel(List.of(new Part(1, strengths, strengths, true)));
  }

  /** An on-center off-surround: one {@link #gaussian(double)} less another, each with its total. */
  public static Kernel differenceOfGaussians(
      double centerTotal, double centerDeviation, double surroundTotal, double surroundDeviation) {
    return gaussian(centerDeviation)
        .times(centerTotal)
        .minus(gaussian(surroundDeviation).times(surroundTotal));
  }

  /** Strengths along a line or a row: an odd number of them, with offset 0 in the middle. */
  public static Kernel of(double... strengths) {
    requireOdd("strengths", strengths.length);
    return new Kernel(
        List.of(new Part(1, Require.allFinite("strengths", strengths), ONLY_ITSELF, false)));
  }

  /** Strengths on a sheet, indexed {@code [row][column]}, with offset 0 in the middle. */
  public static Kernel of(double[][] strengths) {
    requireOdd("rows", strengths.length);
    requireOdd("columns", strengths[0].length);
    for (double[] row : strengths) {
      Require.sameSize(
          "a row of a kernel",
          Require.allFinite("strengths", row).length,
          "its first row",
          strengths[0].length);
    }
    var svd =
        DecompositionFactory_DDRM.svd(strengths.length, strengths[0].length, true, true, true);
    if (!svd.decompose(new DMatrixRMaj(strengths))) {
      throw new PrimacyException("the kernel could not be split into rows and columns");
    }
    DMatrixRMaj down = svd.getU(null, false);
    DMatrixRMaj across = svd.getV(null, false);
    double[] gains = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
    List<Part> parts = new ArrayList<>();
    for (int k = 0; k < gains.length; k++) {
      if (gains[k] >= NEGLIGIBLE * gains[ArrayMath.largest(gains)]) {
        parts.add(new Part(gains[k], column(across, k), column(down, k), false));
      }
    }
    return new Kernel(parts);
  }

  /** This kernel with its strengths multiplied. */
  public Kernel times(double gain) {
    Require.finite("the gain of a kernel", gain);
    return new Kernel(
        parts.stream()
            .map(p -> new Part(gain * p.gain(), p.across(), p.down(), p.round()))
            .toList());
  }

  /** The sum of the two kernels. */
  public Kernel plus(Kernel other) {
    return new Kernel(Stream.concat(parts.stream(), other.parts.stream()).toList());
  }

  /** This kernel less the other. */
  public Kernel minus(Kernel other) {
    return plus(other.times(-1));
  }

  Pathway on(Term source, Edge edge) {
    Shape shape = source.shape();
    List<Convolution.Part> fitted = new ArrayList<>();
    for (Part part : parts) {
      double[] across = part.round() && shape.columns() == 1 ? ONLY_ITSELF : part.across();
      double[] down = part.round() && shape.rows() == 1 ? ONLY_ITSELF : part.down();
      requireFits(across, shape.columns(), "columns", source, edge);
      requireFits(down, shape.rows(), "rows", source, edge);
      fitted.add(
          new Convolution.Part(
              Arrays.stream(across).map(strength -> part.gain() * strength).toArray(), down));
    }
    var beyond = Convolution.Beyond.valueOf(edge.name());
    return new Pathways.Supplied(
        "convolved",
        true,
        shape.size(),
        shape.size(),
        () -> new Convolution(shape.rows(), shape.columns(), fitted, beyond)::apply);
  }

  private static void requireFits(
      double[] strengths, int cells, String axis, Term source, Edge edge) {
    // On a ring, a longer reach would meet the same cell from both sides.
    int most = edge == Edge.WRAP ? (cells - 1) / 2 : cells - 1;
    if (strengths.length / 2 > most) {
      throw new PrimacyException(
          "a kernel that reaches "
              + strengths.length / 2
              + " "
              + axis
              + " does not fit "
              + source.brief()
              + " of size "
              + source.shape()
              + "; with the edge "
              + edge
              + " its radius can be at most "
              + most);
    }
  }

  private static void requireOdd(String what, int count) {
    if (count % 2 == 0) {
      throw new PrimacyException("a kernel needs an odd number of " + what + ", but has " + count);
    }
  }

  private static double[] column(DMatrixRMaj matrix, int column) {
    return IntStream.range(0, matrix.getNumRows())
        .mapToDouble(row -> matrix.get(row, column))
        .toArray();
  }
}
