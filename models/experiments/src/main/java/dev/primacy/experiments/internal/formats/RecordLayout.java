package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Free recall in which each list is a record of several lines, the last of them its times. */
final class RecordLayout implements Layout {
  private static final int RECORDS_CHECKED = 3;

  /** How many lines make a list, and which of them holds the recalled positions. */
  private enum Shape {
    /** (subject, 1, trial, condition); words; positions; words; times. Howard and Kahana (1999). */
    POOLED(
        5, 2, "records of 5 lines: identity, words studied, positions and words recalled, times"),
    /** (count, subject, trial); positions; times. As in Murdock and Okada (1970). */
    TIMED(3, 1, "records of 3 lines: identity, positions recalled, times");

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
  private final Options options;
  private final Shape shape;
  private final Task task;
  private final Codes codes;
  private final Times times;

  private RecordLayout(Table table, Options options, Shape shape) {
    this.table = table;
    this.sheet = table.sheet;
    this.options = options;
    this.shape = shape;
    this.task = options.taskOr(Task.FREE);
    this.codes = new Codes(sheet, options, task);
    this.times =
        new Times(
            sheet,
            IntStream.range(0, table.sample.size() / shape.lines)
                .mapToObj(i -> table.sample.get((i + 1) * shape.lines - 1))
                .flatMap(row -> row.cells().stream()));
  }

  static Optional<Layout> find(Table table, Options options) {
    return Stream.of(Shape.values())
        .filter(
            shape ->
                options.responses() == null
                    && options.study() == null
                    && fitsSample(shape, table.sample))
        .findFirst()
        .map(shape -> new RecordLayout(table, options, shape));
  }

  @Override
  public Task readInto(List<Trial> trials) {
    sheet.notes.readAs(Order.name(task) + ", in " + shape.description);
    if (table.hasHeader()) {
      sheet.notes.count("rows above the data, left out", table.header.line());
    }
    table.checkLists(shape.lines);
    int[] rows = {0};
    int length =
        shape == Shape.POOLED || options.length() > 0
            ? options.length()
            : PositionColumns.inferredLength(
                table,
                options,
                row -> rows[0]++ % shape.lines == shape.positions ? row.cells() : List.of());
    List<Row> record = new ArrayList<>();
    table.forEach(
        row -> {
          // Howard and Kahana's files have a blank for a tab here and there.
          record.add(shape == Shape.POOLED ? row.splitAtBlanks() : row);
          if (record.size() == shape.lines) {
            trials.add(trial(record, length));
            record.clear();
          }
        });
    if (!record.isEmpty()) {
      throw sheet.error(record.get(0).line(), "the last record is cut off");
    }
    codes.refuseManyStrays();
    return task;
  }

  private Trial trial(List<Row> record, int usualLength) {
    Row identity = record.get(0);
    if (!fits(shape, record)) {
      throw sheet.error(
          identity.line(), "no whole record of " + shape.lines + " lines starts here");
    }
    boolean pooled = shape == Shape.POOLED;
    List<String> items =
        pooled
            ? record.get(1).cells().stream().map(Cells::label).map(sheet::shared).toList()
            : List.of();
    int length = pooled ? items.size() : usualLength;
    Row row = record.get(shape.positions);
    Row timed = record.get(shape.lines - 1);
    var responses = new Responses();
    for (int output = 0; output < row.size(); output++) {
      if (!codes.isReadable(row.cell(output))) {
        throw sheet.error(row.line(), Codes.unreadable(row.cell(output)));
      }
      responses.add(
          codes.response(row.cell(output), length, row.line()),
          "",
          times.of(timed.cell(output), timed.line()));
    }
    // Howard and Kahana give every intrusion the same word number, which therefore names nothing.
    Trial trial = responses.trial(length, task, items, false);
    return pooled
        ? trial.with(Labels.SUBJECT, identity.cell(0)).with("condition", identity.cell(3))
        : trial.with(Labels.SUBJECT, identity.cell(1));
  }

  /** Times give a record away: they have decimals, or are too large to be positions. */
  private static boolean fitsSample(Shape shape, List<Row> rows) {
    int lines = shape.lines;
    int records = Math.min(rows.size() / lines, RECORDS_CHECKED);
    return records > 0
        && rows.get(lines - 1).cells().stream()
            .anyMatch(c -> Cells.isFraction(c) || Cells.whole(c) > 99)
        && !rows.stream().limit(lines).allMatch(row -> row.cell(0).equals(rows.get(0).cell(0)))
        && IntStream.range(0, records)
            .allMatch(i -> fits(shape, rows.subList(i * lines, (i + 1) * lines)));
  }

  private static boolean fits(Shape shape, List<Row> record) {
    Row last = record.get(record.size() - 1);
    return last.cells().stream().allMatch(Cells::isNumber)
        && record.get(shape.positions).size() == last.size()
        && record.get(shape.positions).cells().stream()
            .allMatch(c -> Cells.whole(c) <= Limits.LENGTH)
        && switch (shape) {
          case TIMED ->
              record.get(0).size() == 3
                  && record.get(1).cells().stream()
                      .allMatch(c -> Cells.whole(c) != Cells.NOT_WHOLE);
          case POOLED ->
              record.get(0).size() == 4
                  && record.get(3).size() == last.size()
                  && record.get(2).cells().stream().noneMatch(Cells::isFraction);
        };
  }
}
