package dev.primacy.kernel;

import dev.primacy.kernel.support.TextFiles;
import dev.primacy.kernel.support.WrittenNumbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The numbers in the file of a {@link TimeSeries}; docs/file-formats.md says what is accepted. */
final class SeriesTable {
  private static final int MAX_BYTES = 32 << 20;
  private static final int MAX_ROWS = 1_000_000;
  private static final char BLANKS = ' ';
  private static final Pattern ABSENT = Pattern.compile("(?i)|nan?|n/a|#n/a|null|none");
  private static final Pattern TIME = Pattern.compile("(?i)(t|times?|timestamp)([ _(\\[].*)?");

  private final Path file;
  private final char separator;
  private final List<double[]> samples = new ArrayList<>();
  private final DoubleStream.Builder times = DoubleStream.builder();
  private final List<Integer> lines = new ArrayList<>();
  // The titles and headings.
  private final List<List<String>> above = new ArrayList<>();
  private List<String> headings = List.of();
  private int timeColumn;
  private int[] valueColumns = {};
  private final WrittenNumbers numbers = WrittenNumbers.withoutGroups();
  // The first line with a comma in a number, or 0.
  private int withComma;

  SeriesTable(Path file, List<String> wanted) {
    this.file = file;
    String text = TextFiles.read(file, MAX_BYTES);
    separator = separatorOf(text);
    int line = 0;
    for (Iterator<String> rows = text.lines().iterator(); rows.hasNext(); ) {
      String row = rows.next();
      line++;
      List<String> cells =
          row.stripLeading().startsWith("#") && !lines.isEmpty() ? List.of() : cells(row, line);
      if (cells.stream().allMatch(String::isEmpty)) {
        continue;
      }
      if (lines.isEmpty() && !isData(cells)) {
        above.add(cells);
        continue;
      }
      if (lines.isEmpty()) {
        chooseColumns(cells, wanted);
      }
      add(cells, line);
    }
    if (lines.isEmpty()) {
      throw new PrimacyException(file + " has no row of numbers with a time and a value");
    }
    if (numbers.isAmbiguous()) {
      throw refusal(
          withComma,
          "it is not clear whether its comma marks decimals or thousands; save the numbers with a decimal point only");
    }
  }

  double[] times() {
    return times.build().toArray();
  }

  double[][] samples() {
    return samples.toArray(new double[0][]);
  }

  int line(int sample) {
    return lines.get(sample);
  }

  /** How the file was understood. */
  @Override
  public String toString() {
    return "times in "
        + headings.get(timeColumn)
        + " and values in "
        + Arrays.stream(valueColumns).mapToObj(headings::get).toList();
  }

  /** The last row of numbers shows it, since titles and headings may hold any character. */
  private static char separatorOf(String text) {
    String last =
        text.lines()
            .filter(
                line ->
                    line.chars().anyMatch(Character::isDigit)
                        && !line.stripLeading().startsWith("#"))
            .reduce("", (a, b) -> b)
            .strip();
    for (char candidate : new char[] {'\t', ';', '|'}) {
      if (last.indexOf(candidate) >= 0) {
        return candidate;
      }
    }
    String[] words = last.split("\\s+", -1);
    boolean decimalCommas =
        words.length > 1 && Arrays.stream(words).allMatch(word -> word.matches("[^,]+(,\\d+)?"));
    return last.contains(",") && !decimalCommas ? ',' : BLANKS;
  }

