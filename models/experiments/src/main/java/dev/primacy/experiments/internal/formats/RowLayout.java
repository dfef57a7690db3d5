package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.ResponseCells;
import dev.primacy.experiments.Task;
import dev.primacy.experiments.Trial;
import dev.primacy.kernel.PrimacyException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a trial of each row of a table, by a {@link Plan}. */
final class RowLayout implements Layout {
  private static final double BAD_ROW_SHARE = 0.01;

  private final Table table;
  private final Sheet sheet;
  private final Options options;
  private final Plan plan;
  private final Codes codes;
  private final @Nullable ItemCodes itemCodes;
  private final @Nullable Block timeColumns;
  private final Times times;
  private final Map<String, Block> itemLabels = new LinkedHashMap<>();
  private final Labels labels;
  private final int lengthColumn;
  private final boolean wholeLines;
  private final boolean sameWidth;

  RowLayout(Table table, Options options, Plan plan) {
    this.table = table;
    this.sheet = table.sheet;
    this.options = options;
    this.plan = plan;
    Block study = plan.study();
    Block responses = plan.responses();
    codes = new Codes(sheet, options, plan.task());
    itemCodes = study == null ? null : new ItemCodes(table, options, study);
    lengthColumn = Role.LENGTH.in(table.header);
    Block timed =
        options.times() != null ? table.columns(options.times()).parted(table, false) : findTimes();
    timeColumns = timed;
    times =
        new Times(
            sheet,
            timed == null
                ? Stream.empty()
                : table.sample.stream().flatMap(row -> timed.cells(row).stream()));
    List<Block> used = Stream.of(study, responses, timed).filter(Objects::nonNull).toList();
    labels = new Labels(table, options, used);
    int longest =
        study != null && study.isFixed()
            ? study.size()
            : plan.length() > 0 ? plan.length() : responses.size();
    Block.numberedIn(table.header)
        .forEach(
            (stem, block) -> {
              if (block.size() == longest
                  && !stem.isEmpty()
                  && !Role.TIME.isNamed(stem)
                  && used.stream().noneMatch(other -> other.holds(block.first()))) {
                itemLabels.put(stem, block);
              }
            });
    wholeLines = responses.open() && responses.first() == 0;
    // Where blanks separate cells, a lost cell shifts the rest; elsewhere it is only empty.
    sameWidth =
        sheet.isBlankSeparated()
            && !responses.open()
            && (plan.task() == Task.SERIAL
                || table.share(row -> row.size() == table.width) > SerialColumns.FULL_ROW_SHARE);
  }

  @Override
  public Task readInto(List<Trial> trials) {
    sheet.notes.readAs(
        plan.describe(table)
            + (timeColumns == null ? "" : "; times in " + Plan.where(table, timeColumns))
            + labels
                .subject()
                .map(block -> "; subjects in " + Plan.where(table, block))
                .orElse(""));
    if (wholeLines && table.hasHeader()) {
      sheet.notes.count("rows above the data, left out", table.header.line());
    }

    List<PrimacyException> firstFault = new ArrayList<>();
    int[] bad = {0};
    Row[] last = {Row.NONE};
    table.forEach(
        row -> {
          if (wholeLines && !trials.isEmpty() && row.line() > last[0].line() + 1) {
            sheet.notes.count("gaps between lists, not counted as empty lists", row.line() - 1);
          }
          last[0] = row;
          String fault = fault(row);
          if (fault == null) {
            trials.add(trial(row));
          } else if (plan.responses().open()) {
            throw sheet.error(row.line(), fault);
          } else {
            sheet.notes.count(
                "rows of the wrong width or with an unknown code, left out", row.line());
            if (bad[0]++ == 0) {
              firstFault.add(sheet.error(row.line(), fault));
            }
          }
        });
    if (bad[0] > BAD_ROW_SHARE * trials.size()) {
      throw firstFault.get(0);
    }
    if (wholeLines
        && options.origin() == 1
        && last[0].size() == 1
        && Cells.whole(last[0].cell(0)) == 0) {
      sheet.notes.count("a last line that holds only 0, left out", last[0].line());
      trials.remove(trials.size() - 1);
    }
    codes.refuseManyStrays();
    return plan.task();
  }

