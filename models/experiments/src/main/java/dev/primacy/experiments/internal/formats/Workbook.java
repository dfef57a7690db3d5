package dev.primacy.experiments.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.primacy.kernel.PrimacyException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads a sheet of an .xlsx workbook. The only class that needs the optional workbook library. */
final class Workbook {
  private static final int MOST_OUTSIDE_ROWS = 16 << 20;
  private static final int SMALLEST_TABLE = 3;
  private static final int ROWS_SEARCHED = 50;
  private static final int END_OF_ROW = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';

  private Workbook() {}

  static Sheet sheet(byte[] bytes, String source, @Nullable String wanted) {
    try {
      refuseOversized(bytes, source);
      try (var book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true))) {
        var all = book.getSheets().toList();
        var chosen = wanted == null ? onlyTable(all, source) : named(all, wanted, source);
        Sheet sheet = cells(chosen, source);
        if (all.size() > 1) {
          sheet.notes.state(
              "only sheet " + Cells.quoted(chosen.getName()) + " of " + all.size() + " was read");
        }
        return sheet;
      }
    } catch (PrimacyException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new PrimacyException(
          source + " is a zip archive, but no whole .xlsx workbook; save it as .xlsx or CSV", e);
    }
  }

  /** Rows are streamed, but the library keeps all else in memory. The stated sizes may be wrong. */
  private static void refuseOversized(byte[] bytes, String source) throws IOException {
    long total = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        boolean parsed = entry.getName().endsWith(".xml");
        int outsideRows = 0;
        int recent = 0;
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            total += count;
            for (int i = 0; parsed && i < count; i++) {
              recent = recent << 8 | (buffer[i] & 0xff);
              outsideRows = recent == END_OF_ROW ? 0 : outsideRows + 1;
            }
            if (total > Limits.BYTES) {
              throw pastLimit(source, Limits.BYTES + " bytes unpacked");
            } else if (outsideRows > MOST_OUTSIDE_ROWS) {
              throw pastLimit(source, MOST_OUTSIDE_ROWS + " bytes of shared text, or in one row");
            }
          }
        }
      }
    }
  }

  private static org.dhatim.fastexcel.reader.Sheet onlyTable(
      List<org.dhatim.fastexcel.reader.Sheet> all, String source) throws IOException {
    List<org.dhatim.fastexcel.reader.Sheet> tables = new ArrayList<>();
    List<org.dhatim.fastexcel.reader.Sheet> filled = new ArrayList<>();
    for (var sheet : all) {
      try (var rows = sheet.openStream()) {
        long[] widths =
            rows.limit(ROWS_SEARCHED)
                .mapToLong(row -> texts(row).filter(text -> !text.isEmpty()).count())
                .filter(width -> width > 0 && sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toArray();
        if (widths.length > 0) {
          filled.add(sheet);
        }
        if (widths.length >= SMALLEST_TABLE && LongStream.of(widths).anyMatch(width -> width > 1)) {
          tables.add(sheet);
        }
      }
    }
    var candidates = tables.isEmpty() ? filled : tables;
    if (candidates.size() > 1) {
      throw new PrimacyException(
          source
              + " has the sheets "
              + names(candidates)
              + "; choose one, as in --sheet "
              + Cells.quoted(candidates.get(0).getName()));
    }
    return (candidates.isEmpty() ? all : candidates).get(0);
  }

  private static org.dhatim.fastexcel.reader.Sheet named(
      List<org.dhatim.fastexcel.reader.Sheet> all, String wanted, String source) {
    return all.stream()
        .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted))
        .findFirst()
        .or(
            () ->
                all.stream()
                    .filter(sheet -> all.indexOf(sheet) + 1 == Cells.whole(wanted))
                    .findFirst())
        .orElseThrow(
            () ->
                new PrimacyException(
                    source + " has no sheet " + Cells.quoted(wanted) + "; it has " + names(all)));
  }

  /** Goes by way of text, which is compact and can be visited again, with a line for each row. */
  private static Sheet cells(org.dhatim.fastexcel.reader.Sheet sheet, String source)
      throws IOException {
    var text = new ByteArrayOutputStream();
    int line = 1;
    int width = 0;
    try (var rows = sheet.openStream()) {
      for (var each = rows.iterator(); each.hasNext(); ) {
        var row = each.next();
        for (; line < row.getRowNum() && text.size() <= Limits.BYTES; line++) {
          text.write('\n');
        }
        List<String> cells = texts(row).toList();
        if (cells.stream().mapToLong(String::length).sum() > Limits.LINE) {
          throw pastLimit(source, Limits.LINE + " characters in row " + row.getRowNum());
        }
        width = Math.max(width, cells.size());
        boolean alone = cells.size() == 1;
        byte[] bytes =
            cells.stream()
                .map(cell -> alone ? cell : quoted(cell))
                .collect(Collectors.joining("\t"))
                .getBytes(UTF_8);
        if (text.size() + bytes.length > Limits.BYTES / 2) {
          throw pastLimit(source, Limits.BYTES / 2 + " bytes of cells");
        }
        text.writeBytes(bytes);
      }
    }
    // A single column is a text file that was pasted in.
    return width > 1
        ? Sheet.ofTabs(text.toByteArray(), source)
        : Sheet.ofText(text.toByteArray(), source);
  }

  private static Stream<String> texts(org.dhatim.fastexcel.reader.Row row) {
    return row.stream()
        .map(cell -> cell == null ? "" : cell.getText().replace('\n', ' ').replace('\r', ' '));
  }

  private static String quoted(String cell) {
    return cell.contains("\"") || cell.contains("\t")
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }

  private static String names(List<org.dhatim.fastexcel.reader.Sheet> sheets) {
    return Cells.some(sheets.stream().map(sheet -> sheet.getName()).toList());
  }

  private static PrimacyException pastLimit(String source, String limit) {
    return new PrimacyException(source + " holds more than the limit of " + limit);
  }
}
