package dev.primacy.experiments.internal.formats;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.CsvFiles;
import dev.primacy.kernel.support.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A file as rows of cells, whatever separates them. Rows are parsed as they are visited. */
final class Sheet {
  private static final int SAMPLE_ROWS = 3000;
  private static final int SAMPLE_CHARACTERS = 1 << 20;
  private static final int HEADER_ROWS = 50;
  private static final int FREELY_MISSING = 100;
  private static final int SHARED_TEXTS = 200_000;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?");

  final Notes notes = new Notes();

  private final String name;
  private final Iterable<String> lines;
  private final char separator;
  private final List<Row> sample = new ArrayList<>();
  private final Map<String, String> shared = new HashMap<>();
  private final boolean mayPassLimit;
  private long impliedCells;

  private Sheet(String name, Iterable<String> lines, char separator, int bytes) {
    this.name = name;
    this.lines = lines;
    this.separator = separator;
    this.mayPassLimit = bytes > 2 * Limits.LISTS;
    if (separator == '"') {
      throw error(1, "a quote cannot separate cells");
    }
    int[] characters = {0};
    visit(
        row -> {
          sample.add(row);
          characters[0] += row.span() + row.cells().stream().mapToInt(String::length).sum();
          return sample.size() < SAMPLE_ROWS && characters[0] < SAMPLE_CHARACTERS;
        });
    if (sample.isEmpty()) {
      throw error("is empty");
    }
  }

  static Sheet ofText(byte[] bytes, String name) {
    Iterable<String> lines = TextFiles.lines(bytes, name, Limits.LINE);
    List<String> first = new ArrayList<>();
    int characters = 0;
    for (Iterator<String> all = lines.iterator();
        all.hasNext() && first.size() < SAMPLE_ROWS && characters < SAMPLE_CHARACTERS; ) {
      String line = all.next().replace('\u00a0', ' ');
      characters += line.length();
      if (!line.isBlank()) {
        first.add(line);
      }
    }
    Matcher declared = DECLARED.matcher(first.isEmpty() ? "" : first.get(0));
    char separator = declared.matches() ? declared.group(1).charAt(0) : Separators.of(first);
    var sheet = new Sheet(name, lines, separator, bytes.length);
    if (TextFiles.isLegacy(bytes, name)) {
      sheet.notes.state(
          "the text is not Unicode, and is read as Windows-1252; if its letters look wrong, save it as UTF-8");
    }
    return sheet;
  }

  static Sheet ofTabs(byte[] bytes, String name) {
    return new Sheet(name, TextFiles.lines(bytes, name, Limits.LINE), '\t', bytes.length);
  }

  boolean isBlankSeparated() {
    return separator == ' ';
  }

  /** Whether the file is large enough to hold too many lists, so that they are worth counting. */
  boolean mayPassLimit() {
    return mayPassLimit;
  }

  /** The first rows, from which a layout is told. */
  List<Row> sample() {
    return sample;
  }

  /** The first of the top rows that passes a test. */
  Optional<Row> header(Predicate<Row> test) {
    return sample.stream().limit(HEADER_ROWS).filter(test).findFirst();
  }

  void forEach(Consumer<Row> action) {
    visit(
        row -> {
          action.accept(row);
          return true;
        });
  }

  /** One copy of a text for all the trials that hold it. */
  String shared(String text) {
    return shared.size() < SHARED_TEXTS
        ? shared.computeIfAbsent(text, unused -> text)
        : shared.getOrDefault(text, text);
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

  void checkLists(long lists) {
    if (lists > Limits.LISTS) {
      throw error("holds more than the limit of " + Limits.LISTS + " lists");
    }
  }

  /** Counts cells that the file implies without holding them, and refuses too many. */
  void imply(int cells) {
    impliedCells += Math.max(cells, 0);
    if (impliedCells > Limits.IMPLIED_CELLS) {
      throw error(
          "skips more than the limit of " + Limits.IMPLIED_CELLS + " output positions or cells");
    }
  }

  /** A row far shorter than its header costs as much as a full one. */
  void implyMissing(Row header, Row row) {
    imply(header.size() - row.span() - FREELY_MISSING);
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
            .setIgnoreEmptyLines(true)
            .get();
    int line = 1;
    var text = new Text();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        line = (int) parser.getCurrentLineNumber() + 1;
        Row row = row(line - 1 - lineBreaks(record), record);
        text.sinceLastRow = 0;
        if (row.size() > 0 && !wantsMore.test(row)) {
          return;
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw error(line, "a quote opens and never closes");
    }
  }

  private static int lineBreaks(CSVRecord record) {
    int breaks = 0;
    for (String cell : record.values()) {
      breaks += cell.indexOf('\n') < 0 ? 0 : (int) cell.chars().filter(c -> c == '\n').count();
    }
    return breaks;
  }

  private Row row(int line, CSVRecord record) {
    List<String> cells = new ArrayList<>(record.size());
    for (String cell : record.values()) {
      if (separator != ' ' || !cell.isEmpty()) {
        cells.add(CsvFiles.unguard(cell).strip());
      }
    }
    int span = cells.size();
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    // A spreadsheet keeps a blank-separated line in a single cell.
    boolean unsplit =
        cells.size() == 1
            && Cells.whole(cells.get(0)) == Cells.NOT_WHOLE
            && Separators.NUMBERS_ONLY.matcher(cells.get(0)).matches();
    return unsplit
        ? new Row(line, List.of(cells.get(0).split("\\s+", -1)))
        : new Row(line, cells, span);
  }

  /** The lines as one text, which breaks off where an open quote would swallow the rest. */
  private final class Text extends Reader {
    int sinceLastRow;
    private final Iterator<String> rest = lines.iterator();
    private String line = "";
    private int at;

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (at == line.length()) {
        if (!rest.hasNext()) {
          return -1;
        }
        String next = rest.next().replace('\u00a0', ' ');
        next = line.isEmpty() && DECLARED.matcher(next).matches() ? "" : next;
        line = (separator == ' ' ? next.replace('\t', ' ') : next) + "\n";
        at = 0;
        sinceLastRow += next.length();
        if (sinceLastRow > 2 * Limits.LINE) {
          throw new IOException("the row does not end");
        }
      }
      int count = Math.min(length, line.length() - at);
      line.getChars(at, at + count, buffer, offset);
      at += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
