package dev.primacy.experiments.internal.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the titles, header and units at the top of a sheet from its data. */
final class Heading {
  private static final int MOST_ROWS = 50;
  private static final int SHORTEST_COUNT = 3;
  private static final int IMPROBABLY_PERFECT = 8;
  private static final double LIKE_THE_DATA = 0.3;

  private static final Pattern SEVERAL_WORDS = Pattern.compile("[\\s,;|/]");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)\\(.*\\)|\\[[^,]*]|m?s|m?secs?|seconds|#|-|units?|code|text|string|words?|letters?|digits?|items?|number|index|pos|position");

  /** The names of the columns, or {@link Row#NONE}. */
  final Row header;

  /** The sample's rows of data. */
  final List<Row> data;

  private final Sheet sheet;
  private final List<Row> body;
  private final int usual;
  private final boolean[] numeric;

  Heading(Sheet sheet, Options options) {
    this.sheet = sheet;
    List<Row> rows = sheet.sample().stream().filter(row -> !row.isComment()).toList();
    body = rows.subList(Math.min(rows.size() / 2, MOST_ROWS), rows.size());
    usual = body.isEmpty() ? 0 : Table.mode(body, Row::size);
    numeric = numericColumns();
    int first = 0;
    while (first < rows.size()
        && isHead(rows.get(first))
        && (first == 0 || mayFollow(rows.get(first - 1), rows.get(first)))) {
      first++;
    }
    List<Row> rest = rows.subList(first, rows.size());
    if (rest.isEmpty()) {
      throw sheet.error(
          "has no rows of recalled positions or items, and no header with psifr's columns "
              + Cells.some(PsifrLayout.COLUMNS));
    }
    Row named = bestHeader(rest);
    boolean counted =
        named.size() == 0
            && rest.size() > 1
            && (options.header() == null ? numbersColumns(rest, options) : options.header());
    header = counted ? rest.get(0) : Boolean.FALSE.equals(options.header()) ? Row.NONE : named;
    data = counted ? rest.subList(1, rest.size()) : rest;
  }

  private boolean[] numericColumns() {
    int[] lead = new int[body.stream().mapToInt(Row::size).max().orElse(0)];
    for (Row row : body) {
      for (int column = 0; column < row.size(); column++) {
        lead[column] +=
            Cells.isNumber(row.cell(column)) ? 1 : Cells.isWord(row.cell(column)) ? -1 : 0;
      }
    }
    boolean[] result = new boolean[lead.length];
    IntStream.range(0, lead.length).forEach(column -> result[column] = lead[column] > 0);
    return result;
  }

  /** Titles and headers have words where the data have numbers, or names that the data lack. */
  private boolean isHead(Row row) {
    List<String> inNumeric =
        IntStream.range(0, row.size())
            .filter(column -> numeric.length > 0 && numeric[Math.min(column, numeric.length - 1)])
            .mapToObj(row::cell)
            .toList();
    long strangers = inNumeric.stream().filter(Cells::isWord).count();
    long numbers = inNumeric.stream().filter(Cells::isNumber).count();
    int subject = Role.SUBJECT.in(row);
    if (row.cells().stream().noneMatch(Cells::isWord)) {
      return false;
    } else if ((subject >= 0 && !recurs(row, subject))
        || (strangers > 0 && numbersItsResponses(row))) {
      return true;
    } else if (strangers > 0) {
      // A row with codes in words is data all the same if it is as wide as the rest.
      return strangers >= numbers
          && !(row.size() == usual && (usual > 2 || !sheet.isBlankSeparated()) && numbers > 0)
          && !recallsItsWords(row);
    }
    return numbers == 0
        && (2 * row.size() <= usual
            || isUnlikeWords(row)
            || (sheet.isBlankSeparated()
                && body.stream().allMatch(other -> other.size() == usual)
                && row.size() != usual
                && Set.copyOf(row.cells()).size() == row.size()));
  }

  /** Under a header, a row with digits is more likely mistyped data than units. */
  private boolean mayFollow(Row above, Row row) {
    return above.size() < usual
        || !isConvincing(above)
        || isConvincing(row)
        || row.cells().stream()
            .noneMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)))
        || row.cells().stream().anyMatch(cell -> UNIT.matcher(cell).matches());
  }

  /** Whether a row of words has names or units, or cells of another form than those below. */
  private boolean isUnlikeWords(Row row) {
    if (IntStream.range(0, row.size())
        .anyMatch(column -> Cells.isWord(row.cell(column)) && recurs(row, column))) {
      return false;
    } else if (row.cells().stream()
        .allMatch(cell -> cell.isEmpty() || UNIT.matcher(cell).matches())) {
      return true;
    }
    return Set.copyOf(row.cells()).size() == row.size()
        && (known(row) > 1
            || IntStream.range(0, row.size())
                .allMatch(
                    c ->
                        body.stream().noneMatch(other -> form(other.cell(c)) == form(row.cell(c)))
                            || (c > 0 && form(row.cell(c)) == form(row.cell(0)))));
  }

  private static int form(String cell) {
    return (SEVERAL_WORDS.matcher(cell).find() ? 1 : 0)
        + (cell.chars().anyMatch(Character::isLowerCase) ? 2 : 0);
  }

  /** Whether several of a row's words come twice, as those of a list and its recall do. */
  private static boolean recallsItsWords(Row row) {
    Map<String, Long> counts =
        row.cells().stream()
            .filter(cell -> Cells.isWord(cell) && !UNIT.matcher(cell).matches())
            .collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
    return counts.values().stream().filter(count -> count == 2).count() >= SHORTEST_COUNT;
  }

  /** As in {@code who,1,2,3,4}. */
  private boolean numbersItsResponses(Row row) {
    List<String> numbers = row.cells().stream().filter(Cells::isNumber).toList();
    return Cells.isWord(row.cell(0))
        && !recurs(row, 0)
        && numeric.length > 0
        && numeric[0]
        && countsUp(numbers);
  }

  private boolean recurs(Row row, int column) {
    return body.stream()
        .anyMatch(other -> !other.repeats(row) && other.cell(column).equals(row.cell(column)));
  }

  /** Of several rows above the data, such as names and units, the one with the most names. */
  private Row bestHeader(List<Row> rest) {
    int width = Table.mode(rest, Row::size);
    int widest = rest.stream().mapToInt(Row::size).max().orElseThrow();
    return sheet.sample().stream()
        .takeWhile(row -> row.line() < rest.get(0).line())
        .map(row -> row.isComment() ? uncommented(row, width) : withRowNames(row, rest, width))
        .filter(row -> row.size() >= Math.max(width, 2))
        // Between blanks, a title has as many cells as words.
        .filter(row -> !sheet.isBlankSeparated() || row.size() == widest || isConvincing(row))
        .max(
            Comparator.comparingLong(Heading::known)
                .thenComparing(row -> Set.copyOf(row.cells()).size())
                .thenComparing(Row::line))
        .orElse(Row.NONE);
  }

  /** NumPy writes its header as a comment. */
  private static Row uncommented(Row row, int width) {
    List<String> cells = new ArrayList<>(row.cells());
    cells.set(0, cells.get(0).substring(1).strip());
    var bare = new Row(row.line(), cells.subList(cells.get(0).isEmpty() ? 1 : 0, cells.size()));
    return bare.size() == width && known(bare) > 1 ? bare : Row.NONE;
  }

  /** R leaves the column of row names out of its header. */
  private static Row withRowNames(Row row, List<Row> rest, int width) {
    boolean shifted =
        row.size() == width - 1
            && known(row) > 1
            && rest.stream().map(other -> other.cell(0)).distinct().count() == rest.size();
    return shifted
        ? new Row(row.line(), Stream.concat(Stream.of(""), row.cells().stream()).toList())
        : row;
  }

  /** Whether a row has names that a title would not. */
  static boolean isConvincing(Row row) {
    return known(row) > Math.max(1, row.size() / 3)
        || (Role.SUBJECT.in(row) >= 0 && row.size() > 1);
  }

  private static long known(Row row) {
    return row.cells().stream()
        .distinct()
        .filter(cell -> Role.anyIsNamed(cell) || Block.isNumbered(cell))
        .count();
  }

  /** Whether the first row is {@code 0,1,2,...}, as pandas writes it, and not a perfect list. */
  private boolean numbersColumns(List<Row> rows, Options options) {
    Row first = rows.get(0);
    boolean indexed = first.cell(0).isEmpty();
    List<Row> others = rows.subList(1, rows.size());
    if (first.cells().equals(List.of("0", "1"))
        && others.stream().allMatch(row -> Cells.isWord(row.cell(0)))) {
      return true;
    } else if (!countsUp(first.cells().subList(indexed ? 1 : 0, first.size()))
        || others.stream().anyMatch(row -> row.size() > first.size())) {
      return false;
    } else if (indexed) {
      return others.stream().noneMatch(row -> row.cell(0).isEmpty());
    }
    long alike =
        others.stream()
            .mapToLong(
                row ->
                    IntStream.range(0, row.size())
                        .filter(c -> Cells.whole(row.cell(c)) == Cells.whole(first.cell(c)))
                        .count())
            .sum();
    boolean fromZero = Cells.whole(first.cell(0)) == 0;
    if (fromZero
        && others.size() >= SHORTEST_COUNT
        && options.origin() == 1
        && others.stream()
            .allMatch(row -> row.span() == first.size() && Cells.whole(row.cell(0)) != 0)) {
      return true;
    } else if (alike >= LIKE_THE_DATA * others.stream().mapToInt(Row::size).sum()) {
      if (fromZero) {
        sheet.notes.state(
            "line " + first.line() + " taken as a list; if it numbers the columns, give --header");
      }
      return false;
    } else if (sheet.isBlankSeparated()
        && others.stream().anyMatch(row -> row.size() < first.size())) {
      return false;
    } else if (fromZero && (options.origin() == 1 || first.size() >= IMPROBABLY_PERFECT)) {
      return true;
    } else if (fromZero || first.size() >= IMPROBABLY_PERFECT) {
      throw sheet.error(
          first.line(), "this could be a list or number the columns; give --header or --no-header");
    }
    return false;
  }

  private static boolean countsUp(List<String> cells) {
    int start = cells.isEmpty() ? -1 : Cells.whole(cells.get(0));
    return cells.size() >= SHORTEST_COUNT
        && (start == 0 || start == 1)
        && IntStream.range(0, cells.size()).allMatch(i -> Cells.whole(cells.get(i)) == start + i);
  }
}
