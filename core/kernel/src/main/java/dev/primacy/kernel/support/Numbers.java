package dev.primacy.kernel.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final MathContext READABLE = new MathContext(12);

  private Numbers() {}

  /** Up to 12 significant digits without trailing zeros: {@code 3}, {@code 0.25}, {@code 1e-9}. */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, READABLE).stripTrailingZeros();
    return Math.abs(value) >= 1 && Math.abs(value) < 1e12
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }

  /** A fixed number of digits after the decimal point. */
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
