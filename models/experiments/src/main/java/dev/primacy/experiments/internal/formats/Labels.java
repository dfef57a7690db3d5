package dev.primacy.experiments.internal.formats;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Says which columns of a table with a row per list describe the list, and which is the subject.
 */
final class Labels {
  static final String SUBJECT = "subject";

  private static final int MOST_SEARCHED = 100;

  /** How a column's values follow each other in the sample. */
  static final class Runs {
    private final int rows;
    private final long levels;
    private int runs = 1;
    private int steps;

    Runs(Table table, int column) {
      rows = table.sample.size();
      levels = table.levels(column);
      for (int i = 1; i < rows; i++) {
        String last = table.sample.get(i - 1).cell(column);
        String cell = table.sample.get(i).cell(column);
        runs += cell.equals(last) ? 0 : 1;
        steps += Cells.whole(last) >= 0 && Cells.whole(cell) == Cells.whole(last) + 1 ? 1 : 0;
      }
    }

    long levels() {
      return levels;
    }

    /** Whether the values come in blocks, and few come back, as subjects do. */
    boolean isBlocked() {
      return 2 * runs <= rows && runs <= 2 * levels;
    }

    /** Whether no value comes back after another. */
    boolean areDistinct() {
      return runs == levels;
    }

    /** Whether the values mostly rise by 1, as trials do. */
    boolean countsUp() {
      return 2 * steps >= rows;
    }
  }

  private final Table table;
  private final Map<String, Block> columns = new LinkedHashMap<>();
  private final String joiner;

  /** Every column before the first block is a label, and so is a later one with few values. */
  Labels(Table table, Options options, List<Block> used) {
    this.table = table;
    int leading =
        used.stream().mapToInt(block -> Collections.min(block.columns())).min().orElseThrow();
    boolean unnamed =
        (table.sheet.isBlankSeparated() && !Heading.isConvincing(table.header))
            || table.header.cells().stream()
                .allMatch(name -> !Cells.isWord(name) || Block.isNumbered(name));
    Block subject = subject(table, options);
    if (subject != null) {
      columns.put(SUBJECT, subject);
    }
    if (unnamed && !table.packed) {
      guess(leading);
    }
    if (!columns.containsKey(SUBJECT)
        && IntStream.range(0, Math.min(table.width, MOST_SEARCHED))
            .anyMatch(
                c ->
                    used.stream().noneMatch(block -> block.holds(c))
                        && couldBeSubject(c, c < leading))) {
      table.sheet.notes.state("no column is taken as the subject; if one is, give --subject");
    }
    boolean[] taken = new boolean[table.widest];
    used.forEach(
        block ->
            block.columns().stream().filter(c -> c < taken.length).forEach(c -> taken[c] = true));
    for (int column = 0; column < (table.hasHeader() ? table.widest : table.width); column++) {
      if (!taken[column]
          && (column < leading
              || Role.LIST.isNamed(table.name(column))
              || table.isFactor(column))) {
        columns.putIfAbsent(table.name(column), Block.range(column, column + 1));
      }
    }
    joiner = joiner(table, subject);
  }

  /** The columns of the subject, as given or as the header names them. */
  static @Nullable Block subject(Table table, Options options) {
    int named = Role.SUBJECT.in(table.header);
    return options.subject() != null
        ? table.columns(options.subject())
        : named < 0 ? null : Block.range(named, named + 1);
  }

  /** Characters join into one name, but 1 and 11 must not meet 11 and 1. */
  static String joiner(Table table, @Nullable Block subject) {
    boolean characters =
        subject == null
            || table.share(row -> subject.cells(row).stream().allMatch(cell -> cell.length() == 1))
                == 1;
    return characters || table.packed ? "" : "-";
  }

  int size() {
    return columns.size();
  }

  /** The columns that the subject comes from, if any do. */
  Optional<Block> subject() {
    return Optional.ofNullable(columns.get(SUBJECT));
  }

  Map<String, String> of(Row row) {
    Map<String, String> labels = new LinkedHashMap<>();
    columns.forEach(
        (name, block) ->
            labels.put(
                name, table.sheet.shared(Cells.label(String.join(joiner, block.cells(row))))));
    if (labels.containsKey(SUBJECT) && Cells.isMissing(labels.get(SUBJECT))) {
      table.sheet.notes.count("lists without a subject, pooled as one more", row.line());
    }
    return labels;
  }

  private boolean couldBeSubject(int column, boolean leads) {
    var runs = new Runs(table, column);
    return runs.levels() > 1
        && runs.levels() < table.sample.size()
        && (leads || runs.isBlocked())
        && !Role.anyIsNamed(table.name(column));
  }

  /** Without names, the subject is the first column if it comes in blocks, after any row number. */
  private void guess(int leading) {
    List<Runs> runs =
        IntStream.range(0, Math.min(leading, 4)).mapToObj(c -> new Runs(table, c)).toList();
    int first = runs.size() > 1 && runs.get(0).countsUp() && runs.get(0).areDistinct() ? 1 : 0;
    if (runs.size() > first + 2
        && runs.get(first + 1).countsUp()
        && !runs.get(first).countsUp()
        && table.isFactor(first + 2)) {
      table.sheet.notes.state(
          "columns "
              + (first + 1)
              + ", "
              + (first + 2)
              + " and "
              + (first + 3)
              + " taken as subject, trial and condition");
      columns.putIfAbsent(SUBJECT, Block.range(first, first + 1));
      columns.put("condition", Block.range(first + 2, first + 3));
    } else if (runs.size() > first && !columns.containsKey(SUBJECT)) {
      Runs own = runs.get(first);
      int rival =
          IntStream.range(first + 1, runs.size())
              .filter(
                  c ->
                      runs.get(c).isBlocked()
                          && runs.get(c).areDistinct()
                          && runs.get(c).levels() > (own.isBlocked() ? own.levels() : 1))
              .findFirst()
              .orElse(-1);
      if (rival >= 0) {
        throw table.sheet.error(
            "could have its subjects in either of two columns; give --subject "
                + (first + 1)
                + " or --subject "
                + (rival + 1));
      } else if (own.isBlocked()) {
        columns.put(SUBJECT, Block.range(first, first + 1));
        if (runs.size() > first + 1
            && runs.get(first + 1).levels() > own.levels()
            && !runs.get(first + 1).countsUp()) {
          table.sheet.notes.state(
              "if column "
                  + (first + 1)
                  + " is a group and the next the subject, give --subject "
                  + (first + 1)
                  + "-"
                  + (first + 2));
        }
      }
    }
  }
}
