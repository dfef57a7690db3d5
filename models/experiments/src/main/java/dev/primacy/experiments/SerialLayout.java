package dev.primacy.experiments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One list per row, with a column for each output position. */
final class SerialLayout implements Layout {
  private static final double BAD_ROW_SHARE = 0.01;

  private final Table table;
  private final RecallReader options;
  private final Notes notes;
  private final SerialColumns columns;
  private final Task task;
  private final int length;
  private final Codes codes;
  private final List<Integer> responses;
  private final Map<List<String>, Map<String, String>> sharedLabels = new HashMap<>();

  private SerialLayout(Table table, RecallReader options, Notes notes, List<Integer> responses) {
    this.table = table;
    this.options = options;
    this.notes = notes;
    this.responses = responses;
    this.columns = new SerialColumns(table);
    this.task = options.task == null ? Task.SERIAL : options.task;
    if (task != Task.SERIAL && options.length == 0) {
      throw table.sheet.error("does not say how long its lists are; give the length");
    }
    this.length = options.length > 0 ? options.length : Trial.checkLength(responses.size());
    if (task == Task.SERIAL && length != responses.size()) {
      throw table.sheet.error(
          "has " + responses.size() + " response columns, but the length given is " + length);
    }
    this.codes = new Codes(options, task, length, notes);
  }

  static Optional<Layout> find(Table table, RecallReader options, Notes notes) {
    if (options.responseColumns != null) {
      var given = table.columns(options.responseColumns);
      return Optional.of(new SerialLayout(table, options, notes, given));
    } else if (options.task != null && options.task != Task.SERIAL) {
      return Optional.empty();
    }
    List<Integer> found = new SerialColumns(table).responses(options.length);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    int first = found.get(0) + 1;
    notes.state(
        "read as serial recall, with responses in columns "
            + first
            + "-"
            + (first + found.size() - 1));
    return Optional.of(new SerialLayout(table, options, notes, found));
  }

  @Override
  public Task readInto(List<Trial> trials) {
    Map<String, List<Integer>> labels = labelColumns();
    List<Row> firstBad = new ArrayList<>();
    int[] bad = {0};
    table.forEach(
        row -> {
          if (fault(row).isEmpty()) {
            table.sheet.checkRoom(trials.size());
            trials.add(trial(row, labels));
          } else {
            notes.count("rows of the wrong width or with an unknown code, left out", row.line());
            if (bad[0]++ == 0) {
              firstBad.add(row);
            }
          }
        });
    if (bad[0] > BAD_ROW_SHARE * trials.size()) {
      throw table.sheet.error(firstBad.get(0).line(), fault(firstBad.get(0)).orElseThrow());
    }
    codes.refuseManyStrays(table.sheet);
    return task;
  }

  private Optional<String> fault(Row row) {
    // Where blanks separate cells, a lost cell shifts the rest; elsewhere it is only empty.
    boolean shifted =
        table.sheet.isBlankSeparated() && task == Task.SERIAL && row.size() != table.width;
    if (shifted || (table.header.size() > 0 && row.size() > table.header.size())) {
      return Optional.of("the row has " + row.size() + " cells, and most have " + table.width);
    } else if (row.size() <= responses.get(0) && row.cells().stream().noneMatch(Cells::isNumber)) {
      return Optional.of("the row holds no responses, but " + Cells.quoted(row.cell(0)));
    }
    return responses.stream()
        .map(row::cell)
        .filter(cell -> !codes.isReadable(cell))
        .findFirst()
        .map(Codes::unreadable);
  }

  private Trial trial(Row row, Map<String, List<Integer>> labelColumns) {
    IntStream given = responses.stream().mapToInt(c -> codes.response(row.cell(c), row.line()));
    Map<String, String> labels = new LinkedHashMap<>();
    labelColumns.forEach(
        (name, parts) ->
            labels.put(
                name, Cells.label(parts.stream().map(row::cell).collect(Collectors.joining()))));
    return new Trial(
        length,
        given.filter(r -> task == Task.SERIAL || r != Trial.OMISSION).toArray(),
        sharedLabels.computeIfAbsent(List.copyOf(labels.values()), unused -> labels));
  }

  /** Every column before the responses is a label, and so is a later one with few values. */
  private Map<String, List<Integer>> labelColumns() {
    Map<String, List<Integer>> labels = new LinkedHashMap<>();
    int named = Table.subjectColumn(table.header);
    if (options.subjectColumn != null) {
      labels.put(Trial.SUBJECT, table.columns(options.subjectColumn));
    } else if (named >= 0) {
      labels.put(Trial.SUBJECT, List.of(named));
    }
    if (table.header.size() == 0 && responses.get(0) >= 3 && columns.startWithSubjectAndTrial()) {
      notes.state("columns 1, 2 and 3 taken as subject, trial and condition");
      labels.putIfAbsent(Trial.SUBJECT, List.of(0));
      labels.put("condition", List.of(2));
    }
    for (int column = 0; column < Math.max(table.width, table.header.size()); column++) {
      if (!responses.contains(column) && (column < responses.get(0) || columns.isFactor(column))) {
        labels.putIfAbsent(table.name(column), List.of(column));
      }
    }
    return labels;
  }
}
