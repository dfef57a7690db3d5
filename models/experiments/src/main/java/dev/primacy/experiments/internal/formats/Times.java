package dev.primacy.experiments.internal.formats;

import dev.primacy.kernel.support.WrittenNumbers;
import java.util.List;
import java.util.stream.Stream;

/** Reads response times, in whatever unit a file has them. */
final class Times {
  private static final int LEAST_MILLISECONDS = 100;

  private final Sheet sheet;
  private final boolean ambiguous;
  private final WrittenNumbers numbers = WrittenNumbers.withGroups();

  Times(Sheet sheet, Stream<String> sample) {
    this.sheet = sheet;
    sample.forEach(numbers::see);
    ambiguous = numbers.isAmbiguous();
    if (ambiguous) {
      sheet.notes.state(
          "the times are left out, since their commas or points could mark decimals or thousands; save them as whole milliseconds, or with four decimals");
    }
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
    if (ambiguous || Cells.isMissing(cell)) {
      return Double.NaN;
    }
    double time = numbers.parse(cell);
    if (Double.isNaN(time) || time < 0) {
      sheet.notes.count("times that are negative or not numbers, read as unknown", line);
      return Double.NaN;
    }
    return time;
  }
}
