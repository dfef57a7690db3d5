package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.ResponseCells;
import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One row per studied word, with where it was written or when it was recalled (Grenfell-Essam and
 * Ward, 2012), whether it was, or the item given in its place. psifr's merged table is such a one,
 * with further rows for intrusions and repeats.
 */
final class WordRowLayout implements Layout {
  /** What the column of outcomes holds. */
  private enum Outcome {
    OUTPUT_POSITION,
    ITEM,
    SCORE
  }

  private final Table table;
  private final Sheet sheet;
  private final Options options;
  private final int inputColumn;
  private final int itemColumn;
  private final int lengthColumn;
  private final int studyFlag;
  private final int outcomeColumn;
  private final int timeColumn;
  private final Outcome outcome;
  private final int firstInput;
  private final Times times;
  private final ListRows rows;

  private WordRowLayout(Table table, Options options) {
    this.table = table;
    this.sheet = table.sheet;
    this.options = options;
    Row header = table.header;
    inputColumn = Role.STUDY_POSITION.in(header);
    studyFlag = header.column("intrusion") >= 0 ? header.column("study") : -1;
    itemColumn =
        options.study() == null ? Role.STUDY.in(header) : table.columns(options.study()).first();
    lengthColumn = Role.LENGTH.in(header);
    outcomeColumn =
        options.responses() == null
            ? outcomeIn(header, options)
            : table.columns(options.responses()).first();
    outcome = outcome();
    timeColumn = options.times() != null ? table.columns(options.times()).first() : timeIn();
    firstInput = table.share(row -> Cells.whole(row.cell(inputColumn)) == 0) > 0 ? 0 : 1;
    times = new Times(sheet, table.sample.stream().map(row -> row.cell(timeColumn)));
    IntStream merged =
        studyFlag < 0
            ? IntStream.empty()
            : Stream.of("study", "recall", "repeat", "intrusion").mapToInt(header::column);
    IntStream own =
        IntStream.of(
            inputColumn,
            itemColumn == studyFlag ? -1 : itemColumn,
            lengthColumn,
            outcomeColumn,
            timeColumn,
            Role.PLACE.in(header),
            Role.ORDER.in(header));
    rows = new ListRows(table, options, IntStream.concat(own, merged));
  }

  static Optional<Layout> find(Sheet sheet, Options options) {
    return sheet
        .header(row -> fits(row, options))
        .map(header -> new WordRowLayout(Table.under(sheet, header), options));
  }

  private static boolean fits(Row header, Options options) {
    String given = options.responses();
    if (Role.STUDY_POSITION.in(header) < 0
        || Block.numberedIn(header).keySet().stream().anyMatch(Role.RESPONSE::isNamed)) {
      return false;
    } else if (given != null) {
      return header.column(given) >= 0 || Cells.whole(given) > 0;
    }
    return Role.PLACE.in(header) >= 0
        || Role.ORDER.in(header) >= 0
        || (outcomeIn(header, options) >= 0 && header.column("trial_type") < 0);
  }