  private List<String> cells(String row, int line) {
    if (row.indexOf('"') < 0) {
      String[] cells =
          separator == BLANKS
              ? row.strip().split("\\s+", -1)
              : row.split(Pattern.quote(String.valueOf(separator)), -1);
      return Arrays.stream(cells).map(SeriesTable::tidy).toList();
    }
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != BLANKS)
            .get();
    try (var parser = CSVParser.parse(row, format)) {
      return parser.getRecords().get(0).stream().map(SeriesTable::tidy).toList();
    } catch (IOException | UncheckedIOException e) {
      if (lines.isEmpty()) {
        return List.of(row);
      }
      throw refusal(line, "a quotation mark is out of place");
    }
  }

  private static String tidy(String cell) {
    return cell.replace('\u00a0', ' ').strip();
  }

  private boolean isData(List<String> cells) {
    long count = cells.stream().filter(this::isNumber).count();
    boolean headed =
        above.stream().anyMatch(row -> row.stream().anyMatch(cell -> TIME.matcher(cell).matches()));
    // Other columns than the wanted ones may hold text, and the first sample may lack its values.
    return headed
        ? count >= 1 && cells.size() >= 2 && (count >= 2 || isNumber(cells.get(0)))
        : count >= 2 && isNumber(cells.get(0));
  }

  private void chooseColumns(List<String> first, List<String> wanted) {
    List<List<String>> candidates =
        above.stream()
            .filter(
                row ->
                    row.size() == first.size()
                        && row.stream().filter(cell -> !cell.isEmpty()).count() >= 2)
            .toList();
    List<String> header =
        candidates.stream()
            .filter(row -> row.stream().anyMatch(cell -> TIME.matcher(cell).matches()))
            .reduce((a, b) -> b)
            .orElse(candidates.isEmpty() ? List.of() : candidates.get(candidates.size() - 1));
    List<String> counting = IntStream.range(0, first.size()).mapToObj(Integer::toString).toList();
    if (header.isEmpty() && first.size() > 2 && first.equals(counting)) {
      throw new PrimacyException(
          file
              + " starts with "
              + first
              + ", which may be headings or a sample; give it a row of headings in words");
    }
    if (header.isEmpty()
        && above.stream()
            .anyMatch(
                row ->
                    row.size() > 1
                        && row.stream().anyMatch(cell -> TIME.matcher(cell).matches()))) {
      throw new PrimacyException(
          file + " has " + first.size() + " columns of numbers, but not as many headings");
    }
    headings =
        header.isEmpty()
            ? IntStream.rangeClosed(1, first.size()).mapToObj(k -> "column " + k).toList()
            : header;
    // A column without a heading numbers the rows, or comes from a separator at the end of each.
    int[] used =
        IntStream.range(0, first.size())
            .filter(
                k ->
                    header.isEmpty()
                        ? k < first.size() - 1 || !first.get(k).isEmpty()
                        : !header.get(k).isEmpty())
            .toArray();
    timeColumn =
        Arrays.stream(used)
            .filter(k -> TIME.matcher(headings.get(k)).matches())
            .findFirst()
            .orElse(header.isEmpty() || !header.get(0).isEmpty() ? 0 : -1);
    if (timeColumn < 0) {
      throw new PrimacyException(
          file + " has no heading over its first column, and none called time");
    }
    valueColumns =
        wanted.isEmpty()
            ? Arrays.stream(used).filter(k -> k != timeColumn).toArray()
            : wanted.stream().mapToInt(this::column).toArray();
  }

  private int column(String heading) {
    int[] found =
        IntStream.range(0, headings.size())
            .filter(k -> headings.get(k).equalsIgnoreCase(heading))
            .toArray();
    if (found.length != 1) {
      throw new PrimacyException(
          file
              + " has "
              + (found.length == 0 ? "no" : "more than one")
              + " column '"
              + heading
              + "'; its columns are "
              + headings);
    }
    return found[0];
  }

  private void add(List<String> cells, int line) {
    if (cells.equals(headings)) {
      return;
    }
    if (cells.size() < headings.size()
        || cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
      throw refusal(
          line, "it has " + cells.size() + " cells, but the first sample has " + headings.size());
    }
    if (lines.size() == MAX_ROWS
        || (lines.size() + 1L) * valueColumns.length > TimeSeries.MAX_VALUES) {
      throw refusal(
          line,
          "a series holds at most " + MAX_ROWS + " rows and " + TimeSeries.MAX_VALUES + " values");
    }
    double time = number(cells, timeColumn, line);
    if (!Double.isFinite(time)) {
      throw refusal(line, "it has no time");
    }
    times.add(time);
    samples.add(
        Arrays.stream(valueColumns).mapToDouble(column -> number(cells, column, line)).toArray());
    lines.add(line);
  }

  private double number(List<String> cells, int column, int line) {
    String cell = cells.get(column);
    double value = numbers.parse(cell);
    if (Double.isNaN(value)) {
      if (ABSENT.matcher(cell).matches()) {
        return Double.NaN;
      }
      String shown = cell.length() > 40 ? cell.substring(0, 40) + "..." : cell;
      throw refusal(
          line,
          "'"
              + shown
              + "' under '"
              + headings.get(column)
              + "' is not a number; correct it, or name the columns to use");
    }
    numbers.see(cell);
    if (withComma == 0 && cell.contains(",")) {
      withComma = line;
    }
    return value;
  }

  private boolean isNumber(String cell) {
    return !Double.isNaN(numbers.parse(cell));
  }

  private PrimacyException refusal(int line, String cause) {
    return new PrimacyException("cannot read line " + line + " of " + file + ": " + cause);
  }
}
