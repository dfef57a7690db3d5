package dev.primacy.experiments.internal.formats;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads response times, in whatever unit a file has them. */
final class Times {
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:[.,]\\d{3})+");
  private static final int LEAST_MILLISECONDS = 100;

  private final Sheet sheet;
  private final boolean grouped;

  /** From a sample of the cells. {@code 1,596} is a whole number where its fellows are like 925. */
  Times(Sheet sheet, Stream<String> sample) {
    this.sheet = sheet;
    List<String> numbers = sample.filter(Cells::isNumber).toList();
    this.grouped =
        numbers.stream().filter(Cells::isFraction).allMatch(cell -> GROUPED.matcher(cell).matches())
            && numbers.stream().anyMatch(cell -> Cells.whole(cell) >= LEAST_MILLISECONDS);
  }

  /** Whether numbers are too fine or too large to be positions, flags or ratings. */
  static boolean arePlausible(List<String> cells) {
    return cells.stream().noneMatch(Cells::isWord)
        && 2
                * cells.stream()
                    .filter(c -> Cells.isFraction(c) || Cells.whole(c) >= LEAST_MILLISECONDS)
                    .count()
            > cells.stream().filter(c -> Cells.isNumber(c) && Cells.whole(c) != 0).count();
  }

  /** The time in a cell, or NaN if it is missing, a negative code or not a number. */
  double of(String cell, int line) {
    if (Cells.isMissing(cell)) {
      return Double.NaN;
    }
    String plain = cell;
    if (grouped && GROUPED.matcher(cell).matches()) {
      plain = cell.replace(",", "").replace(".", "");
    } else if (cell.contains(",") && cell.contains(".")) {
      plain = cell.replace(cell.indexOf(',') < cell.indexOf('.') ? "," : ".", "");
    }
    double time;
    try {
      time = Cells.isNumber(cell) ? Double.parseDouble(plain.replace(',', '.')) : -1;
    } catch (NumberFormatException e) {
      time = -1;
    }
    if (time < 0 || Double.isInfinite(time)) {
      sheet.notes.count("times that are negative or not numbers, read as unknown", line);
      return Double.NaN;
    }
    return time;
  }
}
