package dev.primacy.experiments.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A sheet's rows of data, below any titles and an optional header. */
final class Table {
  private static final Pattern PACKED_DIGITS = Pattern.compile("\\d{5,}");
  private static final int MOST_LEVELS = 20;

  final Sheet sheet;
  final Row header;
  final List<Row> sample;

  /** The usual number of cells in a row. */
  final int width;

  /** The number of columns. */
  final int widest;

  /** Whether rows are strings of digits, in which each character is a column. */
  final boolean packed;

  private final boolean headerTold;

  private Table(Sheet sheet, Row header, List<Row> data, boolean headerTold) {
    this.headerTold = headerTold;
    this.sheet = sheet;
    long packedRows =
        data.stream()
            .filter(row -> row.size() == 1 && PACKED_DIGITS.matcher(row.cell(0)).matches())
            .count();
    packed = 2 * packedRows > data.size();
    sample = data.stream().map(this::unpacked).toList();
    width = mode(sample, Row::size);
    this.header = packed && header.size() < width ? Row.NONE : header;
    widest = Math.max(this.header.size(), sample.stream().mapToInt(Row::size).max().orElseThrow());
  }

  /** The table of a sheet whose top rows show what they are. */
  static Table of(Sheet sheet, Options options) {
    var heading = new Heading(sheet, options);
    return new Table(sheet, heading.header, heading.data, options.header() != null);
  }

  /** The table under a known header. A first row without any number holds units. */
  static Table under(Sheet sheet, Row header) {
    List<Row> data =
        sheet.sample().stream()
            .filter(row -> row.line() > header.line() && !row.isComment())
            .toList();
    if (data.isEmpty()) {
      throw sheet.error("holds no lists");
    }
    boolean units = data.size() > 1 && data.get(0).cells().stream().noneMatch(Cells::isNumber);
    return new Table(sheet, header, data.subList(units ? 1 : 0, data.size()), false);
  }

  /** The most frequent value, and the smallest of several. */
  static <T> int mode(List<T> items, ToIntFunction<T> value) {
    Map<Integer, Integer> counts = new TreeMap<>();
    items.forEach(item -> counts.merge(value.applyAsInt(item), 1, Integer::sum));
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
  }

  boolean hasHeader() {
    return header.size() > 0;
  }

  /** Visits all rows of data, and notes the others. */
  void forEach(Consumer<Row> action) {
    visit(sheet.notes, action);
  }

  /** The same without notes, for a first look. */
  void survey(Consumer<Row> action) {
    visit(new Notes(), action);
  }

  private void visit(Notes leftOut, Consumer<Row> action) {
    // A header of numbers that had to be pointed out looks like a perfect list.
    boolean distinctive = !headerTold || header.cells().stream().anyMatch(Cells::isWord);
    sheet.forEach(
        row -> {
          if (row.line() == header.line()) {
            return;
          } else if (row.line() < sample.get(0).line()) {
            leftOut.count("rows above the data, left out", row.line());
          } else if (distinctive && row.repeats(header)) {
            leftOut.count("repeated header rows, left out", row.line());
          } else if (row.isComment()) {
            leftOut.count("comment rows, left out", row.line());
          } else {
            action.accept(unpacked(row));
          }
        });
  }

  /** Refuses too many lists before any takes up memory. */
  void checkLists(int rowsEach) {
    long[] rows = {0};
    if (sheet.mayPassLimit()) {
      survey(row -> sheet.checkLists(++rows[0] / rowsEach));
    }
  }

  /** The share of the sample's rows that pass a test. */
  double share(Predicate<Row> test) {
    return (double) sample.stream().filter(test).count() / sample.size();
  }

  /** The number of different values that the sample has in a column. */
  long levels(int column) {
    return sample.stream().map(row -> row.cell(column)).distinct().count();
  }

  boolean isFactor(int column) {
    return levels(column) <= MOST_LEVELS;
  }

  /** A column's header, or its number from 1. */
  String name(int column) {
    String name = Cells.key(header.cell(column));
    return name.isEmpty() || header.cell(0).equals("0") ? Integer.toString(column + 1) : name;
  }

  /** The columns of a comma-separated list of names, numbers and ranges. */
  Block columns(String list) {
    List<Integer> columns = new ArrayList<>();
    boolean open = false;
    for (String part : list.split(",", -1)) {
      int dash = header.column(part) >= 0 && !part.isBlank() ? -1 : rangeDash(part);
      int from = column(dash < 0 ? part : part.substring(0, dash));
      open = dash >= 0 && part.substring(dash + 1).isBlank();
      int to = dash < 0 ? from : open ? widest - 1 : column(part.substring(dash + 1));
      Optional<Block> numbered =
          dash < 0 || open ? Optional.empty() : numberedRange(part.substring(0, dash), from, to);
      if (numbered.isEmpty() && to < from) {
        throw sheet.error("has no columns " + Cells.quoted(part) + ": the range runs backwards");
      }
      columns.addAll(numbered.orElseGet(() -> Block.range(from, to + 1)).columns());
    }
    if (Set.copyOf(columns).size() < columns.size()) {
      throw sheet.error("cannot use a column twice, as " + Cells.quoted(list) + " does");
    }
    return new Block(columns, open, Block.Split.NONE);
  }

  /** {@code r1-r6} means r1, r2 and so on, wherever they stand and whatever is between them. */
  private Optional<Block> numberedRange(String start, int from, int to) {
    return Block.numberedIn(header).values().stream()
        .map(Block::columns)
        .filter(
            all ->
                !Cells.isNumber(start.strip())
                    && all.contains(from)
                    && all.indexOf(to) > all.indexOf(from))
        .map(all -> Block.of(all.subList(all.indexOf(from), all.indexOf(to) + 1)))
        .findFirst();
  }

  /** Names may hold dashes of their own. */
  private int rangeDash(String part) {
    return IntStream.range(1, part.length())
        .filter(i -> part.charAt(i) == '-' && header.column(part.substring(0, i)) >= 0)
        .findFirst()
        .orElse(part.indexOf('-'));
  }

  private int column(String name) {
    int number = Cells.whole(name.strip());
    int most = Math.max(widest, sample.get(0).span());
    if (number >= 1 && number <= most) {
      return number - 1;
    } else if (!name.isBlank() && header.column(name) >= 0) {
      return header.column(name);
    }
    String names = hasHeader() ? ", named " + Cells.some(header.cells()) : "";
    throw sheet.error("has no column " + Cells.quoted(name) + "; it has " + most + names);
  }

  /** A block as the user would give it in an option. */
  String spelled(Block block) {
    List<Integer> columns = block.columns();
    boolean named =
        Heading.isConvincing(header)
            && columns.stream()
                .allMatch(
                    c ->
                        header.cell(c).matches("\\p{L}[\\w.]*")
                            && header.column(header.cell(c)) == c);
    List<String> names =
        columns.stream().map(c -> named ? header.cell(c) : Integer.toString(c + 1)).toList();
    boolean range =
        columns.equals(Block.range(block.first(), block.last() + 1).columns())
            || (named
                && numberedRange(names.get(0), block.first(), block.last())
                    .filter(b -> b.columns().equals(columns))
                    .isPresent());
    if (range && block.open()) {
      return names.get(0) + "-";
    }
    return range && names.size() > 1
        ? names.get(0) + "-" + names.get(names.size() - 1)
        : String.join(",", names);
  }

  private Row unpacked(Row row) {
    return packed && row.size() == 1
        ? new Row(row.line(), row.cell(0).chars().mapToObj(Character::toString).toList())
        : row;
  }
}
