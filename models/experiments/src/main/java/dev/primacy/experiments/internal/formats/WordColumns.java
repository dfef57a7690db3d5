package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.ResponseCells;
import dev.primacy.experiments.Task;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what the columns of a table with a row per studied word mean. One that it lacks is -1. */
final class WordColumns {
  /** What the column of outcomes holds. */
  enum Outcome {
    OUTPUT_POSITION,
    STUDY_POSITION,
    ITEM,
    SCORE
  }

  final int input;
  final int item;
  final int length;
  final int outcome;
  final int time;

  /** In psifr's merged table, the column that tells study rows from intrusions and repeats. */
  final int studyFlag;

  /** The number of the first study position. */
  final int firstInput;

  final Outcome kind;

  private final Table table;
  private final Sheet sheet;
  private final Options options;

  WordColumns(Table table, Options options) {
    this.table = table;
    this.sheet = table.sheet;
    this.options = options;
    Row header = table.header;
    input = Role.STUDY_POSITION.in(header);
    studyFlag = header.column("intrusion") >= 0 ? header.column("study") : -1;
    item = options.study() == null ? Role.STUDY.in(header) : table.columns(options.study()).first();
    length = Role.LENGTH.in(header);
    outcome =
        options.responses() == null
            ? outcomeIn(header, options)
            : table.columns(options.responses()).first();
    kind = kind();
    time = options.times() != null ? table.columns(options.times()).first() : timeIn();
    firstInput = table.share(row -> Cells.whole(row.cell(input)) == 0) > 0 ? 0 : 1;
  }

  /** The columns that are not labels. */
  IntStream all() {
    Row header = table.header;
    IntStream merged =
        studyFlag < 0
            ? IntStream.empty()
            : Stream.of("study", "recall", "repeat", "intrusion").mapToInt(header::column);
    IntStream own =
        IntStream.of(
            input,
            item == studyFlag ? -1 : item,
            length,
            outcome,
            time,
            Role.PLACE.in(header),
            Role.ORDER.in(header));
    return IntStream.concat(own, merged);
  }

  /** Whether rows follow the order of recall, and some lists lack a studied word. */
  boolean listsOnlyResponses() {
    if (kind != Outcome.OUTPUT_POSITION || studyFlag >= 0) {
      return false;
    }
    int previous = -1;
    int largest = 0;
    boolean lacking = false;
    for (Row row : table.sample) {
      int output = Cells.whole(row.cell(outcome));
      if (output != previous + 1 && output != Cells.whole(table.sample.get(0).cell(outcome))) {
        return false;
      } else if (output <= previous) {
        lacking |= largest > previous;
        largest = 0;
      }
      largest = Math.max(largest, Cells.whole(row.cell(input)));
      lacking |= Cells.whole(row.cell(input)) < 0;
      previous = output;
    }
    return lacking && table.share(row -> Cells.whole(row.cell(outcome)) < 0) == 0;
  }

  static boolean fits(Row header, Options options) {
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

  private Outcome kind() {
    if (outcome < 0) {
      throw sheet.error(
          "has a row per studied word, but no column of outcomes for these options; give --responses");
    }
    String name = table.header.cell(outcome);
    ResponseCells cells = options.cells();
    Outcome found;
    if (cells != null) {
      found =
          switch (cells) {
            case SCORES -> Outcome.SCORE;
            case ITEMS -> Outcome.ITEM;
            case OUTPUTS -> Outcome.OUTPUT_POSITION;
            case POSITIONS, POSITIONS_FROM_ZERO ->
                Role.PLACE.isNamed(name) || Role.ORDER.isNamed(name)
                    ? Outcome.OUTPUT_POSITION
                    : Outcome.STUDY_POSITION;
          };
    } else if (Role.PLACE.isNamed(name)
        || (Role.ORDER.isNamed(name)
            && table.share(row -> Cells.isWord(row.cell(outcome))) < 0.5)) {
      found = Outcome.OUTPUT_POSITION;
    } else if (table.share(
            row -> Cells.score(row.cell(outcome)) >= 0 || Cells.isMissing(row.cell(outcome)))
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
                    Cells.isWord(row.cell(outcome))
                        || (item >= 0 && row.cell(item).equals(row.cell(outcome))))
            > 0.4) {
      found = Outcome.ITEM;
    } else {
      throw sheet.error(
          "has numbers in column "
              + name
              + "; give --cells items if they are the items recalled, --cells positions if they are study positions, or --cells outputs if they say when each row's item was recalled");
    }
    if (found == Outcome.ITEM && item < 0) {
      throw sheet.error(
          "has items recalled in column " + name + ", but does not name those shown; give --study");
    }
    return found;
  }

  /** A time that words have even when they were not recalled is not that of their recall. */
  private int timeIn() {
    int column = Role.TIME.in(table.header);
    boolean ofRecall =
        kind == Outcome.ITEM
            || (kind == Outcome.OUTPUT_POSITION
                && table.share(
                        row ->
                            Cells.whole(row.cell(outcome)) < options.origin()
                                && (Cells.isFraction(row.cell(column))
                                    || Cells.whole(row.cell(column)) > 0))
                    == 0);
    return ofRecall ? column : -1;
  }
}