  /** Columns named as times, or as many unnamed ones as there are responses, right after them. */
  private @Nullable Block findTimes() {
    Block responses = plan.responses();
    Map<String, Block> numbered = Block.numberedIn(table.header);
    List<Block> found = new ArrayList<>();
    numbered.forEach(
        (stem, block) -> {
          if (Role.TIME.isNamed(stem)
              && (block.size() == responses.size() || !responses.isFixed())
              && !responses.holds(block.first())) {
            found.add(block);
          }
        });
    if (responses.split() != Block.Split.NONE) {
      Role.TIME
          .allIn(table.header)
          .mapToObj(column -> Block.range(column, column + 1).parted(table, false))
          .filter(
              block ->
                  table.share(row -> block.cells(row).size() == responses.cells(row).size()) > 0.5)
          .forEach(found::add);
    }
    Block after = Block.range(responses.last() + 1, responses.last() + 1 + responses.size());
    if (numbered.isEmpty()
        && responses.isFixed()
        && after.last() < table.widest
        && after.columns().stream()
            .allMatch(
                c -> !Cells.isWord(table.header.cell(c)) || Block.isNumbered(table.header.cell(c)))
        && after.columns().stream()
            .allMatch(
                c -> Times.arePlausible(table.sample.stream().map(row -> row.cell(c)).toList()))) {
      found.add(after);
    }
    if (found.isEmpty() && numbered.keySet().stream().anyMatch(Role.TIME::isNamed)) {
      sheet.notes.state(
          "times left out, as they do not pair with the responses; give --times to keep them");
    } else if (found.size() > 1) {
      sheet.notes.state(
          "times left out; choose by --times "
              + table.spelled(found.get(0))
              + " or --times "
              + table.spelled(found.get(1)));
    }
    return found.size() == 1 && plan.cells() != ResponseCells.SCORES ? found.get(0) : null;
  }

  private @Nullable String fault(Row row) {
    List<String> cells = plan.responses().cells(row);
    if ((sameWidth && row.size() != table.width)
        || (table.hasHeader() && row.size() > table.header.size() && !plan.responses().open())) {
      return "the row has " + row.size() + " cells, and most have " + table.width;
    } else if (itemCodes != null
        && (itemCodes.studied(row).isEmpty() || itemCodes.studied(row).contains(""))) {
      return "an item shown is missing";
    } else if (itemCodes == null
        && row.size() <= Collections.min(plan.responses().columns())
        && row.cells().stream().noneMatch(Cells::isNumber)) {
      return "the row holds no responses, but " + Cells.quoted(row.cell(0));
    } else if (plan.responses().split() == Block.Split.CHARACTERS
        && plan.cells() != ResponseCells.ITEMS
        && plan.task() != Task.FREE
        && plan.length() > cells.size()) {
      return "the responses are fewer than "
          + plan.length()
          + "; a spreadsheet may have dropped leading zeros";
    }
    return switch (plan.cells()) {
      case ITEMS -> null;
      case SCORES ->
          cells.stream()
              .filter(
                  cell ->
                      Cells.score(cell) < 0 && !Cells.isMissing(cell) && !options.declares(cell))
              .findFirst()
              .map(
                  cell ->
                      Cells.quoted(cell)
                          + " is not a score of 0 or 1; correct it, or give it to --missing")
              .orElse(null);
      case POSITIONS, POSITIONS_FROM_ZERO, OUTPUTS ->
          cells.stream()
              .filter(cell -> !codes.isReadable(cell))
              .findFirst()
              .map(Codes::unreadable)
              .orElse(null);
    };
  }

  private Trial trial(Row row) {
    List<String> cells = plan.responses().cells(row);
    List<String> items =
        itemCodes == null ? List.of() : itemCodes.studied(row).stream().map(sheet::shared).toList();
    int length = length(row, items, cells);
    sheet.implyMissing(table.header, row);
    Trial trial =
        switch (plan.cells()) {
          case SCORES -> scored(row, cells, length, items);
          case OUTPUTS -> inverted(row, cells, length).trial(length, plan.task(), items, false);
          case ITEMS, POSITIONS, POSITIONS_FROM_ZERO -> recalled(row, cells, length, items);
        };
    for (var label : itemLabels.entrySet()) {
      if (label.getValue().size() >= length) {
        trial =
            trial.withItemLabel(
                label.getKey(),
                label.getValue().cells(row).stream().limit(length).map(sheet::shared).toList());
      }
    }
    return labels.size() == 0 ? trial : trial.withLabels(labels.of(row));
  }

