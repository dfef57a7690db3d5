package dev.primacy.kernel.internal.equilibria;

import dev.primacy.kernel.internal.graph.Order;
import dev.primacy.kernel.internal.loops.ArrayMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The eigenvalues at an equilibrium, and what they say. The Jacobian is split into its strongly
 * connected blocks, since a feedforward chain would otherwise magnify rounding into eigenvalues.
 */
public final class Spectrum {
  /** From the best to the worst. */
  public enum Verdict {
    STABLE,
    /** An eigenvalue cannot be told from the imaginary axis. */
    NEUTRAL,
    /** The slopes differ on the two sides, and do not all damp. */
    KINKED,
    /** The rates jump, or have no finite slope. */
    ROUGH,
    /** Delayed feedback is strong enough for its lag to matter. */
    DELAYED,
    UNSTABLE
  }

  // Slopes come from differences, so they are uncertain by this share of their row.
  private static final double RESOLUTION = 1e-7;
  private static final double KINK = 1e-3;
  private static final int MOST_BALANCING_SWEEPS = 200;

  public final double[][] jacobian;
  public final List<Complex_F64> eigenvalues = new ArrayList<>();
  private final Slopes slopes;
  private final double[] decays;
  private Verdict verdict;

  /**
   * Analyses a point.
   *
   * @throws ArithmeticException if its slopes are not finite, or their eigenvalues do not converge
   */
  public Spectrum(Flow flow, double[] point) {
    slopes = new Slopes(flow, point);
    decays = flow.decays(point);
    jacobian = new double[flow.size][flow.size];
    for (int row = 0; row < flow.size; row++) {
      int of = row;
      Arrays.setAll(jacobian[row], column -> slopes.mean(of, column));
      if (ArrayMath.firstNonFinite(jacobian[row]) >= 0) {
        throw new ArithmeticException("the rates near this state are not finite");
      }
    }
    verdict = Verdict.STABLE;
    for (int[] block : blocks()) {
      Verdict own = judge(block);
      verdict = own.compareTo(verdict) > 0 ? own : verdict;
    }
    if (slopes.rough) {
      verdict = Verdict.ROUGH;
    }
    eigenvalues.sort(Comparator.comparingDouble(Complex_F64::getReal).reversed());
  }

  public Verdict verdict() {
    return verdict;
  }

  private interface Entry {
    double at(int row, int column);
  }

  private Verdict judge(int[] block) {
    DMatrixRMaj mean = matrix(block, slopes::mean);
    List<Complex_F64> own = eigenvalues(mean);
    eigenvalues.addAll(own);
    boolean delayed = anyEntry(block, (row, column) -> Math.abs(delayedPart(row, column)));
    if (!delayed && !isKinked(block)) {
      return sign(block, mean, own);
    }
    // If even the worst case damps, the side and the lag do not matter.
    DMatrixRMaj worst = matrix(block, this::worstCase);
    if (sign(block, worst, eigenvalues(worst)) == Verdict.STABLE) {
      return Verdict.STABLE;
    }
    if (delayed) {
      // Whatever the lags, an odd number of real positive eigenvalues leaves one.
      long growing = own.stream().filter(e -> e.imaginary == 0 && e.real > 0).count();
      boolean sure =
          growing % 2 == 1 && !isKinked(block) && sign(block, mean, own) == Verdict.UNSTABLE;
      return sure ? Verdict.UNSTABLE : Verdict.DELAYED;
    }
    boolean grows =
        Arrays.stream(block)
            .anyMatch(
                k -> growsAlone(block, k, slopes.above) || growsAlone(block, k, slopes.below));
    return grows ? Verdict.UNSTABLE : Verdict.KINKED;
  }

  /** Whether a push to one side makes a value grow, and moves no other that could push back. */
  private boolean growsAlone(int[] block, int column, double[][] side) {
    double growth = side[column][column];
    return growth > RESOLUTION * Math.abs(decays[column])
        && Arrays.stream(block)
            .allMatch(row -> row == column || Math.abs(side[row][column]) < RESOLUTION * growth);
  }

  /** The least damping on the diagonal, and every other influence as full excitation. */
  private double worstCase(int row, int column) {
    double delayed = delayedPart(row, column);
    double above = slopes.above[row][column] - delayed;
    double below = slopes.below[row][column] - delayed;
    return Math.abs(delayed)
        + (row == column ? Math.max(above, below) : Math.max(Math.abs(above), Math.abs(below)));
  }

  private double delayedPart(int row, int column) {
    return slopes.delayed.length == 0 ? 0 : slopes.delayed[row][column];
  }

