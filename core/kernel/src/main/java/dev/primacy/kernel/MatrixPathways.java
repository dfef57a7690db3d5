package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.mult.MatrixVectorMult_DDRM;

/** The pathways that multiply by an EJML matrix. */
final class MatrixPathways {
  private MatrixPathways() {}

  static Pathway dense(double[][] rows) {
    Require.count("the number of rows", rows.length, 1, Network.MAX_VALUES);
    for (int row = 0; row < rows.length; row++) {
      Require.sameSize("row " + row, rows[row].length, "row 0", rows[0].length);
    }
    return dense(new DMatrixRMaj(rows));
  }

  static Pathway dense(DMatrixRMaj strengths) {
    DMatrixRMaj matrix = strengths.copy();
    requireFinite(matrix.data, matrix.getNumElements());
    return new Pathways.Supplied(
        "dense",
        true,
        matrix.numCols,
        matrix.numRows,
        () -> {
          var in = new DMatrixRMaj(matrix.numCols, 1);
          var out = new DMatrixRMaj(matrix.numRows, 1);
          return (source, target) -> {
            in.data = source;
            out.data = target;
            MatrixVectorMult_DDRM.mult(matrix, in, out);
          };
        });
  }

  static Pathway sparse(DMatrixSparseCSC strengths) {
    DMatrixSparseCSC matrix = strengths.copy();
    requireFinite(matrix.nz_values, matrix.nz_length);
    return Pathways.linear(
        "sparse",
        matrix.numCols,
        matrix.numRows,
        (source, target) -> scatter(matrix, source, target));
  }

  /** Unlike EJML's own product, this skips silent sources, which most are after a competition. */
  private static void scatter(DMatrixSparseCSC matrix, double[] source, double[] target) {
    Arrays.fill(target, 0);
    for (int column = 0; column < source.length; column++) {
      double signal = source[column];
      if (signal != 0) {
        for (int k = matrix.col_idx[column]; k < matrix.col_idx[column + 1]; k++) {
          target[matrix.nz_rows[k]] += matrix.nz_values[k] * signal;
        }
      }
    }
  }

  private static void requireFinite(double[] strengths, int count) {
    for (int i = 0; i < count; i++) {
      Require.finite("every strength of a pathway", strengths[i]);
    }
  }
}
