package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells the columns of a serial recall table from its first rows: they mostly hold 1, 2, 3... */
final class SerialColumns {
  static final double FULL_ROW_SHARE = 0.9;

  private static final int SHORTEST_INFERRED = 3;
  private static final int WIDEST = 200;
  private static final int FEW_ERRORS = 20;
  private static final int FEW_ZEROS = 3;
  private static final int MANY_RESPONSES = 100;
  private static final double LEAST_ACCURACY = 0.3;

  private final Table table;
  private final Options options;
  private final List<Row> rows;
  private final int width;
  private final int[][] values;

  SerialColumns(Table table, Options options) {
    this.table = table;
    this.options = options;
    this.rows = table.sample;
    this.width = table.hasHeader() || !table.sheet.isBlankSeparated() ? table.widest : table.width;
    this.values =
        IntStream.range(0, width > WIDEST ? 0 : width)
            .mapToObj(c -> rows.stream().mapToInt(row -> position(row.cell(c))).toArray())
            .toArray(int[][]::new);
  }

  /** The numbered columns that count upward, or else the adjacent ones that do. */
  Optional<Block> find(Collection<Block> numbered) {
    List<Block> found = new ArrayList<>(numbered.stream().filter(this::countsUp).toList());
    // Short lists are often recalled from the start, but only free recall runs past their end.
    found.removeIf(block -> options.task() == null && isPaddedFreeRecall(block));
    if (found.isEmpty() && isRectangular()) {
      found = runs();
      found.removeIf(
          run ->
              numbered.stream().anyMatch(block -> run.columns().stream().anyMatch(block::holds)));
      found.stream().limit(1).forEach(this::refuseUnclearEnds);
    }
    if (found.size() > 1) {
      throw table.sheet.error(
          "could have its responses in either of two places; give --responses "
              + table.spelled(found.get(0))
              + " or --responses "
              + table.spelled(found.get(1)));
    }
    return found.stream().findFirst();
  }

  /** Whether many responses, and more than the first alone, are at their own positions. */
  boolean countsUp(Block block) {
    long given = 0;
    long right = 0;
    long first = 0;
    for (Row row : rows) {
      List<String> cells = block.cells(row);
      given += cells.stream().filter(cell -> !Cells.isMissing(cell)).count();
      right +=
          IntStream.range(0, cells.size()).filter(p -> position(cells.get(p)) == p + 1).count();
      first += !cells.isEmpty() && position(cells.get(0)) == 1 ? 1 : 0;
    }
    return right >= (block.isFixed() && given >= MANY_RESPONSES ? LEAST_ACCURACY : 0.5) * given
        && (right > first || block.size() == 1)
        && right > 0;
  }

  private boolean isRectangular() {
    int span = Table.mode(rows, Row::span);
    return table.hasHeader() || table.share(row -> row.span() == span) >= FULL_ROW_SHARE;
  }

  private List<Block> runs() {
    List<Block> found = new ArrayList<>();
    for (int start = 0; start < values.length; start++) {
      int rising = risingModes(start);
      int size = Math.max(options.length(), rising);
      Block run = Block.range(start, start + size);
      if ((options.length() > 0 ? rising > 0 : size >= SHORTEST_INFERRED)
          && start + size <= width
          && accuracy(run) >= LEAST_ACCURACY
          && countsUp(run)) {
        found.add(run);
      }
    }
    found.sort(Comparator.comparingDouble(run -> -accuracy(run)));
    if (found.isEmpty() || (options.task() == null && isPaddedFreeRecall(found.get(0)))) {
      return new ArrayList<>();
    }
    Block best = found.get(0);
    found.removeIf(run -> !run.equals(best) && Math.abs(run.first() - best.first()) < best.size());
    return found;
  }

