package dev.primacy.experiments;

import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.CsvFiles;
import dev.primacy.kernel.support.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The table that a sweep or a comparison saved, by the number from 1 that starts each row. */
record NumberedRows(Path file, List<String> header, NavigableMap<Integer, List<String>> rows) {
  private static final int MOST_BYTES = 512 << 20;
  private static final List<String> FIRST_COLUMNS = List.of("point", "fit");

  static NumberedRows read(Path file) {
    List<String> header = List.of();
    NavigableMap<Integer, List<String>> rows = new TreeMap<>();
    try (CSVParser parser = CSVParser.parse(TextFiles.read(file, MOST_BYTES), CSVFormat.DEFAULT)) {
      for (CSVRecord record : parser) {
        List<String> cells = record.stream().map(CsvFiles::unguard).toList();
        String where = file + ", line " + parser.getCurrentLineNumber();
        if (String.join("", cells).isBlank()) {
          continue;
        }
        if (header.isEmpty()) {
          header = cells;
          if (!FIRST_COLUMNS.contains(cells.get(0))) {
            throw foreign(file);
          }
        } else if (cells.size() != header.size() || !cells.get(0).matches("[1-9]\\d{0,6}")) {
          throw new PrimacyException(
              where + " is not a row's number and " + (header.size() - 1) + " more cells");
        } else if (rows.put(Integer.valueOf(cells.get(0)), cells) != null) {
          throw new PrimacyException(where + " repeats row " + cells.get(0));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new PrimacyException(file + " is not valid CSV: a quoted cell is damaged", e);
    }
    if (header.isEmpty()) {
      throw foreign(file);
    }
    return new NumberedRows(file, header, rows);
  }

  private static PrimacyException foreign(Path file) {
    return new PrimacyException(
        file
            + " is not a table as a sweep or a comparison saves it: commas between the cells, and"
            + " a first column named point or fit");
  }
}