  private int length(Row row, List<String> items, List<String> cells) {
    int length = plan.length();
    if (!items.isEmpty()) {
      length = items.size();
      int stated = Cells.whole(row.cell(lengthColumn));
      if (stated > 0 && stated != length) {
        throw sheet.error(
            row.line(), "the list has " + length + " items, but its length is given as " + stated);
      }
    } else if (length == 0 && lengthColumn >= 0) {
      length = sheet.whole(row, lengthColumn, table.name(lengthColumn), 1, Limits.LENGTH);
    } else if (length == 0) {
      // Scores: those of a shorter list stop early.
      length = cells.size();
      while (length > 1 && options.length() == 0 && Cells.isMissing(cells.get(length - 1))) {
        length--;
      }
    }
    if (length < 1 || length > Limits.LENGTH) {
      throw sheet.error(
          row.line(), "a list has " + length + " items; the limit is 1 to " + Limits.LENGTH);
    }
    return length;
  }

  private Trial scored(Row row, List<String> cells, int length, List<String> items) {
    boolean[] right = new boolean[length];
    for (int position = 0; position < Math.max(length, cells.size()); position++) {
      int score = position < cells.size() ? Cells.score(cells.get(position)) : Cells.NOT_WHOLE;
      if (position < length) {
        right[position] = score == 1;
        if (score < 0) {
          sheet.notes.count("missing scores, read as 0", row.line());
        }
      } else if (score == 1) {
        throw sheet.error(
            row.line(), "a list of " + length + " has a score at position " + (position + 1));
      }
    }
    return items.isEmpty() ? Trial.ofScores(right) : Trial.ofScores(right).withItems(items);
  }

  /** Intrusions have no column, so in free recall they show only as gaps. */
  private Responses inverted(Row row, List<String> outputs, int length) {
    List<String> timed = timeColumns == null ? List.of() : timeColumns.cells(row);
    var items = new TreeMap<Integer, Integer>();
    for (int item = 0; item < outputs.size(); item++) {
      int output = Cells.whole(outputs.get(item));
      if (output > 0
          && !options.declares(outputs.get(item))
          && (item >= length || output > 2 * length || items.put(output - 1, item) != null)) {
        throw sheet.error(
            row.line(),
            "item "
                + (item + 1)
                + " of "
                + length
                + " cannot be output "
                + output
                + "; if that is a code, give it to --missing");
      }
    }
    var responses = new Responses();
    items.forEach(
        (output, item) -> {
          while (responses.size() < output) {
            responses.add(
                plan.task() == Task.SERIAL ? Trial.OMISSION : Trial.INTRUSION, "", Double.NaN);
          }
          responses.add(item, "", times.of(item < timed.size() ? timed.get(item) : "", row.line()));
        });
    return responses;
  }

  private Trial recalled(Row row, List<String> cells, int length, List<String> items) {
    boolean byName = itemCodes != null && plan.cells() == ResponseCells.ITEMS;
    int[] positions =
        itemCodes != null && byName
            ? new StudyItems(items)
                .responses(
                    cells,
                    plan.task() == Task.SERIAL,
                    itemCodes::isOmission,
                    sheet.notes,
                    row.line())
            : IntStream.range(0, cells.size())
                .map(
                    p ->
                        (p >= length || plan.task() != Task.SERIAL) && Cells.isMissing(cells.get(p))
                            ? Trial.OMISSION
                            : codes.response(cells.get(p), length, row.line()))
                .toArray();
    List<String> timed = timeColumns == null ? List.of() : timeColumns.cells(row);
    var responses = new Responses();
    for (int output = 0; output < positions.length; output++) {
      if (byName && positions[output] == Trial.OMISSION && !cells.get(output).isEmpty()) {
        sheet.notes.count(
            "responses such as " + Cells.quoted(cells.get(output)) + ", read as omissions",
            row.line());
      }
      String name = byName ? sheet.shared(cells.get(output)) : "";
      responses.add(
          positions[output],
          name,
          output < timed.size() ? times.of(timed.get(output), row.line()) : Double.NaN);
    }
    return responses.trial(length, plan.task(), items, byName);
  }
}
