package dev.primacy.experiments.internal.formats;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** Tells where recalled positions begin in rows whose header, if any, does not show it. */
final class FreeColumns {
  private static final int ENOUGH_ROWS = 6;
  private static final int MOST_LABELS = 30;
  private static final int FEW_LEVELS = 4;
  private static final double OFTEN = 0.25;
  private static final double SOMETIMES = 0.1;

  private final Table table;
  private final Options options;

  FreeColumns(Table table, Options options) {
    this.table = table;
    this.options = options;
  }

  /** The columns after any that are plainly labels. */
  Block find() {
    boolean named =
        table.header.cells().stream()
            .anyMatch(name -> Cells.isWord(name) && !Block.isNumbered(name));
    if (table.packed
        || (named && (Role.SUBJECT.in(table.header) >= 0 || Role.LIST.in(table.header) >= 0))) {
      throw table.sheet.error(
          "does not show which columns hold the responses, and summaries cannot be scored; give --responses");
    }
    int from = 0;
    if (options.subject() != null) {
      from = Collections.max(table.columns(options.subject()).columns()) + 1;
    }
    while (from < Math.min(table.widest, MOST_LABELS) && isLabel(from)) {
      from++;
    }
    if (from >= table.widest) {
      throw table.sheet.error("has no columns of recalled positions; give --responses");
    }
    var block = new Block(Block.range(from, table.widest).columns(), true, Block.Split.NONE);
    int times = timesAtEnd();
    if (times > 0) {
      Block timed = Block.range(table.widest - 2 * times, table.widest - times);
      if (timed.first() < from || (timed.first() > from && !couldBeLabel(from))) {
        throw table.sheet.error(
            "ends in times, but does not show where its responses are; give them, as in --responses "
                + table.spelled(timed));
      }
      return timed;
    } else if (couldBeLabel(from)) {
      throw table.sheet.error(
          "could have a label or the first response in column "
              + (from + 1)
              + "; give --responses "
              + (from + 2)
              + "- or --responses "
              + (from + 1)
              + "-");
    } else if (endsInLabel(block)) {
      throw table.sheet.error(
          "could have a label at the end of each row; give --responses, as in --responses "
              + table.spelled(Block.range(from, table.widest - 1))
              + " if the rows are padded to one width");
    }
    return block;
  }

  /** How many columns at the end hold times, if as many before them hold whole numbers; else 0. */
  int timesAtEnd() {
    int start = table.widest;
    while (start > 0 && holdsTimes(start - 1)) {
      start--;
    }
    int times = table.widest - start;
    Block before = Block.range(Math.max(start - times, 0), start);
    return times > 2
            && before.size() == times
            && table.share(row -> before.cells(row).stream().anyMatch(Cells::isFraction)) == 0
        ? times
        : 0;
  }

  private boolean holdsTimes(int column) {
    return Times.arePlausible(table.sample.stream().map(row -> row.cell(column)).toList());
  }

  private boolean isLabel(int column) {
    var runs = new Labels.Runs(table, column);
    if (table.share(row -> Cells.isWord(row.cell(column)) && !options.declares(row.cell(column)))
        == 1) {
      return true;
    }
    return table.sample.size() >= ENOUGH_ROWS
        && (runs.countsUp() || runs.isBlocked())
        && (recurrence(column) >= OFTEN
            || liesOutside(column)
            || (runs.levels() > 2 && runs.areDistinct() && recurrence(column) > 0));
  }

  /** A first response changes from list to list, and is seldom given again. */
  private boolean couldBeLabel(int column) {
    var runs = new Labels.Runs(table, column);
    double recurrence = recurrence(column);
    if (table.sample.size() < ENOUGH_ROWS) {
      return recurrence * table.sample.size() > 1;
    }
    return recurrence >= OFTEN
        || runs.countsUp()
        || (runs.isBlocked() && runs.areDistinct() && !isAlwaysFirst(column))
        || (runs.levels() <= FEW_LEVELS && recurrence >= SOMETIMES)
        || table.share(row -> Cells.whole(row.cell(column)) == row.size() - column - 1)
            > 1 - SOMETIMES;
  }

  /** A label that is also a position would be recalled now and then. */
  private boolean isAlwaysFirst(int column) {
    return table.sample.size() >= 2 * ENOUGH_ROWS
        && recurrence(column) == 0
        && table.share(
                row ->
                    isPosition(row.cell(column))
                        && Cells.whole(row.cell(column)) <= options.length())
            == 1;
  }

  private boolean endsInLabel(Block block) {
    Predicate<Row> repeats =
        row -> {
          List<String> cells = block.cells(row);
          int last = cells.size() - 1;
          return last > 0 && isPosition(cells.get(last)) && cells.indexOf(cells.get(last)) < last;
        };
    long ends =
        table.sample.stream()
            .map(row -> row.cell(row.size() - 1))
            .filter(this::isPosition)
            .distinct()
            .count();
    return table.sample.size() >= ENOUGH_ROWS
        && table.share(row -> isPosition(row.cell(row.size() - 1))) == 1
        && table.share(repeats) >= (ends <= FEW_LEVELS ? SOMETIMES : OFTEN);
  }

  /** The share of rows in which a column's position comes again. */
  private double recurrence(int column) {
    return table.share(
        row -> isPosition(row.cell(column)) && row.cells().lastIndexOf(row.cell(column)) > column);
  }

  /** Whether a column's values are mostly beyond any in the columns after it. */
  private boolean liesOutside(int column) {
    int largest =
        table.sample.stream()
            .flatMap(row -> row.cells().stream().skip(column + 1L))
            .filter(this::isPosition)
            .mapToInt(Cells::whole)
            .max()
            .orElse(0);
    return table.share(row -> Cells.whole(row.cell(column)) > largest + 1) > OFTEN;
  }

  private boolean isPosition(String cell) {
    return Cells.whole(cell) > 0
        && !Codes.isUsualIntrusion(Cells.whole(cell))
        && !options.declares(cell);
  }
}