  /** Serial recall follows the places written, and free recall the order of writing. */
  private static int outcomeIn(Row header, Options options) {
    List<Role> roles =
        options.cells() == ResponseCells.SCORES
            ? List.of(Role.SCORE)
            : options.cells() == ResponseCells.ITEMS
                ? List.of(Role.RESPONSE)
                : options.taskOr(Task.SERIAL) == Task.SERIAL
                    ? List.of(Role.PLACE, Role.ORDER, Role.RESPONSE, Role.SCORE)
                    : List.of(Role.ORDER, Role.RESPONSE, Role.SCORE);
    return roles.stream()
        .mapToInt(role -> role.in(header))
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  private Outcome outcome() {
    if (outcomeColumn < 0) {
      throw sheet.error(
          "has a row per studied word, but no column of outcomes for these options; give --responses");
    }
    String name = table.header.cell(outcomeColumn);
    ResponseCells cells = options.cells();
    Outcome found;
    if (cells != null) {
      found =
          cells == ResponseCells.SCORES
              ? Outcome.SCORE
              : cells == ResponseCells.ITEMS ? Outcome.ITEM : Outcome.OUTPUT_POSITION;
    } else if (Role.PLACE.isNamed(name)
        || (Role.ORDER.isNamed(name)
            && table.share(row -> Cells.isWord(row.cell(outcomeColumn))) < 0.5)) {
      found = Outcome.OUTPUT_POSITION;
    } else if (table.share(
            row ->
                Cells.score(row.cell(outcomeColumn)) >= 0
                    || Cells.isMissing(row.cell(outcomeColumn)))
        == 1) {
      if (options.task() == null) {
        throw sheet.error(
            "has only 0/1 scores in column "
                + name
                + "; give --cells scores, with --task serial or --task free");
      }
      found = Outcome.SCORE;
    } else if (options.study() != null
        || table.share(
                row ->
                    Cells.isWord(row.cell(outcomeColumn))
                        || (itemColumn >= 0
                            && row.cell(itemColumn).equals(row.cell(outcomeColumn))))
            > 0.4) {
      found = Outcome.ITEM;
    } else {
      throw sheet.error(
          "has numbers in column "
              + name
              + "; give --cells items if they are the items recalled, or --cells positions if they say when each row's item was recalled");
    }
    if (found == Outcome.ITEM && itemColumn < 0) {
      throw sheet.error(
          "has items recalled in column " + name + ", but does not name those shown; give --study");
    }
    return found;
  }

  /** A time that words have even when they were not recalled is not that of their recall. */
  private int timeIn() {
    int column = Role.TIME.in(table.header);
    boolean ofRecall =
        outcome == Outcome.ITEM
            || (outcome == Outcome.OUTPUT_POSITION
                && table.share(
                        row ->
                            Cells.whole(row.cell(outcomeColumn)) < options.origin()
                                && (Cells.isFraction(row.cell(column))
                                    || Cells.whole(row.cell(column)) > 0))
                    == 0);
    return ofRecall ? column : -1;
  }

  @Override
  public Task readInto(List<Trial> trials) {
    List<Integer> keys =
        IntStream.concat(Role.SESSION.allIn(table.header), Role.LIST.allIn(table.header))
            .boxed()
            .toList();
    boolean numbered = Role.LIST.in(table.header) >= 0;
    // Lists whose numbers start again, or that have none, are told apart by their first words.
    List<List<Row>> lists =
        rows.group(
            keys,
            (list, row) ->
                studyFlag < 0
                    && Cells.whole(row.cell(inputColumn))
                        == (numbered ? Cells.whole(list.get(0).cell(inputColumn)) : firstInput));
    lists.forEach(list -> rows.survey(studied(list)));
    refuseOriginZero(lists);
    Task task = task(lists);
    String what =
        outcome == Outcome.ITEM
            ? "the items recalled"
            : outcome == Outcome.SCORE ? "0/1 scores" : "output positions";
    sheet.notes.readAs(
        Order.name(task)
            + (studyFlag < 0 ? ", a row per studied word" : ", in psifr's merged table")
            + ", with "
            + what
            + " in column "
            + table.header.cell(outcomeColumn)
            + (timeColumn < 0 ? "" : "; times in column " + table.name(timeColumn)));
    if (options.task() == null
        && outcomeColumn == Role.PLACE.in(table.header)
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
    String name = Cells.key(table.header.cell(outcomeColumn));
    if (outcome == Outcome.SCORE) {
      return options.taskOr(Task.SERIAL) == Task.SERIAL ? Task.SERIAL : Task.UNORDERED;
    } else if (Role.PLACE.isNamed(name)) {
      return options.taskOr(Task.SERIAL);
    } else if (studyFlag >= 0 || name.endsWith("order") || options.task() != null) {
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
    if (options.cells() != null || outcome != Outcome.OUTPUT_POSITION) {
      return;
    }
    long[] zeros =
        lists.stream()
            .mapToLong(
                list ->
                    list.stream().filter(row -> Cells.whole(row.cell(outcomeColumn)) == 0).count())
            .toArray();
    boolean otherCode = table.share(row -> Cells.whole(row.cell(outcomeColumn)) < 0) > 0;
    if ((otherCode || firstInput == 0)
        && LongStream.of(zeros).allMatch(count -> count <= 1)
        && 2 * LongStream.of(zeros).sum() > zeros.length) {
      throw sheet.error(
          "has 0 once in most lists of column "
              + table.name(outcomeColumn)
              + "; give --cells positions0 if outputs count from 0, or --cells positions if 0 means not recalled");
    }
  }

  private boolean isStudied(Row row) {
    return studyFlag >= 0
        ? Cells.score(row.cell(studyFlag)) != 0
        : !Cells.isMissing(row.cell(inputColumn)) || Cells.isMissing(row.cell(outcomeColumn));
  }

  /** The study rows of a list, in order. */
  private List<Row> studied(List<Row> list) {
    List<Row> studied =
        list.stream().filter(this::isStudied).sorted(Comparator.comparingInt(this::input)).toList();
    if (studied.isEmpty()) {
      throw sheet.error(list.get(0).line(), "this list has no study rows");
    }
    String name = table.name(inputColumn);
    for (int i = 0; i < studied.size(); i++) {
      if (input(studied.get(i)) != i) {
        throw sheet.error(
            studied.get(i).line(),
            name
                + " "
                + (i + firstInput)
                + " is due, but is "
                + Cells.quoted(studied.get(i).cell(inputColumn)));
      }
    }
    int stated =
        lengthColumn < 0
            ? studied.size()
            : sheet.whole(studied.get(0), lengthColumn, table.name(lengthColumn), 1, Limits.LENGTH);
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
            row, inputColumn, table.name(inputColumn), firstInput, Limits.LENGTH - 1 + firstInput)
        - firstInput;
  }

  private Trial trial(List<Row> list, Task task) {
    List<Row> studied = studied(list);
    List<String> items = items(studied);
    if (outcome != Outcome.SCORE) {
      return rows.labelled(
          responses(list, task, sheet.notes)
              .trial(studied.size(), task, items, outcome == Outcome.ITEM || studyFlag >= 0),
          studied);
    }
    boolean[] right = new boolean[studied.size()];
    for (Row row : studied) {
      String cell = row.cell(outcomeColumn);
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
    List<String> items = studied.stream().map(row -> row.cell(itemColumn)).toList();
    if (outcome == Outcome.ITEM && items.contains("")) {
      throw sheet.error(studied.get(items.indexOf("")).line(), "an item shown is missing");
    }
    return items.contains("") || itemColumn == studyFlag ? List.of() : items;
  }

  private Responses responses(List<Row> list, Task task, Notes notes) {
    List<Row> studied = studied(list);
    var responses = new Responses();
    if (outcome == Outcome.ITEM) {
      List<Row> outputs =
          Stream.concat(studied.stream(), list.stream().filter(row -> !isStudied(row))).toList();
      List<String> said = outputs.stream().map(row -> row.cell(outcomeColumn)).toList();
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
    int gap = task == Task.SERIAL || studyFlag >= 0 ? Trial.OMISSION : Trial.INTRUSION;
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
      } else if (output >= studied.size() && studyFlag < 0) {
        notes.count("words written past the end of the list", row.line());
      }
      sheet.imply(output - responses.size() - (output < studied.size() ? output : 0));
      while (responses.size() < output) {
        responses.add(gap, "", Double.NaN);
      }
      int position = Cells.isMissing(row.cell(inputColumn)) ? Trial.INTRUSION : input(row);
      if (position >= studied.size()) {
        throw sheet.error(row.line(), "this list has no study position " + row.cell(inputColumn));
      }
      responses.add(position, row.cell(itemColumn), time(row));
    }
    return responses;
  }

  /** The output position from 0, or a negative number if the word was not recalled. */
  private int output(Row row) {
    String cell = row.cell(outcomeColumn);
    if (Cells.isMissing(cell)
        || options.omits(cell)
        || (Cells.whole(cell) < 0 && Cells.whole(cell) != Cells.NOT_WHOLE)) {
      return -1;
    }
    int output =
        sheet.whole(row, outcomeColumn, table.header.cell(outcomeColumn), 0, Limits.OUTPUTS);
    if (studyFlag < 0
        && (Codes.isUsualIntrusion(output) || output == 999)
        && table.share(other -> Cells.whole(other.cell(outcomeColumn)) == output - 1) == 0) {
      throw sheet.error(
          row.line(),
          cell + " looks like a code; if it means not recalled, give --missing " + cell);
    }
    return output - options.origin();
  }

  private double time(Row row) {
    return times.of(row.cell(timeColumn), row.line());
  }
}
