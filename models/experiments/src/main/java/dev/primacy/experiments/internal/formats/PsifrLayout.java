package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.ResponseCells;
import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** psifr's long format: a row for each item studied and each item recalled, in any order. */
final class PsifrLayout implements Layout {
  static final List<String> COLUMNS = List.of("subject", "list", "trial_type", "position", "item");
  static final String FORMAT = "primacy_format";
  static final String TASK = "primacy_task";
  static final String TIME = "primacy_time";
  static final String INPUT = "primacy_input";
  static final String KNOWN = "primacy_known";
  static final List<String> OWN = List.of(TIME, INPUT, KNOWN, TASK, FORMAT);
  static final int VERSION = 2;

  private final Table table;
  private final Sheet sheet;
  private final Options options;
  private final int[] columns;
  private final int timeColumn;
  private final int inputColumn;
  private final int knownColumn;
  private final boolean ours;
  private final Times times;
  private final ListRows rows;

  private PsifrLayout(Table table, Options options) {
    this.table = table;
    this.sheet = table.sheet;
    this.options = options;
    Row header = table.header;
    checkColumns(sheet, header);
    if (options.study() != null
        || (options.cells() != null && options.cells() != ResponseCells.ITEMS)) {
      throw sheet.error(
          "is in psifr's format, which has its own columns of items; leave out --study and --cells");
    }
    columns = COLUMNS.stream().mapToInt(header::column).toArray();
    ours = header.column(TASK) >= 0;
    inputColumn = header.column(INPUT);
    knownColumn = header.column(KNOWN);
    timeColumn = timeColumn();
    times = new Times(sheet, table.sample.stream().map(row -> ours ? "" : row.cell(timeColumn)));
    rows =
        new ListRows(
            table,
            options,
            IntStream.concat(
                IntStream.of(columns[2], columns[3], columns[4], timeColumn),
                OWN.stream().mapToInt(header::column)));
  }

  static Optional<Layout> find(Sheet sheet, Options options) {
    return sheet
        .header(row -> options.responses() == null && named(row) == COLUMNS.size())
        .map(header -> new PsifrLayout(Table.under(sheet, header), options));
  }

  /** Any four of the five columns show the format, so that the error can name the fifth. */
  static void refuseIncomplete(Sheet sheet, Options options) {
    sheet
        .header(row -> options.responses() == null && named(row) == COLUMNS.size() - 1)
        .ifPresent(header -> checkColumns(sheet, header));
  }

  private static long named(Row row) {
    return COLUMNS.stream().filter(name -> row.column(name) >= 0).count();
  }

  private static void checkColumns(Sheet sheet, Row header) {
    for (String name : COLUMNS) {
      long found = header.cells().stream().filter(cell -> Cells.key(cell).equals(name)).count();
      if (found != 1) {
        throw sheet.error(
            header.line(),
            "psifr's format needs one column '" + name + "', but there are " + found);
      }
    }
  }

  @Override
  public Task readInto(List<Trial> trials) {
    Task saved = savedTask();
    Task task = saved == Task.UNORDERED ? saved : options.taskOr(saved);
    sheet.notes.readAs(
        Order.name(task)
            + ", in psifr's long format"
            + (timeColumn < 0 ? "" : "; times in column " + table.name(timeColumn)));
    List<List<Row>> lists = rows.group(List.of(columns[1]), (list, row) -> false);
    lists.forEach(list -> rows.survey(studied(list)));
    for (int i = 0; i < lists.size(); i++) {
      trials.add(trial(lists.set(i, List.of()), task));
    }
    return task;
  }

  /** A time that study rows have too is that of some task at study, copied to the recall rows. */
  private int timeColumn() {
    if (options.times() != null) {
      return table.columns(options.times()).first();
    } else if (ours) {
      return table.header.column(TIME);
    }
    int[] found =
        Role.TIME
            .allIn(table.header)
            .filter(
                c ->
                    table.share(
                            row ->
                                row.cell(columns[2]).equalsIgnoreCase("study")
                                    && Cells.isNumber(row.cell(c)))
                        == 0)
            .toArray();
    if (found.length != 1 && Role.TIME.in(table.header) >= 0) {
      String name = table.name(Role.TIME.in(table.header));
      sheet.notes.state(
          name + " is not taken as the time of a recall; if it is, give --times " + name);
    }
    return found.length == 1 ? found[0] : -1;
  }

  /** Files that we wrote name their task in every row. */
  private Task savedTask() {
    if (!ours) {
      return Task.FREE;
    }
    Row row = table.sample.get(0);
    if (table.header.column(FORMAT) >= 0) {
      sheet.whole(row, table.header.column(FORMAT), "for this release, " + FORMAT, 1, VERSION);
    }
    String name = row.cell(table.header.column(TASK));
    return Arrays.stream(Task.values())
        .filter(task -> task.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> sheet.error(row.line(), Cells.quoted(name) + " is not a " + TASK));
  }

