package dev.primacy.kernel.support;

import dev.primacy.kernel.PrimacyException;

/** One numeric setting of a model: its name in the API, its symbol in the paper, and its range. */
public final class Parameter {
  private final String name;
  private final String symbol;
  private final double defaultValue;
  private final Range range;
  private final Check check;

  /**
   * The values that a parameter accepts.
   *
   * @param least the smallest; {@link Double#MIN_VALUE} for a parameter above 0
   * @param most the largest; {@link Double#MAX_VALUE} if there is no limit
   * @param whole whether only whole numbers count
   */
  public record Range(double least, double most, boolean whole) {}

  private interface Check {
    void accept(String label, double value);
  }

  private Parameter(String name, String symbol, double defaultValue, Range range, Check check) {
    this.name = name;
    this.symbol = symbol;
    this.range = range;
    this.check = check;
    this.defaultValue = checked(defaultValue);
  }

  /** A parameter above 0. Repeat the name as the symbol when the paper has none. */
  public static Parameter positive(String name, String symbol, double defaultValue) {
    var range = new Range(Double.MIN_VALUE, Double.MAX_VALUE, false);
    return new Parameter(name, symbol, defaultValue, range, Require::positive);
  }

  /** A parameter that is 0 or more. */
  public static Parameter nonNegative(String name, String symbol, double defaultValue) {
    var range = new Range(0, Double.MAX_VALUE, false);
    return new Parameter(name, symbol, defaultValue, range, Require::nonNegative);
  }

  /** A parameter from {@code least} to {@code most}, both included. */
  public static Parameter within(
      String name, String symbol, double defaultValue, double least, double most) {
    return new Parameter(
        name,
        symbol,
        defaultValue,
        new Range(least, most, false),
        (label, value) -> Require.within(label, value, least, most));
  }

  /** A whole-number parameter from {@code least} to {@code most}, both included. */
  public static Parameter count(String name, String symbol, int defaultValue, int least, int most) {
    return new Parameter(
        name,
        symbol,
        defaultValue,
        new Range(least, most, true),
        (label, value) -> {
          if (Require.within(label, value, least, most) != Math.rint(value)) {
            throw new PrimacyException(
                label + " must be a whole number, but is " + Numbers.text(value));
          }
        });
  }

  /** The name in the API, such as {@code inputGain}. */
  public String name() {
    return name;
  }

  /** The symbol in the paper, such as {@code A}. */
  public String symbol() {
    return symbol;
  }

  /** The values that it accepts. */
  public Range range() {
    return range;
  }

  double defaultValue() {
    return defaultValue;
  }

  double checked(double value) {
    check.accept(toString(), value);
    return value;
  }

  @Override
  public String toString() {
    return name.equals(symbol) ? name : name + " (" + symbol + ")";
  }
}
