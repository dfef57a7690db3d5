package dev.primacy.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sheet of numbers, below any titles and an optional header. */
final class Table {
  private static final Row NO_HEADER = new Row(0, List.of());
  private static final Pattern PACKED_DIGITS = Pattern.compile("\\d{5,}");

  final Sheet sheet;
  final Row header;
  final List<Row> sample;

  /** The usual number of cells in a row. */
  final int width;

  /** Whether rows are strings of digits, in which each character is a column. */
  final boolean packed;

  private final Notes notes;
  private final int firstLine;

  Table(Sheet sheet, Notes notes) {
    this.sheet = sheet;
    this.notes = notes;
    List<Row> rows = sheet.sample();
    int first = firstDataRow(rows);
    if (first < 0) {
      throw sheet.error(
          "has no rows of recalled positions, and no header with psifr's columns "
              + Cells.some(PsifrLayout.COLUMNS));
    }
    firstLine = rows.get(first).line();
    List<Row> data = rows.subList(first, rows.size());
    long packedRows =
        data.stream()
            .filter(row -> row.size() == 1 && PACKED_DIGITS.matcher(row.cell(0)).matches())
            .count();
    packed = 2 * packedRows > data.size();
    sample = data.stream().map(this::unpacked).toList();
    Row above = first > 0 ? rows.get(first - 1) : NO_HEADER;
    width = mode(sample, Row::size);
    header = above.size() >= Math.max(width, 2) ? above : NO_HEADER;
  }

  /** The most frequent value, and the smallest of several. */
  static <T> int mode(List<T> items, ToIntFunction<T> value) {
    Map<Integer, Integer> counts = new TreeMap<>();
    items.forEach(item -> counts.merge(value.applyAsInt(item), 1, Integer::sum));
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
  }

  void forEach(Consumer<Row> action) {
    sheet.forEachFrom(firstLine, header, notes, row -> action.accept(unpacked(row)));
  }

  /** A column's header, or its number from 1. */
  String name(int column) {
    String name = Cells.key(header.cell(column));
    return name.isEmpty() ? Integer.toString(column + 1) : name;
  }

  /** The columns, from 0, of a comma-separated list of names, numbers and ranges. */
  List<Integer> columns(String list) {
    List<Integer> columns = new ArrayList<>();
    for (String part : list.split(",", -1)) {
      String[] ends = header.column(part) >= 0 ? new String[] {part} : part.split("-", 2);
      int from = column(ends[0]);
      int to = column(ends[ends.length - 1]);
      if (to < from) {
        throw sheet.error("has no columns " + Cells.quoted(part) + ": the range runs backwards");
      }
      IntStream.rangeClosed(from, to).forEach(columns::add);
    }
    return columns;
  }

  private int column(String name) {
    int most = Math.max(header.size(), sample.stream().mapToInt(Row::size).max().orElse(0));
    int number = Cells.whole(name.strip());
    if (number >= 1 && number <= most) {
      return number - 1;
    } else if (!name.isBlank() && header.column(name) >= 0) {
      return header.column(name);
    }
    String names = header.size() > 0 ? ", named " + Cells.some(header.cells()) : "";
    throw sheet.error("has no column " + Cells.quoted(name) + "; it has " + most + names);
  }

  /** Titles and headers are mostly words, though a header may number its response columns. */
  private static int firstDataRow(List<Row> rows) {
    int usual = mode(rows, Row::size);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      // A row with word labels or codes is data all the same if it is as wide as the rest.
      boolean wordy =
          row.size() == usual
              && usual > 2
              && row.cells().stream().anyMatch(c -> Cells.whole(c) != Cells.NOT_WHOLE);
      if ((row.isNumeric() || wordy) && subjectColumn(row) < 0) {
        return i;
      }
    }
    return -1;
  }

  /** Where a header names the subject, or -1. */
  static int subjectColumn(Row header) {
    return Stream.of(Trial.SUBJECT, "subj", "participant", "id")
        .mapToInt(header::column)
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  private Row unpacked(Row row) {
    return packed && row.size() == 1
        ? new Row(row.line(), row.cell(0).chars().mapToObj(Character::toString).toList())
        : row;
  }
}
