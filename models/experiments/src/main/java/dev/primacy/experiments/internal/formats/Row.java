package dev.primacy.experiments.internal.formats;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The trimmed cells of a row that is not blank, up to its last filled one. The span also counts the
 * empty cells after that.
 */
record Row(int line, List<String> cells, int span) {
  static final Row NONE = new Row(0, List.of());

  Row(int line, List<String> cells) {
    this(line, cells, cells.size());
  }

  int size() {
    return cells.size();
  }

  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** This row without empty cells, and with blanks as separators too. */
  Row splitAtBlanks() {
    return new Row(line, List.of(String.join(" ", cells).strip().split(" +", -1)));
  }

  /** Where a header row has this name, or -1. */
  int column(String name) {
    String key = Cells.key(name);
    return IntStream.range(0, size())
        .filter(column -> Cells.key(cell(column)).equals(key))
        .findFirst()
        .orElse(-1);
  }

  /** Whether a header row repeats here, as when files were joined end to end. */
  boolean repeats(Row header) {
    return size() == header.size()
        && cell(0).equalsIgnoreCase(header.cell(0))
        && IntStream.range(1, size()).allMatch(c -> cell(c).equalsIgnoreCase(header.cell(c)));
  }

  boolean isComment() {
    return cell(0).equals("#") || cell(0).startsWith("# ");
  }
}
