package dev.primacy.experiments.benchmarks;

import dev.primacy.experiments.internal.formats.Cells;
import dev.primacy.experiments.internal.formats.PlainRows;
import dev.primacy.kernel.PrimacyException;
import dev.primacy.kernel.support.WrittenNumbers;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A table with a header, and a row of scores for each person. */
record MeanTable(Path file, List<String> header, List<List<String>> rows) {
  static MeanTable read(Path file) {
    List<List<String>> rows = PlainRows.read(file);
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    List<List<String>> table = rows.stream().dropWhile(title -> title.size() < width).toList();
    return new MeanTable(file, table.get(0), table.subList(1, table.size()));
  }

  MeanTable where(String column, String value) {
    return new MeanTable(
        file,
        header,
        rows.stream()
            .filter(row -> Cells.label(cell(row, column)).equalsIgnoreCase(value))
            .toList());
  }

  /** The mean of a column whose scores run from 0 to {@code most}. */
  double mean(String column, double most) {
    return rows.stream()
        .mapToDouble(row -> score(cell(row, column), column, most))
        .average()
        .orElseThrow(() -> new PrimacyException(file + " lacks the rows of a condition"));
  }

  private double score(String cell, String column, double most) {
    // No score is large enough to have thousands.
    double score = WrittenNumbers.withoutGroups().parse(cell);
    if (!(score >= 0 && score <= most)) {
      throw new PrimacyException(
          "%s has '%s' under %s, where a number from 0 to %s belongs"
              .formatted(file, cell, column, (int) most));
    }
    return score;
  }

  private String cell(List<String> row, String column) {
    int index =
        IntStream.range(0, header.size())
            .filter(i -> header.get(i).equalsIgnoreCase(column))
            .findFirst()
            .orElseThrow(() -> new PrimacyException(file + " has no column '" + column + "'"));
    return index < row.size() ? row.get(index) : "";
  }
}
