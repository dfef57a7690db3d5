package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import dev.primacy.experiments.internal.formats.WordColumns.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One row per studied word, with where it was written or when it was recalled (Grenfell-Essam and
 * Ward, 2012), whether it was, or the item given in its place. psifr's merged table is such a one,
 * with further rows for intrusions and repeats.
 */
final class WordRowLayout implements Layout {
  private final Table table;
  private final Sheet sheet;
  private final Options options;
  private final WordColumns columns;
  private final int recallFlag;
  private final Times times;
  private final ListRows rows;
  private int longestList;

  private WordRowLayout(Table table, Options options, WordColumns columns) {
    this.table = table;
    this.sheet = table.sheet;
    this.options = options;
    this.columns = columns;
    recallFlag = table.header.column("recall");
    times = new Times(sheet, table.sample.stream().map(row -> row.cell(columns.time)));
    rows = new ListRows(table, options, columns.all());
  }

  static Optional<Layout> find(Sheet sheet, Options options) {
    return sheet
        .header(row -> WordColumns.fits(row, options))
        .map(header -> of(Table.under(sheet, header), options));
  }

  /** The same names may head a row per response, where the outputs count up and not the inputs. */
  private static Layout of(Table table, Options options) {
    var columns = new WordColumns(table, options);
    if (columns.kind == Outcome.STUDY_POSITION) {
      return new ResponseRowLayout(table, options, columns.input, columns.outcome);
    }
    return columns.listsOnlyResponses()
        ? new ResponseRowLayout(table, options, columns.outcome, columns.input)
        : new WordRowLayout(table, options, columns);
  }

  @Override
  public Task readInto(List<Trial> trials) {
    boolean numbered = Role.LIST.in(table.header) >= 0;
    // Lists whose numbers start again, or that have none, are told apart by their first words.
    List<List<Row>> lists =
        rows.group(
            rows.listColumns(),
            (list, row) ->
                columns.studyFlag < 0
                    && Cells.whole(row.cell(columns.input))
                        == (numbered
                            ? Cells.whole(list.get(0).cell(columns.input))
                            : columns.firstInput));
    lists.forEach(list -> rows.survey(studied(list)));
    longestList = lists.stream().mapToInt(List::size).max().orElse(0);
    refuseOriginZero(lists);
    Task task = task(lists);
    String what =
        columns.kind == Outcome.ITEM
            ? "the items recalled"
            : columns.kind == Outcome.SCORE ? "0/1 scores" : "output positions";
    sheet.notes.readAs(
        Order.name(task)
            + (columns.studyFlag < 0 ? ", a row per studied word" : ", in psifr's merged table")
            + ", with "
            + what
            + " in column "
            + table.header.cell(columns.outcome)
            + (columns.time < 0 ? "" : "; times in column " + table.name(columns.time)));
    if (options.task() == null
        && columns.outcome == Role.PLACE.in(table.header)
        && Role.ORDER.in(table.header) >= 0) {
      sheet.notes.state(
          "for lists of free recall, --task free takes the order from "
              + table.header.cell(Role.ORDER.in(table.header)));
    }
    for (int i = 0; i < lists.size(); i++) {
      trials.add(trial(lists.set(i, List.of()), task));
    }
    return task;
  }

  private Task task(List<List<Row>> lists) {
    String name = Cells.key(table.header.cell(columns.outcome));
    if (columns.kind == Outcome.SCORE) {
      return options.taskOr(Task.SERIAL) == Task.SERIAL ? Task.SERIAL : Task.UNORDERED;
    } else if (Role.PLACE.isNamed(name)) {
      return options.taskOr(Task.SERIAL);
    } else if (columns.studyFlag >= 0 || name.endsWith("order") || options.task() != null) {
      return options.taskOr(Task.FREE);
    }
    var order = new Order();
    lists.stream()
        .limit(table.sample.size())
        .forEach(
            list ->
                order.add(
                    responses(list, Task.SERIAL, new Notes()).positions().stream()
                        .mapToInt(p -> p)
                        .toArray()));
    return order.task(sheet, options);
  }

  /**
   * 0 mostly means not recalled, but not where it comes once in a list beside another such code.
   */
  private void refuseOriginZero(List<List<Row>> lists) {
    if (options.cells() != null || columns.kind != Outcome.OUTPUT_POSITION) {
      return;
    }
    long[] zeros =
        lists.stream()
            .mapToLong(
                list ->
                    list.stream()
                        .filter(row -> Cells.whole(row.cell(columns.outcome)) == 0)
                        .count())
            .toArray();
    boolean otherCode = table.share(row -> Cells.whole(row.cell(columns.outcome)) < 0) > 0;
    if ((otherCode || columns.firstInput == 0)
        && LongStream.of(zeros).allMatch(count -> count <= 1)
        && 2 * LongStream.of(zeros).sum() > zeros.length) {
      throw sheet.error(
          "has 0 once in most lists of column "
              + table.name(columns.outcome)
              + "; give --cells positions0 if outputs count from 0, or --cells positions if 0 means not recalled");
    }
  }

  private boolean isStudied(Row row) {
    return columns.studyFlag >= 0
        ? Cells.score(row.cell(columns.studyFlag)) != 0
        : !Cells.isMissing(row.cell(columns.input)) || Cells.isMissing(row.cell(columns.outcome));
  }

