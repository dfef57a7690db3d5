package dev.primacy.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Free recall as study positions in output order: a line per list, or a record of several. */
final class FreeLayout implements Layout {
  private static final int SEEN_TO_INFER_LENGTH = 5;

  /** How many lines make a list, and which of them holds the recalled positions. */
  private enum Shape {
    LINE(1, 0, "one list per line"),
    /** (count, subject, trial); positions; times. As in Murdock and Okada (1970). */
    TIMED(3, 1, "records of 3 lines: identity, positions recalled, times"),
    /** (subject, 1, trial, condition); words; positions; words; times. Howard and Kahana (1999). */
    POOLED(
        5, 2, "records of 5 lines: identity, words studied, positions and words recalled, times");

    final int lines;
    final int positions;
    final String description;

    Shape(int lines, int positions, String description) {
      this.lines = lines;
      this.positions = positions;
      this.description = description;
    }
  }

  private final Table table;
  private final Sheet sheet;
  private final RecallReader options;
  private final Notes notes;
  private final Shape shape;
  private final Task task;

  FreeLayout(Table table, RecallReader options, Notes notes) {
    this.table = table;
    this.sheet = table.sheet;
    this.options = options;
    this.notes = notes;
    this.shape =
        fitsSample(Shape.POOLED)
            ? Shape.POOLED
            : fitsSample(Shape.TIMED) ? Shape.TIMED : Shape.LINE;
    this.task = options.task == Task.SERIAL ? Task.SERIAL : Task.FREE;
  }

  @Override
  public Task readInto(List<Trial> trials) {
    if (shape == Shape.LINE) {
      refuseOtherTables();
    }
    notes.state("read as " + shape.description);
    if (table.header.size() > 0) {
      notes.count("rows above the data, left out", table.header.line());
    }
    int length = length();
    var codes = new Codes(options, task, length, notes);
    List<Row> record = new ArrayList<>();
    Row[] last = {table.header};
    table.forEach(
        row -> {
          if (shape == Shape.LINE && !trials.isEmpty() && row.line() > last[0].line() + 1) {
            notes.count("gaps between lists, not counted as empty lists", row.line() - 1);
          }
          last[0] = row;
          // Howard and Kahana's files have a blank for a tab here and there.
          record.add(shape == Shape.POOLED ? row.splitAtBlanks() : row);
          if (record.size() == shape.lines) {
            sheet.checkRoom(trials.size());
            trials.add(trial(record, length, codes));
            record.clear();
          }
        });
    if (!record.isEmpty()) {
      throw sheet.error(record.get(0).line(), "the last record is cut off");
    }
    if (shape == Shape.LINE && last[0].size() == 1 && Cells.whole(last[0].cell(0)) == 0) {
      notes.count("a last line that holds only 0, left out", last[0].line());
      trials.remove(trials.size() - 1);
    }
    codes.refuseManyStrays(sheet);
    return task;
  }

  private Trial trial(List<Row> record, int length, Codes codes) {
    Row identity = record.get(0);
    if (!fits(shape, record)) {
      throw sheet.error(
          identity.line(), "no whole record of " + shape.lines + " lines starts here");
    }
    Row row = record.get(shape.positions);
    for (String cell : row.cells()) {
      if (!codes.isReadable(cell)) {
        throw sheet.error(row.line(), Codes.unreadable(cell));
      }
    }
    int[] responses =
        row.cells().stream()
            .mapToInt(cell -> codes.response(cell, row.line()))
            .filter(response -> task == Task.SERIAL || response != Trial.OMISSION)
            .toArray();
    Trial trial = new Trial(length, responses, Map.of());
    return switch (shape) {
      case LINE -> trial;
      case TIMED -> trial.with(Trial.SUBJECT, identity.cell(1));
      case POOLED ->
          trial.with(Trial.SUBJECT, identity.cell(0)).with("condition", identity.cell(3));
    };
  }

  /** Times give a record away: they have decimals, or are too large to be positions. */
  private boolean fitsSample(Shape candidate) {
    int lines = candidate.lines;
    List<Row> rows = table.sample;
    int records = Math.min(rows.size() / lines, 3);
    return records > 0
        && (hasFraction(rows.get(lines - 1))
            || rows.get(lines - 1).cells().stream().anyMatch(cell -> Cells.whole(cell) > 99))
        && IntStream.range(0, records)
            .allMatch(i -> fits(candidate, rows.subList(i * lines, (i + 1) * lines)));
  }

  private static boolean fits(Shape shape, List<Row> record) {
    Row last = record.get(record.size() - 1);
    return switch (shape) {
      case LINE -> true;
      case TIMED ->
          record.get(0).size() == 3
              && record.get(1).size() == last.size()
              && record.get(1).cells().stream().allMatch(c -> Cells.whole(c) != Cells.NOT_WHOLE)
              && last.cells().stream().allMatch(Cells::isNumber);
      case POOLED ->
          record.get(0).size() == 4
              && record.get(2).size() == last.size()
              && record.get(3).size() == last.size();
    };
  }

  private static boolean hasFraction(Row row) {
    return row.cells().stream()
        .anyMatch(c -> Cells.isNumber(c) && Cells.whole(c) == Cells.NOT_WHOLE);
  }

  private void refuseOtherTables() {
    Row first = table.sample.get(0);
    if (2 * table.sample.stream().filter(FreeLayout::hasFraction).count() > table.sample.size()) {
      throw sheet.error(
          first.line(),
          "the rows hold fractions, not recalled positions; summaries cannot be scored, and a"
              + " table of trials needs its response columns given");
    }
    // A header such as "trial, r1, r2" shows that some columns are not responses.
    long numbered =
        table.header.cells().stream().filter(c -> c.chars().anyMatch(Character::isDigit)).count();
    boolean labelled = numbered > 1 && numbered < table.header.size();
    if (table.packed
        || labelled
        || Table.subjectColumn(table.header) >= 0
        || options.subjectColumn != null) {
      throw sheet.error(
          "does not show which columns hold the responses; give the response columns");
    }
  }

  private int length() {
    if (shape == Shape.POOLED) {
      return Trial.checkLength(table.sample.get(1).size());
    } else if (options.length > 0) {
      return options.length;
    }
    int[] seen = new int[Trial.MAX_LENGTH + 2];
    for (int i = shape.positions; i < table.sample.size(); i += shape.lines) {
      table.sample.get(i).cells().stream()
          .filter(cell -> !Codes.isDeclared(options, cell))
          .mapToInt(Cells::whole)
          .filter(value -> value >= 1 && value <= Trial.MAX_LENGTH)
          .forEach(value -> seen[value]++);
    }
    int length = 0;
    while (seen[length + 1] >= SEEN_TO_INFER_LENGTH) {
      length++;
    }
    // Only a sharp edge shows the end: a recency item would be recalled about as often as the last.
    int nearby = Arrays.stream(seen, length + 1, Math.min(length + 6, seen.length)).sum();
    if (length == 0 || nearby > 0 || seen[length] < 2 * SEEN_TO_INFER_LENGTH) {
      throw sheet.error(
          "does not show how long its lists are; give the length, or the response columns of a table");
    }
    notes.state("list length " + length + " inferred from the positions recalled");
    return length;
  }
}
