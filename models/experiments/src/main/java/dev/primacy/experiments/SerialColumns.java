package dev.primacy.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Tells the columns of a serial recall table from its first rows. */
final class SerialColumns {
  private static final int SHORTEST_INFERRED = 3;
  private static final int WIDEST = 200;
  private static final int MOST_LEVELS = 20;
  private static final double LEAST_ACCURACY = 0.3;
  private static final double FULL_ROW_SHARE = 0.9;

  private final Table table;
  private final List<Row> rows;

  SerialColumns(Table table) {
    this.table = table;
    this.rows = table.sample;
  }

  /**
   * The adjacent columns that mostly hold 1, 2, 3 and so on, or none. The length is 0 if unknown.
   */
  List<Integer> responses(int length) {
    long full = rows.stream().filter(row -> row.size() == table.width).count();
    int width = Math.max(table.width, table.header.size());
    if ((full < FULL_ROW_SHARE * rows.size() && table.header.size() == 0) || width > WIDEST) {
      return List.of();
    }
    int[][] values = IntStream.range(0, width).mapToObj(this::values).toArray(int[][]::new);
    List<List<Integer>> found = new ArrayList<>();
    for (int start = 0; start < width; start++) {
      int size = length > 0 ? length : risingModes(values, start);
      List<Integer> columns = IntStream.range(start, start + size).boxed().toList();
      if ((length > 0 || size >= SHORTEST_INFERRED)
          && start + size <= width
          && accuracy(values, columns) >= LEAST_ACCURACY) {
        found.add(columns);
      }
    }
    if (found.size() > 1) {
      found.sort((a, b) -> Double.compare(accuracy(values, b), accuracy(values, a)));
      int best = found.get(0).get(0);
      int next = found.get(1).get(0);
      if (Math.abs(best - next) >= found.get(0).size()) {
        throw table.sheet.error(
            "could have its responses from column "
                + (Math.min(best, next) + 1)
                + " or "
                + (Math.max(best, next) + 1)
                + " on; give the response columns");
      }
    }
    if (found.isEmpty() || isPaddedFreeRecall(values, found.get(0))) {
      return List.of();
    }
    int shown = risingModes(values, found.get(0).get(0));
    if (shown > found.get(0).size()) {
      throw table.sheet.error(
          "has " + shown + " responses in a row, but the length given is " + length);
    }
    return found.get(0);
  }

  /** Whether column 1 comes in blocks, column 2 mostly counts up, and column 3 has few values. */
  boolean startWithSubjectAndTrial() {
    int[] subjects = values(0);
    int[] trials = values(1);
    long steps =
        IntStream.range(1, rows.size())
            .filter(i -> subjects[i] == subjects[i - 1] && trials[i] == trials[i - 1] + 1)
            .count();
    return 2 * steps > rows.size() && isFactor(2);
  }

  boolean isFactor(int column) {
    return rows.stream().map(row -> row.cell(column)).distinct().count() <= MOST_LEVELS;
  }

  /** Short lists are often recalled from the start, but only free recall runs past their end. */
  private boolean isPaddedFreeRecall(int[][] values, List<Integer> columns) {
    int length = columns.size();
    return table.header.size() == 0
        && columns.get(0) == 0
        && length < values.length
        && Arrays.stream(values, length, values.length)
            .flatMapToInt(IntStream::of)
            .allMatch(value -> value <= length || Codes.isUsualIntrusion(value))
        && IntStream.of(values[length]).noneMatch(value -> value == Cells.NOT_WHOLE);
  }

  private int[] values(int column) {
    return rows.stream().mapToInt(row -> Cells.whole(row.cell(column))).toArray();
  }

  private static int risingModes(int[][] values, int start) {
    int size = 0;
    while (start + size < values.length && isMode(values[start + size], size + 1)) {
      size++;
    }
    return size;
  }

  private static boolean isMode(int[] column, int position) {
    var positions =
        IntStream.of(column).filter(v -> v > 0 && !Codes.isUsualIntrusion(v)).boxed().toList();
    return !positions.isEmpty() && Table.mode(positions, v -> v) == position;
  }

  private double accuracy(int[][] values, List<Integer> columns) {
    long right = 0;
    for (int i = 0; i < columns.size(); i++) {
      int position = i + 1;
      right += IntStream.of(values[columns.get(i)]).filter(v -> v == position).count();
    }
    return (double) right / columns.size() / rows.size();
  }
}
