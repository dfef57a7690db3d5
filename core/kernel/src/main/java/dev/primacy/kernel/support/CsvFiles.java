package dev.primacy.kernel.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Writes tables as UTF-8 CSV with decimal points. Numbers keep every digit. Text that a spreadsheet
 * would run as a formula gets a leading apostrophe.
 */
public final class CsvFiles {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final Pattern FORMULA = Pattern.compile("'*(?:[\\t\\r]|\\s*[=+\\-@])");
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?");

  private CsvFiles() {}

  /** Saves a header and its rows atomically. A cell is a {@link Number}, or else text. */
  public static void write(Path file, List<String> header, Iterable<? extends List<?>> rows) {
    AtomicFiles.write(
        file,
        out -> {
          var printer =
              new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), FORMAT);
          printer.printRecord(cells(header));
          for (List<?> row : rows) {
            printer.printRecord(cells(row));
          }
          printer.flush();
        });
  }

  /** One row as a line of CSV, without its line end. */
  public static String line(List<?> row) {
    return FORMAT.format(cells(row).toArray());
  }

  /** The text of a cell before writing guarded it with an apostrophe. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
  }

  private static List<String> cells(List<?> row) {
    return row.stream()
        .map(cell -> cell instanceof Number ? cell.toString() : guard(String.valueOf(cell)))
        .toList();
  }

  private static String guard(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  private static boolean needsGuard(String text) {
    return FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches();
  }
}
