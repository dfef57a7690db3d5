package dev.primacy.cli;

import dev.primacy.kernel.support.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a command found, in two forms: lines for a reader, and values for JSON. */
final class Result {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
  private static final Pattern NUMERIC = Pattern.compile("[-+]?\\d[\\d.,e+-]*%?|-|");

  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
  private final StringBuilder text = new StringBuilder();

  /**
   * Adds a JSON key. The value may be a number, string, array, list, map or record. NaN and an
   * empty {@code Optional} given here become null.
   */
  Result put(String key, @Nullable Object value) {
    values.put(key, value instanceof Optional<?> optional ? optional.orElse(null) : value);
    return this;
  }

  /** Adds a line of the readable form. */
  Result line(String line) {
    text.append(printable(line).stripTrailing()).append('\n');
    return this;
  }

  /** Adds aligned columns. A {@code Double} gets three decimals; columns of numbers align right. */
  Result table(List<String> header, List<? extends List<?>> rows) {
    List<List<String>> cells = new ArrayList<>(List.of(header));
    rows.forEach(row -> cells.add(row.stream().map(Result::cell).toList()));
    var lines = cells.stream().map(row -> new StringBuilder()).toList();
    for (int c = 0; c < header.size(); c++) {
      int index = c;
      List<String> column = cells.stream().map(row -> row.get(index)).toList();
      int width = column.stream().mapToInt(Result::length).max().orElseThrow();
      boolean numeric = column.stream().skip(1).allMatch(NUMERIC.asMatchPredicate());
      for (int r = 0; r < column.size(); r++) {
        String padding = " ".repeat(width - length(column.get(r)));
        lines.get(r).append(numeric ? padding + column.get(r) : column.get(r) + padding);
        lines.get(r).append("  ");
      }
    }
    lines.forEach(line -> line(line.toString()));
    return this;
  }

  /** A bar for a table: 32 marks at {@code greatest}, in eighths of a character. */
  static String bar(double value, double greatest) {
    int eighths = greatest > 0 ? (int) Math.round(32 * 8 * Math.max(value, 0) / greatest) : 0;
    return "█".repeat(eighths / 8) + " ▏▎▍▌▋▊▉".substring(eighths % 8, eighths % 8 + 1).strip();
  }

  /** Keeps users' text on one line, and from steering the terminal. */
  static String printable(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  String text() {
    return text.toString();
  }

  String json() {
    return Json.write(values) + "\n";
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return number.isNaN() ? "-" : Numbers.fixed(number, 3);
    }
    return value == null ? "-" : value.toString();
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }
}