  private List<Row> studied(List<Row> list) {
    List<Row> studied = sorted(list, true);
    if (studied.isEmpty()) {
      throw sheet.error(list.get(0).line(), "this list has no study rows");
    }
    for (int i = 0; i < studied.size(); i++) {
      required(studied.get(i), 4);
      if (position(studied.get(i)) != i + 1) {
        throw sheet.error(studied.get(i).line(), "this list has no study position " + (i + 1));
      }
    }
    return studied;
  }

  private Trial trial(List<Row> list, Task task) {
    List<Row> studied = studied(list);
    List<Row> recalled = sorted(list, false);
    List<String> items = studied.stream().map(row -> row.cell(columns[4])).toList();
    List<Row> outputs = new ArrayList<>();
    for (Row row : recalled) {
      int skipped = task == Task.SERIAL ? position(row) - 1 - outputs.size() : 0;
      sheet.imply(skipped);
      outputs.addAll(Collections.nCopies(skipped, Row.NONE));
      outputs.add(row);
    }
    List<String> said = outputs.stream().map(row -> row.cell(columns[4])).toList();
    int[] positions =
        new StudyItems(items)
            .responses(
                said, task == Task.SERIAL, options::omits, sheet.notes, studied.get(0).line());
    var responses = new Responses();
    for (int output = 0; output < positions.length; output++) {
      Row row = outputs.get(output);
      responses.add(
          response(row, positions[output], items),
          said.get(output),
          times.of(row.cell(timeColumn), row.line()));
    }
    // Where names were not known, the writer made some up.
    String known =
        knownColumn >= 0
            ? studied.get(0).cell(knownColumn)
            : ours && PsifrWriter.areMadeUp(items) ? "" : PsifrWriter.ALL_NAMES;
    List<String> names = known.contains(PsifrWriter.ITEMS) ? items : List.of();
    Trial trial =
        responses.trial(items.size(), task, names, known.contains(PsifrWriter.INTRUSIONS));
    if (known.contains(PsifrWriter.SCORES)) {
      boolean[] right = new boolean[items.size()];
      IntStream.of(trial.responses())
          .filter(position -> position >= 0)
          .forEach(position -> right[position] = true);
      trial = names.isEmpty() ? Trial.ofScores(right) : Trial.ofScores(right).withItems(names);
    }
    return rows.labelled(trial, studied);
  }

  private int response(Row row, int matched, List<String> items) {
    String item = row.cell(columns[4]);
    int input = Cells.whole(row.cell(inputColumn));
    if (row.size() == 0 || row.cell(columns[2]).equalsIgnoreCase(PsifrWriter.OMISSION)) {
      return Trial.OMISSION;
    } else if (input == 0) {
      return Trial.INTRUSION;
    } else if (input >= 1 && input <= items.size() && items.get(input - 1).equals(item)) {
      return input - 1;
    } else if (matched == Trial.INTRUSION && Cells.isMissing(item)) {
      sheet.notes.count("recall rows without an item, read as intrusions", row.line());
    }
    return matched;
  }

  private List<Row> sorted(List<Row> list, boolean study) {
    List<Row> events = new ArrayList<>(list.stream().filter(row -> isStudy(row) == study).toList());
    events.forEach(
        row -> sheet.whole(row, columns[3], "position", 1, study ? Limits.LENGTH : Limits.OUTPUTS));
    events.sort(Comparator.comparingInt(this::position));
    for (int i = 1; i < events.size(); i++) {
      Row earlier = events.get(i - 1);
      if (position(events.get(i)) == position(earlier)) {
        throw sheet.error(
            events.get(i).line(),
            "line "
                + earlier.line()
                + " has the same subject, list and "
                + (study ? "study" : "recall")
                + " position; number each subject's lists without repeats");
      }
    }
    return events;
  }

  private boolean isStudy(Row row) {
    required(row, 0);
    required(row, 1);
    String type = required(row, 2).toLowerCase(Locale.ROOT);
    if (!type.equals("study")
        && !type.equals("recall")
        && !(ours && type.equals(PsifrWriter.OMISSION))) {
      throw sheet.error(
          row.line(), "trial_type must be study or recall, but is " + Cells.quoted(type));
    }
    return type.equals("study");
  }

  private int position(Row row) {
    return Cells.whole(row.cell(columns[3]));
  }

  private String required(Row row, int index) {
    String cell = row.cell(columns[index]);
    if (cell.isEmpty()) {
      throw sheet.error(row.line(), COLUMNS.get(index) + " is empty");
    }
    return cell;
  }
}
