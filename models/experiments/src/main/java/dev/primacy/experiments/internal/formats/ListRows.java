package dev.primacy.experiments.internal.formats;

import dev.primacy.experiments.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the rows of each list, where a list takes several. Its labels are the columns that are
 * the same in all its study rows, and a column that varies within any list describes the items.
 */
final class ListRows {
  private static final int MOST_ROWS = Limits.LENGTH + Limits.OUTPUTS;

  private final Table table;
  private final Sheet sheet;
  private final @Nullable Block subject;
  private final String joiner;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Set<String> perItem = new HashSet<>();

  /** The columns that the layout itself reads are neither kind of label. */
  ListRows(Table table, Options options, IntStream ownColumns) {
    this.table = table;
    this.sheet = table.sheet;
    this.subject = Labels.subject(table, options);
    this.joiner = Labels.joiner(table, subject);
    Set<Integer> own = ownColumns.boxed().collect(Collectors.toSet());
    for (int column = 0; column < table.header.size(); column++) {
      boolean isSubject = subject != null && subject.columns().equals(List.of(column));
      if (!own.contains(column) && !isSubject && !table.header.cell(column).isEmpty()) {
        columns.putIfAbsent(Cells.key(table.header.cell(column)), column);
      }
    }
    if (subject != null) {
      columns.remove(Labels.SUBJECT);
    }
  }

  /**
   * The rows that share a subject and their other key columns. A row also begins a new list if the
   * test says that it cannot join the last one with its key.
   */
  List<List<Row>> group(List<Integer> keyColumns, BiPredicate<List<Row>, Row> beginsAnother) {
    Function<Row, String> key =
        row ->
            subjectOf(row)
                + keyColumns.stream()
                    .map(c -> "\0" + Cells.label(row.cell(c)))
                    .collect(Collectors.joining());
    if (sheet.mayPassLimit()) {
      countLists(key, beginsAnother);
    }
    List<List<Row>> lists = new ArrayList<>();
    Map<String, List<Row>> latest = new HashMap<>();
    table.forEach(
        row -> {
          if (row.size() > table.header.size()) {
            throw sheet.error(
                row.line(),
                "the row has " + row.size() + " cells, but the header has " + table.header.size());
          }
          sheet.implyMissing(table.header, row);
          String name = key.apply(row);
          List<Row> list = latest.get(name);
          if (list == null || beginsAnother.test(list, row)) {
            list = new ArrayList<>(1);
            latest.put(name, list);
            lists.add(list);
            sheet.checkLists(lists.size());
          }
          list.add(
              new Row(
                  row.line(),
                  List.of(row.cells().stream().map(sheet::shared).toArray(String[]::new))));
        });
    return lists;
  }

  /** The columns whose names say that they number a subject's lists. */
  List<Integer> listColumns() {
    return IntStream.concat(Role.SESSION.allIn(table.header), Role.LIST.allIn(table.header))
        .boxed()
        .toList();
  }

  /** Refuses too many lists, or too long a one, keeping only a hash for each run of rows. */
  private void countLists(Function<Row, String> key, BiPredicate<List<Row>, Row> beginsAnother) {
    LongStream.Builder hashes = LongStream.builder();
    List<Row> run = new ArrayList<>();
    String[] last = {""};
    long[] restarts = {0};
    table.survey(
        row -> {
          String name = key.apply(row);
          if (run.isEmpty() || !name.equals(last[0])) {
            hashes.add(
                name.chars()
                    .asLongStream()
                    .reduce(0, (hash, c) -> (hash + c) * 0x9E3779B97F4A7C15L + 1));
            run.clear();
          } else if (beginsAnother.test(run, row)) {
            sheet.checkLists(++restarts[0]);
            run.clear();
          } else if (run.size() == MOST_ROWS) {
            throw sheet.error(
                row.line(), "a list has more than the limit of " + MOST_ROWS + " rows");
          }
          last[0] = name;
          run.add(row);
        });
    long[] sorted = hashes.build().toArray();
    Arrays.sort(sorted);
    sheet.checkLists(
        restarts[0]
            + IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .count());
  }

  /** Looks for columns that describe items. Call it for every list before {@link #labelled}. */
  void survey(List<Row> studied) {
    columns.forEach(
        (name, column) -> {
          if (!perItem.contains(name) && !isConstant(studied, column)) {
            perItem.add(name);
          }
        });
  }

  /** A trial with the labels in its study rows, which are in order. */
  Trial labelled(Trial bare, List<Row> studied) {
    Trial trial = bare;
    Map<String, String> labels = new LinkedHashMap<>();
    if (subject != null) {
      labels.put(Labels.SUBJECT, subjectOf(studied.get(0)));
    }
    for (var named : columns.entrySet()) {
      int column = named.getValue();
      if (isConstant(studied, column)) {
        labels.put(named.getKey(), studied.get(0).cell(column));
      }
      if (perItem.contains(named.getKey())) {
        trial =
            trial.withItemLabel(
                named.getKey(), studied.stream().map(row -> row.cell(column)).toList());
      }
    }
    return trial.withLabels(labels);
  }

  private String subjectOf(Row row) {
    return subject == null
        ? ""
        : sheet.shared(Cells.label(String.join(joiner, subject.cells(row))));
  }

  private static boolean isConstant(List<Row> rows, int column) {
    String first = rows.get(0).cell(column);
    return rows.stream()
        .map(row -> row.cell(column))
        .allMatch(cell -> cell.equals(first) || Cells.label(cell).equals(Cells.label(first)));
  }
}