  /** A neighbour belongs to the run if it holds the positions that the run lacks. */
  private void refuseUnclearEnds(Block run) {
    int before = run.first() - 1;
    int after = run.last() + 1;
    if (options.cells() == null
        && before >= 0
        && !table.packed
        && couldBePositionZero(before, run)) {
      throw table.sheet.error(
          "could count its positions from 0; give --responses "
              + table.spelled(Block.range(before, after))
              + " --cells positions0, or --responses "
              + table.spelled(run));
    }
    int[] first = values[run.first()];
    if (options.cells() == null
        && !table.packed
        && IntStream.of(first).filter(v -> v == 0).count()
            > IntStream.of(first).filter(v -> v == 1).count()) {
      throw table.sheet.error(
          "mostly has 0 in column "
              + (run.first() + 1)
              + "; give --responses, with --cells positions0 if they count from 0, or --cells positions");
    }
    if (options.length() == 0
        && after < width
        && !Role.anyIsNamed(table.header.cell(after))
        && IntStream.range(0, rows.size())
            .filter(row -> values[after][row] > 0)
            .allMatch(
                row ->
                    values[after][row] <= width - run.first()
                        || Codes.isUsualIntrusion(values[after][row]))
        && (run.columns().stream()
                .anyMatch(c -> IntStream.of(values[c]).anyMatch(v -> v == run.size() + 1))
            || (IntStream.of(values[after]).anyMatch(v -> v == run.size() + 1)
                && mostlyAbsent(after, run)))) {
      throw table.sheet.error(
          "does not show where its responses end; give --responses "
              + table.spelled(run)
              + ", --responses "
              + table.spelled(Block.range(run.first(), after + 1))
              + " or more");
    }
  }

  private boolean couldBePositionZero(int column, Block run) {
    int[] cells = values[column];
    long zeros = IntStream.of(cells).filter(value -> value == 0).count();
    if ((Heading.isConvincing(table.header)
            && Cells.isWord(table.header.cell(column))
            && !Block.isNumbered(table.header.cell(column)))
        || zeros == 0) {
      return false;
    } else if (IntStream.of(cells).allMatch(value -> value <= 0)) {
      // A constant label looks the same as a first item that is always right, until the second has
      // gone wrong often or 0 turns up as a code.
      boolean isCode =
          table.share(
                  row -> row.cells().stream().filter(c -> Cells.whole(c) == 0).count() > FEW_ZEROS)
              > LEAST_ACCURACY;
      return zeros < cells.length
          ? zeros >= LEAST_ACCURACY * cells.length
          : (!isCode
              && IntStream.of(values[run.first()]).filter(value -> value != 1).count()
                  <= FEW_ERRORS);
    }
    return IntStream.of(cells).allMatch(v -> v <= run.size() || v == 9 || Codes.isUsualIntrusion(v))
        && mostlyAbsent(column, run);
  }

  private boolean mostlyAbsent(int column, Block run) {
    int[] filled = IntStream.range(0, rows.size()).filter(row -> values[column][row] > 0).toArray();
    long absent =
        IntStream.of(filled)
            .filter(
                row -> run.columns().stream().noneMatch(c -> values[c][row] == values[column][row]))
            .count();
    return 2 * absent >= filled.length;
  }

  /** Whether rows start in order, but are as wide as the table only through their padding. */
  private boolean isPaddedFreeRecall(Block block) {
    int length = block.size();
    if (!table.hasHeader() && block.first() == 0 && length < values.length) {
      return mostlyAbsent(length, block)
          && Arrays.stream(values, length, values.length)
              .flatMapToInt(IntStream::of)
              .allMatch(value -> value <= length || Codes.isUsualIntrusion(value))
          && IntStream.of(values[length]).noneMatch(value -> value == Cells.NOT_WHOLE);
    }
    var order = new Order();
    rows.forEach(
        row ->
            order.add(
                block.cells(row).stream()
                    .mapToInt(this::position)
                    .map(
                        p ->
                            p == 0 || p == Cells.NOT_WHOLE
                                ? Trial.OMISSION
                                : p < 0 ? Trial.INTRUSION : p - 1)
                    .toArray()));
    return order.gapped == 0
        && !order.looksSerial()
        && table.share(row -> position(row.cell(block.last())) <= 0) > 0.5;
  }

  /** The position from 1 in a cell. */
  private int position(String cell) {
    int value = Cells.whole(cell);
    return value < 0 || Codes.isUsualIntrusion(value) ? value : value + 1 - options.origin();
  }

  private int risingModes(int start) {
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

  private double accuracy(Block run) {
    long right = 0;
    for (int i = 0; i < run.size(); i++) {
      int position = i + 1;
      right += IntStream.of(values[run.first() + i]).filter(v -> v == position).count();
    }
    return (double) right / run.size() / rows.size();
  }
}
