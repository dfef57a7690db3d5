package dev.primacy.kernel;

import dev.primacy.kernel.support.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How the cells of a layer lie: on a line, or on a sheet that is stored row after row. Immutable.
 */
public final class Shape {
  /** Gives a value for each place of a sheet. */
  @FunctionalInterface
  public interface Profile {
    /** The value at a place; the row of a line is 0. */
    double at(int row, int column);
  }

  private static final Shape ONE = new Shape(1, 1, false);

  private final int rows;
  private final int columns;

  // Whether the layout has shaped the values. Any other line may be read as a sheet.
  private final boolean settled;

  private Shape(int rows, int columns, boolean settled) {
    this.settled = settled;
    this.rows = rows;
    this.columns = columns;
  }

  /** A line of cells, which is a sheet of one row. */
  public static Shape of(int cells) {
    return cells == 1 ? ONE : of(1, cells);
  }

  /** A sheet of cells. */
  public static Shape of(int rows, int columns) {
    Require.count("the number of rows", rows, 1, Network.MAX_VALUES);
    Require.count("the number of columns", columns, 1, Network.MAX_VALUES);
    Require.count("the size of a sheet", (long) rows * columns, 1, Network.MAX_VALUES);
    return new Shape(rows, columns, rows > 1);
  }

  /** The number of rows; 1 for a line. */
  public int rows() {
    return rows;
  }

  /** The number of cells in a row. */
  public int columns() {
    return columns;
  }

  /** The number of cells. */
  public int size() {
    return rows * columns;
  }

  /** The number of the cell at a place. */
  public int cell(int row, int column) {
    return Require.count("row", row, 0, rows - 1) * columns
        + Require.count("column", column, 0, columns - 1);
  }

  /** One value per cell, for a stimulus, a start or a constant. */
  public double[] pattern(Profile profile) {
    double[] values = new double[size()];
    Arrays.setAll(values, cell -> profile.at(cell / columns, cell % columns));
    return values;
  }

  /** One value per cell laid out as {@code [row][column]}. */
  public double[][] toMatrix(double[] values) {
    Require.sameSize("the array of values", values.length, "the shape " + this, size());
    double[][] matrix = new double[rows][];
    Arrays.setAll(matrix, row -> Arrays.copyOfRange(values, row * columns, (row + 1) * columns));
    return matrix;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape that && rows == that.rows && columns == that.columns;
  }

  @Override
  public int hashCode() {
    return 31 * rows + columns;
  }

  @Override
  public String toString() {
    return rows == 1 ? Integer.toString(columns) : rows + " x " + columns;
  }

  /** This shape, for values that depend on it. */
  Shape settled() {
    return new Shape(rows, columns, true);
  }

  /** A plain line goes with any sheet of as many cells, but two settled shapes must be alike. */
  boolean goesWith(Shape other) {
    return size() == other.size() && (!settled || !other.settled || rows == other.rows);
  }

  /** The first settled shape of this size among the terms; else a line. */
  static Shape among(int size, Term... terms) {
    for (Term term : terms) {
      if (term.size() == size && term.shape().settled) {
        return term.shape();
      }
    }
    return of(size);
  }

  /** The shape of a cell-by-cell result. */
  static Shape common(Term... terms) {
    Term first = terms[0];
    Term last = terms[terms.length - 1];
    if (first.size() > 1) {
      first.requireFits("the term", last);
    }
    return among(Math.max(first.size(), last.size()), terms);
  }
}
