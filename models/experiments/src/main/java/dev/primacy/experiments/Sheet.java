package dev.primacy.experiments;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.CsvFiles;
import dev.primacy.kernel.support.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A text file as rows of cells, whatever separates them. Rows are parsed as they are visited. */
final class Sheet {
  private static final int MAX_BYTES = 64 << 20;
  private static final int MAX_LINE = 100_000;
  private static final int SAMPLE_ROWS = 3000;
  private static final int SAMPLE_CHARACTERS = 1 << 20;
  private static final int HEADER_ROWS = 50;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?\n");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern SPACED_NUMBERS = Pattern.compile("\\d ++-?\\d");
  private static final Pattern NUMBERS_ONLY = Pattern.compile("[-+\\d\\s.,]*+");
  private static final Pattern SEPARATED = Pattern.compile("[\\s;,|]");

  private final String name;
  private final String text;
  private final char separator;
  private final List<Row> sample = new ArrayList<>();

  private Sheet(String name, String content) {
    this.name = name;
    refuseLongLines(content);
    var declared = DECLARED.matcher(content);
    boolean isDeclared = declared.lookingAt();
    String body = content.substring(isDeclared ? declared.end() - 1 : 0).replace('\u00a0', ' ');
    this.separator = isDeclared ? declared.group(1).charAt(0) : separatorOf(body);
    if (separator == '"') {
      throw error(1, "a quote cannot separate cells");
    }
    this.text = separator == ' ' ? body.replace('\t', ' ') : body;
    int[] cells = {0};
    visit(
        row -> {
          sample.add(row);
          cells[0] += row.size();
          return sample.size() < SAMPLE_ROWS && cells[0] < SAMPLE_CHARACTERS;
        });
    if (sample.isEmpty()) {
      throw error("is empty");
    }
  }

  static Sheet read(Path file) {
    return new Sheet(file.toString(), TextFiles.read(file, MAX_BYTES));
  }

  boolean isBlankSeparated() {
    return separator == ' ';
  }

  /** The first rows, from which a layout is told. */
  List<Row> sample() {
    return sample;
  }

  /** The first of the top rows that names all these columns. */
  Optional<Row> header(List<String> names) {
    return sample.stream()
        .limit(HEADER_ROWS)
        .filter(row -> names.stream().allMatch(column -> row.column(column) >= 0))
        .findFirst();
  }

  /** Visits the rows from a line on, noting those above it. The header is passed over. */
  void forEachFrom(int firstLine, Row header, Notes notes, Consumer<Row> action) {
    visit(
        row -> {
          if (row.line() == header.line()) {
            return true;
          } else if (row.line() < firstLine) {
            notes.count("rows above the data, left out", row.line());
          } else if (row.repeats(header)) {
            notes.count("repeated header rows, left out", row.line());
          } else if (row.cell(0).equals("#") || row.cell(0).startsWith("# ")) {
            notes.count("comment rows, left out", row.line());
          } else {
            action.accept(row);
          }
          return true;
        });
  }

  /** The whole number in a cell, which errors call {@code what}. */
  int whole(Row row, int column, String what, int least, int most) {
    int value = Cells.whole(row.cell(column));
    if (value < least || value > most) {
      String found = Cells.quoted(row.cell(column));
      throw error(
          row.line(),
          what + " must be a whole number from " + least + " to " + most + ", but is " + found);
    }
    return value;
  }

  /** Refuses one more list when a file already has the most that it may. */
  void checkRoom(int lists) {
    if (lists >= RecallData.MAX_LISTS) {
      throw error("holds more than the limit of " + RecallData.MAX_LISTS + " lists");
    }
  }

  PrimacyException error(String predicate) {
    return new PrimacyException(name + " " + predicate);
  }

  PrimacyException error(int line, String cause) {
    return new PrimacyException(name + ", line " + line + ": " + cause);
  }

  private void visit(Predicate<Row> wantsMore) {
    var format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
            .setTrailingData(true)
            .get();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        var row = new Row(line, cells(record));
        line = (int) parser.getCurrentLineNumber() + 1;
        if (row.size() > 0 && !wantsMore.test(row)) {
          return;
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw error(line, "a quote opens and never closes");
    }
  }

  private List<String> cells(CSVRecord record) {
    List<String> cells = new ArrayList<>(record.size());
    for (String cell : record) {
      if (separator != ' ' || !cell.isEmpty()) {
        cells.add(CsvFiles.unguard(cell).strip());
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    // A spreadsheet keeps a blank-separated line in a single cell.
    boolean unsplit = cells.size() == 1 && NUMBERS_ONLY.matcher(cells.get(0)).matches();
    return unsplit ? List.of(cells.get(0).split("\\s+", -1)) : cells;
  }

  /** The first mark that most lines hold outside quotes; a blank if there is none. */
  private static char separatorOf(String text) {
    List<String> lines =
        text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS))
            .lines()
            .limit(SAMPLE_ROWS)
            .map(line -> QUOTED.matcher(line).replaceAll("q"))
            .filter(line -> SEPARATED.matcher(line.strip()).find())
            .toList();
    // Between blank-separated numbers, a comma is a decimal comma and a tab is one more blank.
    Predicate<String> spaced =
        line -> NUMBERS_ONLY.matcher(line).matches() && SPACED_NUMBERS.matcher(line).find();
    for (char mark : "\t;,|".toCharArray()) {
      long marked = lines.stream().filter(l -> l.indexOf(mark) >= 0 && !spaced.test(l)).count();
      if (2 * marked > lines.size()) {
        return mark;
      }
    }
    return ' ';
  }

  private void refuseLongLines(String content) {
    for (int start = 0, line = 1; start < content.length(); line++) {
      int end = content.indexOf('\n', start);
      end = end < 0 ? content.length() : end;
      if (end - start > MAX_LINE) {
        throw error(line, "the line is past the limit of " + MAX_LINE + " characters");
      }
      start = end + 1;
    }
  }
}
