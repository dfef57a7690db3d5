package dev.primacy.kernel.support;

import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one column as people write them: with a decimal point or comma, and with or
 * without groups of thousands. Only the column's other cells tell what {@code 1,596} means, so let
 * it {@link #see} them first. Not thread-safe.
 */
public final class WrittenNumbers {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:[.,]\\d{3})++");
  private static final Pattern BLANK_IN_GROUPS = Pattern.compile("(?<=\\d)[\\h'’](?=\\d{3})");
  private static final Pattern HUNDREDS = Pattern.compile("[1-9]\\d\\d");

  private boolean sawGroup;
  private boolean sawComma;
  private boolean sawDecimal;
  private boolean sawWhole;

  /** Starts with no cells seen. */
  public WrittenNumbers() {}

  /** Learns from a cell of the column, which need not be a number. */
  public void see(String cell) {
    if (GROUPED.matcher(cell).matches()) {
      sawGroup = true;
      sawComma |= cell.contains(",");
      sawWhole |= cell.length() > "999,999".length();
    } else if (cell.contains(".") || cell.contains(",")) {
      sawDecimal |= !Double.isNaN(parse(cell));
    } else {
      sawWhole |= HUNDREDS.matcher(cell).matches();
    }
  }

  /** Whether every comma seen could mark thousands as well as decimals, which it is read as. */
  public boolean isAmbiguous() {
    return sawGroup && sawComma && !sawDecimal && !sawWhole;
  }

  /**
   * The finite number in a cell, or NaN. A mark before three digits parts thousands if no cell has
   * other decimals, and some are like {@code 925} or {@code 1,000,000}.
   */
  public double parse(String cell) {
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC);
    text = BLANK_IN_GROUPS.matcher(text).replaceAll("");
    if (text.contains(",") && text.contains(".")) {
      text = text.replace(text.indexOf(',') < text.indexOf('.') ? "," : ".", "");
    } else if (GROUPED.matcher(text).matches() && sawWhole && !sawDecimal) {
      text = text.replace(",", "").replace(".", "");
    }
    text = text.replace(',', '.');
    double value = PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