  private boolean isKinked(int[] block) {
    return anyEntry(
        block,
        (row, column) ->
            Math.abs(slopes.above[row][column] - slopes.below[row][column])
                - KINK
                    * (slopes.size(row, column) + slopes.size(row, row) + Math.abs(decays[row])));
  }

  /** The sign of the leading real part, if it survives the uncertainty of the slopes. */
  private Verdict sign(int[] block, DMatrixRMaj matrix, List<Complex_F64> values) {
    double[] uncertainty = uncertainty(block, matrix);
    double leading = leading(values);
    double side = leading < 0 ? -1 : 1;
    if (Math.abs(leading) <= Arrays.stream(uncertainty).max().orElse(0)) {
      // Slow cells beside fast ones are known more finely than the fast ones.
      DMatrixRMaj shifted = matrix.copy();
      for (int k = 0; k < block.length; k++) {
        shifted.add(k, k, -side * uncertainty[k]);
      }
      double moved = leading(eigenvalues(shifted));
      if (!(side * moved > 0) || Math.abs(moved - leading) > Math.abs(leading) / 2) {
        return Verdict.NEUTRAL;
      }
    }
    return side < 0 ? Verdict.STABLE : Verdict.UNSTABLE;
  }

  private double[] uncertainty(int[] block, DMatrixRMaj balanced) {
    double[] uncertainty = new double[block.length];
    for (int k = 0; k < block.length; k++) {
      double scale = Math.abs(decays[block[k]]);
      for (int column = 0; column < block.length; column++) {
        scale = Math.max(scale, Math.abs(balanced.get(k, column)));
      }
      uncertainty[k] = RESOLUTION * scale;
    }
    return uncertainty;
  }

  /** The groups of values that all influence each other, by Kosaraju's two searches. */
  private List<int[]> blocks() {
    List<Integer> free =
        IntStream.range(0, jacobian.length).filter(i -> !slopes.held.get(i)).boxed().toList();
    List<Integer> order =
        Order.of(free, row -> free.stream().filter(column -> acts(row, column)).toList());
    Collections.reverse(order);
    Set<Integer> left = new LinkedHashSet<>(order);
    List<int[]> blocks = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Integer> block =
          Order.of(
              List.of(left.iterator().next()),
              column -> left.stream().filter(row -> acts(row, column)).toList());
      block.forEach(left::remove);
      blocks.add(block.stream().mapToInt(Integer::intValue).sorted().toArray());
    }
    return blocks;
  }

  private boolean acts(int row, int column) {
    return slopes.size(row, column) > 0 || delayedPart(row, column) != 0;
  }

  private static boolean anyEntry(int[] block, Entry excess) {
    return Arrays.stream(block)
        .anyMatch(row -> Arrays.stream(block).anyMatch(column -> excess.at(row, column) > 0));
  }

  /** A block, rescaled as by Osborne (1960) so that the units of its values do not matter. */
  private static DMatrixRMaj matrix(int[] block, Entry entry) {
    int size = block.length;
    var matrix = new DMatrixRMaj(size, size);
    for (int k = 0; k < size * size; k++) {
      matrix.set(k, entry.at(block[k / size], block[k % size]));
    }
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MOST_BALANCING_SWEEPS; sweep++) {
      changed = false;
      for (int k = 0; k < size; k++) {
        double row = 0;
        double column = 0;
        for (int other = 0; other < size; other++) {
          row += other == k ? 0 : Math.abs(matrix.get(k, other));
          column += other == k ? 0 : Math.abs(matrix.get(other, k));
        }
        double factor = Math.sqrt(row / column);
        if (row > 0 && column > 0 && Math.abs(Math.log(factor)) > 0.01) {
          changed = true;
          CommonOps_DDRM.scaleRow(1 / factor, matrix, k);
          CommonOps_DDRM.scaleCol(factor, matrix, k);
        }
      }
    }
    return matrix;
  }

  private static List<Complex_F64> eigenvalues(DMatrixRMaj matrix) {
    if (matrix.numRows == 1) {
      return List.of(new Complex_F64(matrix.get(0), 0));
    }
    var decomposition = DecompositionFactory_DDRM.eig(matrix.numRows, false, false);
    if (!decomposition.decompose(matrix.copy())) {
      throw new ArithmeticException("the eigenvalues of the Jacobian did not converge");
    }
    return IntStream.range(0, matrix.numRows).mapToObj(decomposition::getEigenvalue).toList();
  }

  private static double leading(List<Complex_F64> values) {
    return values.stream().mapToDouble(Complex_F64::getReal).max().orElseThrow();
  }
}