  /** The study rows of a list, in order. */
  private List<Row> studied(List<Row> list) {
    List<Row> studied =
        list.stream().filter(this::isStudied).sorted(Comparator.comparingInt(this::input)).toList();
    if (studied.isEmpty()) {
      throw sheet.error(list.get(0).line(), "this list has no study rows");
    }
    String name = table.name(columns.input);
    for (int i = 0; i < studied.size(); i++) {
      if (input(studied.get(i)) != i) {
        throw sheet.error(
            studied.get(i).line(),
            name
                + " "
                + (i + columns.firstInput)
                + " is due, but is "
                + Cells.quoted(studied.get(i).cell(columns.input)));
      }
    }
    int stated =
        columns.length < 0
            ? studied.size()
            : sheet.whole(
                studied.get(0), columns.length, table.name(columns.length), 1, Limits.LENGTH);
    if (stated != studied.size()) {
      throw sheet.error(
          studied.get(0).line(),
          "this list is cut off or runs on: it has "
              + studied.size()
              + " words, and its length is "
              + stated);
    }
    return studied;
  }

  private int input(Row row) {
    return sheet.whole(
            row,
            columns.input,
            table.name(columns.input),
            columns.firstInput,
            Limits.LENGTH - 1 + columns.firstInput)
        - columns.firstInput;
  }

  private Trial trial(List<Row> list, Task task) {
    List<Row> studied = studied(list);
    List<String> items = items(studied);
    if (columns.kind != Outcome.SCORE) {
      return rows.labelled(
          responses(list, task, sheet.notes)
              .trial(
                  studied.size(),
                  task,
                  items,
                  columns.kind == Outcome.ITEM || columns.studyFlag >= 0),
          studied);
    }
    boolean[] right = new boolean[studied.size()];
    for (Row row : studied) {
      String cell = row.cell(columns.outcome);
      right[input(row)] = Cells.score(cell) == 1;
      if (Cells.isMissing(cell) || options.declares(cell)) {
        sheet.notes.count("missing scores, read as 0", row.line());
      } else if (Cells.score(cell) < 0) {
        throw sheet.error(row.line(), Cells.quoted(cell) + " is not a score of 0 or 1");
      }
    }
    return rows.labelled(
        items.isEmpty() ? Trial.ofScores(right) : Trial.ofScores(right).withItems(items), studied);
  }

  private List<String> items(List<Row> studied) {
    List<String> items = studied.stream().map(row -> row.cell(columns.item)).toList();
    if (columns.kind == Outcome.ITEM && items.contains("")) {
      throw sheet.error(studied.get(items.indexOf("")).line(), "an item shown is missing");
    }
    return items.contains("") || columns.item == columns.studyFlag ? List.of() : items;
  }

  private Responses responses(List<Row> list, Task task, Notes notes) {
    List<Row> studied = studied(list);
    var responses = new Responses();
    if (columns.kind == Outcome.ITEM) {
      List<Row> outputs =
          Stream.concat(studied.stream(), list.stream().filter(row -> !isStudied(row))).toList();
      List<String> said = outputs.stream().map(row -> row.cell(columns.outcome)).toList();
      int[] positions =
          new StudyItems(items(studied))
              .responses(
                  said,
                  task == Task.SERIAL,
                  cell -> ItemCodes.isBlank(cell, options),
                  notes,
                  list.get(0).line());
      for (int output = 0; output < positions.length; output++) {
        responses.add(positions[output], said.get(output), time(outputs.get(output)));
      }
      return responses;
    }
    // Where intrusions have no row, they show in the order of writing only as gaps.
    int gap = task == Task.SERIAL || columns.studyFlag >= 0 ? Trial.OMISSION : Trial.INTRUSION;
    List<Row> recalled =
        Stream.concat(studied.stream(), list.stream().filter(row -> !isStudied(row)))
            .filter(row -> output(row) >= 0)
            .sorted(Comparator.comparingInt(this::output))
            .toList();
    for (Row row : recalled) {
      int output = output(row);
      if (output < responses.size()) {
        notes.count("words given the output position of an earlier word, left out", row.line());
        continue;
      } else if (output >= studied.size() && columns.studyFlag < 0) {
        notes.count("words written past the end of the list", row.line());
      }
      sheet.imply(output - responses.size() - (output < studied.size() ? output : 0));
      while (responses.size() < output) {
        responses.add(gap, "", Double.NaN);
      }
      int position = Cells.isMissing(row.cell(columns.input)) ? Trial.INTRUSION : input(row);
      if (position >= studied.size()) {
        throw sheet.error(row.line(), "this list has no study position " + row.cell(columns.input));
      }
      responses.add(position, row.cell(columns.item), time(row));
    }
    return responses;
  }

  /** The output position from 0, or a negative number if the word was not recalled. */
  private int output(Row row) {
    String cell = row.cell(columns.outcome);
    if (Cells.isMissing(cell) && Cells.score(row.cell(recallFlag)) == 1) {
      throw sheet.error(row.line(), "the item is marked as recalled, but has no output position");
    } else if (Cells.isMissing(cell)
        || options.omits(cell)
        || (Cells.whole(cell) < 0 && Cells.whole(cell) != Cells.NOT_WHOLE)) {
      return -1;
    }
    int output =
        sheet.whole(row, columns.outcome, table.header.cell(columns.outcome), 0, Limits.OUTPUTS);
    if (columns.studyFlag < 0
        && (Codes.isUsualIntrusion(output) || output == 999)
        && output > 2 * longestList) {
      throw sheet.error(
          row.line(),
          cell + " looks like a code; if it means not recalled, give --missing " + cell);
    }
    return output - options.origin();
  }

  private double time(Row row) {
    return times.of(row.cell(columns.time), row.line());
  }
}
